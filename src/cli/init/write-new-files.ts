import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attempt, errorCode, explainFailure } from "../system-error.js";
import type { Files } from "./templates.js";

export interface Outcome {
  readonly written: string[];
  /** The paths where something else was already there. */
  readonly kept: string[];
}

/** Writes the files that do not exist. Anything at a path, a dangling link included, stays as it is. */
export function writeNewFiles(folder: string, files: Files): Outcome {
  const outcome: Outcome = { written: [], kept: [] };
  for (const [name, text] of files) {
    const path = join(folder, name);
    attempt(`make the folder ${dirname(path)}`, () => mkdirSync(dirname(path), { recursive: true }));
    try {
      writeFileSync(path, text, { flag: "wx" });
      outcome.written.push(path);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") throw explainFailure(`write ${path}`, error);
      if (!holds(path, text)) outcome.kept.push(path);
    }
  }
  return outcome;
}

function holds(path: string, text: string): boolean {
  try {
    return readFileSync(path, "utf8") === text;
  } catch {
    return false;
  }
}
