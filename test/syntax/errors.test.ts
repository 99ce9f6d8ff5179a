import { describe, expect, test } from "vitest";
import { inMethod, parse } from "./support.js";

const errors = (text: string) => parse(text).errors.map(({ line, message }) => `${line}: ${message}`);

describe("a syntax error says what is missing, on javac's line", () => {
  test.each([
    ["int a = 1\n\nf();", "1: expected ';'"],
    ["f(g(1);", "1: expected ')'"],
    ["a[0 = 1;", "1: expected ']'"],
    ["f(1 2);", "1: expected ','"],
    ["int a =\n;", "2: expected an expression"],
    ["a.\n;", "1: expected a name"],
    ["if a > 1) {}", "1: expected '('"],
    ["a = b ? 1;", "1: expected ':'"],
    ["do {}\nf();", "1: expected 'while'"],
    ["f(1));", "1: unexpected ')'"],
    ["int goto = 1;", "1: expected a name, but 'goto' is a keyword"],
    ["f();\nelse {}", "2: 'else' without 'if'"],
    ["f();\n\nstatic void g() {", "3: expected '}' before this line"],
    ["if (a) {", "2: unexpected end of file: expected '}'"],
    ["a = “b”;", "1: curly quote “ in code"],
    ["int\u00a0a;", "1: no-break space (U+00A0) in code"],
  ])("%j", (text, error) => {
    expect(errors(inMethod(text))).toEqual([error]);
  });
});

test("independent errors are all reported", () => {
  const text = "class A {\nvoid f() { + * / }\nvoid g() { a; }\nint b\nvoid h() {}\nint c = 09;\n}";
  expect(parse(text).errors.map(({ line }) => line)).toEqual([2, 3, 4, 6]);
});

test("positions are those of the saved text", () => {
  expect(parse("class \\u0041 {\r\\u000a int a\r\n\t\\u0069nt b = 09; }").errors).toMatchObject([
    { line: 2, column: 13, code: "expected-token" },
    { line: 3, column: 15, code: "bad-octal-digit" },
  ]);
});
