const keywords = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _`.split(/\s+/),
);

/** A class with one of these names would hide one that bindings need, or clash with it under `import x.*`. */
export const takenClassNames =
  `Appendable Boolean Byte Character Class Comparable Deprecated Double Enum Error Exception
  Float FunctionalInterface IO Integer Iterable Long Math Module Number Object Override Package Process Readable Record
  Runnable Runtime Short String StringBuffer StringBuilder System Thread Throwable Void
  Coroutine Export Extern LuaException LuaIterator LuaTable MultiReturn Name NoSelf Operator Plain`.split(/\s+/);

/** The methods of `Object` that take nothing, which no record component may be named after. */
export const objectMethodNames = "clone finalize getClass hashCode notify notifyAll toString wait".split(" ");

const punctuation = new Map(
  `! exclamation " quote # hash $ dollar % percent & ampersand ' apostrophe ( left_paren ) right_paren * star + plus
  , comma - minus . period / slash : colon ; semicolon < less = equals > greater ? question @ at [ left_bracket
  \\ backslash ] right_bracket ^ caret _ underscore \` backtick { left_brace | bar } right_brace ~ tilde`
    .match(/\S\s\w+/g)
    ?.map((pair) => [pair[0], pair.slice(2)]),
);

export function isPackageName(name: string): boolean {
  return name.split(".").every((part) => /^[\p{L}_$][\p{L}\d_$]*$/u.test(part) && !keywords.has(part));
}

function wordsOf(name: string): string[] {
  return name.match(/[\p{L}\d]+/gu) ?? [];
}

function identifier(name: string, otherwise: string): string {
  if (name === "") return otherwise;
  return /^\d/.test(name) ? `_${name}` : keywords.has(name) ? `${name}_` : name;
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function pascalCase(name: string): string {
  return identifier(wordsOf(name).map(capitalized).join(""), "Unnamed");
}

/** `get_pos` is `getPos`. A name in capitals, as constants have, stays as it is. */
export function camelCase(name: string): string {
  if (/^[A-Z][A-Z\d_]+$/.test(name)) return name;
  const [first = "", ...rest] = wordsOf(name);
  return identifier(first + rest.map(capitalized).join(""), "value");
}

/** As `camelCase`, but `CanCollide` is `canCollide` and `UIScale` is `uiScale`. */
export function lowerCamelCase(name: string): string {
  if (/^[A-Z][A-Z\d_]{3,}$/.test(name)) return name;
  return camelCase(name.replace(/^\p{Lu}+(?!\p{Ll})|^\p{Lu}/u, (capitals) => capitals.toLowerCase()));
}

export function constantCase(value: string): string {
  const spelt = value.replace(
    /(?<![\p{L}\d])[^\p{L}\d]|[^\p{L}\d](?![\p{L}\d])/gu,
    (mark) => ` ${punctuation.get(mark) ?? ""} `,
  );
  const words = wordsOf(spelt.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  return identifier(words.join("_").toUpperCase(), "EMPTY");
}

/** Hands out names that differ from each other. */
export class Names {
  private readonly taken: Set<string>;

  /** Classes become files, so their names must differ by more than letter case. */
  constructor(
    taken: Iterable<string> = [],
    private readonly ignoresCase = false,
    private readonly outer?: Names,
  ) {
    this.taken = new Set([...taken].map((name) => this.key(name)));
  }

  /** The first of the candidates that is free, or else the last with a number. */
  claim(...candidates: string[]): string {
    let name = candidates.find((candidate) => !this.has(candidate));
    for (let number = 2; name === undefined || this.has(name); number++) name = `${candidates.at(-1)}${number}`;
    this.taken.add(this.key(name));
    return name;
  }

  has(name: string): boolean {
    return this.taken.has(this.key(name)) || (this.outer?.has(name) ?? false);
  }

  /** Names that differ from these, and are not added to them. */
  inner(): Names {
    return new Names([], this.ignoresCase, this);
  }

  private key(name: string): string {
    return this.ignoresCase ? name.toLowerCase() : name;
  }
}
