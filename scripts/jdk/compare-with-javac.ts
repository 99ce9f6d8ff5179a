// Compares the checker with javac on one-token mutations of the conformance programs. With JDK 25 on the path, from
// the project's root: npx tsx scripts/jdk/compare-with-javac.ts [count] [seed]
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkSources } from "../../src/driver/check-sources.js";
import type { Source } from "../../src/driver/options.js";
import { javacErrors } from "./javac-errors.js";
import { mutations } from "./mutations.js";

const [count = 3000, seed = 1] = process.argv.slice(2).map(Number);

function conformancePrograms(): Source[] {
  const root = join("test", "conformance");
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .sort()
    .map((path) => ({ path: basename(path), text: readFileSync(join(root, path), "utf8") }));
}

const mutants = mutations(conformancePrograms(), count, seed);
const totals = { mutants: count, javacAccepts: 0, sameVerdict: 0, bothReject: 0, sameLine: 0 };
for (const [index, theirs] of javacErrors(mutants, "FLOW").entries()) {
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
