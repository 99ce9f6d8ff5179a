import { braces, type Dice } from "./scope.js";

const floats = [
  ...["0f", "-0f", "1f", "-1f", "2f", "0.5f", "0.25f", "-4f", "0.1f", "0.3f", "-3f", "1.5f", "255f", "0.99999994f"],
  ...["16777216f", "16777215f", "1e-20f", "3e-23f", "1e19f", "-2e38f", "1e-38f", "4.2e-45f", "0x1p100f", "0x1p-100f"],
  ...["Float.MAX_VALUE", "Float.MIN_VALUE", "Float.MIN_NORMAL", "Float.NaN", "Float.NEGATIVE_INFINITY"],
];
const ints = ["0", "1", "-1", "3", "31", "32", "33", "63", "64", "255", "16777217", "0x7fffffff", "0x80000000"];
const longs = [
  ...["0L", "1L", "-1L", "0xffL", "0xffffffffL", "0x80000000L", "0x100000000L", "0x1fffffffffffffL", "(1L << 53)"],
  ...[
    "-(1L << 53)",
    "0x8080808080808080L",
    "0x00ff00000000ff00L",
    "0x9e3779b97f4a7c15L",
    "Long.MIN_VALUE",
    "Long.MAX_VALUE",
  ],
];

type Type = "float" | "int" | "long";

interface Site {
  readonly dice: Dice;
  readonly variables: Record<Type, readonly string[]>;
}

/** A small program of `float` arithmetic and `long` bit operations, on values at the edges of their ranges. */
export function numberProgram(dice: Dice): string[] {
  const table = (type: Type, values: readonly string[]) =>
    `static final ${type}[] ${type}s = {${Array.from({ length: 8 }, () => dice.pick(values)).join(", ")}};`;
  const site: Site = {
    dice,
    variables: {
      float: ["a", "b", "real", "floats[i & 7]"],
      int: ["i", "n"],
      long: ["p", "q", "state.bits", "longs[i & 7]"],
    },
  };
  const step = braces(
    "static void step(Main state, int i, int n, float a, float b, long p, long q)",
    ...Array.from({ length: 10 }, () => statement(site)),
    "show(a); show(b); show(real); show(p); show(q); show(state.bits);",
  );
  const call =
    "step(state, i, ints[i & 7], floats[i & 7], floats[i >> 3] + i % 3 * 0.7f, longs[i & 7], longs[i >> 3]);";
  return [
    braces(
      "public class Main",
      table("float", floats),
      table("int", ints),
      table("long", longs),
      "static float real;",
      "private long bits;",
      "static void show(float value) { show(Double.doubleToLongBits(value)); }",
      "static void show(long value) { System.out.println(value); }",
      step,
      braces(
        "public static void main(String[] args)",
        "Main state = new Main();",
        `for (int i = 0; i < 64; i += 3) { real = i; ${call} }`,
      ),
    ),
  ];
}

function statement(site: Site): string {
  const { dice } = site;
  const { pick } = dice;
  const of = (type: Type) => expression(site, type, 1 + dice.below(3));
  return dice.choose({
    showNumber: [4, () => `show(${of(pick<Type>(["float", "float", "long", "int"]))});`],
    assignFloat: [3, () => `${pick(["a", "b", "real"])} ${pick(["", "", "+", "*"])}= ${of("float")};`],
    assignLong: [2, () => `${pick(["p", "q", "state.bits"])} ${pick(["", "^", "|", "&"])}= ${of("long")};`],
    keepFloat: [1, () => `{ float kept = ${of("float")}; if (kept ${pick(["<", ">", "<="])} 0) show(kept * kept); }`],
    test: [2, () => `if (${condition(site, 2)}) show(${of("float")});`],
    eachBit: [
      1,
      () => `for (long rest = ${of("long")} & 0x8100000180000011L; rest != 0; rest &= rest - 1) show(rest);`,
    ],
  });
}

function condition(site: Site, depth: number): string {
  const { dice } = site;
  const type = dice.pick<Type>(["float", "float", "long"]);
  const right = dice.chance(40) ? "0" : expression(site, type, dice.below(2));
  return `${expression(site, type, depth)} ${dice.pick(["<", "<=", ">", ">=", "==", "!="])} ${right}`;
}

function expression(site: Site, type: Type, depth: number): string {
  const { dice } = site;
  const { pick } = dice;
  if (depth <= 0)
    return dice.chance(35) ? `(${pick({ float: floats, int: ints, long: longs }[type])})` : pick(site.variables[type]);
  const of = (other: Type = type) => expression(site, other, depth - 1 - dice.below(2));
  if (dice.chance(6)) return `(${condition(site, depth - 1)} ? ${of()} : ${of()})`;
  switch (type) {
    case "float":
      return dice.choose({
        floatArithmetic: [12, () => `(${of()} ${pick([..."++--**/"])} ${of()})`],
        remainder: [1, () => `(${of()} % ${of()})`],
        scale: [3, () => `(${of()} ${pick([..."*/"])} ${pick(["2", "0.5f", "-1", "1", "4", "0x1p-30f"])})`],
        negate: [1, () => `(- ${of()})`],
        fromInt: [4, () => `((float) ${of("int")})`],
        fromLong: [1, () => `((float) ${of("long")})`],
        viaDouble: [
          2,
          () => `((float) ${pick(["Math.sqrt", "Math.floor", "Math.abs", "(double) "])}((double) ${of()}))`,
        ],
        doubleArithmetic: [
          1,
          () => `((float) (${of()} ${pick([..."+*/"])} ${pick(["0.1", "0.5", `(double) ${of()}`])}))`,
        ],
        extreme: [2, () => pick([`Math.abs(${of()})`, `Math.min(${of()}, ${of()})`, `Math.max(${of()}, ${of()})`])],
      });
    case "int":
      return dice.choose({
        smallInt: [4, () => `(${of()} ${pick(["& 255", "& 0xffffff", "% 5000", ">> 8", ">> 7", "& 1"])})`],
        intArithmetic: [2, () => `(${of()} ${pick([..."+*^"])} ${of()})`],
        truncate: [3, () => `((int) ${of(pick<Type>(["float", "long"]))})`],
        floor: [2, () => `((int) Math.floor(${of("float")}))`],
        round: [1, () => `Math.round(${of("float")})`],
        countBits: [
          2,
          () => `Long.${pick(["bitCount", "numberOfTrailingZeros", "numberOfLeadingZeros", "signum"])}(${of("long")})`,
        ],
      });
    case "long":
      return dice.choose({
        longBits: [8, () => `(${of()} ${pick([..."&|^"])} ${of()})`],
        longArithmetic: [3, () => `(${of()} ${pick([..."+-*"])} ${of()})`],
        longShift: [5, () => `(${of()} ${pick(["<<", ">>", ">>>"])} ${of("int")})`],
        longUnary: [2, () => `(${pick([..."~-"])}${of()})`],
        widen: [1, () => `((long) ${of(pick<Type>(["int", "float"]))})`],
        reorder: [1, () => `Long.${pick(["reverse", "reverseBytes", "lowestOneBit", "highestOneBit"])}(${of()})`],
      });
  }
}
