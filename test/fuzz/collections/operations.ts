import type { Choices } from "../scope.js";
import { comparator, type Family } from "./families.js";
import { attempt, chooseFor, collection, element, holding, seed, type Site } from "./site.js";

/** One statement that reads or changes a collection without a loop. */
export function operation(site: Site, family: Family): string {
  const self = collection(site, family);
  const choices = family.kind === "map" ? onMap(site, family, self) : onCollection(site, family, self);
  return chooseFor(site, family, {
    ...choices,
    size: [2, () => `show(${self}.${site.dice.pick(["size", "isEmpty"])}());`],
    clear: [1, () => `if ((${seed(site)}) % 4 == 1) ${self}.clear();`],
    identity: [1, () => `show(${self} == ${collection(site, family)});`],
  });
}

/** A statement that may add or remove an element. */
export function change(site: Site, family: Family): string {
  const [self, key] = [collection(site, family), element(site, family.key, 0)];
  if (site.dice.chance(10)) return `${self}.clear();`;
  if (site.dice.chance(40)) return `${self}.remove(${key});`;
  return family.kind === "map" ? `${self}.put(${key}, ${element(site, family.value, 0)});` : `${self}.add(${key});`;
}

function onMap(site: Site, family: Family, self: string): Choices<string> {
  const { dice } = site;
  const { inner } = family;
  const key = () => element(site, family.key, family.nullKeys);
  const value = () => element(site, family.value, family.nullValues);
  const shown = (result: string) => (inner ? `show(${result} == shared${inner.id});` : `show(${result});`);
  const used = (call: string) => (dice.chance(50) ? `${call};` : shown(call));
  /** A call whose function, when it misbehaves, changes the map or throws. */
  const computing = (start: string, parameters: readonly string[], old?: string) => {
    const derived = old && family.value.from(`(${old} == null ? 5 : ${family.value.weigh(old)} + 1)`);
    const result = derived && dice.chance(60) ? derived : element(site, family.value, family.uses("removal") ? 30 : 0);
    const effect = dice.pick([
      change(site, family),
      change(site, family),
      `check(${seed(site)});`,
      `show(${self}.size());`,
    ]);
    const misbehaves = family.uses("misbehaviour") && dice.chance(40);
    const body = misbehaves ? `{ ${effect} return ${result}; }` : result;
    const call = `${self}.${start}, (${parameters.join(", ")}) -> ${body})`;
    return misbehaves ? attempt(used(call)) : used(call);
  };
  const [k, v, w] = [dice.name("k"), dice.name("v"), dice.name("w")];
  const counts = family.value.type === "Integer" ? 1 : 0;
  return {
    put: [8, () => used(`${self}.put(${key()}, ${value()})`)],
    get: [6, () => shown(`${self}.get(${key()})`)],
    getOrDefault: [3, () => shown(`${self}.getOrDefault(${key()}, ${value()})`)],
    containsKey: [3, () => `show(${self}.containsKey(${key()}));`],
    foreignKey: [1, () => `show(${self}.containsKey(${dice.pick(['"1"', "1", "1L", "'a'", "null", "1.0"])}));`],
    remove: [3, () => used(`${self}.remove(${key()})`)],
    putIfAbsent: [2, () => used(`${self}.putIfAbsent(${key()}, ${value()})`)],
    replace: [1, () => used(`${self}.replace(${key()}, ${value()})`)],
    removePair: [inner ? 0 : 1, () => `show(${self}.remove(${key()}, ${value()}));`],
    containsValue: [inner ? 0 : 1, () => `show(${self}.containsValue(${value()}));`],
    computeIfAbsent: [3, () => computing(`computeIfAbsent(${key()}`, [k])],
    computeIfPresent: [2, () => computing(`computeIfPresent(${key()}`, [k, v], v)],
    compute: [2, () => computing(`compute(${key()}`, [k, v], v)],
    merge: [3, () => computing(`merge(${key()}, ${value()}`, [v, w], v)],
    sum: [3 * counts, () => used(`${self}.merge(${key()}, ${value()}, Integer::${dice.pick(["sum", "max"])})`)],
    unbox: [counts, () => attempt(`show(${self}.get(${key()}) + 1);`)],
    increment: [
      3 * counts,
      () => `{ ${family.key.type} ${k} = ${key()}; ${self}.put(${k}, ${self}.getOrDefault(${k}, 0) + 1); }`,
    ],
    getThenPut: [
      3,
      () =>
        `{ ${family.key.type} ${k} = ${key()}; ${family.value.type} ${v} = ${self}.get(${k}); ` +
        `${dice.chance(30) ? change(site, family) : ""} ` +
        `if (${v} == null) ${self}.put(${k}, ${value()}); else ${shown(v)} }`,
    ],
    optional: [2, () => optional(site, family, `Optional.ofNullable(${self}.get(${key()}))`)],
    nested: [
      inner ? 12 : 0,
      () =>
        `{ ${inner!.type} ${v} = ${self}.computeIfAbsent(${key()}, ${k} -> ${inner!.create()}); ` +
        `${operation(holding(site, v, inner!), inner!)} }`,
    ],
    putAll: [family.showsOrder ? 1 : 0, () => `${self}.putAll(${collection(site, family)});`],
    equal: [inner ? 0 : 1, () => `show(${self}.equals(${collection(site, family)}));`],
    keyView: [1, () => `show(${self}.keySet().${dice.pick(["remove", "contains"])}(${key()}));`],
  };
}

