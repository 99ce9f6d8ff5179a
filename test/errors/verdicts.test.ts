// Each line of the two files is a program, T.java, and the file is named for what javac 25 does with it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "./support.js";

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
