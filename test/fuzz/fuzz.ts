// `npm run fuzz -- FROM COUNT [--jdk HOME] [--reduce]`: compares random programs with and without optimisation.
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeTree } from "../support/folders.js";
import { compareModes, describeSetting, isSound, settings } from "./compare.js";
import { runOnJdk } from "./jdk.js";
import { randomProgram } from "./random-program.js";
import { reduce } from "./reduce.js";

const BATCH = 50;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { jdk: { type: "string" }, reduce: { type: "boolean" } },
});
const [from, count] = positionals.map(Number);
if (positionals.length !== 2 || ![from, count].every((number) => Number.isInteger(number) && number >= 0)) {
  console.error("usage: npm run fuzz -- FROM COUNT [--jdk HOME] [--reduce]");
  console.error("  --jdk HOME  also compare with the JDK in this folder");
  console.error(
    "  --reduce    also write a small program with the same fault, for each that differs between the modes",
  );
  process.exit(2);
}

const programs = Array.from({ length: count }, (_, index) => ({
  seed: from + index,
  text: randomProgram(from + index),
}));
const expected = values.jdk === undefined ? undefined : await runOnJdk(values.jdk, programs);
let folder: string | undefined;
let [differing, lines] = [0, 0];

// A seed's batch and setting do not depend on FROM, so `fuzz SEED 1` repeats a failure.
for (let batch = Math.floor(from / BATCH); batch * BATCH < from + count; batch++) {
  const setting = settings[batch % settings.length];
  const members = programs.filter(({ seed }) => Math.floor(seed / BATCH) === batch);
  for (const outcome of await compareModes(members, setting)) {
    const { seed, text, plain, optimized } = outcome;
    const jdk = expected?.[seed - from];
    lines += plain.split("\n").length - 1;
    if (isSound(outcome) && (jdk ?? plain) === plain) continue;
    differing++;
    folder ??= mkdtempSync(join(tmpdir(), "moonbean-fuzz-"));
    const own = join(folder, `p${seed}`);
    writeTree(own, {
      "Main.java": text,
      "plain.txt": plain,
      "optimized.txt": optimized,
      ...(jdk && { "jdk.txt": jdk }),
    });
    console.log(
      `${own} (${describeSetting(setting)}): ${isSound(outcome) ? "both modes differ from the JDK" : "the modes differ or fail"}`,
    );
    if (values.reduce && !isSound(outcome)) writeTree(own, { "reduced.txt": await reduce(outcome, setting) });
  }
  if (process.stderr.isTTY) process.stderr.write(`${members.at(-1)!.seed + 1 - from} of ${count}\r`);
}
console.log(`${differing} of ${count} programs differ, in ${lines} lines of output.`);
process.exitCode = differing > 0 ? 1 : 0;
