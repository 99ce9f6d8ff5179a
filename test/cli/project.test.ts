import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";
import { contentOf } from "./output-folder.js";

const { moonbean } = usePackage();

const image = Buffer.from([0x89, 0, 13, 10, 0xff]);
const project = {
  "moonbean.json": JSON.stringify({
    sources: ["src"],
    tests: ["test"],
    out: "build",
    target: "luau",
    main: "Game",
    bundle: true,
    entryFile: "init.lua",
    assets: ["art"],
  }),
  "src/Game.java": "class Game { static int lives() { return 3; } void main() { print(lives()); } }",
  "src/Tool.java": "class Tool { void main() { print(0); } }",
  "test/GameTest.java": "class GameTest { @org.junit.jupiter.api.Test void lives() { Game.lives(); } }",
  "art/images/a.png": image,
  "art/.DS_Store": "",
};

test("a bare transpile builds the project from a folder inside it, and flags override it", async () => {
  const root = testFolder(project);
  expect(await moonbean(join(root, "src"), "transpile")).toMatchObject({ stderr: "", status: 0 });
  const built = contentOf(join(root, "build"));
  expect(Object.keys(built)).toEqual(["images/a.png", "init.lua", "init.lua.map"]);
  expect(JSON.parse(built["init.lua.map"]).file).toBe("init.lua");
  expect(readFileSync(join(root, "build", "images", "a.png"))).toEqual(image);

  await moonbean(
    testFolder(),
    "transpile",
    "--config",
    join(root, "moonbean.json"),
    "--no-bundle",
    "--out",
    join(root, "b"),
  );
  expect(Object.keys(contentOf(join(root, "b"))).filter((path) => /^Game.*lua$/.test(path))).toEqual(["Game.lua"]);
});

test("run and test use Fengari whatever the project's target is", async () => {
  const root = testFolder(project);
  expect(await moonbean(root, "run")).toEqual({ stdout: "3\n", stderr: "", status: 0 });
  expect(await moonbean(root, "run", "src/Tool.java")).toEqual({ stdout: "0\n", stderr: "", status: 0 });
  expect(await moonbean(root, "test")).toMatchObject({ stdout: expect.stringContaining("1 passed"), status: 0 });
});

test("a bare check covers the tests", async () => {
  const root = testFolder({ ...project, "test/Bad.java": "class Bad { Nothing x; }" });
  expect(await moonbean(root, "check")).toMatchObject({
    stderr: expect.stringMatching(/^test.Bad.java:1:/),
    status: 1,
  });
});

test("bindgen writes each package apart, and lists what it skipped", async () => {
  const root = testFolder({ "api/a.lua": "\ufeff---@param x Spade\nfunction dig(x) end\n" });
  await moonbean(root, "bindgen", "api", "--out", "src", "--package", "one");
  expect(await moonbean(root, "bindgen", "api", "--out", "src", "--package", "a.b")).toEqual({
    stdout: `Bound 1 of 1 function as 1 file in ${join("src", "a", "b")}\n`,
    stderr: expect.stringMatching(/^api.a.lua:2: skipped Spade: /),
    status: 0,
  });
  const written = Object.keys(contentOf(join(root, "src"))).filter((path) => path.endsWith(".java"));
  expect(written).toEqual(["a/b/Globals.java", "one/Globals.java"]);
  expect(await moonbean(root, "bindgen", "api", "--out", "src", "--package", "../x")).toMatchObject({ status: 2 });
});
