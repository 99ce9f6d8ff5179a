import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sample } from "../support/matrix.js";
import { MAIN, Playing, reloadingVms } from "./support.js";

function scenario(name: string, game: string, play: (playing: Playing) => Promise<void>) {
  test.each(sample(reloadingVms, 1, name))(`${name}, on $name`, async (vm) => play(await Playing.start(vm, game)));
}

describe("an edit that is applied", () => {
  scenario(
    "bodies, constants, overloads and overrides change, and the state stays",
    `class Game {
        static final int STEP = 1;
        static int score = 10;
        static long seed = 7;
        static Actor hero = new Hero();
        static void step(String line) { score += STEP; seed *= 1L << 20; IO.println(hero.say(score) + " " + seed); }
    }
    class Actor { int calls; String say(int n) { return "actor " + n + " " + ++calls; } }
    class Hero extends Actor { }`,
    async (game) => {
      expect(await game.step()).toBe("actor 11 1 7340032");
      expect(await game.edit(['"actor "', '"player "'], ["STEP = 1", "STEP = 100"])).toBe("");
      expect(await game.step()).toBe("player 111 2 7696581394432");
      const override = 'String say() { return "hero "; } String say(int n) { return say() + super.say(n); }';
      expect(await game.edit(["Actor { }", `Actor { ${override} }`])).toBe("");
      expect(await game.step()).toBe("hero player 211 3 8070450532247928832");
      expect(await game.edit([override, ""], ["score = 10", "score = 20"])).toBe("Game.score keeps its value");
      expect(await game.step()).toBe("player 311 4 0");
    },
  );

  scenario(
    "new static fields are initialised once, and new instance fields have their defaults",
    `class Game {
        static int count;
        static Ball ball = new Ball();
        static void step(String line) { IO.println(++count + " " + ball + " " + new Ball()); }
    }
    class Thing { }
    class Ball extends Thing { int x = 5; public String toString() { return "x" + x++; } }
    class Unused { static int early = 1; }`,
    async (game) => {
      expect(await game.step()).toBe("1 x5 x5");
      await game.edit(
        ["static int count;", 'static List<String> log = new ArrayList<>(List.of("new")); static int count = 50;'],
        ["static Ball", 'static { log.add("block" + count); } static Ball'],
        ["++count", 'log + " " + Unused.early + " " + ++count'],
        ["early = 1", "early = 2"],
        ["class Thing { }", "class Thing { int x = 5; long id = 9; boolean isOn = true; }"],
        ["{ int x = 5; public", '{ double speed = 2; String name = "b"; public'],
        ['"x" + x++', '"x" + x++ + id + isOn + speed + name'],
      );
      expect(await game.step()).toBe("[new, block1] 2 2 x60false0.0null x59true2.0b");
      await game.edit(["static Ball", "static int more = log.size(); static Ball"], ["++count", "more"]);
      expect(await game.step()).toBe("[new, block1] 2 2 x70false0.0null x59true2.0b");
    },
  );

  scenario(
    "a field that hides another keeps its own value, and so does one that is hidden by a new one",
    `class Game {
        static Low low = new Low();
        static void step(String line) { IO.println(low.low() + " " + low.middle() + " " + low.top()); }
    }
    class Low extends Middle { int hp = 30; int low() { return hp++; } }
    class Middle extends Top { int middle() { return -1; } }
    class Top { private int hp = 10; int top() { return hp++; } }`,
    async (game) => {
      expect(await game.step()).toBe("30 -1 10");
      expect(await game.edit(["int middle() { return -1; }", "int hp = 20; int middle() { return hp; }"])).toBe("");
      expect(await game.step()).toBe("31 0 11");
    },
  );

  scenario(
    "lambdas and anonymous classes keep their own code when others are added above them",
    `class Game {
        static List<Runnable> all = new ArrayList<>();
        static void on(String name, Runnable action) { all.add(action); }
        static void listen(String who) {
            on("jump", () -> IO.print("jump " + who + ";"));
            on("duck", () -> IO.print("duck;"));
            on("run", new Runnable() { int steps; public void run() { IO.print("run " + ++steps + ";"); } });
        }
        static void step(String line) { if (!line.isEmpty()) listen(line); all.forEach(Runnable::run); }
    }`,
    async (game) => {
      expect(await game.step("Ann")).toBe("jump Ann;duck;run 1;");
      const above = `on("fly", () -> IO.print("fly " + who + ";"));
          on("swim", new Runnable() { public void run() { IO.print("swim;"); } });
          on("jump"`;
      await game.edit(['on("jump"', above], ['"jump " + who', '"leap " + who'], ['"run "', '"sprint "']);
      expect(await game.step("Bob")).toBe("leap Ann;duck;sprint 2;fly Bob;swim;leap Bob;duck;sprint 1;");
      await game.edit(['IO.print("duck;")', "System.out.append('-')"]);
      expect(await game.step()).toBe("leap Ann;-sprint 3;fly Bob;swim;leap Bob;-sprint 2;");
    },
  );

  scenario(
    "new enum constants reach switches and the maps and sets that exist",
    `class Game {
        enum Mood { CALM, ANGRY }
        static Mood mood = Mood.ANGRY;
        static Map<Mood, Integer> counts = new EnumMap<>(Mood.class);
        static void step(String line) {
            counts.merge(Mood.valueOf(line), 1, Integer::sum);
            String word = switch (mood) { case ANGRY -> "grr"; default -> "hm"; };
            IO.println(counts + " " + word + mood.ordinal() + Arrays.toString(Mood.values()));
        }
    }`,
    async (game) => {
      expect(await game.step("ANGRY")).toBe("{ANGRY=1} grr1[CALM, ANGRY]");
      expect(await game.edit(["CALM, ANGRY", "CALM, TENSE, ANGRY, WILD"])).toBe("");
      expect(await game.step("WILD")).toBe("{ANGRY=1, WILD=1} grr2[CALM, TENSE, ANGRY, WILD]");
      expect(await game.step("TENSE")).toBe("{TENSE=1, ANGRY=1, WILD=1} grr2[CALM, TENSE, ANGRY, WILD]");
    },
  );

  scenario(
    "new classes and library code work on old objects, even of a class that the code no longer creates",
    `class Game {
        static Map<String, Integer> scores = new TreeMap<>();
        static Object item = new Sword();
        static void step(String line) { scores.put(line, line.length()); }
    }
    class Sword { }`,
    async (game) => {
      await game.step("bb");
      await game.step("a");
      await game.save({ "Sharp.java": 'interface Sharp { default String cut() { return "cut"; } }' });
      const report = `IO.println(scores.entrySet().stream()
          .map(e -> "%s:%.1f".formatted(e.getKey(), e.getValue() / 2.0))
          .toList() + " " + (item instanceof Sharp s ? s.cut() : "blunt") + (scores instanceof SortedMap));`;
      await game.edit(
        ["new TreeMap", "new HashMap"],
        ["new Sword()", "null"],
        ["class Sword", "class Sword implements Sharp"],
        ["scores.put(line, line.length());", report],
      );
      expect(await game.step()).toBe("[a:0.5, bb:1.0] cuttrue");
    },
  );

  scenario(
    "an uncaught exception pauses the main loop on the trace of the latest code, and a fix resumes it",
    `class Game {
        static int score;
        static void step(String line) { score++; IO.println(Rules.LIMIT / line.length() + " " + score); }
    }
    class Rules { static int LIMIT = parse(); static int parse() { return Integer.parseInt("x"); } }`,
    async (game) => {
      expect(await game.step("a")).toMatch(/^paused: .*ExceptionInInitializerError[^]*Rules.parse\(Game.java:5\)/);
      expect(await game.fix(['"x"', '"8"'], ["static int score;", "static int score;\n\n"])).toBe("8 2");
      expect(await game.step("")).toBe(
        'paused: Exception in thread "main" java.lang.ArithmeticException: / by zero\n' +
          "\tat Game.step(Game.java:5)\n\tat Main.main(Main.java:4)",
      );
      expect(await game.fix(["line.length()", "(line.length() + 2)"])).toBe("4 4");
    },
  );
});

