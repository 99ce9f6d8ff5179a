import { describe, expect, test } from "vitest";
import { describeFailure, usesColor } from "../../src/cli/report.js";
import { IoError } from "../../src/cli/system-error.js";
import { closestName } from "../../src/diagnostics/closest-name.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { UsageError } from "../../src/diagnostics/usage-error.js";

const diagnostic = { path: "a/B.java", line: 3, column: 9, code: "odd", message: "so odd", sourceLine: "int x = y;" };

/** The source line and the caret under its `y`. */
function excerpt(sourceLine: string) {
  return renderDiagnostic({ ...diagnostic, sourceLine, column: sourceLine.indexOf("y") + 1 })
    .split("\n")
    .slice(1, 3);
}

describe("a diagnostic", () => {
  test("has a heading, the line, a caret and its hint", () => {
    const text = "a/B.java:3:9: error[odd]: so odd\nint x = y;\n        ^\n";
    expect(renderDiagnostic(diagnostic)).toBe(text);
    expect(renderDiagnostic({ ...diagnostic, hint: "even it" })).toBe(`${text}hint: even it\n`);
  });

  test("says the same in colour", () => {
    const colored = renderDiagnostic(diagnostic, true);
    expect(colored).toContain("\x1b[1;31merror[odd]:\x1b[0m");
    expect(colored.replace(/\x1b\[[\d;]+m/g, "")).toBe(renderDiagnostic(diagnostic));
  });

  test.each([
    ["\t\tx y", "\t\t  ^"],
    ["名前 y", "     ^"],
    ["😀e\u0301 y", "    ^"],
  ])("puts the caret under the place in %j", (line, caret) => {
    expect(excerpt(line)).toEqual([line, caret]);
  });

  test("shows a window of a long line", () => {
    const [line, caret] = excerpt(`${"a".repeat(5000)}y${"b".repeat(5000)}`);
    expect(line).toBe(`...${"a".repeat(80)}y${"b".repeat(79)}...`);
    expect(caret.indexOf("^")).toBe(line.indexOf("y"));
  });

  test("passes no control character to the terminal", () => {
    expect(excerpt("\x1b[2J\u202ey")[0]).toBe("\ufffd[2J\ufffdy");
  });
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: "" }, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { TERM: "dumb" }, false],
  [false, {}, false],
])("with terminal %s and %j, colour is %s", (isTerminal, env, expected) => {
  expect(usesColor(isTerminal, env)).toBe(expected);
});

test.each([
  [new UsageError("no input", "name one"), "moonbean: error: no input\nhint: name one\n", 2],
  [new IoError("a\nb"), "moonbean: error: a\nmoonbean: error: b\n", 2],
  [new TypeError("oops"), expect.stringMatching(/^moonbean: internal error: oops\nhint: [^\n]*\n$/), 1],
])("%s is told without a stack trace", (error, text, status) => {
  expect(describeFailure(error, false)).toEqual({ text, status });
});

test.each([
  ["rnu", "run"],
  ["CHECK", "check"],
  ["transpil", "transpile"],
  ["pars", "parse"],
  ["build", undefined],
  ["run", undefined],
])("the closest name to %s is %s", (name, expected) => {
  expect(closestName(name, ["transpile", "run", "check", "parse"])).toBe(expected);
});
