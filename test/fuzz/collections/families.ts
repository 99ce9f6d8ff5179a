import type { Dice } from "../scope.js";
import type { Element, Elements } from "./elements.js";

/** Collections of one type, which may be aliases of each other. */
export interface Family {
  /** It ends the names of the family's fields and methods. */
  readonly id: number;
  readonly kind: "map" | "set" | "list" | "deque" | "heap";
  readonly type: string;
  readonly create: () => string;
  /** The keys of a map, or the elements of any other collection. */
  readonly key: Element;
  readonly value: Element;
  /** The family of the values, in a map of collections. */
  readonly inner?: Family;
  /** Whether the program may look at the order, which must then be the same on every run of the JVM. */
  readonly showsOrder: boolean;
  /** In percent. */
  readonly nullKeys: number;
  readonly nullValues: number;
  /** Whether the family uses an operation. Each uses few, since one odd use may rule out an optimisation. */
  readonly uses: (operation: string) => boolean;
}

export function randomFamily(dice: Dice, elements: Elements, earlier: readonly Family[]): Family {
  const { pick } = dice;
  const name = pick([
    ...["HashMap", "HashMap", "HashMap", "HashMap", "HashMap", "LinkedHashMap", "EnumMap", "HashSet", "HashSet"],
    ...["LinkedHashSet", "ArrayList", "ArrayList", "ArrayList", "ArrayDeque", "PriorityQueue"],
  ]);
  const kind = kindOf(name);
  const key = name === "EnumMap" ? elements.suit() : elements.any();
  const inner = kind === "map" && earlier.length > 0 && dice.chance(30) ? pick(earlier) : undefined;
  const value = kind !== "map" ? key : inner ? asElement(inner) : dice.chance(55) ? elements.integer() : elements.any();
  const parameters = kind === "map" ? `<${key.type}, ${value.type}>` : `<${key.type}>`;
  const general = { map: "Map", set: "Set", list: "List", deque: "Deque", heap: "Queue" }[kind];
  const isHashed = name.startsWith("Hash");
  const share = pick([25, 40, 70]);
  const used = new Map<string, boolean>();
  const argument = () => {
    if (name === "EnumMap") return "Suit.class";
    if (kind === "heap") return key.isComparable && dice.chance(40) ? "" : comparator(dice, key);
    return dice.chance(15) ? pick(["0", "2", "64"]) : "";
  };
  return {
    id: earlier.length,
    kind,
    type: (dice.chance(75) ? general : name) + parameters,
    create: () => `new ${name}${parameters}(${argument()})`,
    key,
    value,
    inner,
    showsOrder:
      !inner && !(isHashed && key.hasIdentityHash) && dice.chance(kind === "map" || kind === "set" ? 40 : 100),
    nullKeys: pick([0, 0, 0, 8]),
    nullValues: pick([0, 0, 15]),
    uses(operation) {
      if (!used.has(operation)) used.set(operation, dice.chance(share));
      return used.get(operation)!;
    },
  };
}

function kindOf(name: string): Family["kind"] {
  if (name.endsWith("Map")) return "map";
  if (name.endsWith("Set")) return "set";
  return name === "ArrayList" ? "list" : name === "ArrayDeque" ? "deque" : "heap";
}

function asElement({ id, type, create }: Family): Element {
  return {
    type,
    from: (seed) => `(((${seed}) & 3) == 0 ? shared${id} : ${create()})`,
    weigh: (value) => `${value}.size()`,
    hasIdentityHash: true,
  };
}

export function comparator(dice: Dice, { type, weigh, isComparable }: Element): string {
  const [a, b] = [dice.name("a"), dice.name("b")];
  const first = dice.pick([
    `Comparator.<${type}>comparingInt(${a} -> ${weigh(a)} & 3)`,
    `Comparator.<${type}>comparingDouble(${a} -> ${weigh(a)} % 3 * 0f)`,
    `Comparator.<${type}>comparingLong(${a} -> ${weigh(a)} * 4294967297L)`,
    `Comparator.<${type}, String>comparing(${a} -> "" + ${weigh(a)})`,
    `((Comparator<${type}>) (${a}, ${b}) -> Integer.compare(${weigh(a)}, ${weigh(b)}))`,
    ...(isComparable ? [`Comparator.<${type}>naturalOrder()`, `Comparator.<${type}>reverseOrder()`] : []),
  ]);
  const links = [
    "",
    "",
    ".reversed()",
    `.thenComparingInt(${b} -> ${weigh(b)})`,
    `.thenComparing(${b} -> -${weigh(b)})`,
  ];
  const chain = first + dice.pick(links) + dice.pick(links);
  return dice.chance(10) ? `Comparator.${dice.pick(["nullsFirst", "nullsLast"])}(${chain})` : chain;
}
