import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { javaFiles, moonbean } from "./builds.js";

/** In milliseconds. Nobody saves again sooner. */
const PAUSE = 1000;

export interface Edit {
  readonly name: string;
  /** Picks the file. */
  readonly path: RegExp;
  /** Gives other text in each round. */
  readonly change: (text: string, round: number) => string;
  readonly flags?: readonly string[];
}

const adding =
  (member: (round: number) => string): Edit["change"] =>
  (text, round) =>
    text.replace(/^public .*\{\n/m, `$&    ${member(round)}\n`);

const marker = (round: number): string => (round % 2 ? "Cloneable" : "java.io.Serializable");

const inMain: Edit = {
  name: "A string in `Main`",
  path: /^Main/,
  change: (text, round) => text.replace('" events"', `" events in round ${round}"`),
};

/** Every class of the game uses `World` and implements `Feature`. */
export const edits: readonly Edit[] = [
  inMain,
  { ...inMain, name: "The same with `--bundle`", flags: ["--bundle"] },
  {
    name: "A constant in one class",
    path: /Shop\.java/,
    change: (text, round) => text.replace(/(?<=static final int \w+ = )\d+/, `${round + 1000}`),
  },
  {
    name: "A new field and method in one class",
    path: /Maze\.java/,
    change: adding((round) => `int seen${round}; void see${round}() { seen${round}++; }`),
  },
  {
    name: "New lines in a method of `World`",
    path: /World\.java/,
    change: (text, round) => text.replace("frame++;", `$&${"\nrandom.nextInt();".repeat(round + 1)}`),
  },
  {
    name: "A method of `World` that most classes inline",
    path: /World\.java/,
    change: (text, round) => text.replace("return frame;", `return frame + ${round + 1};`),
  },
  {
    name: "A new method in `World`",
    path: /World\.java/,
    change: adding((round) => `public int ahead${round}() { return frame + 1; }`),
  },
  {
    name: "A new default method in `Feature`",
    path: /Feature\.java/,
    change: adding((round) => `default int rank${round}() { return 0; }`),
  },
  { name: "A new nested class", path: /Maze\.java/, change: adding((round) => `record Room${round}(int size) {}`) },
  {
    name: "A new constant in an enum",
    path: /Shop\.java/,
    change: (text, round) => text.replace("POTION(", `GEM${round}(9, true),\n$&`),
  },
  {
    name: "A new supertype",
    path: /Maze\.java/,
    change: (text, round) => text.replace("implements ", `$&${marker(round)}, `),
  },
  {
    name: "A new top-level class",
    path: /Maze\.java/,
    change: (text, round) => `${text}class Torch${round} { int fuel = 9; void burn() { fuel--; } }\n`,
  },
  {
    name: "A new supertype of `World`",
    path: /World\.java/,
    change: (text, round) => text.replace("class World", `$& implements ${marker(round)}`),
  },
  {
    name: "The first or last static initialiser of `World`",
    path: /World\.java/,
    change: adding((round) => (round % 2 ? "" : "static final Random SHARED = new Random();")),
  },
  {
    name: "`final` on `World`",
    path: /World\.java/,
    change: (text, round) => text.replace("final class", round % 2 ? "$&" : "class"),
  },
  {
    name: "`throws` on a method that most classes call",
    path: /World\.java/,
    change: (text, round) => text.replace("int frame()", `$& throws ${round % 2 ? "Error" : "RuntimeException"}`),
  },
  {
    name: "The result type of that method",
    path: /World\.java/,
    change: (text, round) => text.replace(/int frame\(\)([^]*?return )/, round % 2 ? "$&" : "short frame()$1(short) "),
  },
  {
    name: "Another modifier on `World`",
    path: /World\.java/,
    change: (text, round) => text.replace("class World", round % 2 ? "$&" : "strictfp $&"),
  },
  {
    name: "The first or last raw type",
    path: /Maze\.java/,
    change: adding((round) => (round % 2 ? "" : "Object first(java.util.List all) { return all.get(0); }")),
  },
  {
    name: "A type parameter on `Feature`",
    path: /Feature\.java/,
    change: (text, round) => text.replace("interface Feature", round % 2 ? "$&" : "$&<T>"),
  },
];

/** The seconds from each save in the generated game until a process that has just begun to watch it reports its rebuild. */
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
  // After an error it would wait for ever.
  createInterface(child.stderr).on("line", (line) => {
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
