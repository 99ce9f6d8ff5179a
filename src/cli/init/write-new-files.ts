import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, errorCode, explainFailure } from "../system-error.js";

/** Contents by path, with forward slashes. */
export type NewFiles = ReadonlyMap<string, string | Uint8Array>;

export interface Outcome {
  readonly written: string[];
  /** The paths where something else was already there. */
  readonly kept: string[];
}

/** Writes the files that do not exist. Anything at a path, a dangling link included, stays as it is. */
export function writeNewFiles(folder: string, files: NewFiles): Outcome {
  const outcome: Outcome = { written: [], kept: [] };
  for (const [name, content] of files) {
    const path = join(folder, name);
    attempt(`make the folder ${dirname(path)}`, () => mkdirSync(dirname(path), { recursive: true }));
    try {
      writeFileSync(path, content, { flag: "wx" });
      outcome.written.push(path);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw explainFailure(`write ${path}`, error);
      if (!holds(path, content)) outcome.kept.push(path);
    }
  }
  return outcome;
}

function holds(path: string, content: string | Uint8Array): boolean {
  try {
    return readFileSync(path).equals(Buffer.from(content));
  } catch {
    return false;
  }
}
