import { expect, test } from "vitest";
import { rebuilding } from "./project.js";

const others = {
  "Named.java": "interface Named { int SIZE = 4; String name(); default int rank(int n) { return n; } }",
  "Base.java":
    "class Base { int age = 3; void grow() { age++; } long rank(long n) { return -n; } int count(int n) { return 2; } }",
  "Loud.java": 'class Loud { static { System.out.println("loud"); } }',
  "Outer.java": "interface Outer { class Item { int size = 7; } }",
  "Item.java": "class Item { int size = 1; }",
  "Leaky.java": "interface Leaky extends AutoCloseable { default void close() throws Exception {} }",
  "Shut.java": "interface Shut extends AutoCloseable { default void close() {} }",
  "Tag.java": "interface Tag<T> {}",
  "Pet.java": 'class Pet extends Base implements Named, Tag<String> { public String name() { return "pet"; } }',
  "Imp.java": "class Imp extends Hero { Item own; }",
  "Shop.java": "class Shop { static Hero hero() { return new Hero(); } static Imp imp() { return new Imp(); } }",
};

const members =
  'static int count = 1; Item item; public String name() { return "hero"; } long rank(byte n) { return 0; } int count(long n) { return 1; }';
const show = "void show(Object any) { print(1); } void show(Named one) { print(2); } void show(Tag<String> one) {}";

/** The code names neither the class nor its supertypes, unless it has to. */
test.each([
  ["an assignment", "implements Named", "Named one = Shop.hero(); print(one.name());"],
  ["an overload", "implements Named", "show(Shop.imp());"],
  ["a type argument", "implements Tag<String>", "show(Shop.hero());", "implements Tag<Integer>"],
  ["a bound", "implements Named", "class Box<T extends Named> {} Box<Hero> box = null;"],
  ["a cast", "implements Tag<Integer>", "print((Tag<String>) Shop.hero());"],
  ["a test that is decided", "implements Named", "print(Shop.hero() instanceof Named);"],
  ["a test that the optimiser decides", "implements Named", "Object any = new Hero(); print(any instanceof Named);"],
  ["an array store", "extends Base", "Object[] all = new Base[1]; all[0] = new Hero();"],
  ["a least upper bound", "implements Named", "var one = Hero.count > 0 ? Shop.hero() : new Pet(); show(one);"],
  ["a switch", "implements Named", "switch (Shop.hero()) { case Named one -> print(1); default -> print(2); }"],
  ["an inherited method", "implements Named", "print(Shop.imp().rank(1));", "extends Base"],
  ["a method that now overrides", "implements Named", "print(Shop.hero().name()); print(new Pet().name());"],
  ["an inherited field", "extends Base", "Hero one = new Hero(); one.grow(); print(one.age);"],
  ["an inherited overload", "extends Base", "print(Shop.imp().count(1));"],
  ["an inherited constant", "implements Named", "print(Shop.hero().SIZE);"],
  ["an inherited class", "implements Outer", "print(Shop.hero().item.size); Hero.Item item = null;"],
  ["an inherited class that hides another", "implements Outer", "print(Shop.imp().item.size + Shop.imp().own.size);"],
  ["the fields of a new object", "extends Error", "print(new Imp().own);"],
  ["an exception", "extends RuntimeException", "throw Shop.hero();", "extends Exception"],
  ["a raw supertype", "implements Tag", "var all = java.util.List.of(Shop.hero()); print(all.get(0).name());"],
  ["the initialisation of a class", "extends Loud", "print(Hero.count); print(new Imp());"],
  ["a read that initialises a class", "extends Loud", "int unused = Hero.count; print(1);"],
  ["a resource", "implements Shut", "try (var one = Shop.hero()) { print(1); }", "implements Leaky"],
  ["an unknown supertype", "implements Nothing", "print(Shop.hero().rank(1));", "implements Named"],
  ["a cycle", "extends Imp", "print(Shop.hero());"],
])("follows a class's supertypes into %s", (_, header, code, before = "") => {
  const build = rebuilding();
  const outcomes = [before, header, before, header].map((clause) =>
    build({
      ...others,
      "Hero.java": `class Hero ${clause} { ${members} }`,
      "Game.java": `class Game { ${show} void main() { ${code} } }`,
    }),
  );
  // If one of the two texts has errors, the build of the other is kept and reused.
  const [first, second, ...again] = outcomes;
  const repeated = (outcome: string) => (outcome === "errors" ? "errors" : "reused");
  expect(again).toEqual(outcomes.includes("errors") ? [first, second].map(repeated) : ["started over", "started over"]);
  expect([first, second]).toContain("started over");
});

test("follows a record's supertypes into a pattern", () => {
  const build = rebuilding({ optimize: false });
  const game = "class Game { void main(Object any) { if (any instanceof Point(int left)) print(left); } }";
  const outcomes = ["", "implements Placed", ""].map((clause) =>
    build({
      "Game.java": game,
      "Placed.java": "interface Placed { int x(); default int x(int scale) { return 0; } }",
      "Point.java": `record Point(int x) ${clause} {}`,
    }),
  );
  expect(outcomes.slice(1)).toEqual(["started over", "started over"]);
});

test.each([
  ["a static call", "print(Hero.next()); print(Hero.next());"],
  ["a static field", "for (int i = 0; i < 3; i++) print(Hero.count + Imp.level);"],
  ["a read whose value is dropped", "int unused = Hero.count; print(1);"],
  ["a new object, before its arguments", "print(new Imp(System.nanoTime()));"],
  ["the order of operands", "print(Hero.count + switch (Imp.level) { case 1 -> 2; default -> Imp.level; });"],
  ["a local subclass", "class Elf extends Hero { static int age = 2; } print(Elf.age);"],
])("follows the coming and going of a class's initialisation into %s", (_, code) => {
  const build = rebuilding();
  const outcomes = ["", "static { print(0); }", "", "static Object all = new Object();", ""].map((member) =>
    build({
      "Hero.java": `class Hero { static int count = 1; ${member} static int next() { return count++; } }`,
      "Imp.java": "class Imp extends Hero { static int level = 5; Imp(long seed) {} }",
      // The file that first names a class is checked again in any case.
      "Game.java": "class Game { void main() { print(Hero.count + Imp.level); new Imp(1); Late.run(); } }",
      "Late.java": `class Late { static void run() { ${code} } }`,
    }),
  );
  expect(outcomes).toEqual(["started over", "started over", "started over", "started over", "started over"]);
});

test.each([
  ["a subclass", "print(new Hero() {});", "errors"],
  ["a cast", "print((Runnable) Shop.hero());", "errors"],
  ["a format", 'print(String.format("%s", Shop.hero()));', "started over"],
])("follows a class that becomes final, and gains an annotation, into %s", (_, code, outcome) => {
  const build = rebuilding();
  const outcomes = ["", "final", "@Deprecated", "@Override", "@lua.Export"].map((modifier) =>
    build({
      "Hero.java": `${modifier} class Hero {}`,
      "Shop.java": "class Shop { static Hero hero() { return new Hero(); } }",
      "Game.java": `class Game { void main() { ${code} } }`,
    }),
  );
  expect(outcomes.slice(1)).toEqual([outcome, "started over", "errors", "started over"]);
});
