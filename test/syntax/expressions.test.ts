import { describe, expect, test } from "vitest";
import type { Expression, Super } from "../../src/syntax/ast.js";
import { expressionOf, inMethod } from "./support.js";

/** The expression with each operation in brackets. */
function show(node: Expression | Super): string {
  switch (node.kind) {
    case "name":
      return node.name;
    case "literal":
      return String(node.value);
    case "select":
      return `${show(node.target)}.${node.name}`;
    case "call":
      return `${node.target ? `${show(node.target)}.` : ""}${node.name}(${node.arguments.map(show).join(", ")})`;
    case "parenthesized":
      return `(${show(node.expression)})`;
    case "binary":
      return `[${show(node.left)} ${node.operator} ${show(node.right)}]`;
    case "assignment":
      return `[${show(node.target)} ${node.operator ?? ""}= ${show(node.value)}]`;
    case "conditional":
      return `[${show(node.condition)} ? ${show(node.whenTrue)} : ${show(node.whenFalse)}]`;
    case "unary":
      return `[${node.operator}${show(node.operand)}]`;
    case "increment":
      return node.isPrefix ? `[${node.operator}${show(node.operand)}]` : `[${show(node.operand)}${node.operator}]`;
    case "cast":
    case "instanceOf":
      return `[${node.kind} ${show(node.operand)}]`;
    case "lambda":
      return `[lambda ${node.body.kind === "block" ? "{}" : show(node.body)}]`;
    default:
      return node.kind;
  }
}

describe("grouping", () => {
  test.each([
    ["a - b - c * d", "[[a - b] - [c * d]]"],
    [
      "a || b && c | d ^ e & f == g < h << i + j * k",
      "[a || [b && [c | [d ^ [e & [f == [g < [h << [i + [j * k]]]]]]]]]]",
    ],
    ["a = b += c >>>= d", "[a = [b += [c >>>= d]]]"],
    ["a = b ? c : d ? e : f", "[a = [b ? c : [d ? e : f]]]"],
    ["a ? b = c : d = e", "[[a ? [b = c] : d] = e]"],
    ["a == b + c instanceof D && e", "[[a == [instanceOf [b + c]]] && e]"],
    ["-a.b++ - --c", "[[-[a.b++]] - [--c]]"],
    ["a---b", "[[a--] - b]"],
    ["- 1 - -0x1", "[-1 - [-1]]"],
    ["(int) -a + b", "[[cast [-a]] + b]"],
    ["(a) -b", "[(a) - b]"],
    ["(A) (b).c()", "[cast (b).c()]"],
    ["(A<B>) -b", "[cast [-b]]"],
    ["f(a < b, c > d)", "f([a < b], [c > d])"],
    ["a ? x -> x + 1 : y -> z -> y", "[a ? [lambda [x + 1]] : [lambda [lambda y]]]"],
    ["(A & B) () -> {}", "[cast [lambda {}]]"],
  ])("%s", (text, grouped) => {
    expect(show(expressionOf(text))).toBe(grouped);
  });
});

describe("the caret", () => {
  const start = inMethod("return @").indexOf("@");

  test.each([
    ["a + b", "+ b"],
    ["a.b.c", ".c"],
    ["a.<T>b(c)", ".<T>b(c)"],
    ["b(c)", "b(c)"],
    ["a[0]", "[0]"],
    ["(a, b) -> a", "-> a"],
    ["a ? b : c", "? b : c"],
    ["a++", "++"],
    ["a.b::c", "a.b::c"],
    ["\\u0061 \\uu002b b", "\\uu002b b"],
  ])("of %s is at %s", (text, rest) => {
    expect(text.slice(expressionOf(text).at - start)).toBe(rest);
  });
});

describe("shapes", () => {
  const named = (name: string) => ({ kind: "namedType", name });
  const arrayOf = (element: object) => ({ kind: "arrayType", element });

  test.each([
    ["a.B.class", { kind: "classLiteral", type: { name: "B", qualifier: named("a") } }],
    ["int[].class", { kind: "classLiteral", type: arrayOf({ name: "int" }) }],
    ["A.this", { kind: "this", qualifier: named("A") }],
    ["A.super.f()", { kind: "call", target: { kind: "super", qualifier: named("A") } }],
    ["a.B::new", { name: "new", target: { kind: "select" } }],
    ["List<T>::<U>size", { target: { typeArguments: [named("T")] }, typeArguments: [named("U")] }],
    ["new int[3][]", { type: arrayOf(arrayOf({ name: "int" })), dimensions: [{ value: 3 }], initializer: undefined }],
    ["new A[][] {{}, null}", { initializer: { elements: [{ kind: "arrayInitializer" }, { type: "null" }] } }],
    ["a.new B<>() {}", { outer: { name: "a" }, type: { typeArguments: [] }, body: { name: "", members: [] } }],
    ["(var a, var _) -> 0", { parameters: [{ type: undefined }, { name: "_" }] }],
    ["(int... a) -> 0", { parameters: [{ type: arrayOf({ name: "int" }) }] }],
    ["a instanceof P(var x, _)", { test: { components: [{ type: named("var") }, { kind: "anyPattern" }] } }],
    ["a instanceof L<? super T>", { test: { typeArguments: [{ upper: undefined, lower: named("T") }] } }],
    ["gr\\u00f6\u00adße", { name: "größe" }],
  ])("%s", (text, shape) => {
    expect(expressionOf(text)).toMatchObject(shape);
  });
});
