import { expect, test } from "vitest";
import { rebuilding } from "./project.js";

/** The outcomes of building with the second text, and then with the first again. */
function thereAndBack(files: (text: string) => Record<string, string>, before: string, after: string) {
  const build = rebuilding();
  expect(build(files(before))).toBe("started over");
  return [after, before].map((text) => build(files(text)));
}

/** A build with errors keeps the last good one, which then serves for the first text again. */
const backAfter = (outcome: string) => (outcome === "errors" ? "reused" : "started over");

test.each([
  ["a new exception", "static int take(int n) throws Exception { return n; }", "errors"],
  ["a new parameter name", "static int take(int count) { return count; }", "started over"],
  ["a new modifier", "public static final int take(int n) { return n; }", "started over"],
  ["a wider parameter", "static int take(long n) { return (int) n; }", "started over"],
  ["a wider result", "static long take(int n) { return n; }", "started over"],
  ["a narrower access", "private static int take(int n) { return n; }", "errors"],
  ["a variable arity", "static int take(int... n) { return n.length; }", "started over"],
])("follows %s into the methods that call a method, among others that do not", (_, after, outcome) => {
  const files = (method: string) => ({
    "Shop.java": `class Shop { ${method} static int other() { return 3; } }`,
    "Game.java": `class Game {
      void main() { calls(); rests(); hides(); }
      void calls() { for (;;) { print(Shop.take(2) * 3); break; } }
      void rests() { Runnable task = () -> print(Shop.other()); task.run(); }
      void hides() { print(new Object() { public String toString() { return "" + Shop.other(); } }); } }`,
    "Escaped.java": 'class Escaped { String a = "\\u0041\\u0041"; Object run() { return Shop.t\\u0061ke(1); } }',
  });
  expect(thereAndBack(files, "static int take(int n) { return n; }", after)).toEqual([outcome, backAfter(outcome)]);
});

test.each([
  ["a result", "static List<String> all() { return null; }", "print(Shop.all().get(0));", "String", "Integer"],
  ["a varargs call", "static int sum(int... all) { return all.length; }", "print(Shop.sum(1, 2));", "...", "[]"],
  ["a raw type", "static List<String> all() { return null; }", "print(Shop.all().get(0));", "<String>", ""],
  ["a constructor", "Shop() throws Error {}", "print(new Shop());", "Error", "Exception"],
])("follows a signature that keeps its erasure into %s", (_, member, code, from, to) => {
  const files = (text: string) => ({
    "Shop.java": `import java.util.List; class Shop { ${text} }`,
    "Game.java": `class Game { void main() { ${code} } }`,
  });
  const [there, back] = thereAndBack(files, member, member.replace(from, to));
  expect(there).not.toBe("reused");
  expect(back).toBe(backAfter(there));
});

test("keeps one callback for a class when only some of the methods that use it are checked again", () => {
  const files = (type: string) => ({
    "Host.java": '@lua.Extern("host") class Host { static native void later(Runnable task); }',
    "Shop.java": `class Shop { static ${type} size; }`,
    "Game.java": `class Game {
      void main() { Host.later(() -> print(Shop.size)); }
      static class Inner { void run(Runnable task) { Host.later(task); } } }`,
  });
  expect(thereAndBack(files, "int", "long")).toEqual(["started over", "started over"]);
});

test.each([
  ["a signature", "class Game { a.Hero hero; }", "errors"],
  ["an import", "import a.Hero; class Game {}", "errors"],
  ["a receiver", "class Game { void main() { print(a.Shop.hero().age); } }", "errors"],
  ["a constructor", "class Game { void main() { print(new a.Hero()); } }", "errors"],
  ["a value that is passed on", "class Game { void main() { print(a.Shop.hero()); } }", "started over"],
])("follows the access of a class into %s", (_, code, outcome) => {
  const files = (access: string) => ({
    "Hero.java": `package a; ${access} class Hero { public int age; }`,
    "Shop.java": "package a; public class Shop { public static Hero hero() { return new Hero(); } }",
    "Game.java": code,
  });
  expect(thereAndBack(files, "public", "")).toEqual([outcome, backAfter(outcome)]);
});

test("follows a class that becomes public into an import on demand", () => {
  const files = (access: string) => ({
    "List.java": `package a; ${access} class List {}`,
    "Game.java": "import a.*; import java.util.*; class Game { List<String> all; }",
  });
  expect(thereAndBack(files, "", "public")).toEqual(["errors", "reused"]);
});

test("follows the access of a member class into a subclass, where it hides another class", () => {
  const files = (access: string) => ({
    "Hero.java": `class Hero { ${access} static class Item { int size = 7; } }`,
    "Item.java": "class Item { int size = 1; }",
    "Game.java": "class Game extends Hero { void main() { print(new Item().size); } }",
  });
  expect(thereAndBack(files, "", "private")).toEqual(["started over", "started over"]);
});

test.each([
  ["a creation", "", "abstract", "print(new Hero());", "errors"],
  ["a reference to a constructor", "", "abstract", "Runnable task = Hero::new;", "errors"],
  ["a subclass", "", "abstract", "print(new Hero() {});", "started over"],
  ["a switch", "abstract", "", "print(switch (Shop.hero()) { case Elf elf -> 1; });", "errors", "sealed"],
])("follows whether a class is abstract into %s", (_, before, after, code, outcome, sealed = "") => {
  const files = (modifier: string) => ({
    "Hero.java": `${modifier} ${sealed} class Hero {} final class Elf extends Hero {}`,
    "Shop.java": "class Shop { static Hero hero() { return new Elf(); } }",
    "Game.java": `class Game { void main() { ${code} } }`,
  });
  expect(thereAndBack(files, before, after)).toEqual([outcome, backAfter(outcome)]);
});

test.each([
  ["a field's initialiser", "Object held = Shop.take() * 1_000_000_000;"],
  ["a static block", "static { print(Shop.take() * 1_000_000_000); }"],
  ["a constructor", "Game(int n) { size = n; print(Shop.take() * 1_000_000_000); }"],
  ["an anonymous class in a field", "Object held = new Object() { { print(Shop.take() * 1_000_000_000); } };"],
  ["an enum constant", "enum Kind { A(Shop.take()); Kind(int n) {} Kind(long n) { print(n); } }"],
  ["nothing else", ""],
])("follows a result type into a method and %s, beside blank final fields", (_, member) => {
  const files = (type: string) => ({
    "Shop.java": `class Shop { static ${type} take() { return 3; } }`,
    "Game.java": `class Game {
      static final Object NAME; static { NAME = "game"; } final int size; Game() { size = 1; }
      void main() { print(Shop.take() * 1_000_000_000); } ${member} }`,
  });
  expect(thereAndBack(files, "int", "long")).toEqual(["started over", "started over"]);
});
