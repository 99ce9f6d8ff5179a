/** What a filter can see of a test method. */
export interface Candidate {
  /** `game.PlayerTest.moves`, and the display names of its classes and itself. */
  readonly names: readonly string[];
  readonly tags: readonly string[];
}

/** A test is picked when it matches a pattern, or none is given, and matches none that starts with `!`. */
export function filterOf(patterns: readonly string[]): (candidate: Candidate) => boolean {
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!")).map(matcherOf);
  const unwanted = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => matcherOf(pattern.slice(1)));
  return (candidate) =>
    (wanted.length === 0 || wanted.some((matches) => matches(candidate))) &&
    !unwanted.some((matches) => matches(candidate));
}

function matcherOf(pattern: string): (candidate: Candidate) => boolean {
  if (pattern.startsWith("tag:")) return ({ tags }) => tags.includes(pattern.slice("tag:".length));
  const pieces = withDots(pattern).split("*");
  return ({ names }) => names.some((name) => containsInOrder(withDots(name), pieces));
}

/** Other tools write `Outer$Inner#method`. */
function withDots(text: string): string {
  return text.replace(/[#$]/g, ".");
}

function containsInOrder(text: string, pieces: readonly string[]): boolean {
  let from = 0;
  for (const piece of pieces) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return true;
}
