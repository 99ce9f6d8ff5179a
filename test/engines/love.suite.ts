import { copyFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkSources } from "../../src/driver/check-sources.js";
import { luaFor } from "../compiler/support.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree, writeTree } from "../support/folders.js";
import { isWide } from "../support/matrix.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { love } from "./installed.js";
import { loveClasses, loveModel } from "./love-model.js";
import { fixture, moonbean, start, succeed } from "./support.js";

/** LÖVE needs a virtual screen and software OpenGL, so a narrow run only builds its projects. */
const runsLove = love !== undefined && isWide;

/** LÖVE's own handler shows the error in the window and waits for a person. */
const endOnError = "function love.errorhandler(failure) print(failure) os.exit(1) end\n";

/** Runs a built game under a driver, which loads the game's main.lua as `program`. */
function play(game: string, driver: string, home?: string) {
  writeTree(game, { "program.lua": readFileSync(join(game, "main.lua")), "main.lua": endOnError + driver });
  return runLove([game], home);
}

/** The saves go into `home`. */
async function runLove(args: string[], home = testFolder()) {
  const env = { XDG_DATA_HOME: home, XDG_CACHE_HOME: home, ALSOFT_DRIVERS: "null", SDL_VIDEODRIVER: "x11" };
  const screen = ["--auto-servernum", "--server-args=-screen 0 800x480x24 -nolisten tcp"];
  // Ending xvfb-run itself after a hang would leave its screen running.
  const command = [...screen, "timeout", "100", love!, ...args];
  const { stdout, stderr, status } = await runProcess("xvfb-run", command, { env });
  return { lines: stdout.trimEnd().split("\n"), stderr, status, saves: join(home, "love") };
}

async function buildExample(name: string) {
  const [example, project] = [join(projectRoot, "examples", name), testFolder()];
  cpSync(example, project, { recursive: true, filter: (path) => path !== join(example, "out") });
  await succeed(project, "transpile");
  return project;
}

/** Copies a picture that a script took into the folder MOONBEAN_SCREENSHOTS, for the docs. */
function keepScreenshot(saves: string, game: string) {
  const folder = process.env.MOONBEAN_SCREENSHOTS;
  if (folder) copyFileSync(join(saves, `moonbean-${game}`, `${game}.png`), join(folder, `${game}.png`));
}

test("the template builds, and its disc follows the keys", async ({ skip }) => {
  const project = await start("love", "game");
  skip(!runsLove);
  const driver = `require("program")
    local update = love.update
    function love.keyboard.isDown(key) return key == "right" end
    function love.update()
        update(0.5)
        love.update = nil
        love.graphics.captureScreenshot(function(picture)
            print(love.window.getTitle(), (picture:getPixel(320, 240)), (picture:getPixel(440, 240)))
            love.event.push("keypressed", "escape")
        end)
    end`;
  expect(await play(join(project, "out"), driver)).toMatchObject({ lines: ["game\t0\t1"], status: 0 });
});

test.runIf(runsLove)("a packaged game finds its classes and assets in the archive", async () => {
  const project = testFolder({
    "moonbean.json": '{ "sources": ["src"], "assets": ["assets"], "target": "luajit" }',
    "assets/conf.lua": endOnError,
    "assets/text/é.txt": "from the archive",
    "src/game/Game.java": `package game; import lua.love.*;
      public class Game { static void main() { System.out.println(Filesystem.read("text/é.txt")); Event.quit(); } }`,
  });
  const archive = /dist\S+\.love/.exec(await succeed(project, "package"))?.[0] ?? "";
  expect(await runLove([join(project, archive)])).toMatchObject({ lines: ["from the archive"], status: 0 });
});

