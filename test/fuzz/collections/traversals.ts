import { braces, type Choices } from "../scope.js";
import { comparator, type Family } from "./families.js";
import { change, operation, optional } from "./operations.js";
import { attempt, chooseFor, collection, holding, seed, type Site } from "./site.js";

/** One statement that visits all of a collection. Unless the family shows its order, the result is the same in any. */
export function traversal(site: Site, family: Family): string {
  const { dice } = site;
  const self = collection(site, family);
  const isMap = family.kind === "map";
  const overValues = isMap && dice.chance(50);
  const view = isMap ? `${self}.${overValues ? "values" : "keySet"}()` : self;
  const of = overValues ? family.value : family.key;
  const [item, total] = [dice.name("x"), dice.name("total")];
  const weight = `(${item} == null ? 7 : ${of.weigh(item)})`;
  // The size of a value may be shown, but not its elements.
  const isPlain = !(overValues && family.inner);
  return chooseFor(site, family, {
    count: [1, () => `show(${self}.size());`],
    total: [4, () => `{ int ${total} = 0; for (${of.type} ${item} : ${view}) ${total} += ${weight}; show(${total}); }`],
    removeIf: [2, () => `show(${view}.removeIf(${item} -> (${weight} & 1) == ((${seed(site)}) & 1)));`],
    streamSum: [2, () => `show(${view}.stream().mapToInt(${item} -> ${weight}).sum());`],
    anyMatch: [1, () => `show(${view}.stream().${dice.pick(["any", "all", "none"])}Match(${item} -> ${weight} > 1));`],
    sortedWeights: [isPlain ? 1 : 0, () => `show(${view}.stream().map(${item} -> ${weight}).sorted().toList());`],
    ...(family.showsOrder
      ? inOrder(site, isMap && !overValues ? { ...family, value: of } : family, family, view, self)
      : {}),
  });
}

/** The values of `items` are the elements of the view. */
function inOrder(site: Site, items: Family, family: Family, view: string, self: string): Choices<string> {
  const { dice } = site;
  const { type, weigh } = items.value;
  const [item, other, cursor] = [dice.name("x"), dice.name("y"), dice.name("cursor")];
  const inside = holding(site, item, items.value);
  const isMap = family.kind === "map" ? 1 : 0;
  const present = `${view}.stream().filter(Objects::nonNull)`;
  const odd = `${item} != null && (${weigh(item)} & 1) != 0`;
  // An iterator of an `ArrayDeque` notices a change only by chance.
  const failsFast = family.kind === "deque" ? 0 : 1;
  const changing = () =>
    `show(${item}); if (${dice.pick([odd, `(${seed(site)}) > 2`])}) ` +
    `{ ${change(inside, family)} ${dice.pick(["", "", "break;"])} }`;
  const elsewhere = site.families.filter((one) => one !== family && !one.inner);
  return {
    print: [3, () => `show(${dice.pick([self, view])}.toString());`],
    loop: [4, () => `for (${type} ${item} : ${view}) show(${item});`],
    loopOverOthers: [
      elsewhere.length > 0 ? 3 : 0,
      () => braces(`for (${type} ${item} : ${view})`, operation(inside, dice.pick(elsewhere))),
    ],
    changeInLoop: [4 * failsFast, () => attempt(`for (${type} ${item} : ${view}) { ${changing()} }`)],
    changeInCopy: [
      2,
      () => `for (${type} ${item} : new ArrayList<>(${view})) { if (${self}.size() > 20) break; ${changing()} }`,
    ],
    forEach: [2, () => `${view}.forEach(${item} -> show(${item}));`],
    changeInForEach: [
      // What the JVM's `PriorityQueue` visits after a change depends on the capacity of its array.
      family.kind === "heap" ? 0 : failsFast,
      () => attempt(`${view}.forEach(${item} -> { if (${odd}) ${change(inside, family)} });`),
    ],
    iterator: [
      2,
      () =>
        `for (Iterator<${type}> ${cursor} = ${view}.iterator(); ${cursor}.hasNext(); ) ` +
        `{ ${type} ${item} = ${cursor}.next(); if (${odd}) ${cursor}.remove(); else show(${item}); }`,
    ],
    byIndex: [
      family.kind === "list" ? 3 : 0,
      () =>
        `for (int ${other} = 0; ${other} < ${self}.size() && ${other} < 9; ${other}++) ` +
        `{ ${type} ${item} = ${self}.get(${other}); ${changing()} }`,
    ],
    entries: [
      3 * isMap,
      () =>
        `for (var ${item} : ${self}.entrySet()) { show(${item}.getKey()); ` +
        `show(${item}.${dice.pick(["getValue()", `setValue(${family.value.from(seed(site))})`])}); }`,
    ],
    pairs: [2 * isMap, () => `${self}.forEach((${item}, ${other}) -> show(${item} + "=" + ${other}));`],
    replaceAll: [isMap, () => `${self}.replaceAll((${item}, ${other}) -> ${family.value.from(seed(site))});`],
    sorted: [2, () => `show(${present}.sorted(${comparator(dice, items.value)}).limit(3).toList());`],
    best: [2, () => optional(site, items, `${present}.${dice.pick(["min", "max"])}(${comparator(dice, items.value)})`)],
    first: [1, () => optional(site, items, `${present}.skip(1).findFirst()`)],
    joined: [1, () => `show(${present}.distinct().map(${item} -> "" + ${item}).collect(Collectors.joining("/")));`],
    grouped: [
      1,
      () => `show(${present}.collect(Collectors.groupingBy(${item} -> ${weigh(item)} % 3, Collectors.counting())));`,
    ],
  };
}
