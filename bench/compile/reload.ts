import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { moonbean } from "./builds.js";
import { generateProject, type Project } from "./project.js";

/** In milliseconds. Nobody saves again sooner. */
const PAUSE = 1000;

export interface Reload {
  readonly name: string;
  /** What to put in the place of `World.frame`'s header, so that the method runs `statement` first. */
  readonly header: (statement: string, round: number) => string;
}

const HEADER = "public int frame() {";

export const reloads: readonly Reload[] = [
  { name: "A body edit", header: (statement) => `${HEADER} ${statement}` },
  {
    name: "A new method",
    header: (statement, round) => `void say${round}() { ${statement} } ${HEADER} say${round}();`,
  },
];

/** The generated game, which plays one frame for each line of its input. */
export function reloadedProject(lines: number): Project {
  const project = generateProject(lines);
  const main = (project.get("Main.java") as string)
    .replace("world.frame() < 30", "IO.readln() != null && world.frame() >= 0")
    .replace("world.step();", '$& System.out.println("frame");');
  return project.set("Main.java", main);
}

/** In seconds. */
export interface ReloadTimes {
  /** From the start of the command to the first frame. */
  readonly start: number;
  /** From each save until the new code has printed a line. */
  readonly reloads: readonly number[];
}

export async function timeReloads(folder: string, { header }: Reload, rounds: number): Promise<ReloadTimes> {
  const launched = performance.now();
  const child = spawn(process.execPath, [moonbean, "dev", folder, "--lua", "luajit", "--target", "luajit"]);
  createInterface(child.stderr).on("line", (line) => {
    if (line.startsWith("Reloaded")) child.stdin.write("\n");
    // After anything else, such as an error or a restart, the figures would be wrong.
    else if (!line.startsWith("Watching") && child.kill()) console.error(line);
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  async function printed(text: string): Promise<void> {
    for (let line = await lines.next(); line.value !== text; line = await lines.next())
      if (line.done) throw new Error("moonbean dev has ended.");
  }
  const path = join(folder, "core", "World.java");
  const text = readFileSync(path, "utf8");
  const seconds: number[] = [];
  try {
    child.stdin.write("\n");
    await printed("frame");
    const start = (performance.now() - launched) / 1000;
    for (let round = 0; round < rounds; round++) {
      await sleep(PAUSE);
      const saved = performance.now();
      writeFileSync(path, text.replace(HEADER, header(`System.out.println("round ${round}");`, round)));
      await printed(`round ${round}`);
      seconds.push((performance.now() - saved) / 1000);
    }
    return { start, reloads: seconds };
  } finally {
    if (child.exitCode === null && child.signalCode === null && child.kill()) await once(child, "exit");
    writeFileSync(path, text);
  }
}
