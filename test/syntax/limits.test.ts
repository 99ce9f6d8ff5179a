import { describe, expect, test } from "vitest";
import { MAX_FILE_LENGTH, MAX_SYNTAX_ERRORS, MAX_TERMS } from "../../src/syntax/limits.js";
import { inMethod, parse } from "./support.js";

const codes = (text: string) => parse(text).errors.map(({ code }) => code);

/** A statement, and the opening, centre and closing that are nested in place of its `#`. */
const NESTINGS = {
  parentheses: ["x = #;", "(1 + ", "1", ")"],
  calls: ["#;", "f(", "1", ")"],
  "generic calls": ["#;", "A.<B<C>>f(", "1", ")"],
  casts: ["x = #;", "(A<B>) (", "a", ")"],
  negations: ["x = #;", "!", "a", ""],
  assignments: ["#;", "a = ", "1", ""],
  indices: ["x = #;", "a[", "0", "]"],
  lambdas: ["#;", "f(x -> { return ", "1", "; })"],
  "anonymous classes": ["#;", "f(new A() { int g() { return ", "1", "; } })"],
  "switch expressions": ["x = #;", "switch (a) { default -> { yield ", "1", "; } }"],
  blocks: ["#", "{", "f();", "}"],
  loops: ["#", "for (;;) {", "f();", "}"],
  "else blocks": ["#", "if (a) {} else {", "f();", "}"],
  "try blocks": ["#", "try {", "f();", "} finally {}"],
  classes: ["#", "class A {", "int b;", "}"],
  records: ["#", "record A() { A {", "f();", "} }"],
  "type arguments": ["# a;", "A<", "B", ">"],
  "array types": ["# a;", "", "int", "[]"],
  "array initializers": ["A a = #;", "{", "1", "}"],
  annotations: ["# int a;", "@A(b = {", "1", "})"],
  patterns: ["x = a instanceof #;", "A(", "B b", ")"],
  conditionals: ["x = #;", "a ? 1 : ", "2", ""],
  "call chains": ["#;", "", "a", ".f(1)"],
};

function nested([frame, opening, centre, closing]: string[], depth: number) {
  return inMethod(frame.replace("#", opening.repeat(depth) + centre + closing.repeat(depth)));
}

describe.each(Object.entries(NESTINGS))("nested %s", (_, form) => {
  test("pass at 150 levels", () => {
    expect(codes(nested(form, 150))).toEqual([]);
  });

  test("are refused at any depth past the limit", () => {
    for (const depth of [420, 850, 20_000]) expect(codes(nested(form, depth))).toEqual(["nested-too-deeply"]);
  });

  test("give one error for a fault at the centre", () => {
    expect(codes(nested(form.with(2, `${form[2]} goto`), 150))).toHaveLength(1);
  });
});

describe("long input", () => {
  test.each([
    ["300 conditionals", () => nested(NESTINGS.conditionals, 300)],
    ["300 chained calls", () => nested(NESTINGS["call chains"], 300)],
    ["the most terms", () => inMethod(`x = 1${" + a".repeat(MAX_TERMS - 1)};`)],
    ["5,000 arms", () => inMethod(`${"if (a) f(); else ".repeat(5000)};`)],
    ["5,000 cases", () => inMethod(`switch (a) { ${"case 1: f(); ".repeat(5000)} }`)],
    ["50,000 elements", () => inMethod(`int[] a = { ${"-1, ".repeat(50_000)} };`)],
    ["5,000 comparisons that look like type arguments", () => inMethod(`A a = { ${"a < b, ".repeat(5000)} };`)],
    ["5 MB of code", () => `class A { ${"int compute(int first) { return first * 2; }\n".repeat(120_000)} }`],
    ["5 MB of text", () => inMethod(`f("""\n${"é and \\t more\n".repeat(400_000)}""");`)],
    ["5 MB of comment", () => `/** ${"é * ".repeat(1_300_000)} */ class A {}`],
  ])("%s pass", (_, text) => {
    expect(codes(text())).toEqual([]);
  });

  test("a term too many is refused", () => {
    expect(codes(inMethod(`x = 1${" + a".repeat(MAX_TERMS)};`))).toEqual(["too-long"]);
  });

  test("a character too many is refused", () => {
    expect(codes(" ".repeat(MAX_FILE_LENGTH + 1))).toEqual(["too-long"]);
  });

  test.each(["f()\n", "#\n"])("the search for errors ends in %j repeated", (line) => {
    expect(codes(inMethod(line.repeat(1000)))).toHaveLength(MAX_SYNTAX_ERRORS);
  });
});