// The expected messages are those of JDK 25, for classes compiled with `javac -g`.
test.each(sample(reloadingVms, 1, "null"))("a NullPointerException names what was null, on $name", async (vm) => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
  const source = `class Game {
      static void step(String line) { try { NullMessages.main(null); } catch (Exception e) { IO.println(e); } }
  }`;
  const others = { "NullMessages.java": fixture("NullMessages.java") };
  const game = await Playing.start(vm, source, others);
  expect(await game.step()).toBe(fixture("NullMessages.out").trimEnd());
});

describe("an edit that cannot be applied", () => {
  const source = `class Game {
      enum Side { LEFT, RIGHT }
      static Actor actor = new Actor();
      static Runnable kept;
      static int a;
      static { a = 1; }
      static void step(String line) {
          int size = line.length();
          if (kept == null) kept = () -> IO.print("kept ");
          kept.run();
          List.of(1).forEach(n -> IO.print("passing " + n));
      }
  }
  interface Named { }
  class Base { }
  class Actor implements Named { List<String> items; Game.Side side = Game.Side.LEFT; }`;
  const [vm] = sample(reloadingVms, 1, "obstacles");

  test.skipIf(!vm).each([
    ["class Actor", "class Actor extends Base", "Actor has a new superclass"],
    [" implements Named", "", "Actor is no longer a subtype of Named"],
    ["<String> items", "<Long> items", "the type of the field Actor.items has changed from List<String> to List<Long>"],
    ["LEFT, RIGHT", "RIGHT, LEFT", "constants of Game.Side have been removed or reordered"],
    [
      "static { a = 1; }",
      "static int b; static { a = b = 1; }",
      "a static block of Game would have to run again, for the new field b",
    ],
    [
      '"kept "',
      '"kept " + size',
      "a lambda in Game.step now uses 'size', which it did not capture when it was created",
    ],
    [
      'if (kept == null) kept = () -> IO.print("kept ");',
      "",
      "a lambda in Game.step has been removed, but is still in use",
    ],
  ])("%s to %s", async (from, to, reason) => {
    const game = await Playing.start(vm, source);
    await game.step();
    expect(await game.edit([from, to], ['"passing "', '"changed "'])).toBe(`restart: ${reason}`);
    expect(await game.step()).toBe("kept passing 1");
  });

  scenario("a lambda that has no instances may capture more, or go", source, async (game) => {
    await game.step();
    expect(await game.edit(['"passing " + n', '"passing " + size'])).toBe("");
    expect(await game.step("abc")).toBe("kept passing 3");
    expect(await game.edit(['List.of(1).forEach(n -> IO.print("passing " + size));', ""])).toBe("");
    expect(await game.step()).toBe("kept");
  });

  scenario("a Lua module that is missing leaves every class as it was", source, async (game) => {
    const binding = '@lua.Extern(module = "absent") class Absent { static native void call(); }';
    const files = { "Z.java": `${binding} class Z { static void z() { Absent.call(); } }` };
    expect(await game.save({ ...files, "Game.java": game.files["Game.java"].replace("passing", "changed") })).toMatch(
      /^restart: .*module 'absent' not found/,
    );
    expect(await game.step()).toBe("kept passing 1");
  });

  scenario("the code before a main loop cannot change while it runs", source, async (game) => {
    expect(await game.save({ "Main.java": MAIN.replace("for (", 'IO.println("hello"); for (') })).toBe(
      "restart: Main.main has changed while it is running, and will not be called again",
    );
  });
});
