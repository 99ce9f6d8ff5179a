// Edits of any Java text, such as a programmer makes. Many of them give errors.
export type Below = (limit: number) => number;

const pick = <T>(items: readonly T[], below: Below): T => items[below(items.length)];

/** Replaces one match, if there is any. */
function somewhere(text: string, pattern: RegExp, below: Below, replace: (found: string) => string) {
  const found = pick([...text.matchAll(pattern)], below);
  return found ? text.slice(0, found.index) + replace(found[0]) + text.slice(found.index + found[0].length) : text;
}

const statement = /^ {4,}[\w.]+(\(| [-+]?= |\+\+).*;\n/gm;
const method = /^( {2,4})(@.*\n\1)*[\w<].*\)[\w ,]*\{(.*\}\n|\n(\1 .*\n|\n)*\1\}\n)/gm;
const field = /^ {2,4}[\w<>[\], ]+ \w+( = .*)?;\n/gm;
const member = new RegExp(`${method.source}|${field.source}`, "gm");

const statements = [
  'System.err.println("at " + 1.5);',
  "new Object() { long seed = 7; void mix() { seed ^= seed << 13; } }.mix();",
  "java.util.stream.IntStream.range(0, 3).map(zz -> zz * 2).forEach(System.out::println);",
  'try { System.out.println(Integer.parseInt("4")); } catch (RuntimeException zz) { zz.printStackTrace(); }',
  "{ java.util.List zz = new java.util.ArrayList<String>(); zz.add(1); }",
  "{ Object[] zz = new String[1]; zz[0] = 1; }",
  "System.setOut(System.err);",
];

const classModifiers = ["final ", "abstract ", "static ", "public ", "private ", "sealed ", "@Deprecated "];

function className(text: string, below: Below) {
  return pick([...(text.match(/\b[A-Z][a-z]+\b/g) ?? []), "Extra"], below);
}

function clause(text: string, below: Below) {
  return pick(["implements Cloneable", `${pick(["implements", "extends"], below)} ${className(text, below)}`], below);
}

function newMember(text: string, below: Below) {
  const name = pick(text.match(/(?<=[ .(])[a-z]\w+(?=[(.;])|\b[A-Z_]{3,}\b/g) ?? ["extra"], below);
  const access = pick(["", "public ", "private ", "public static "], below);
  return `    ${access}${pick(
    [
      `int ${name} = ${below(9)};`,
      `final int ${name} = ${below(9)};`,
      `Object made${below(3)} = new int[2];`,
      `int ${name}() { return ${below(9)}; }`,
      `void ${name}(long value) { System.out.println(value); }`,
      `void ${name}(int value) { Runnable zz = () -> System.out.println(value); zz.run(); }`,
      `static class ${className(text, below)} { int size; }`,
      `record Part${below(2)}(int ${name}) {}`,
      `default int ${name}() { return 1; }`,
      `String toString() { return "${name}"; }`,
    ],
    below,
  )}\n`;
}

type Edit = (text: string, below: Below) => string;

/** These mostly stay inside a method's body. */
const bodyEdits: Edit[] = [
  (text, below) => somewhere(text, /(?<=[ (])\d+(?=[ ;,)])/g, below, () => `${below(40)}`),
  (text, below) => somewhere(text, /"\w/g, below, (found) => `${found}x`),
  (text, below) => somewhere(text, / [-+*] /g, below, () => pick([" + ", " - ", " /\n"], below)),
  (text, below) => somewhere(text, statement, below, (found) => pick(["", found + found], below)),
  (text, below) => somewhere(text, /(?<=\) \{)/g, below, () => pick(["\n", ...statements], below)),
];

const edits: Edit[] = [
  ...bodyEdits,
  (text, below) => somewhere(text, /(?<=final \w+ \w+ = )\d+/g, below, () => `${below(40)}`),
  (text, below) => somewhere(text, /\n/g, below, () => pick(["\n\n", "\n/** Note. */\n", "\n "], below)),
  (text, below) => somewhere(text, method, below, (found) => newMember(text, below) + found),
  (text, below) => somewhere(text, member, below, () => ""),
  (text, below) => somewhere(text, /(?<=(class|interface|record) .*\{\n)/g, below, () => newMember(text, below)),
  (text, below) => somewhere(text, /^ .*(class|record) .*\}\n/gm, below, () => ""),
  (text, below) =>
    somewhere(text, new RegExp(`(?<one>${field.source}){2}`, "gm"), below, (found) =>
      found.replace(/(.*\n)(.*\n)/, "$2$1"),
    ),
  (text, below) =>
    somewhere(text, /\b(public|private|final|static|default) /g, below, () => pick(["", "public "], below)),
  (text, below) => somewhere(text, /\bint\b/g, below, () => "long"),
  (text, below) =>
    somewhere(text, /(?<=\w \w+\(.*\))(?= \{)/g, below, () => pick([" throws Error", " throws Exception"], below)),
  (text, below) =>
    somewhere(text, /(?<=\w)<\w+>(?= )/g, below, (found) => pick(["", found.replace("<", "<? extends ")], below)),
  (text, below) => somewhere(text, /\b[A-Z]+, [A-Z]+\b/g, below, (found) => found.split(", ").reverse().join(", ")),
  (text, below) =>
    somewhere(text, /^import .*\n/gm, below, (found) => pick(["", `${found}import java.util.*;\n`], below)),
  (text, below) =>
    somewhere(text, /(?<=\b(class|interface|record|enum) .*) \{/g, below, () => ` ${clause(text, below)} {`),
  (text, below) => somewhere(text, /(?<=\bimplements )/g, below, () => "Cloneable, "),
  (text, below) => somewhere(text, / (implements|extends) [\w.]+(?= \{)/g, below, () => ""),
  (text, below) => somewhere(text, /\b(?=(class|interface|record|enum) )/g, below, () => pick(classModifiers, below)),
  (text, below) => somewhere(text, /(?<=\b(class|interface) \w+)(?= )/g, below, () => "<Z>"),
  (text, below) => somewhere(text, /(?<=\benum .*\{\s+)(?=[A-Z]+,)/g, below, () => `MORE${below(3)}, `),
  (text, below) => `${text}class ${className(text, below)} { static final int SIZE = ${below(9)}; }\n`,
];

/** Mostly one file's text changes. Sometimes a file comes, goes or is renamed. */
export function editAtRandom(files: Record<string, string>, below: Below, inBody: boolean): Record<string, string> {
  const path = pick(Object.keys(files), below);
  const { [path]: text, ...others } = files;
  const name = className(text, below);
  switch (inBody ? -1 : below(16)) {
    case 0:
      return others;
    case 1:
      return { ...others, [`${pick(["A", "z"], below)}/${path}`]: text };
    case 2:
      return { ...files, [`${name}${below(2)}.java`]: `${/^package .*/m.exec(text)?.[0] ?? ""} class ${name} {}` };
  }
  for (let tries = 0; ; tries++) {
    const edited = pick(inBody && tries < 10 ? bodyEdits : edits, below)(text, below);
    if (edited !== text) return { ...files, [path]: edited };
  }
}
