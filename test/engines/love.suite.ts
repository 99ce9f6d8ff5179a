import { copyFileSync, cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { projectRoot } from "../support/bundle-script.js";
import { writeTree } from "../support/folders.js";
import { isWide } from "../support/matrix.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { love } from "./installed.js";
import { checkOfFunctions, fixture, start, succeed } from "./support.js";

/** LÖVE needs a virtual screen and software OpenGL, so a narrow run only builds its projects. */
const runsLove = love !== undefined && isWide;

/** LÖVE's own handler shows the error in the window and waits for a person. */
const endOnError = "function love.errorhandler(failure) print(failure) os.exit(1) end\n";

/** Runs a built game under a driver, which loads the game's main.lua as `program`. */
async function play(game: string, driver: string) {
  writeTree(game, { "program.lua": readFileSync(join(game, "main.lua")), "main.lua": endOnError + driver });
  const home = testFolder();
  const env = { XDG_DATA_HOME: home, XDG_CACHE_HOME: home, ALSOFT_DRIVERS: "null", SDL_VIDEODRIVER: "x11" };
  const screen = ["--auto-servernum", "--server-args=-screen 0 640x480x24 -nolisten tcp"];
  // Ending xvfb-run itself after a hang would leave its screen running.
  const { stdout, stderr, status } = await runProcess("xvfb-run", [...screen, "timeout", "100", love!, game], { env });
  return { lines: stdout.trimEnd().split("\n"), stderr, status, saves: join(home, "love") };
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

test("Breakout is won, and then lost, with scripted keys", async ({ skip }) => {
  const project = testFolder();
  for (const name of ["moonbean.json", "src", "assets"]) {
    cpSync(join(projectRoot, "examples/breakout", name), join(project, name), { recursive: true });
  }
  await succeed(project, "transpile");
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
  const screenshot = process.env.MOONBEAN_SCREENSHOT;
  if (screenshot) copyFileSync(join(saves, "moonbean-breakout/breakout.png"), screenshot);
});

test.runIf(runsLove)("the bindings match LÖVE, and an exception reaches it with its Java line", async () => {
  const java = fixture("LoveTour.java");
  const game = testFolder(luaFor({ "LoveTour.java": java }, { target: "luajit", bundle: true }));
  const { lines, stderr } = await play(game, `${checkOfFunctions("love")}require("program")`);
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
