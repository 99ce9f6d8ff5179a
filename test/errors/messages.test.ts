import { describe, expect, test } from "vitest";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import { located, newClassTable } from "../../src/driver/check-sources.js";
import { check, placesIn } from "./support.js";

const said = (text: string) => check(text).map(({ message, hint }) => (hint ? `${message} / ${hint}` : message));
const inMethod = (code: string) => `class T { int health; void jump() { ${code} } }`;

test.each([
  ["helth++;", "cannot find variable helth / did you mean health?"],
  ["jmup();", "cannot find method jmup / did you mean jump?"],
  ["Strng s;", "cannot find class Strng / did you mean String?"],
  ["Sytem.exit(0);", "cannot find class Sytem / did you mean System?"],
  ["Sytem.out.println();", "cannot find class Sytem / did you mean System?"],
  ["System.ou.println();", "System has no field ou"],
  ["System.out.printn();", "PrintStream has no method printn / did you mean print?"],
  ['health = "".length;', "String has no field length / did you mean length()?"],
  ["health = new int[0].length();", "int[] has no method length / did you mean the field length?"],
  ["List<String> names;", "cannot find class List / add import java.util.List;"],
  ["Arrays.sort(new int[0]);", "cannot find class Arrays / add import java.util.Arrays;"],
  ["java.utl.List<String> names;", "package java.utl does not exist / did you mean java.util?"],
  ["java.io.List<String> names;", "cannot find class java.io.List / did you mean java.util.List?"],
  ["File file;", "cannot find class File / java.io.File is outside the JDK subset"],
  ["Thread.sleep(1);", "java.lang.Thread.sleep() is outside the JDK subset / Lua has no threads"],
  ["wait();", "java.lang.Object.wait() is outside the JDK subset / Lua has no threads"],
  ["new javax.swing.JFrame();", "javax.swing.JFrame is outside the JDK subset"],
])("%s says what to do", (code, message) => {
  expect(said(inMethod(code))).toEqual([message]);
});

test.each([
  "import java.nio.file.*; class T { Path path = Path.of(); }",
  "import java.io.*; class T { File file; }",
  "import java.net.Socket; class T { Socket socket = new Socket(); }",
  "class T { Object domain = getClass().getProtectionDomain(); }",
  "import module java.sql; class T {}",
  "class T { int n = java.io.File.separator.length(); }",
  'class T { Object out = new java.io.PrintWriter("scores.txt"); }',
])("%s is outside the subset", (text) => {
  expect(check(text)).toMatchObject([{ code: "outside-subset" }]);
});

describe("one run reports independent errors, and no others", () => {
  test("beside a file with a syntax error", () => {
    const files = {
      "A.java": "package a;\npublic class A { int x }\nclass Helper {}",
      "B.java": "package a;\nclass B extends A { Helper h = A.make(inherited);\nint n = true; }",
      "C.java": "import a.*; import static a.A.*;\nclass C { A a = make(); a.A b = a.A.ONE;\nint f() {} }",
    };
    expect(placesIn(files)).toEqual([
      "A.java:2: expected-token",
      "B.java:3: incompatible-types",
      "C.java:3: missing-return",
    ]);
  });

  test("in the flow of a method beside a broken one", () => {
    const text = "class T {\nint f() { int x; nope(x = 1); return x; }\nint g() {}\n}";
    expect(placesIn({ "T.java": text })).toEqual(["T.java:2: unknown-method", "T.java:3: missing-return"]);
  });

  test("for a name that two imports supply", () => {
    const files = {
      "a/Item.java": "package a; public class Item {}",
      "b/Item.java": "package b; public class Item {}",
      "T.java": "import a.*; import b.*;\nclass T { Item item; int n = item.size; }",
    };
    expect(placesIn(files)).toEqual(["T.java:2: ambiguous-name"]);
  });

  test.each([
    "class T extends Nope { @Override void f() { super.f(); g(x); Runnable r = this; throw this; } }",
    "class T { void f() {} void f() {} void g() { f(); } }",
    "import nope.*; class T { Widget w = new Widget(); }",
    "import nope.Widget; class T { Widget w = Widget.make(); }",
    "class T { java.util.Optional<String> o = java.util.Optional.of(1).map(n -> nope).filter(s -> s.isEmpty()); }",
    "class T { int f() { var x = nope(); for (var y : x) return y + 1; return x.size; } }",
  ])("in %s", (text) => {
    expect(check(text)).toHaveLength(1);
  });
});

test("the annotations of a package are checked, and stand in one file", () => {
  const errorsOf = (...texts: string[]) =>
    placesIn(Object.fromEntries(texts.map((text, index) => [`${index}/package-info.java`, text])));
  expect(errorsOf("@Deprecated package a;", "package a;", "@Deprecated package b;")).toEqual([]);
  expect(errorsOf("@Override package a;")).toEqual(["0/package-info.java:1: annotation-target"]);
  expect(errorsOf("@Nope package a;")).toEqual(["0/package-info.java:1: unknown-class"]);
  expect(errorsOf("@Deprecated package a;", "@Deprecated package a;")).toEqual([
    "1/package-info.java:1: repeated-annotation",
  ]);
});

test("a member that another package cannot reach neither clashes nor is ambiguous", () => {
  const files = {
    "a/Top.java": "package a; public class Top<X> { protected int size; int put(X x) { return 0; } }",
    "a/Sized.java": "package a; public interface Sized { int size = 1; }",
    "b/Middle.java": "package b; public class Middle<X> extends a.Top<X> implements a.Sized {}",
    "a/Bottom.java": "package a; abstract class Bottom<X, Y> extends b.Middle<Y> { abstract int put(X x); }",
    "T.java": "class T { int size = b.Middle.size; }",
  };
  expect(placesIn(files)).toEqual([]);
});

test("an internal error names the code being worked on", () => {
  const table = newClassTable({});
  table.activity.moveTo(new SourceFile("game/A.java", "\n\nclass A {}"), 2);
  const stage = () => {
    throw new TypeError("broken");
  };
  expect(() => located(table, stage)).toThrow("broken, while working on game/A.java:3");
});