test("Breakout is won, and then lost, with scripted keys", async ({ skip }) => {
  const project = await buildExample("breakout");
  skip(!runsLove);
  const { lines, stderr, status, saves } = await play(join(project, "out"), fixture("play-breakout.lua"));
  // A hit scores ten times the level, and the three layouts take 24, 40 and 54 hits.
  expect(lines, stderr).toEqual([
    "started\tSERVING\tlevel 1\tlives 3\tscore 0",
    "cleared\tSERVING\tlevel 2\tlives 3\tscore 240",
    "paddle\t1\t1\t1\t1",
    "ended\tWON\tlevel 3\tlives 3\tscore 2660",
    "saved\t2660",
    "dodged\tLOST\tlives 0",
    "saved\t2660",
  ]);
  expect(status).toBe(0);
  keepScreenshot(saves, "breakout");
});

test("the platform game passes its tests, and is won in two sittings with a save between", async ({ skip }) => {
  const project = await buildExample("platformer");
  skip(!runsLove);
  expect(await succeed(project, "test", "--lua", "love")).toContain("15 passed, 0 failed\n");
  const [game, home] = [join(project, "out"), testFolder()];
  const first = await play(game, fixture("play-platformer.lua"), home);
  expect(first.lines, first.stderr).toEqual([
    "started\tat 2,11\tstars 0\tfalls 0",
    "bean is green\ttrue",
    "pricked\tat 2,11\tstars 1\tfalls 1",
    "saved\ttrue",
    "quitting\tat 41,5\tstars 5\tfalls 1",
  ]);
  const save = join(first.saves, "moonbean-platformer/progress.json");
  expect(JSON.parse(readFileSync(save, "utf8"))).toMatchObject({ lantern: { column: 34, row: 7 }, falls: 1 });
  const second = await runLove([game], home);
  expect(second.lines, second.stderr).toEqual([
    "started\tat 34,7\tstars 5\tfalls 1",
    "won\tat 81,9\tstars 10\tfalls 1",
  ]);
  expect([first.status, second.status, existsSync(save)]).toEqual([0, 0, false]);
  keepScreenshot(first.saves, "platformer");
});

test.runIf(runsLove)("values cross to LÖVE and back, and an exception reaches it with its Java line", async () => {
  const java = fixture("LoveTour.java");
  const game = testFolder(luaFor({ "LoveTour.java": java }, { target: "luajit", bundle: true }));
  const { lines, stderr } = await play(game, 'require("program")');
  const thrownAt = java.split("\n").findIndex((line) => line.includes("throw new")) + 1;
  expect(lines, stderr).toEqual([
    "Color[red=1.0, green=0.0, blue=0.0, alpha=1.0]\tColor[red=0.0, green=1.0, blue=0.0, alpha=1.0]",
    "Point[x=4.0, y=5.0]",
    "é\t1",
    "two\t3",
    "[a.txt]\t6",
    "null\ttrue",
    "true\tSize[width=200, height=100]",
    "Source\t1.0\ttrue",
    "false\tfalse\t4",
    "2",
    "true",
    "java.lang.IllegalStateException: pressed x",
    `\tat LoveTour.keyPressed(LoveTour.java:${thrownAt})`,
  ]);
});

test.runIf(runsLove)("the bindings cover LÖVE, which accepts their arguments and gives their results", async () => {
  const game = testFolder({ "model.lua": loveModel() });
  cpSync(join(projectRoot, "test/engines/fixtures/love-survey"), game, { recursive: true });
  // `newVideo` frees a clock that LÖVE's decoding thread may be reading, which on rare runs crashes the engine.
  // Lua cannot prevent that, so a run that a signal ended is repeated once. A wrong binding fails both runs.
  const first = await runLove([game]);
  const { lines, stderr } = first.status > 128 ? await runLove([game]) : first;
  // The functions that are left out are those with which LÖVE starts a game, and the iterator behind `poll`.
  const unbound = "boot createhandlers event.poll_i filesystem.init filesystem.setFused filesystem.setSource init";
  expect(lines, stderr.slice(-500)).toEqual([
    `functions: 319 of 326${unbound.replace(/^| /g, "\tlove.")}`,
    "methods: 634 of 634",
    "callbacks: 35 of 35",
    "love.mouse.getSystemCursor\trejects\timage",
    "called: 1388 of 1426 overloads",
  ]);
});

