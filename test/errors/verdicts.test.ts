// Each line of accepted.txt and rejected.txt is a program, T.java, and the file is named for what javac 25 does with
// it. verdicts/programs.ts describes the other files.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "./support.js";
import { programsIn } from "./verdicts/programs.js";

const imports = "import java.util.*; import java.util.function.*; import java.util.stream.*; ";

/** A line that starts with `+` is the body of a class `T` with the usual imports. */
function programsOf(name: string) {
  const lines = readFileSync(new URL(`verdicts/${name}.txt`, import.meta.url), "utf8")
    .trim()
    .split(/\r?\n/);
  return lines.map((line) => (line.startsWith("+") ? `${imports}class T {${line.slice(1)} }` : line));
}

test("what javac accepts is accepted", () => {
  expect(programsOf("accepted").flatMap(check)).toEqual([]);
});

test("what javac rejects is rejected", () => {
  expect(programsOf("rejected").filter((text) => check(text).length === 0)).toEqual([]);
});

const markedFiles = ["classic", "modern"].flatMap((folder) =>
  readdirSync(new URL(`verdicts/${folder}`, import.meta.url)).map((name) => `${folder}/${name}`),
);

test.each(markedFiles)("the first error is on javac's line, or there is none, in %s", (name) => {
  const programs = programsIn(readFileSync(new URL(`verdicts/${name}`, import.meta.url), "utf8"));
  const differing = programs.filter(({ text, errorLine }) => check(text).at(0)?.line !== errorLine);
  expect(differing.map(({ index, own }) => `line ${index + 1}: ${own.join(" ")}`)).toEqual([]);
});

test("the departures from javac that docs/errors.md lists still are departures", () => {
  const programs = programsIn(readFileSync(new URL("verdicts/departures.txt", import.meta.url), "utf8"));
  expect(programs.filter(({ text, errorLine }) => check(text).at(0)?.line === errorLine)).toEqual([]);
});
