import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { reloadingVms } from "../dev/support.js";
import { love } from "../engines/installed.js";
import { isWide, sample } from "../support/matrix.js";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";
import { Editor, eventually } from "./support.js";

const built = usePackage();
const tour = readFileSync(new URL("fixtures/Game.java", import.meta.url), "utf8");

async function inspectValues(editor: Editor) {
  expect(await editor.variables()).toEqual({
    big: "9223372036854775806",
    letter: "'é'",
    ratio: "1.0",
    off: "false",
    text: String.raw`"a \"b\"\n"`,
    nothing: "null",
    color: "GREEN",
    list: "[1, 1152921504606846976]",
    map: `{"k"='v'}`,
    set: "[GREEN]",
    chars: String.raw`['a', '\'']`,
    points: "[Point[x=1, y=-2], null]",
    many: "[0, 0, 0, 0, 0, 0, 0, 0, 0, 0, … 500 in all]",
    builder: "sb",
    hero: "Hero[end='x', friend=null, speed=0.1]",
  });
  expect(await editor.variables("Static fields")).toEqual({ LIMIT: "3", score: "7" });
  expect(await editor.partsOf("map")).toEqual({ '"k"': "'v'" });
  expect(await editor.partsOf("list", { filter: "indexed", start: 1, count: 5 })).toEqual({
    "[1]": "1152921504606846976",
  });
  const watches = {
    "big + 2": "-9223372036854775808",
    "big == Long": "error: there is no variable 'Long' here",
    "big > 9223372036854775805L && !off": "true",
    "points[0].y * LIMIT / 4": "-1",
    "points[0].x() + chars.length + many[499]": "3",
    "color == Color.GREEN && color != Game.Color.RED": "true",
    "(char) (chars[0] + 1) + text.length() + color.name()": '"104GREEN"',
    "list.get(1) >> 59 == list.size() ? map.get(\"k\") : 'n'": "'v'",
    'nothing != null && nothing.equals("x")': "false",
    "hero.speed + ratio": "1.1000000014901161",
    "hero.friend.end": "error: cannot read end of null",
    "points[2]": "error: index 2 is out of bounds for length 2",
    "hero.hit(1)": "error: a watch cannot call hit",
    "score / 0": "error: / by zero",
    "score++": "error: a watch takes names, fields, indices, literals and operators, and changes nothing",
    "1) + (2": "error: '1) + (2' is not a Java expression",
  };
  for (const [text, result] of Object.entries(watches)) expect(await editor.watch(text), text).toBe(result);
}

test.each(sample(reloadingVms, 2))("values, steps, coroutines and exceptions, on $name", async ({ name, target }) => {
  const editor = new Editor(built.folder(), tour, { "moonbean.json": JSON.stringify({ sources: ["src"], target }) });
  expect(await editor.begin(name, ["values", "steps", "twice if n == 77"])).toEqual(["values", "steps", "twice"]);
  expect(await editor.stopped()).toBe("breakpoint values");
  await inspectValues(editor);

  expect(await editor.go("stepIn")).toBe("step hit");
  expect(await editor.go("stepIn")).toBe("step twice");
  expect(await editor.stack()).toEqual([
    "Game.twice twice",
    "Game$Hero.hit hit",
    "Game.values values",
    "Game.main main values",
  ]);
  await editor.go("stepOut");
  expect(await editor.go("next")).toBe("step show");
  expect(await editor.go("stepIn")).toBe("step lambda");
  expect(await editor.variables()).toEqual({ this: "Hero[end='x', friend=null, speed=0.1]", doubled: "8" });
  expect(await editor.watch("end + score")).toBe("127");
  expect(await editor.go("next")).toBe("step hit ends");
  expect(await editor.go("next")).toBe("step main steps");

  expect(await editor.go("next")).toBe("breakpoint steps");
  for (const mark of ["for", "sum", "for", "sum", "for", "if", "break", "try", "throw"])
    expect(await editor.go("next")).toBe(`step ${mark}`);
  expect(await editor.variables()).toEqual({ sum: "6", inner: "12" });
  expect(await editor.stack()).toEqual(["Game.steps throw", "Game.main main steps"]);
  await editor.setExceptionBreakpointsRequest({ filters: ["all"] });
  expect(await editor.go("continue")).toBe("exception throw");
  expect(await editor.watch("inner")).toBe("12");
  expect(await editor.go("next")).toBe("step catch");
  await editor.setExceptionBreakpointsRequest({ filters: ["uncaught"] });

  expect(await editor.breakAt("continued", "blank", 'yield if name.equals("first") && round == 0')).toEqual([
    "sum",
    "if",
    "yield",
  ]);
  expect(await editor.go("continue")).toBe("breakpoint yield");
  expect(await editor.stack()).toEqual([
    "Game.patrol yield",
    "Game.lambda$coroutines$0 first",
    "Game.coroutines (resumes the coroutine) resume",
    "Game.main main coroutines",
  ]);
  await editor.selectFrame(2);
  expect(await editor.watch("outside")).toBe("5");
  const [, waiting, ...others] = (await editor.threadsRequest()).body.threads;
  expect(others).toEqual([]);
  await editor.selectFrame(0, waiting.id);
  expect(await editor.variables()).toEqual({ name: '"second"', round: "0" });
  expect(await editor.go("next")).toBe("step woken");
  expect(await editor.watch("name")).toBe('"first"');

  expect(await editor.go("continue")).toBe("exception fail");
  expect(await editor.watch("before + score")).toBe("8");
  expect((await editor.exceptionInfoRequest({ threadId: 1 })).body).toEqual({
    exceptionId: "java.lang.NullPointerException",
    description: 'Cannot invoke "Game$Hero.hit(int)" because "hero.friend" is null',
    breakMode: "unhandled",
  });
  expect(await editor.finish()).toBe(1);
  await editor.sees(/x8\n[^]*NullPointerException[^]*at Game.fail/);
});

