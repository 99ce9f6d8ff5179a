// Compares the checker with javac on one-token mutations of the conformance programs. With JDK 25 on the path, from
// the project's root: npx tsx scripts/jdk/compare-with-javac.ts [count] [seed]
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { checkSources } from "../../src/driver/check-sources.js";
import type { Source } from "../../src/driver/options.js";
import { mutations } from "./mutations.js";

const [count = 3000, seed = 1] = process.argv.slice(2).map(Number);

function conformancePrograms(): Source[] {
  const root = join("test", "conformance");
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .sort()
    .map((path) => ({ path: basename(path), text: readFileSync(join(root, path), "utf8") }));
}

/** For each source, javac's errors as `line:code`. */
function javacErrors(sources: readonly Source[]): string[][] {
  const folder = mkdtempSync(join(tmpdir(), "moonbean-mutations-"));
  try {
    const paths = sources.map(({ path }, index) => join(folder, String(index), path));
    for (const [index, path] of paths.entries()) {
      mkdirSync(dirname(path));
      writeFileSync(path, sources[index].text);
    }
    const script = join("scripts", "jdk", "JavacVerdicts.java");
    const rows = execFileSync("java", [script, folder], { encoding: "utf8", maxBuffer: Infinity }).split(/\r?\n/);
    const byPath = new Map(rows.map((row) => row.split("\t")).map(([path, ...errors]) => [path, errors]));
    return paths.map((path) => byPath.get(path) ?? []);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const mutants = mutations(conformancePrograms(), count, seed);
const totals = { mutants: count, javacAccepts: 0, sameVerdict: 0, bothReject: 0, sameLine: 0 };
for (const [index, theirs] of javacErrors(mutants).entries()) {
  const ours = checkSources([mutants[index]]);
  const firstLine = Math.min(...theirs.map((error) => parseInt(error)));
  const agrees = theirs.length > 0 === ours.length > 0;
  const isSameLine = ours[0]?.line === firstLine;
  totals.javacAccepts += Number(theirs.length === 0);
  totals.sameVerdict += Number(agrees);
  totals.bothReject += Number(agrees && ours.length > 0);
  totals.sameLine += Number(isSameLine);
  if (agrees && (isSameLine || ours.length === 0)) continue;
  const shown = ours.map(({ line, code }) => `${line}:${code}`);
  console.log(`${index} ${mutants[index].path}: javac [${theirs.join(" ")}], ours [${shown.join(" ")}]`);
}
console.log(totals);
