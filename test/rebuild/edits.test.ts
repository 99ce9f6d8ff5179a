import { expect, test } from "vitest";
import { game, rebuilding } from "./project.js";

const build = rebuilding();

function edited(name: string, from: string, to: string) {
  const text = game[`${name}.java`];
  expect(text).toContain(from);
  return { ...game, [`${name}.java`]: text.replace(from, to) };
}

test.each([
  ["a line break that moves no offset", "Point", "x + 1, y", "x + 1,\ny"],
  ["the body of an inlined method", "Rules", "return 5", "return 5000 + level"],
  ["the first store to a field", "Monster", "seed ^=", "shield = 3; seed ^="],
  ["a lambda before another", "Book", "spells.add(", "spells.add(power -> 1); spells.add("],
  ["a lambda's captures", "Book", "power + bonus", "power + total()"],
  ["the first raw type", "Book", "int sum = 0;", "int sum = 0; ((List) spells).add(1);"],
  ["the first array of a subtype", "Book", "return new Point(1, 2)", "return new String[1][1]"],
  ["a field that is no longer split", "Monster", "seed ^= seed << 13", "seed++"],
  ["the first store to System.out", "Book", "int sum = 0;", "int sum = 0; System.setOut(System.err);"],
  ["a body, which moves the lines of inlined code below it", "Rules", "return 5", "\n\nreturn 5"],
  ["a constructor", "Actor", "Actor() {", "Actor() {\n\nSystem.out.println(1 / shield);"],
])("reuses the last build after a change to %s", (_, name, from, to) => {
  build(game);
  expect([build(edited(name, from, to)), build(game)]).toEqual(["reused", "reused"]);
});

test("keeps each edited body while others in its file change", () => {
  const build = rebuilding({ bundle: true });
  const file = (first: string, second: string, third: string) => ({
    "Game.java": `class Game { static int zero; int early = 1 / zero; Game() {${first}} int late = 2 / zero;
      static int half(int n) {${second} return n / zero; } static int top = half(1);
      public static void main(String[] args) {${third} print(new Game().late, half(top)); } }`,
  });
  const steps = [
    file("", "", ""),
    file("\n", "", ""),
    file("\n", "n++;\n\n", ""),
    file("", "n++;\n\n", "print(args[0]);"),
  ];
  expect([...steps, steps[0]].map(build)).toEqual(["started over", "reused", "reused", "reused", "reused"]);
});

test("warns of what a library lacks only while an edited body reaches it", () => {
  const text = "class Lib { static void go() { Gone.go(); } static final Object KEY = Gone.KEY; }";
  const build = rebuilding({ sourcepath: [{ path: "Lib.java", text }] });
  const bodies = ["", "Lib.go();", "print(Lib.KEY);", "Lib.go();", ""];
  expect(bodies.map((code) => build({ "A.java": `void main() {${code}}` })).slice(1)).toEqual(Array(4).fill("reused"));
});

test("reports an error in library code that an edited body is the first to reach", () => {
  const build = rebuilding({ sourcepath: [{ path: "Lib.java", text: "class Lib { static void go() { gone(); } }" }] });
  const outcomes = ["", "Lib.go();", "Lib.go(); ", ""].map((code) => build({ "A.java": `void main() {${code}}` }));
  expect(outcomes).toEqual(["started over", "errors", "errors", "started over"]);
});

