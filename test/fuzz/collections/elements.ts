import type { Dice } from "../scope.js";

/** A type of key, value or element. Each has few values, so that lookups often hit. */
export interface Element {
  readonly type: string;
  /** A value that depends on an `int`, which it may evaluate more than once. */
  readonly from: (seed: string) => string;
  /** An `int` that depends on a value, and not on its identity hash. */
  readonly weigh: (value: string) => string;
  readonly hasIdentityHash?: boolean;
  readonly isComparable?: boolean;
}

/** The classes that the elements need. A program holds only those that it names. */
export const elementClasses: Record<string, string> = {
  Suit: "enum Suit { CLUBS, HEARTS { int rank() { return 9; } }, SPADES, STARS; int rank() { return ordinal(); } }",
  Token: `final class Token {
    static final Token[] ALL = {new Token(0), new Token(1), new Token(2), new Token(3)};
    int id;
    Token(int id) { this.id = id; }
    public String toString() { return "token" + id; }
}`,
  One: "record One(int x) {}",
  Two: "record Two(int x, int y) {}",
  Three: "record Three(int x, int y, int z) {}",
  Narrow: "record Narrow(byte x, char y, boolean z) {}",
  Named: "record Named(String name, long count) {}",
  Real: "record Real(float x) {}",
  Card: "record Card(Suit suit, int x) {}",
  Loose: `record Loose(int x, int y) {
    public boolean equals(Object other) { return other instanceof Loose loose && loose.x == x; }
    public int hashCode() { return x & 1; }
}`,
  Written: `class Written {
    private int x, y;
    Written(int x, int y) { this.x = x; this.y = y; }
    int x() { return x; }
    int y() { return y; }
    public boolean equals(Object other) { return other instanceof Written that && x == that.x && y() == that.y(); }
    public int hashCode() { return 31 * x + y; }
    public String toString() { return x + "/" + y; }
}`,
  Clamped: "record Clamped(int x, int y) { Clamped { x = Math.max(x, 0); } public int y() { return y & 1; } }",
};

const ints = ["0", "1", "-1", "2", "17", "65535", "65536", "-65536", "2097152", "67108864", "-67108864"];
const extremeInts = ["Integer.MAX_VALUE", "Integer.MIN_VALUE", "2147483646", "-2147483647"];
const strings = [
  "",
  "a",
  "Aa",
  "BB",
  "1",
  "1.0",
  "\\1\\21",
  "\\21\\1",
  "\\0",
  "a\\0b",
  "\\u00e9",
  "\\ud800",
  "size",
  "n",
];
const longs = ["0L", "1L", "-1L", "4294967296L", "9007199254740992L", "9007199254740993L", "Long.MIN_VALUE"];
const floats = ["0f", "-0f", "1f", "0.1f", "Float.NaN", "16777216f", "Float.MIN_VALUE"];

/** Makes the element types of one program, and the tables of values that they read. */
export class Elements {
  readonly tables: string[] = [];

  constructor(private readonly dice: Dice) {}

  any(): Element {
    const { dice } = this;
    const int = () => this.table("int", dice.chance(50) ? ints : [...ints.slice(0, 3), ...extremeInts], 3);
    const text = () =>
      this.table(
        "String",
        strings.map((one) => `"${one}"`),
        6,
      );
    return dice.choose<Element>({
      integers: [4, () => this.integer()],
      strings: [4, () => comparable("String", text())],
      builtStrings: [1, () => comparable("String", (seed) => `("k" + (${seed}) % 5)`)],
      longs: [2, () => boxed("Long", this.table("long", longs, 5))],
      characters: [2, () => boxed("Character", this.table("char", ["'a'", "'1'", "0", "1", "233", "65535"], 4))],
      floats: [1, () => boxed("Float", this.table("float", floats, 5))],
      doubles: [1, () => boxed("Double", this.table("double", floats, 5))],
      booleans: [1, () => boxed("Boolean", (seed) => `((${seed}) & 1) == 0`)],
      enums: [3, () => this.suit()],
      classes: [
        2,
        () => {
          const classes = ["String", "Integer", "Suit", "Token", "int[]", "int"].map((name) => `${name}.class`);
          const from = this.table("Class<?>", classes, 4);
          return {
            type: "Class<?>",
            from,
            weigh: (value) => `${value}.getSimpleName().length()`,
            hasIdentityHash: true,
          };
        },
      ],
      tokens: [
        3,
        () => ({
          type: "Token",
          from: (seed) => (dice.chance(10) ? `new Token(${seed})` : `Token.ALL[(${seed}) & 3]`),
          weigh: (value) => `${value}.id`,
          hasIdentityHash: true,
        }),
      ],
      oneInt: [2, () => record("One", int())],
      twoInts: [4, () => record(dice.pick(["Two", "Two", "Written", "Loose", "Clamped"]), int(), int())],
      threeInts: [2, () => record("Three", int(), int(), int())],
      narrowRecords: [
        1,
        () =>
          record(
            "Narrow",
            this.table("byte", ["0", "-1", "127", "-128"], 2),
            this.table("char", ["0", "1", "65535"], 2),
            (seed) => `((${seed}) & 1) == 0`,
          ),
      ],
      namedRecords: [1, () => record("Named", text(), this.table("long", longs, 2))],
      realRecords: [1, () => record("Real", this.table("float", floats, 5))],
      cards: [
        1,
        () => ({ ...record("Card", this.suit().from, int()), weigh: (value) => `${value}.x()`, hasIdentityHash: true }),
      ],
      mixed: [
        1,
        () => {
          const values = ["1", '"1"', "1L", "'1'", "1.0", "true", "49", "new One(1)", "List.of(1)"];
          return hashed("Object", this.table("Object", values, 6));
        },
      ],
    });
  }

  integer(): Element {
    if (this.dice.chance(40)) return boxed("Integer", (seed) => `(${seed}) % 23`);
    return boxed("Integer", this.table("int", [...ints, ...extremeInts], 6));
  }

  suit(): Element {
    const from = (seed: string) =>
      /^\d+$/.test(seed) && this.dice.chance(40) ? "Suit.HEARTS" : `Suit.values()[(${seed}) & 3]`;
    return { type: "Suit", from, weigh: (value) => `${value}.rank()`, hasIdentityHash: true, isComparable: true };
  }

  private table(type: string, values: readonly string[], count: number): Element["from"] {
    const name = this.dice.name("TABLE");
    const chosen = Array.from({ length: count }, () => this.dice.pick(values));
    this.tables.push(`static final ${type}[] ${name} = {${chosen.join(", ")}};`);
    return (seed) =>
      /^\d+$/.test(seed)
        ? `((${type}) (${chosen[Number(seed) % count]}))`
        : `${name}[Math.floorMod(${seed}, ${count})]`;
  }
}

function hashed(type: string, from: Element["from"]): Element {
  return { type, from, weigh: (value) => `${value}.hashCode()` };
}

function comparable(type: string, from: Element["from"]): Element {
  return { ...hashed(type, from), isComparable: true };
}

function boxed(type: string, from: Element["from"]): Element {
  return comparable(type, (seed) => `((${type}) (${from(seed)}))`);
}

function record(type: string, ...components: Element["from"][]): Element {
  const shifted = (seed: string, by: number) =>
    by === 0 ? seed : /^\d+$/.test(seed) ? `${Number(seed) >> by}` : `(${seed}) >> ${by}`;
  return hashed(
    type,
    (seed) => `new ${type}(${components.map((from, index) => from(shifted(seed, index))).join(", ")})`,
  );
}
