import { compareModes, FAILED, isSound, type Outcome, type Setting } from "./compare.js";

/** A smaller program may loop for ever. */
const TIMEOUT = 2000;

/** Tells one fault from another, without the names and line numbers that change as the program shrinks. */
function symptom(outcome: Outcome): string {
  const failure = (output: string) =>
    output.startsWith(FAILED) ? output.split("\n")[0].replace(/\S*[\d/]\S*/g, "") : "";
  return [isSound(outcome), failure(outcome.plain), failure(outcome.optimized)].join();
}

/** The index after the statement or member that starts at a line. */
function endOf(lines: readonly string[], start: number): number {
  let [end, open] = [start, 0];
  do open += lines[end].split("{").length - lines[end].split("}").length;
  while (++end < lines.length && open > 0);
  return end;
}

/** Drops statements and members for as long as the program still goes wrong in the same way. */
export async function reduce(outcome: Outcome, setting: Setting): Promise<string> {
  let lines = outcome.text.split("\n");
  async function attempt(candidate: string[]): Promise<boolean> {
    const [result] = await compareModes([{ seed: outcome.seed, text: candidate.join("\n") }], setting, TIMEOUT);
    const isSame = symptom(result) === symptom(outcome);
    if (isSame) lines = candidate;
    return isSame;
  }
  for (let before = Infinity; lines.length < before;) {
    before = lines.length;
    for (let start = 1; start < lines.length; start++) {
      if (lines[start].trim().startsWith("}")) continue;
      const end = endOf(lines, start);
      const without = (...kept: string[]) => [...lines.slice(0, start), ...kept, ...lines.slice(end)];
      if (
        (await attempt(without())) ||
        (end - start > 2 && (await attempt(without(...lines.slice(start + 1, end - 1)))))
      )
        start--;
    }
  }
  return lines.join("\n");
}