test.each([
  ["lines that move under inlined code", "Actor", "public abstract", "\n\n/** Acts. */\npublic abstract"],
  ["a constant, through two others", "Rules", "BASE = 10", "BASE = 11"],
  ["a constant that stops being one", "Scores", "static final int TOP", "static int TOP"],
  ["the first value of a static field", "Rules", "level = 1", "level = 2"],
  [
    "a better overload",
    "Rules",
    "static int level = 1;",
    'static int level = 1; static String describe(int n) { return ""; }',
  ],
  ["a new override", "Monster", "void growl", "void act() { health += 2; } void growl"],
  ["a method that a subclass now overrides", "Actor", "void act", "void growl() {} void act"],
  ["a field that hides another", "Monster", "private long", "int shield = 4; private long"],
  ["a callee that starts to write a field", "Monster", "void growl", "void act() { ((Boss) this).size++; } void growl"],
  ["the constructor that a subclass calls unsaid", "Actor", "Actor() {", "Actor(int... unused) {"],
  ["the method that a resource calls unsaid", "Monster", "void growl", "public void close() { seed = 0; } void growl"],
  ["the accessor that a pattern calls unsaid", "Point", "Point shifted", "public int x() { return 9; } Point shifted"],
  ["the order of an enum", "Mood", "CALM, ANGRY", "ANGRY, CALM"],
  ["the method that a lambda implements", "Spell", "int cast(int power);", "int cast(int strength);"],
  ["an anonymous class", "Book", "new Point(1, 2)", "new Boss() { void act() {} }"],
  ["the nested classes", "Boss", "int size", "class Crown { record Gem() {} } Crown crown = new Crown(); int size"],
  [
    "a nested class that hides another in a subclass",
    "Actor",
    "void act",
    "static class Rules { static final int LIVES = 9; } void act",
  ],
  ["a default method", "Spell", "int cast", "default int twice() { return cast(cast(1)); } int cast"],
  ["a record's components", "Point", "int x, int y", "int y, int x"],
  ["the imports", "Book", "import java.util.List;", "import java.util.*;"],
  ["a constant's initialiser, which becomes a call", "Rules", "LIVES = 3", "LIVES = limit()"],
  ["the supertypes", "Boss", "Monster", "Monster implements Cloneable"],
  ["the superclass of a superclass", "Monster", "extends Actor {", "extends Middle {} class Middle extends Actor {"],
  ["the type parameters", "Actor", "class Actor", "class Actor<T extends Boss>"],
  ["an enum's header", "Mood", "enum Mood", "enum Mood implements Cloneable"],
  ["a functional interface's header", "Spell", "Spell", "Spell extends Cloneable"],
  ["the first code that initialises a class", "Rules", "level = 1", "level = limit()"],
  ["the first code that initialises a superclass", "Actor", "int shield;", "int shield; static { Rules.level++; }"],
])("builds again after a change to %s", (_, name, from, to) => {
  build(game);
  expect([build(edited(name, from, to)), build(game)]).toEqual(["started over", "started over"]);
});

test.each([
  ["a syntax error", "Book", "int sum", "int int"],
  ["an error in a body", "Book", "int sum", "String sum"],
  ["an unknown type in a signature", "Book", "Mood mood", "Temper mood"],
  ["the loss of a member that another file uses", "Rules", "int limit", "int bound"],
  ["an abstract method that a subclass lacks", "Actor", "void act", "abstract void rest(); void act"],
  ["the loss of a method that a subclass needs", "Actor", "public void close", "void shut"],
  ["a constant that a switch lacks", "Mood", "ANGRY", "ANGRY, SAD"],
  ["a second method in a lambda's interface", "Spell", "int cast", "int cost(); int cast"],
  ["a constant that takes a binding out of scope", "Rules", "FOREVER = true", "FOREVER = false"],
  ["constants that define each other", "Rules", "FOREVER = true", "FOREVER = Scores.TOP > 0 && Rules.FOREVER"],
])("reports %s until it is mended, and then goes on", (_, name, from, to) => {
  build(game);
  const broken = edited(name, from, to);
  const elsewhere = { "Point.java": game["Point.java"].replace("x + 1", "x + 2") };
  const outcomes = [build(broken), build({ ...broken, ...elsewhere }), build({ ...game, ...elsewhere })];
  expect(outcomes).toEqual(["errors", "errors", "reused"]);
});

test.each([
  ["a file that hides a class of java.lang", "Object.java", "class Object { Object(int unused) {} }", "errors"],
  ["a second class of one name", "Copy.java", "class Rules {}", "errors"],
  ["a file with an override", "Imp.java", "class Imp extends Boss { void act() { size = 0; } }", "started over"],
  ["a file that comes first", "A.java", "class A { static long half(long n) { return n / 2; } }", "started over"],
])("follows the coming and going of %s", (_, path, text, outcome) => {
  build(game);
  expect([build({ ...game, [path]: text }), build(game)]).toEqual([outcome, outcome === "errors" ? "reused" : outcome]);
});

test("follows a file that is renamed, deleted and restored", () => {
  const { "Rules.java": rules, ...others } = game;
  build(game);
  const outcomes = [{ ...others, "old/Rules.java": rules }, others, game].map(build);
  expect(outcomes).toEqual(["started over", "errors", "started over"]);
});

test("reports the import of a package whose last file has gone", () => {
  const importer = { "Game.java": "import tools.*; class Game {}" };
  const files = { ...importer, "Axe.java": "package tools; class Axe {}" };
  build(files);
  const moved = { ...importer, "Axe.java": "package weapons; class Axe {}" };
  expect([importer, files, moved, files].map(build)).toEqual(["errors", "reused", "errors", "reused"]);
});

