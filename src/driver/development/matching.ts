/** One version of a piece of code that has no name of its own, such as a lambda. */
export interface Version {
  /** Two versions of the same thing have the same kind. For a lambda, that is its interface. */
  readonly kind: string;
  /** The member that holds it. */
  readonly member: string;
  /** The text that leads up to it on its line, which often says what it is for: `button.onClick(`. */
  readonly lead: string;
  readonly text: string;
}

/** The least likeness of two versions of one thing, out of the 2 that equal leads and texts give. */
const LEAST_LIKENESS = 0.6;

/**
 * Finds out what an edit has made of each piece of code. For each of the `later` ones, it gives the place of its
 * version among the `earlier` ones, or undefined if it is new. The most alike are paired first.
 */
export function matchVersions(earlier: readonly Version[], later: readonly Version[]): (number | undefined)[] {
  const isSame = (a: Version, b: Version): boolean =>
    a.kind === b.kind && a.member === b.member && a.lead === b.lead && a.text === b.text;
  if (earlier.length === later.length && later.every((one, at) => isSame(one, earlier[at]))) return [...later.keys()];
  const [before, after] = [earlier.map(withTokens), later.map(withTokens)];
  const pairs = after.flatMap((b, to) =>
    before.flatMap((a, from) => {
      // Code that has moved to another member is recognised only if it is unchanged.
      if (a.kind !== b.kind || (a.member !== b.member && a.text !== b.text)) return [];
      const likeness = overlap(a.leadTokens, b.leadTokens) + overlap(a.tokens, b.tokens);
      return likeness < LEAST_LIKENESS ? [] : { from, to, score: likeness + Number(a.member === b.member) };
    }),
  );
  pairs.sort((a, b) => b.score - a.score || Math.abs(a.from - a.to) - Math.abs(b.from - b.to));
  const matches = Array<number | undefined>(later.length).fill(undefined);
  const taken = new Set<number>();
  for (const { from, to } of pairs) {
    if (matches[to] !== undefined || taken.has(from)) continue;
    matches[to] = from;
    taken.add(from);
  }
  return matches;
}

function withTokens(version: Version): Version & Record<"leadTokens" | "tokens", ReadonlySet<string>> {
  const tokensOf = (text: string): Set<string> => new Set(text.match(/[\p{L}\p{N}_$]+/gu));
  return { ...version, leadTokens: tokensOf(version.lead), tokens: tokensOf(version.text) };
}

/** The Sørensen–Dice coefficient, which is 1 for equal sets. */
function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size + b.size === 0) return 1;
  let shared = 0;
  for (const token of a) if (b.has(token)) shared++;
  return (2 * shared) / (a.size + b.size);
}
