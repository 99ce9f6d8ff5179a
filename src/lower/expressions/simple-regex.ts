// Reads the regular expressions that Lua's patterns can express. Any other, valid or not, gives undefined.

/** The members are ASCII other than NUL, so a negated set holds every other character. */
export interface Units {
  readonly members: ReadonlySet<number>;
  readonly isNegated: boolean;
}

export type Atom =
  | { readonly kind: "set"; readonly units: Units; readonly repeat: "" | "?" | "*" | "+" }
  /** A character that is not ASCII. */
  | { readonly kind: "text"; readonly text: string }
  /** An end of a capturing group. */
  | { readonly kind: "open" | "close" };

export type Alternative = readonly Atom[];

const MAX_ALTERNATIVES = 6;
/** Lua's matcher recurses for each atom, and tries every way to share text among optional ones. */
const MAX_ATOMS = 60;
const MAX_OPTIONAL_COPIES = 3;

const QUOTED = String.raw`\\[ -/:-@[-\x60{-~tnrf]`;
const controls: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const classes: Readonly<Record<string, string>> = { d: "0-9", s: "\t-\r ", w: "0-9A-Z_a-z" };

/** The expression as alternatives that have none inside them. Their order is not kept. */
export function parseSimpleRegex(regex: string): Alternative[] | undefined {
  const reader = new Reader(regex);
  const alternatives = reader.alternatives();
  return reader.isAtEnd() && alternatives?.every(({ length }) => length <= MAX_ATOMS) ? alternatives : undefined;
}

/** The text that the expression matches, where it has no syntax but quoted characters. */
export function fixedTextOf(regex: string): string | undefined {
  const isFixed = new RegExp(String.raw`^(?:[^\\.$|()[\]{}^?*+\ud800-\udfff]|${QUOTED})*$`).test(regex);
  return isFixed ? regex.replace(/\\./g, unquote) : undefined;
}

function unquote(token: string): string {
  return token.length === 1 ? token : (controls[token[1]] ?? token[1]);
}

class Reader {
  constructor(private rest: string) {}

  isAtEnd(): boolean {
    return this.rest === "";
  }

  alternatives(): Alternative[] | undefined {
    const all: Alternative[] = [];
    do {
      let branch: Alternative[] = [[]];
      while (!/^(?:$|[|)])/.test(this.rest)) {
        const tails = this.term();
        if (!tails || branch.length * tails.length > MAX_ALTERNATIVES) return undefined;
        branch = branch.flatMap((head) => tails.map((tail) => [...head, ...tail]));
      }
      all.push(...branch);
    } while (this.take(/^\|/));
    const merged = asOneSet(all);
    return merged ? [[merged]] : all.length <= MAX_ALTERNATIVES ? all : undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const found = pattern.exec(this.rest) ?? undefined;
    this.rest = this.rest.slice(found?.[0].length ?? 0);
    return found;
  }

  /** A quantifier that is not taken here, such as a lazy one, fails as the start of the next term. */
  private term(): Alternative[] | undefined {
    const opening = this.take(/^\((\?:)?/);
    if (opening) {
      const inner = this.alternatives();
      if (!inner || !this.take(/^\)/)) return undefined;
      const group = opening[1]
        ? inner
        : inner.map((atoms): Alternative => [{ kind: "open" }, ...atoms, { kind: "close" }]);
      return this.take(/^\?/) ? [...group, []] : group;
    }
    const wide = this.take(/^[\x80-\ud7ff\ue000-\uffff]/);
    if (wide) return [[{ kind: "text", text: wide[0] }]];
    const units = this.units();
    const atoms = units && this.repeated(units);
    return atoms && [atoms];
  }

  private repeated(units: Units): Alternative | undefined {
    const copies = (count: number, repeat: "" | "?" | "*" | "+"): Atom[] =>
      Array.from({ length: count }, () => ({ kind: "set", units, repeat }));
    const counted = this.take(/^\{(\d\d?)(,(\d\d?)?)?\}/);
    if (!counted) return copies(1, (this.take(/^[?*+]/)?.[0] ?? "") as "" | "?" | "*" | "+");
    const least = Number(counted[1]);
    if (counted[2] === ",") return [...copies(least, ""), ...copies(1, "*")];
    const optional = Number(counted[3] ?? least) - least;
    return optional >= 0 && optional <= MAX_OPTIONAL_COPIES
      ? [...copies(least, ""), ...copies(optional, "?")]
      : undefined;
  }

  private units(): Units | undefined {
    const named = this.take(/^\\([dswDSW])/)?.[1];
    const bracketed = named ? undefined : this.take(/^\[(\^?)((?:[^\\[\]]|\\.)+)\]/);
    const single =
      named || bracketed ? undefined : this.take(new RegExp(String.raw`^(?:[^\\.$|()[\]{}^?*+]|${QUOTED})`));
    const inside = named ? classes[named.toLowerCase()] : (bracketed?.[2] ?? single?.[0]);
    // In "[^]" the bracket is a member, and the class goes on.
    const members = inside === undefined || bracketed?.[0] === "[^]" ? undefined : membersOf(inside);
    return members && { members, isNegated: named ? named < "a" : bracketed?.[1] === "^" };
  }
}

/** Takes what stands between the brackets of a class. */
function membersOf(inside: string): Set<number> | undefined {
  if (inside.includes("&&") || /[^\x01-\x7f]/.test(inside)) return undefined;
  const one = String.raw`[^\\-]|${QUOTED}`;
  const members = new Set<number>();
  let end = 0;
  const items = new RegExp(String.raw`\\([dsw])|(${one})(?:-(${one}))?|^-|-$`, "gy");
  for (const [item, named, first = "-", last = first] of inside.matchAll(items)) {
    const [low, high] = [first, last].map((token) => unquote(token).charCodeAt(0));
    if (low > high) return undefined;
    const range = Array.from({ length: high - low + 1 }, (_, offset) => low + offset);
    for (const unit of named ? (membersOf(classes[named]) ?? []) : range) members.add(unit);
    end += item.length;
  }
  return end === inside.length ? members : undefined;
}

/** `,|;` is `[,;]`. */
function asOneSet(alternatives: readonly Alternative[]): Atom | undefined {
  const members = new Set<number>();
  for (const [atom, ...rest] of alternatives) {
    if (rest.length > 0 || atom?.kind !== "set" || atom.repeat !== "" || atom.units.isNegated) return undefined;
    for (const unit of atom.units.members) members.add(unit);
  }
  return { kind: "set", units: { members, isNegated: false }, repeat: "" };
}
