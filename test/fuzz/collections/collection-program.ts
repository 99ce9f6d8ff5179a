import { braces, type Dice } from "../scope.js";
import { elementClasses, Elements } from "./elements.js";
import { type Family, randomFamily } from "./families.js";
import { change, operation } from "./operations.js";
import { attempt, chooseFor, collection, element, holding, seed, type Site } from "./site.js";
import { traversal } from "./traversals.js";

const imports = ["java.util.*", "java.util.function.*", "java.util.stream.*"].map((name) => `import ${name};`);

const fixedMembers = `static void show(int value) { System.out.println(value); }
static void show(boolean value) { System.out.println(value); }
static void show(Object value) { System.out.println(String.valueOf(value).replace('\\ud800', '?')); }
static void caught(Throwable thrown) { System.out.println(thrown.getClass().getName()); }
static void check(int value) { if ((value & 1) != 0) throw new IllegalStateException(); }
static <T> T same(T value) { return value; }
static Holder holder = new Holder();`;

/** The classes of a small program that works on a few collections. */
export function collectionProgram(dice: Dice): string[] {
  const elements = new Elements(dice);
  const families: Family[] = [];
  for (let count = 1 + dice.below(3); count > 0; count--) families.push(randomFamily(dice, elements, families));
  const start: Site = { dice, families, variables: [{ name: "turn", of: "int" }] };
  const members = families.flatMap((family) => {
    const { id, type } = family;
    const visit = block(holding({ ...start, families: [family] }, "given", family), 2, 0);
    return [
      `static ${type} shared${id} = ${family.create()};`,
      `static ${type} either${id}(${type} a, ${type} b, int turn) { return turn % 3 == 0 ? b : a; }`,
      braces(`static void visit${id}(${type} given, int turn)`, visit),
    ];
  });
  const held = families.flatMap(({ id, type, create }) => [
    `${type} held${id} = ${create()};`,
    `${type} get${id}() { return held${id}; }`,
  ]);
  const scenes = [0, 1].map((number) => braces(`static void scene${number}(int turn)`, scene(start)));
  const turns = braces("for (int turn = 0; turn < 6; turn++)", attempt("scene0(turn);"), attempt("scene1(turn);"));
  const main = braces(
    "public class Main",
    ...elements.tables,
    fixedMembers,
    "record Box<T>(T content) {}",
    braces("static class Holder", ...held),
    ...members,
    ...scenes,
    braces("public static void main(String[] args)", turns),
  );
  const needed = Object.keys(elementClasses).filter((name) => new RegExp(`\\b${name}\\b`).test(main));
  return [...imports, main, ...needed.map((name) => elementClasses[name])];
}

/** Fills a collection of each family, works on them, and looks for each key. */
function scene(start: Site): string {
  const { dice, families } = start;
  let site = start;
  const lines: string[] = [];
  const probes: string[] = [];
  for (const family of families) {
    const [name, counter] = [dice.name("c"), dice.name("i")];
    const [key, value] = [family.key.from(`turn + ${counter}`), family.value.from(counter)];
    const isMap = family.kind === "map";
    lines.push(
      `${family.type} ${name} = ${dice.chance(65) ? family.create() : collection(start, family)};`,
      `for (int ${counter} = 0; ${counter} < ${dice.below(6)}; ${counter}++)`,
      `    ${name}.${isMap ? `put(${key}, ${value})` : `add(${key})`};`,
    );
    const probe = !isMap ? "contains" : family.inner ? "containsKey" : "get";
    probes.push(`for (int ${counter} = 0; ${counter} < 4; ${counter}++) show(${name}.${probe}(${key}));`);
    site = holding(site, name, family);
  }
  return [...lines, block(site, 4 + dice.below(4), 2), ...probes].join("\n");
}

function block(outer: Site, count: number, depth: number): string {
  const { dice } = outer;
  let site = outer;
  const lines: string[] = [];
  while (lines.length < count) {
    const family = dice.pick(site.families);
    const name = dice.name("v");
    if (dice.chance(12)) {
      lines.push(`${family.key.type} ${name} = ${element(site, family.key, family.nullKeys)};`);
      site = holding(site, name, family.key);
    }
    lines.push(statement(site, family, depth));
  }
  return lines.join("\n");
}

function statement(site: Site, family: Family, depth: number): string {
  const { dice } = site;
  const { id, type } = family;
  const nests = depth > 0 ? 1 : 0;
  const [name, counter] = [dice.name("v"), dice.name("i")];
  const inner = (within = site) => block(within, 1 + dice.below(3), depth - 1);
  if (nests && dice.chance(15)) {
    const head = `for (int ${counter} = 0; ${counter} < 3; ${counter}++)`;
    return braces(head, `int ${name} = ${counter} + turn;`, inner(holding(site, name, "int")));
  }
  return chooseFor(site, family, {
    operation: [14, () => operation(site, family)],
    traversal: [8, () => traversal(site, family)],
    store: [1, () => `${dice.pick([`shared${id}`, `holder.held${id}`])} = ${collection(site, family)};`],
    renew: [1, () => `${dice.pick([`shared${id}`, `holder.held${id}`])} = ${family.create()};`],
    visit: [2 * nests, () => `visit${id}(${collection(site, family)}, ${seed(site)});`],
    branch: [nests, () => braces(`if (${collection(site, family)}.size() > ${dice.below(4)})`, inner())],
    alias: [
      nests,
      () => braces("", `${type} ${name} = ${collection(site, family)};`, inner(holding(site, name, family))),
    ],
    runnable: [
      nests,
      () => `{ Runnable ${name} = () -> { ${change(site, family)} }; ${operation(site, family)} ${name}.run(); }`,
    ],
    consumer: [
      nests,
      () =>
        `${braces(`((Consumer<${type}>) ${name} ->`, inner(holding(site, name, family)))})` +
        `.accept(${collection(site, family)});`,
    ],
  });
}