const looping = `public class Game {
    static int count;
    static int spin(boolean isEndless) {
        while (isEndless) count = count % 5 + 1; // spin
        return count;
    }
    static void tick(String line) {
        count += Integer.parseInt(line); // add
        IO.println("count " + spin(count == 999)); // print
    }
    public static void main(String[] args) {
        for (String line = IO.readln(); line != null; line = IO.readln()) { // read
            tick(line); // tick
        }
    }
}`;

test.each(sample(reloadingVms, 1))("edits, restarts, input and pauses, on $name", async ({ name }) => {
  const editor = new Editor(built.folder(), looping);
  const type = (expression: string) => eventually(() => editor.evaluateRequest({ expression, context: "repl" }));
  await editor.begin(name, ["print", "tick"]);
  await type("1");
  expect(await editor.stopped()).toBe("breakpoint tick");

  // The editor does not send its breakpoints again, and `main` goes on in its old code.
  await editor.edit("    static void tick", "    // Two lines\n    // more.\n    static void tick");
  await editor.edit('"count "', '"total "');
  expect(await editor.stack()).toEqual(["Game.main tick"]);
  expect(await editor.go("continue")).toBe("breakpoint print");
  await editor.continueRequest({ threadId: 1 });
  await editor.sees(/total 1\n/);
  await type("x");
  expect(await editor.stopped()).toBe("breakpoint tick");

  expect(await editor.go("continue")).toBe("exception add");
  await editor.edit("Integer.parseInt(line)", "line.length() == 1 ? 5 : 999");
  expect(await editor.watch("count")).toBe("1");
  await editor.breakAt("print if missing");
  expect(await editor.go("continue")).toBe("breakpoint print");
  await editor.sees(/The condition 'missing' has failed: there is no variable 'missing' here/);
  expect(await editor.watch("count")).toBe("6");

  await editor.edit("static int count;", "static Integer count = 0;", /Restarting: the type of the field/);
  await type("long");
  expect(await editor.stopped()).toBe("breakpoint print");
  await editor.continueRequest({ threadId: 1 });
  expect(await editor.go("pause")).toBe("pause spin");
});

function isRunning(folder: string) {
  const commandOf = (id: string) => {
    try {
      return readFileSync(`/proc/${id}/cmdline`, "utf8");
    } catch {
      return "";
    }
  };
  return readdirSync("/proc").some((id) => commandOf(id).includes(folder));
}

const endings: Record<string, (editor: Editor) => unknown> = {
  disconnects: (editor) => editor.disconnectRequest(),
  "closes the pipe": (editor) => editor.adapter.stdin.end(),
  "kills the adapter": (editor) => editor.adapter.kill("SIGKILL"),
};

test.skipIf(process.platform !== "linux" || reloadingVms.length === 0).each(sample(Object.keys(endings), 1))(
  "nothing is left when the editor %s",
  async (ending) => {
    const editor = new Editor(built.folder(), looping);
    await editor.begin(reloadingVms[0].name, []);
    await eventually(() => editor.evaluateRequest({ expression: "1", context: "repl" }));
    await editor.sees(/count 1/);
    expect(await editor.go("pause")).toBe("pause read");
    expect(isRunning(editor.temporary)).toBe(true);
    await endings[ending](editor);
    await editor.exited;
    await eventually(() => expect([isRunning(editor.temporary), readdirSync(editor.temporary)]).toEqual([false, []]));
  },
);

test("a launch that cannot work says why", async () => {
  const editor = new Editor(built.folder(), "class Game { int x = y; }");
  const launch = (settings: object) => editor.launchRequest({ cwd: editor.cwd, ...settings } as object);
  await editor.initializeRequest();
  await expect(launch({ cwd: `${editor.cwd}/missing` })).rejects.toThrow(/cannot enter/);
  await expect(launch({ lua: 5 })).rejects.toThrow('"lua" must be a string');
  await expect(editor.stackTraceRequest({ threadId: 1 })).rejects.toThrow("the program is not paused");
  await expect(launch({})).rejects.toThrow("the program does not compile");
  await editor.sees(/Game.java:1:22: error/);
});

test.skipIf(!isWide || !love)("LÖVE is started, held in its callbacks, and resumed by a fix", async () => {
  const java = `import lua.Export;
  public class Game {
      static int frames;
      @Export("love.update")
      public static void update(double dt) {
          frames++; // count
          int share = 10 / (5 - frames); // divide
      }
  }`;
  const others = {
    "moonbean.json": '{ "sources": ["src"], "assets": ["assets"], "target": "luajit" }',
    "assets/conf.lua":
      "function love.conf(t) t.modules.window, t.modules.graphics, t.modules.audio = false, false, false end",
  };
  const editor = new Editor(built.folder(), java, others, { XDG_DATA_HOME: testFolder(), SDL_VIDEODRIVER: "dummy" });
  await editor.begin("", ["divide if frames == 3"]);
  expect(await editor.stopped()).toBe("breakpoint divide");
  expect(await editor.go("next")).toBe("step count");
  expect(await editor.watch("frames == 3 && dt >= 0")).toBe("true");
  expect(await editor.go("continue")).toBe("exception divide");
  await editor.edit("5 - frames", "5 + frames");
  await editor.continueRequest({ threadId: 1 });
  expect(await editor.go("pause")).toBe("pause count");
  expect(await editor.watch("frames >= 5")).toBe("true");
});
