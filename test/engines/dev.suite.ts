import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { type Tree, writeTree } from "../support/folders.js";
import { isWide } from "../support/matrix.js";
import { testFolder } from "../support/test-folder.js";
import { vms } from "../support/vms.js";
import { love, luanti } from "./installed.js";
import { luantiServer } from "./luanti-server.js";
import { moonbean, packageFolder } from "./support.js";

/** The limit only ends a hang. */
const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 120_000, interval: 50 });

/** Runs `moonbean dev` on a project whose only class is `Game`. */
function develop(java: string, others: Tree, lua: string, env: Record<string, string> = {}, ...flags: string[]) {
  const [cwd, temporary] = [testFolder({ ...others, "src/Game.java": java }), testFolder()];
  const args = [join(packageFolder(), "dist/moonbean.cjs"), "dev", "src", "--lua", lua, ...flags];
  // One pipe for both streams keeps their lines in order.
  const child = spawn("sh", ["-c", 'exec "$@" 2>&1', "sh", process.execPath, ...args], {
    cwd,
    env: { ...process.env, ...env, TMPDIR: temporary },
  });
  const exited = once(child, "exit");
  onTestFinished(async () => void (child.kill() && (await exited)));
  let [log, seen] = ["", 0];
  child.stdout.on("data", (bytes) => (log += bytes));
  return {
    child,
    exited,
    cwd,
    ownFolders: () => readdirSync(temporary).filter((name) => name.startsWith("moonbean-")),
    /** Waits for output that matches, after the end of the previous match. */
    async sees(pattern: RegExp) {
      const match = await eventually(
        () => pattern.exec(log.slice(seen)) ?? expect.fail(`no ${pattern} in:\n${log.slice(seen, seen + 4000)}`),
      );
      seen += match.index + match[0].length;
      return match;
    },
    /**
     * The scores that the game has printed, such as `old 1`, `old 2` and `new 4`, as runs without a gap:
     * `[["old", 1, 2], ["new", 4, 4]]`. An edit may arrive at any frame, and the engine prints lines of its own.
     */
    scoreRuns() {
      const runs: [word: string, first: number, last: number][] = [];
      for (const [, word, digits] of log.matchAll(/\b(old|new|fixed) (\d+)\n/g)) {
        const [run, score] = [runs.at(-1), Number(digits)];
        if (run?.[0] === word && run[2] === score - 1) run[2] = score;
        else runs.push([word, score, score]);
      }
      return runs;
    },
    edit(from: string, to: string) {
      const text = readFileSync(join(cwd, "src/Game.java"), "utf8");
      expect(text).toContain(from);
      writeTree(cwd, { "src/Game.java": text.replace(from, to) });
    },
  };
}

function developInLove(java: string, files: Tree, ...flags: string[]) {
  const home = testFolder();
  const command = `xvfb-run --auto-servernum "--server-args=-screen 0 800x600x24 -nolisten tcp" ${love}`;
  const env = { XDG_DATA_HOME: home, XDG_CACHE_HOME: home, ALSOFT_DRIVERS: "null", SDL_VIDEODRIVER: "x11" };
  return develop(java, files, command, env, ...flags);
}

const hasLua = vms.some(({ name }) => name === "lua5.4") && process.platform !== "win32";

test.skipIf(!hasLua)("a plain program gets its input, its edits and its restarts", async () => {
  const java = `public class Game {
      static int count;
      static void step(String line) { IO.println(line + " " + ++count); }
      public static void main(String[] args) {
          for (String line = IO.readln(); !line.equals("end"); line = IO.readln()) step(line);
      }
  }`;
  const dev = develop(java, {}, "lua5.4");
  dev.child.stdin.write("é\n");
  await dev.sees(/é 1\n/);
  dev.edit("++count", "++cuont");
  await dev.sees(/Game.java:3:\d+: error[^]*1 error\n/);
  dev.edit("++cuont", "(count += 10)");
  await dev.sees(/Reloaded in/);
  dev.child.stdin.write("b\n");
  await dev.sees(/b 11\n/);
  dev.edit("int count", "long count");
  await dev.sees(/Restarting: the type of the field Game.count has changed from static int to static long/);
  dev.child.stdin.write("c\nend\n");
  await dev.sees(/c 10\nThe program has ended with status 0/);
  dev.edit("+= 10", "+= 5");
  dev.child.stdin.write("d\n");
  await dev.sees(/d 5\n/);
});

/** A process that has ended may wait for a while as a zombie. */
const isAlive = (id: string) =>
  /^[^Z]/.test(spawnSync("ps", ["-o", "stat=", "-p", id], { encoding: "utf8" }).stdout.trim());

test.skipIf(!hasLua).each([
  ["Ctrl-C", "SIGINT", 130],
  ["a closed terminal", "SIGHUP", 129],
  ["the killing of the command", "SIGKILL", null],
  ["a crash of the game", undefined, 137],
] as const)("%s leaves no process and no file behind", async (_, signal, status) => {
  // The launcher starts a process of its own, and the game neither takes orders nor ends when it is asked to.
  const launcher =
    'trap "" TERM; sleep 1000 & echo "ids $$ $!"; exec lua5.4 -e "print(\'busy\') io.flush() while true do end"';
  const dev = develop("class Game { void main() { } }", { "launch.sh": launcher }, "sh launch.sh");
  const [, game, helper] = await dev.sees(/ids (\d+) (\d+)\nbusy/);
  expect([isAlive(game), isAlive(helper), dev.ownFolders().length]).toEqual([true, true, 1]);
  if (signal) dev.child.kill(signal);
  else process.kill(Number(game), "SIGKILL");
  expect((await dev.exited)[0]).toBe(status);
  await eventually(() => expect([isAlive(game), isAlive(helper), dev.ownFolders()]).toEqual([false, false, []]));
});