test.each([
  ["a sealed type", "sealed interface A { record B() implements A {} final class C implements A {} }", "errors"],
  ["a supertype", "sealed interface A { record B() implements A, Runnable { public void run() {} } }", "started over"],
])("follows a change to %s into code that does not name it", (_, text, outcome) => {
  const files = {
    "A.java": "sealed interface A { record B() implements A {} }",
    "Maker.java": "class Maker { static A one() { return b(); } static A.B b() { return new A.B(); } }",
    "Game.java": `class Game {
      int count() { return switch (Maker.one()) { case Record one -> 1; }; }
      void show(Object any) {} void show(Runnable task) { task.run(); } void main() { show(Maker.b()); } }`,
  };
  build(files);
  expect(build({ ...files, "A.java": text })).toBe(outcome);
});

test.each([
  ["a field", "", "print(Shop.box().size);"],
  ["a method", "", "print(Shop.box().weigh(1));"],
  ["an inner class", "", "print(Shop.box().new Lid());"],
  ["a qualified class", "", "Box.Lid lid = null; print(lid instanceof Cloneable);"],
  ["an imported constant", "import static a.Box.*;", "print(SIDES);"],
  ["an imported class", "import a.Box.Lid;", "Lid lid = null; print(lid instanceof Cloneable);"],
  ["an enum's constant", "", "switch (Shop.box().side) { case TOP -> print(1); default -> print(2); }"],
])("finds the code that looks up %s", (_, imports, code) => {
  const files = {
    "Shop.java": "package a; class Shop { static Box box() { return new Box(); } }",
    "Game.java": `package a; ${imports} class Game { void main() { ${code} } }`,
  };
  const box = (members: string) => ({ ...files, "Box.java": `package a; class Box { Side side; ${members} }` });
  build(
    box("int size; int weigh(long n) { return 1; } class Lid {} static final int SIDES = 6; enum Side { TOP, END }"),
  );
  const after =
    "long size; int weigh(int n) { return 2; } class Lid implements Cloneable {} static final int SIDES = 8; enum Side { END, TOP }";
  expect(build(box(after))).toBe("started over");
});

test("follows a constant out of a class whose header changes, and through an import", () => {
  const files = {
    "Copy.java": "package a; import static a.Base.*; class Copy { static final int COPY = SIZE; }",
    "Game.java": "package a; class Game { void main() { print(Copy.COPY); } }",
  };
  build({ ...files, "Base.java": "package a; class Base { static final int SIZE = 1; }" });
  expect(build({ ...files, "Base.java": "package a; final class Base { static final int SIZE = 2; }" })).toBe(
    "started over",
  );
});

test.each([
  ["a supertype", "implements Cloneable", "started over"],
  ["a bound", "<T extends Cloneable>", "started over"],
])("gives the output of a cold build when %s keeps its text and changes its meaning", (_, header, outcome) => {
  const files = {
    "Game.java": `class Game ${header} { void main() { print(this instanceof java.lang.Cloneable); } }`,
  };
  build(files);
  expect(build({ ...files, "Cloneable.java": "interface Cloneable {}" })).toBe(outcome);
});

test("follows a constant into a library that names the program", () => {
  const sourcepath = [{ path: "Lib.java", text: "class Lib { static int get() { return Game.SIZE; } }" }];
  const withLibrary = rebuilding({ sourcepath });
  for (const size of [1, 2]) {
    const text = `class Game { static final int SIZE = ${size}; void main() { print(Lib.get()); } }`;
    expect(withLibrary({ "Game.java": text })).not.toBe("errors");
  }
});

test("follows a default method into the initialisation of a class", () => {
  const bundled = rebuilding({ bundle: true });
  for (const method of ["", "default void rest() {}"]) {
    const spell = `interface Spell { Object ALL = new Object(); ${method} }`;
    const game = "class Game implements Spell { static void main() { print(new Game()); } }";
    expect(bundled({ "Spell.java": spell, "Game.java": game })).not.toBe("errors");
  }
});

test("follows an enum's constants into code that hands them to the host", () => {
  const files = {
    "Host.java": '@lua.Extern("host") class Host { static native Side side(); }',
    "Game.java": "class Game { void main() { print(Host.side()); } }",
  };
  build({ ...files, "Side.java": "enum Side { LEFT }" });
  expect(build({ ...files, "Side.java": "enum Side { LEFT, RIGHT }" })).toBe("started over");
});

test("keeps the warnings of other files, and finds those of an edited body", () => {
  const build = rebuilding();
  const files = (sent: string) => ({
    "A.java": `class A { void f(Remote remote) {${sent}} }`,
    "B.java": "class B { void f(Remote remote) { remote.send(this); } }",
    "Remote.java": "@lua.Extern @lua.Serializing class Remote { native void send(Object value); }",
  });
  const steps = ["", "remote.send(this);", "\nremote.send(this);", ""].map(files);
  expect(steps.map(build)).toEqual(["started over", "reused", "reused", "reused"]);
});
