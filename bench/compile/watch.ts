import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { javaFiles, moonbean } from "./builds.js";

/** In milliseconds. Nobody saves again sooner. */
const PAUSE = 1000;

// The budgets are fractions of the time of a cold build.
const BODY_EDIT = 0.25;
const OTHER_EDIT = 0.65;

export interface Edit {
  readonly name: string;
  readonly budget: number;
  /** Picks the file. */
  readonly path: RegExp;
  /** Gives other text in each round. */
  readonly change: (text: string, round: number) => string;
  /** Gives text with a compile error, which is saved and reported before each timed edit. */
  readonly mistake?: (text: string) => string;
  readonly flags?: readonly string[];
}

const bodyEdit: Edit = {
  name: "A body edit",
  budget: BODY_EDIT,
  path: /^Main/,
  change: (text, round) => text.replace('" events"', `" events in round ${round}"`),
};

/** Every class of the game uses `World`. */
export const edits: readonly Edit[] = [
  bodyEdit,
  {
    name: "A body that most classes inline",
    budget: BODY_EDIT,
    path: /World\.java/,
    change: (text, round) => text.replace("return frame;", `return frame + ${round + 1};`),
  },
  { ...bodyEdit, name: "A body edit with `--bundle`", flags: ["--bundle"] },
  { ...bodyEdit, name: "A body edit after an error", mistake: (text) => text.replace('" events"', "misspelt") },
  {
    name: "A new method",
    budget: OTHER_EDIT,
    path: /World\.java/,
    change: (text, round) => text.replace("public int frame()", `public int ahead${round}() { return frame + 1; }\n$&`),
  },
  {
    name: "A new supertype",
    budget: OTHER_EDIT,
    path: /World\.java/,
    change: (text, round) =>
      text.replace("class World", `$& implements ${round % 2 ? "Cloneable" : "java.io.Serializable"}`),
  },
];

/** Starts `--watch` on the generated game, and returns the seconds from each save until the end of its rebuild. */
export async function timeRebuilds(scratch: string, folder: string, edit: Edit, rounds: number): Promise<number[]> {
  const args = [
    moonbean,
    "transpile",
    folder,
    "--out",
    mkdtempSync(join(scratch, "out-")),
    "--watch",
    ...(edit.flags ?? []),
  ];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "pipe"] });
  let onExpectedErrors: (() => void) | undefined;
  createInterface(child.stderr).on("line", (line) => {
    // The count of the errors ends their report.
    if (onExpectedErrors) return /^\d+ errors?/.test(line) ? onExpectedErrors() : undefined;
    // After any other error, the benchmark would wait for ever.
    if (!line.includes("error")) return;
    console.error(line);
    child.kill();
  });
  const summaries = createInterface(child.stdout)[Symbol.asyncIterator]();
  const built = async (): Promise<void> => {
    if ((await summaries.next()).done) throw new Error("The watching process has ended.");
  };
  const [path] = javaFiles(folder)
    .sort()
    .filter((file) => edit.path.test(relative(folder, file)));
  const text = readFileSync(path, "utf8");
  const seconds: number[] = [];
  try {
    await built();
    for (let round = 0; round < rounds; round++) {
      await sleep(PAUSE);
      if (edit.mistake) {
        writeFileSync(path, edit.mistake(text));
        await Promise.race([new Promise<void>((resolve) => (onExpectedErrors = resolve)), once(child, "exit")]);
        await sleep(PAUSE);
        onExpectedErrors = undefined;
      }
      const start = performance.now();
      writeFileSync(path, edit.change(text, round));
      await built();
      seconds.push((performance.now() - start) / 1000);
    }
    return seconds;
  } finally {
    if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, "exit");
    writeFileSync(path, text);
  }
}
