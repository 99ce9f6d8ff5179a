// Marks the line of javac's first error in each program of the given files of test/errors/verdicts. With JDK 25 on the
// path, from the project's root: npx tsx scripts/jdk/mark-verdicts.ts test/errors/verdicts/*/*.txt
import { readFileSync, writeFileSync } from "node:fs";
import { MARK, programsIn } from "../../test/errors/verdicts/programs.js";
import { javacErrors } from "./javac-errors.js";

const files = process.argv.slice(2).map((path) => ({ path, lines: readFileSync(path, "utf8").split("\n") }));
const programs = files.flatMap(({ lines }) => programsIn(lines.join("\n")).map((program) => ({ ...program, lines })));
const sources = programs.map(({ text }) => ({ path: "T.java", text }));
for (const [number, errors] of javacErrors(sources, "GENERATE").entries()) {
  const { index, own, lines } = programs[number];
  const first = Math.min(...errors.map((error) => parseInt(error))) - 2;
  if (errors.length > 0 && !(first in own)) throw new Error(`javac reports ${errors.join()} outside ${lines[index]}`);
  const prefix = /^[+*] /.exec(lines[index])?.[0] ?? "";
  lines[index] = prefix + own.map((line, place) => (place === first ? MARK + line : line)).join(" ");
}
for (const { path, lines } of files) writeFileSync(path, lines.join("\n"));
