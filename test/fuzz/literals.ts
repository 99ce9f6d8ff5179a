import type { Dice, Type } from "./scope.js";

const intEdges = [
  "Integer.MAX_VALUE",
  "Integer.MIN_VALUE",
  "2147483646",
  "(-2147483647)",
  "0x40000000",
  "0x20000000",
  "65536",
  "46341",
  "255",
  "31",
  "32",
];
const longEdges = [
  "Long.MAX_VALUE",
  "Long.MIN_VALUE",
  "4294967296L",
  "2147483648L",
  "(-2147483649L)",
  "9007199254740993L",
  "0x5DEECE66DL",
  "(-1L)",
];

/** A value that needs no variable, has no effect and is not null. */
export function literal(dice: Dice, type: Type): string {
  const { pick, below } = dice;
  switch (type) {
    case "int":
      return dice.chance(15) ? pick(intEdges) : dice.chance(20) ? `(-${1 + below(8)})` : `${below(9)}`;
    case "long":
      return dice.chance(40) ? pick(longEdges) : `${below(9)}L`;
    case "double":
      return pick(["0.0", "(-0.0)", "0.5", "1.0", "(-2.25)", "3.0", "0.1", "1e10", "1e300", "Double.NaN"]);
    case "float":
      return pick(["0f", "0.1f", "1.5f", "(-3f)", "16777216f"]);
    case "boolean":
      return pick(["true", "false"]);
    case "byte":
      return `((byte) ${pick([0, 1, 127, -128, -1])})`;
    case "short":
      return `((short) ${pick([0, 2, 32767, -32768, -1])})`;
    case "char":
      return pick(["'a'", "'0'", "'Z'", "((char) 0)", "((char) 65535)"]);
    case "String":
      return pick(['""', '"a"', '"Aa"', '"BB"', '"7"', '"\\u00e9t\\u00e9"']);
    case "Integer":
      return `Integer.valueOf(${literal(dice, "int")})`;
    case "Object":
      return `((Object) ${literal(dice, pick<Type>(["int", "long", "String", "Node", "Shape"]))})`;
    case "Node":
      return pick(["new Node()", "new Node()", "new Sub()", "new Leaf()", "new Other()"]);
    case "Vec":
      return `new Vec(${below(5)}, ${below(5)})`;
    case "Shape":
      return pick([`new Dot(${below(5)})`, `new Pair(new Dot(1), ${below(5)}L)`, "new Pair(new Pair(null, 1L), 2L)"]);
    case "Color":
      return pick(["Color.RED", "Color.GREEN", "Color.BLUE"]);
    case "Op":
      return pick(["((Op) Log::pass)", "((Op) Math::abs)", "((Op) new Vec(1, 2)::shift)"]);
    case "int[]":
      return pick(["(new int[4])", "(new int[] {3, 1, 4, 1, 5})", "(new int[] {0, -1, 2, 7})"]);
    case "Node[]":
      return pick(["(new Node[] {new Node(), new Sub()})", "(new Node[] {new Other(), new Leaf()})"]);
  }
}
