import { describe, expect, test } from "vitest";
import { classModel } from "../../src/syntax/class-model.js";
import { statementsOf, unitOf } from "./support.js";

describe("statements", () => {
  test.each([
    [
      "int a = 1, b[];",
      [
        { name: "a", type: { name: "int" } },
        { type: { kind: "arrayType" }, initializer: undefined },
      ],
    ],
    ["a < b > c;", [{ kind: "local", name: "c" }]],
    ["if (a) ; else if (b) ; else {}", [{ arms: [{}, {}], otherwise: { kind: "block" } }]],
    ["if (a) if (b) ; else ;", [{ arms: [{ body: { otherwise: { kind: "empty" } } }], otherwise: undefined }]],
    ["for (;; i++) ;", [{ init: [], condition: undefined, update: [{}] }]],
    ["for (i++, j++; a;) ;", [{ init: [{}, {}], condition: { name: "a" }, update: [] }]],
    ["for (int a[] : b) ;", [{ variable: { type: { kind: "arrayType" } }, iterable: { name: "b" } }]],
    ["a.b.<T>super(c);", [{ target: "super", outer: { name: "b" }, typeArguments: [{}], arguments: [{}] }]],
    ["int a; this(a);", [{}, { kind: "constructorCall", target: "this" }]],
    ["yield = 1; yield++; yield ++a;", [{ expression: {} }, { expression: {} }, { kind: "yield" }]],
    ["record = 1; record R() {}", [{ kind: "expressionStatement" }, { classKind: "record" }]],
    ["try (A a = b; c.d) {} catch (E | F _) {}", [{ resources: [{}, { name: "d" }], catches: [{ types: [{}, {}] }] }]],
    ["switch (a) { case B b when c -> d(); }", [{ cases: [{ guard: { name: "c" }, isArrow: true, body: [{}] }] }]],
    ["switch (a) { case 1: case null, default: }", [{ cases: [{ body: [] }, { labels: [{}], isDefault: true }] }]],
  ])("%s", (text, shape) => {
    expect(statementsOf(text)).toMatchObject(shape);
  });
});

describe("compilation units", () => {
  test.each([
    ["Empty.java", ""],
    ["Comment.java", "\ufeff// nothing\x1a"],
    ["package-info.java", "/** A game. */ @Deprecated package game;"],
    ["module-info.java", "module game { requires java.base; }"],
  ])("%s has no class", (path, text) => {
    expect(unitOf(text, path).classes).toEqual([]);
  });

  test("a compact source file has one class, named after it", () => {
    expect(unitOf("record R() {} void main() {}", "src/Game.java").classes).toMatchObject([
      { name: "Game", isImplicit: true, members: [{ name: "R" }, { name: "main" }] },
    ]);
  });

  test("imports have five kinds", () => {
    const { imports } = unitOf("import module.A; import a.*; import static A.b; import static A.*; import module a;");
    expect(imports.map(({ kind }) => kind)).toEqual(["single", "onDemand", "staticSingle", "staticOnDemand", "module"]);
  });

  test("a class is at its keyword, after the modifiers", () => {
    expect(unitOf("@A final class B {} @A class C {}").classes.map(({ at }) => at)).toEqual([9, 23]);
  });

  test("a receiver is no parameter", () => {
    expect(unitOf("class A { void f(A this, int... b) {} }").classes[0].members).toMatchObject([
      { parameters: [{ name: "b", isVarargs: true, type: { kind: "arrayType" } }] },
    ]);
  });
});

describe("Javadoc", () => {
  test.each([
    ["/** One line. */", "One line."],
    ["/**\r\n * First.\r\n *\r\n *   Indented.\r\n **/", "First.\n\n  Indented."],
    ["/// Markdown\n  /// * item\n", "Markdown\n* item"],
    ["/** Old. */ /** New. */ // note\n", "New."],
    ["/**/ /* plain */ // /** not this */\n", undefined],
  ])("%j", (comment, doc) => {
    const [node] = unitOf(`${comment} enum A { ${comment} B; ${comment} @C int d; int e; }`).classes;
    expect([node, ...node.constants, ...node.members]).toMatchObject([{ doc }, { doc }, { doc }, { doc: undefined }]);
  });
});

describe("the class model", () => {
  test("needs only valid syntax", () => {
    const unit = unitOf(`package testing;
      import a.b.c;
      public class Banana {
          public static Banana test = new Banana(1);
          public String main(String[] test) { print("hi"); }
      }`);
    const main = { name: "main", result: "String", parameters: [{ name: "test", type: "String[]" }] };
    expect(classModel(unit)).toEqual({
      package: "testing",
      imports: ["a.b.c"],
      classes: [
        {
          name: "Banana",
          path: "testing.Banana",
          kind: "class",
          modifiers: ["public"],
          fields: [{ name: "test", type: "Banana", modifiers: ["public", "static"], initializer: "new Banana(1)" }],
          constructors: [],
          methods: [{ ...main, modifiers: ["public"], body: '{ print("hi"); }' }],
          classes: [],
        },
      ],
    });
  });

  test("has nested classes, constructors and native methods", () => {
    const unit = unitOf(`import static a.B.*;
      enum A { X; native Map.Entry<?, ? extends B[]> f(int... c); record R(int d) { R {} } }`);
    expect(classModel(unit)).toMatchObject({
      package: null,
      imports: ["static a.B.*"],
      classes: [
        {
          constants: ["X"],
          methods: [{ result: "Map.Entry<?, ? extends B[]>", parameters: [{ type: "int..." }], body: null }],
          classes: [{ path: "A.R", constructors: [{ parameters: [{ name: "d" }], body: "{}" }] }],
        },
      ],
    });
  });
});