test.runIf(runsLove)("callbacks, tables and bytes cross in physics, drawing, data and threads", async () => {
  const game = testFolder(luaFor({ "LoveCrossing.java": fixture("LoveCrossing.java") }, { target: "luajit" }));
  const { lines, stderr } = await play(game, 'require("program")');
  expect(lines, stderr).toEqual([
    "[-5, -25, 5, -25, 5, -15, -5, -15]",
    "[true 2.0]\t5\tnull",
    "FLOOR\t-1.0\t0.5",
    "0.25\tnull",
    "null\t-1.0",
    "VertexPosition\tFLOAT\t2\t[4.0, 8.0]",
    "1.0\t0.0\tnull",
    "true\t-119",
    "[one , two]",
    "[[1.0, 0.0, 0.0, 1.0], [0.0, 1.0, 0.0, 0.0]]\tnull",
    "a9993e364706816aba3e25717850c26c9cd0d89d",
    "00ff8007\té",
    "[-2, 0.5, 11]",
    "42\tnull",
    "true\t0.25\ttrue",
    "4\tnull\ttrue",
    "BACKSLASH\tKP_PLUS\tfalse",
  ]);
});

test("every class of the bindings can be extended", () => {
  const names = loveClasses()
    .filter((symbol) => symbol.classKind === "class" && symbol.modifiers.has("public"))
    .map(({ qualifiedName }) => qualifiedName);
  expect(names.length).toBeGreaterThan(60);
  // These two option tables have a constructor that takes their kind.
  const body = (name: string, own: string) => (/Effect|AudioFilter/.test(name) ? `${own}() { super(null); }` : "");
  const text = names.map((name, index) => `@lua.Extern class C${index} extends ${name} { ${body(name, `C${index}`)} }`);
  expect(checkSources([{ path: "C.java", text: text.join("\n") }])).toEqual([]);
});

const throwsArguments = `public class Main {
  public static void main(String[] args) { throw new IllegalStateException(String.join("|", args)); }
}`;

test.runIf(runsLove)("main gets the game's arguments, and its exception reaches the error screen", async () => {
  const conf = 'function love.errorhandler(failure) print("screen", failure) os.exit(3) end';
  const game = testFolder({ ...luaFor({ "Main.java": throwsArguments }), "conf.lua": conf });
  const { lines, status } = await runLove([game, "a b", "--c"]);
  expect([status, ...lines.slice(0, 2)]).toEqual([
    3,
    'screen\tException in thread "main" java.lang.IllegalStateException: a b|--c',
    "\tat Main.main(Main.java:2)",
  ]);
});

test.runIf(love)("run and test work inside LÖVE, with the assets and a save folder of their own", async () => {
  const files = {
    "moonbean.json": '{ "sources": ["src"], "assets": ["assets"], "target": "luajit" }',
    "assets/conf.lua": 'error("the game\'s settings would open a window")',
    "assets/level.txt": "###",
    "src/Main.java": throwsArguments,
    "src/EngineTest.java": `import static org.junit.jupiter.api.Assertions.*;
      import lua.love.*;
      import lua.love.physics.*;
      import org.junit.jupiter.api.Test;
      class EngineTest {
        @Test void exits() { System.exit(4); }
        @Test void hasPhysics() { assertEquals(9, Physics.newWorld(0, 9).getGravity().y(), 0.001); }
        @Test void readsAndWrites() {
          assertEquals("###", Filesystem.read("level.txt"));
          assertNull(Filesystem.getInfo("save"));
          assertTrue(Filesystem.write("save", "1"));
        }
      }`,
  };
  const project = testFolder(files);
  const tested = await moonbean(project, "test", "--lua", "love");
  expect(tested.stdout).toContain("Lua ended with status 4");
  expect(tested.stdout).toContain("2 passed, 1 failed");
  expect(await moonbean(project, "run", "--lua", "love", "--", "--fused", "x")).toEqual({
    stdout: "",
    stderr: expect.stringMatching(/^Exception in thread "main" .*: --fused\|x\n\tat Main.main/),
    status: 1,
  });
  expect(readTree(project)).toEqual(files);
});