test("a command that is not installed, and a project that cannot be reloaded, end it", async () => {
  const folder = testFolder({ "Game.java": "class Game { void main() { } }" });
  expect(await moonbean(folder, "dev", ".", "--lua", "no-such-lua")).toMatchObject({
    stderr: expect.stringContaining("cannot run no-such-lua: no such command"),
    status: 2,
  });
  expect(await moonbean(folder, "dev", ".", "--target", "luau")).toMatchObject({
    stderr: expect.stringContaining("cannot be reloaded"),
    status: 2,
  });
});

test.skipIf(!love || !isWide)("a game in LÖVE takes edits with its score kept, and shows its errors", async () => {
  const java = `import lua.Export;
  import lua.love.*;
  public class Game {
      static int score;
      static String name;
      @Export("love.load") static void load() { score = 1000; }
      @Export("love.update") static void update(double dt) { IO.println("old " + ++score); Timer.sleep(0.05); }
      @Export("love.draw") static void draw() { Graphics.clear(0, 0, 1); }
  }`;
  // Prints the colour of the window's corner whenever it changes, and closes the window when a file asks for that.
  const conf = `function love.conf(settings) settings.modules.audio = false end
    local last
    local function look(picture)
        local red, _, blue = picture:getPixel(2, 2)
        local colour = red > 0.2 and "red" or blue > 0.9 and "blue" or "other"
        if colour ~= last then print("corner " .. colour) end
        last = colour
    end
    local graphics = require("love.graphics")
    local present = graphics.present
    function graphics.present()
        graphics.captureScreenshot(look)
        present()
        if love.filesystem.getInfo("quit.txt") then love.event.quit() end
    end`;
  const files = { "moonbean.json": '{"target": "luajit", "assets": ["assets"]}', "assets/conf.lua": conf };
  const dev = developInLove(java, files);
  await dev.sees(/old 1001\n[^]*corner blue/);
  dev.edit('"old "', '"new "');
  await dev.sees(/new \d+\n/);

  dev.edit("Graphics.clear", "Graphics.claer");
  await dev.sees(/1 error\n[^]*corner red\n[^]*new \d+\n/);
  dev.edit("Graphics.claer", "Graphics.clear");
  await dev.sees(/corner blue/);

  dev.edit("Graphics.clear(0, 0, 1);", "Graphics.push(); Graphics.clear(0, 0, name.length());");
  await dev.sees(/NullPointerException: .* because "Game.name" is null\n\tat Game.draw/);
  await dev.sees(/Paused[^]*corner red/);
  const [[, , edited], [, , paused]] = dev.scoreRuns();
  dev.edit("name.length());", "1); Graphics.pop();");
  expect(Number((await dev.sees(/new (\d+)\n/))[1])).toBe(paused + 1);
  await dev.sees(/corner blue/);
  expect(dev.scoreRuns()).toEqual([
    ["old", 1001, edited],
    ["new", edited + 1, expect.any(Number)],
  ]);

  dev.edit("class Game", "class Game extends Exception");
  await dev.sees(/Restarting: Game has a new superclass[^]*new 1001\n/);
  writeTree(dev.cwd, { "assets/quit.txt": "" });
  expect((await dev.exited)[0]).toBe(0);
});

test.skipIf(!love || !isWide)("--profile reports on a game in LÖVE after Ctrl-C", async () => {
  const java = `public class Game {
      static int frames;
      static double sum;
      @lua.Export("love.update") static void update(double dt) {
          for (int i = 0; i < 2_000_000; i++) sum += Math.sin(i);
          if (++frames == 20) { IO.println("played"); System.out.flush(); }
      }
  }`;
  const dev = developInLove(java, {}, "--profile");
  await dev.sees(/played/);
  dev.child.kill("SIGINT");
  await dev.sees(/%.* Game.update\n[^]*Wrote moonbean.cpuprofile/);
});

test.skipIf(!luanti || !isWide)(
  "a mod in Luanti takes edits under mod security, and survives an exception",
  async () => {
    const java = `import lua.luanti.Core;
  public class Game {
      static int score;
      public static void main(String[] args) {
          Core.registerGlobalStep(dt -> IO.println("old " + ++score));
      }
  }`;
    const { home, args } = await luantiServer("load_mod_counter = true\n");
    // A world that has its game inside it takes no mods from elsewhere.
    const games = testFolder();
    renameSync(join(home, "world/game"), join(games, "empty"));
    const files = {
      "moonbean.json": '{"entryFile": "init.lua", "assets": ["assets"]}',
      "assets/mod.conf": "name = counter\n",
    };
    const dev = develop(java, files, [luanti, ...args].map((word) => `"${word}"`).join(" "), {
      HOME: home,
      MINETEST_SUBGAME_PATH: games,
      LUANTI_GAME_PATH: games,
    });
    await dev.sees(/old 1\n/);
    dev.edit('"old "', '"new "');
    await dev.sees(/new \d+\n/);
    dev.edit("++score", "++score / (score - score)");
    await dev.sees(/ArithmeticException[^]*Paused/);
    dev.edit('"new " + ++score / (score - score)', '"fixed " + ++score');
    await dev.sees(/fixed \d+\n/);
    // The step that threw has counted, and none has run during the pause.
    const [[, , edited], [, , paused]] = dev.scoreRuns();
    expect(dev.scoreRuns()).toEqual([
      ["old", 1, edited],
      ["new", edited + 1, paused],
      ["fixed", paused + 2, expect.any(Number)],
    ]);
  },
);
