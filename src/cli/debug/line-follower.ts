import { diffArrays } from "diff";
import { memoize } from "../../algorithms/memoize.js";

/** Says where the lines of one version of a file are in another. */
export class LineFollower {
  /** By the earlier text, the new number of each line in the text that was last asked about. */
  private readonly known = new Map<string, { readonly to: string; readonly lines: readonly number[] }>();

  follow(from: string, to: string, line: number): number {
    if (from === to) return line;
    if (this.known.get(from)?.to !== to) this.known.delete(from);
    return memoize(this.known, from, () => ({ to, lines: newLines(from, to) })).lines[line - 1] ?? line;
  }
}

/** A changed line goes to its replacement, and a removed one to the line that followed it. */
function newLines(from: string, to: string): number[] {
  const [before, after] = [from, to].map((text) => text.split(/\r\n?|\n/).map((line) => line.trim()));
  const changes = diffArrays(before, after);
  const lines: number[] = [];
  let next = 1;
  changes.forEach(({ added, removed, count }, position) => {
    const replacements = !removed ? count : changes[position + 1]?.added ? changes[position + 1].count : 1;
    if (!added) for (let index = 0; index < count; index++) lines.push(next + Math.min(index, replacements - 1));
    if (!removed) next += count;
  });
  return lines;
}
