import { readFileSync, renameSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { list } from "tar";
import { describe, expect, onTestFinished, test } from "vitest";
import packageJson from "../../package.json" with { type: "json" };
import { readTree, writeTree } from "../support/folders.js";
import { testFolder } from "../support/test-folder.js";
import { moonbean, packageFolder, succeed } from "./support.js";

const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

describe("the pinned compiler", () => {
  test("is a version, if it came from a registry", async () => {
    const folder = testFolder();
    await succeed(folder, "init", "plain");
    expect(manifestOf(folder)).toMatchObject({
      scripts: { build: "moonbean transpile", test: "moonbean test" },
      devDependencies: { moonbean: packageJson.version },
    });
    expect(readTree(folder)["README.md"]).toContain("moonbean init plain");
  });

  test("is otherwise a packed copy, and a newer Moonbean says how to move to it", async () => {
    const marker = join(packageFolder(), "dist/published");
    renameSync(marker, `${marker}-not`);
    onTestFinished(() => renameSync(`${marker}-not`, marker));
    const folder = testFolder();
    await succeed(folder, "init", "plain");
    const pinned = manifestOf(folder).devDependencies.moonbean;
    const paths: string[] = [];
    await list({ file: join(folder, pinned.replace("file:", "")), onReadEntry: ({ path }) => paths.push(path) });
    expect(paths).toEqual(expect.arrayContaining(["package/package.json", "package/dist/moonbean.cjs"]));
    expect(await succeed(folder, "init", "plain")).not.toContain("npm");

    const old = "vendor/moonbean-0.0.1-00000000.tgz";
    writeTree(folder, { "package.json": JSON.stringify(manifestOf(folder)).replace(pinned, `file:${old}`) });
    expect(await succeed(folder, "init", "plain")).toContain(`--save-exact moonbean@${pinned}\n  git rm ${old}\n`);
  });

  test("is left to npm commands where there is a package.json", async () => {
    const mine = { "package.json": '{"scripts": {"build": "vite", "test": "echo \\"Error: no test specified\\""}}' };
    const folder = testFolder(mine);
    expect(await succeed(folder, "init", "plain")).toContain(
      `  npm install --save-dev --save-exact moonbean@${packageJson.version}
  npm pkg set "scripts.build:lua=moonbean transpile"
  npm pkg set "scripts.test=moonbean test"
  npm pkg set "scripts.dev=moonbean dev"
`,
    );
    expect(readTree(folder)).toMatchObject(mine);
  });
});

test("beside a Maven build, init keeps the tests out of the game, and takes the resources along", async () => {
  const folder = testFolder({
    "pom.xml": "<project/>",
    "src/main/java/Game.java": "class Game { void main() {} }",
    "src/test/java/GameTest.java": "class GameTest { @org.junit.jupiter.api.Test void starts() { new Game(); } }",
    "src/main/resources/level.txt": "#",
  });
  expect(await moonbean(folder, "init", "love", "--build", "maven")).toMatchObject({ status: 2 });
  await succeed(folder, "init", "love");
  expect(await succeed(folder, "test")).toContain("1 passed, 0 failed");
  await succeed(folder, "transpile");
  const paths = Object.keys(readTree(join(folder, "out"))).filter((path) => !/moonbean|\.map$/.test(path));
  expect(paths.sort()).toEqual(["Game.lua", "conf.lua", "level.txt", "main.lua"]);
});

test("a project with a build for Gradle works with npm alone while it has no dependencies", async () => {
  const folder = testFolder();
  expect(await succeed(folder, "init", "plain", "--build", "gradle")).toContain("gradle build");
  expect(await succeed(folder, "test")).toContain("2 passed, 0 failed");
});

test("run and test find the Lua modules among the assets", async () => {
  const folder = testFolder({
    "moonbean.json": '{ "sources": ["src"], "assets": ["é sets", "missing"] }',
    "é sets/lib/dice/init.lua": 'return { roll = require("lib.four") }',
    "é sets/lib/four.lua": "return function() return 4 end",
    "src/Game.java": `class Game {
        @lua.Extern(module = "lib.dice") static class Dice { static native int roll(); }
        @org.junit.jupiter.api.Test void rolls() { org.junit.jupiter.api.Assertions.assertEquals(4, Dice.roll()); }
        void main() { System.out.println(Dice.roll() + " " + new Error().getStackTrace()[0]); }
    }`,
  });
  expect(await succeed(join(folder, "src"), "run")).toBe("4 Game.main(Game.java:4)\n");
  expect(await succeed(folder, "test")).toContain("1 passed, 0 failed");
});

describe("package", () => {
  const game = { "src/Game.java": "class Game { void main() {} }", "assets/art/é.txt": "picture" };
  const config = (more: object) => JSON.stringify({ sources: ["src"], assets: ["assets"], bundle: true, ...more });

  test("writes a .love file that depends only on the content of the project", async () => {
    const folder = join(testFolder(), "My Game");
    writeTree(folder, { ...game, "moonbean.json": config({}) });
    await succeed(join(folder, "src"), "package");
    const archive = readFileSync(join(folder, "dist/my_game.love"));
    expect(Object.keys(unzipSync(archive))).toEqual(["art/é.txt", "main.lua"]);
    utimesSync(join(folder, "assets/art/é.txt"), 0, 0);
    await succeed(folder, "package", "--out", "again");
    expect(readFileSync(join(folder, "again/my_game.love"))).toEqual(archive);
  });

  test("puts a mod in a folder of the mod's name", async () => {
    const settings = { "moonbean.json": config({ entryFile: "init.lua" }), "assets/mod.conf": "name = wolves\r\n" };
    const folder = testFolder({ ...game, ...settings });
    await succeed(folder, "package");
    const paths = Object.keys(unzipSync(readFileSync(join(folder, "dist/wolves.zip"))));
    expect(paths).toEqual(["wolves/art/é.txt", "wolves/init.lua", "wolves/mod.conf"]);
  });

  test.each([
    [{ target: "luau" }, "cannot package output for luau"],
    [{ entryFile: "start.lua" }, "neither a LÖVE game nor a Luanti mod"],
  ])("refuses %j", async (more, message) => {
    const folder = testFolder({ ...game, "moonbean.json": config(more) });
    expect(await moonbean(folder, "package")).toMatchObject({ stderr: expect.stringContaining(message), status: 2 });
  });
});
