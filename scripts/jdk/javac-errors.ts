import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Source } from "../../src/driver/options.js";

/** For each source, javac's errors as `line:code`. */
export function javacErrors(sources: readonly Source[], lastStage: "FLOW" | "GENERATE"): string[][] {
  const folder = mkdtempSync(join(tmpdir(), "moonbean-javac-"));
  try {
    const paths = sources.map(({ path }, index) => join(folder, String(index), path));
    for (const [index, path] of paths.entries()) {
      mkdirSync(dirname(path));
      writeFileSync(path, sources[index].text);
    }
    const script = join("scripts", "jdk", "JavacVerdicts.java");
    const rows = execFileSync("java", [script, folder, lastStage], { encoding: "utf8", maxBuffer: Infinity }).split(
      /\r?\n/,
    );
    const byPath = new Map(rows.map((row) => row.split("\t")).map(([path, ...errors]) => [path, errors]));
    return paths.map((path) => byPath.get(path) ?? []);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
