import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { moonbean } from "./builds.js";

/** In milliseconds. Nobody saves again sooner. */
const PAUSE = 1000;

/** The seconds from each save of the generated game's `Main.java` until a watching process reports its rebuild. */
export async function timeRebuilds(scratch: string, folder: string, edits: number): Promise<number[]> {
  const args = [moonbean, "transpile", folder, "--out", mkdtempSync(join(scratch, "out-")), "--watch"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const summaries = createInterface(child.stdout)[Symbol.asyncIterator]();
  const built = async (): Promise<void> => {
    if ((await summaries.next()).done) throw new Error("The watching process has ended.");
  };
  const path = join(folder, "Main.java");
  const text = readFileSync(path, "utf8");
  const seconds: number[] = [];
  try {
    await built();
    for (let edit = 0; edit < edits; edit++) {
      await sleep(PAUSE);
      const start = performance.now();
      writeFileSync(path, text.replace('" events"', `" events in round ${edit}"`));
      await built();
      seconds.push((performance.now() - start) / 1000);
    }
    return seconds;
  } finally {
    if (child.kill()) await once(child, "exit");
  }
}
