// V8 takes longer to compile the bundle than the bundle takes to compile a small program, so the build saves V8's
// bytecode. V8 refuses bytecode from another version of itself, and then compiles as usual.
// This file is built by itself, as dist/load.cjs.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Bundle from "../bin/bundle.js";

/** Runs dist/cli.cjs. */
export function load(): { exports: typeof Bundle; script: Script; cachePath: string } {
  const filename = join(__dirname, "cli.cjs");
  const source = readFileSync(filename, "latin1");
  // The first line holds a digest, since V8 compares only the lengths of the old source and the new.
  const cachePath = join(__dirname, `cli-${source.slice("// ".length, source.indexOf("\n"))}.cache`);
  const wrapped = `(function (module, require, __filename, __dirname) { ${source}\n})`;
  const script = new Script(wrapped, { filename, cachedData: readIfPresent(cachePath) });
  const module = { exports: {} as typeof Bundle };
  const run = script.runInThisContext() as (...args: unknown[]) => void;
  run(module, createRequire(filename), filename, __dirname);
  return { exports: module.exports, script, cachePath };
}

/** V8 has bytecode only for the functions that have run, so this runs a command first. Returns its exit status. */
export async function saveAfter(words: readonly string[]): Promise<number> {
  const { exports, script, cachePath } = load();
  const status = await exports.runCommand(words);
  writeFileSync(cachePath, script.createCachedData());
  return status;
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