function onCollection(site: Site, family: Family, self: string): Choices<string> {
  const { dice } = site;
  const { pick } = dice;
  const key = () => element(site, family.key, family.nullKeys);
  const used = (call: string) => (dice.chance(50) ? `${call};` : `show(${call});`);
  const only = (...kinds: Family["kind"][]) => (kinds.includes(family.kind) ? 1 : 0);
  const indexed = (code: (index: string) => string) =>
    dice.chance(30)
      ? attempt(code(`${seed(site)} - 1`))
      : `if (!${self}.isEmpty()) ` +
        code(pick(["0", `${self}.size() - 1`, `Math.floorMod(${seed(site)}, ${self}.size())`]));
  const other = () => collection(site, family);
  return {
    add: [10, () => used(`${self}.add(${key()})`)],
    contains: [3, () => `show(${self}.contains(${key()}));`],
    removeElement: [3, () => used(`${self}.remove((Object) ${key()})`)],
    addAll: [
      family.showsOrder ? only("list", "set") : 0,
      () => `if (${self}.size() < 9) ${self}.addAll(shared${family.id}.size() < 9 ? shared${family.id} : List.of());`,
    ],
    bulk: [only("list", "set"), () => `show(${self}.${pick(["containsAll", "equals", "retainAll"])}(${other()}));`],
    getAt: [5 * only("list"), () => indexed((index) => `show(${self}.get(${index}));`)],
    setAt: [3 * only("list"), () => indexed((index) => used(`${self}.set(${index}, ${key()})`))],
    addAt: [2 * only("list"), () => indexed((index) => `${self}.add(${index}, ${key()});`)],
    removeAt: [3 * only("list"), () => indexed((index) => used(`${self}.remove(${index})`))],
    indexOf: [only("list"), () => `show(${self}.${pick(["indexOf", "lastIndexOf"])}(${key()}));`],
    sort: [family.nullKeys > 0 ? 0 : 3 * only("list"), () => `${self}.sort(${comparator(dice, family.key)});`],
    reverse: [only("list"), () => `Collections.reverse(${self});`],
    subList: [only("list"), () => indexed((index) => `${self}.subList(0, ${index}).clear();`)],
    addAtEnd: [3 * only("list", "deque"), () => `${self}.${pick(["addFirst", "addLast"])}(${key()});`],
    takeEnd: [
      3 * only("list", "deque"),
      () => attempt(used(`${self}.${pick(["removeFirst", "removeLast", "getFirst", "getLast"])}()`)),
    ],
    push: [2 * only("deque"), () => `${self}.push(${key()});`],
    pollEnd: [3 * only("deque"), () => used(`${self}.${pick(["pollFirst", "pollLast", "peekLast"])}()`)],
    offer: [3 * only("deque", "heap"), () => used(`${self}.offer(${key()})`)],
    poll: [5 * only("deque", "heap"), () => used(`${self}.${pick(["poll", "poll", "peek"])}()`)],
    drain: [only("deque", "heap"), () => `{ var queue = ${self}; while (!queue.isEmpty()) show(queue.poll()); }`],
    optionalHead: [only("deque", "heap"), () => optional(site, family, `Optional.ofNullable(${self}.peek())`)],
  };
}

/** A statement that uses an `Optional` of one of the family's values. */
export function optional({ dice }: Site, { value }: Family, source: string): string {
  const name = dice.name("o");
  const weight = `${source}.map(${name} -> ${value.weigh(name)})`;
  return dice.pick([
    `show(${source}.isPresent());`,
    `show(${weight}.orElse(-1));`,
    `show(${weight}.filter(${name} -> ${name} > 1).orElseGet(() -> -2));`,
    `show(${weight}.flatMap(${name} -> ${name} > 1 ? Optional.of(${name}) : Optional.empty()));`,
    `${source}.ifPresent(${name} -> show(${value.weigh(name)}));`,
    attempt(`show(${value.weigh(`${source}.orElseThrow()`)});`),
  ]);
}
