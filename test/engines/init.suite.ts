import { existsSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readTree } from "../support/folders.js";
import { testFolder } from "../support/test-folder.js";
import { runLua, vms } from "../support/vms.js";
import { moonbean, start, succeed } from "./support.js";

test("the plain template passes its tests and runs", async () => {
  const out = readTree(join(await start("plain", "hello"), "out"));
  expect(await runLua(vms[0], out, { args: ["Ann"] })).toEqual({ stdout: "Hello, Ann!\n", stderr: "", status: 0 });
});

test("editors get the package lua, the engine's bindings and the schema", async () => {
  const folder = testFolder();
  await succeed(folder, "init", "love");
  const files = readTree(folder);
  const paths = Object.keys(files);
  expect(paths).toEqual(expect.arrayContaining([".gitignore", "ide/lua/Export.java", "ide/lua/love/Graphics.java"]));
  expect(paths).toContain(JSON.parse(files["moonbean.json"]).$schema);
  expect(paths.join()).not.toContain("roblox");
  const intellij = [...files["project.iml"].matchAll(/sourceFolder url="[^"]*\/(\w+)"/g)].map(([, name]) => name);
  const vscode = JSON.parse(files[".vscode/settings.json"])["java.project.sourcePaths"];
  const roots = new Set(paths.filter((path) => path.endsWith(".java")).map((path) => path.split("/")[0]));
  roots.delete(".vscode");
  expect([new Set(intellij), new Set(vscode)]).toEqual([roots, new Set([...roots, ".vscode/test-api"])]);
  expect(files[".vscode/test-api/org/junit/jupiter/api/Assertions.java"]).toContain(
    "void assertTrue(boolean condition) { throw new Error(); }",
  );
});

test("it overwrites no file, and follows no link", async () => {
  const mine = { ".gitignore": "mine", "src/app/Main.java": "mine" };
  const folder = testFolder(mine);
  symlinkSync(join(folder, "elsewhere"), join(folder, "project.iml"));
  const { stderr, status } = await moonbean(folder, "init", "plain");
  expect(status).toBe(0);
  expect(stderr.match(/(?<=kept )\S+(?=,)/g)?.sort()).toEqual([".gitignore", "project.iml", join("src/app/Main.java")]);
  expect(readTree(folder)).toMatchObject({ ...mine, "moonbean.json": expect.any(String) });
  expect(existsSync(join(folder, "elsewhere"))).toBe(false);
});

test("in a project it restores the editors' files, and adds no code", async () => {
  const folder = testFolder();
  await succeed(folder, "init", "plain");
  rmSync(join(folder, "src"), { recursive: true });
  const before = readTree(folder);
  rmSync(join(folder, "ide"), { recursive: true });
  expect(await succeed(folder, "init", "plain")).toContain("no code was added");
  expect(readTree(folder)).toEqual(before);
});

test.each([
  ['Café "2"', "cafe_2"],
  ["遊び", "game"],
])("the folder %s gives the name %s", async (name, expected) => {
  const folder = testFolder();
  await succeed(folder, "init", "luanti", name);
  expect(readTree(join(folder, name))["assets/mod.conf"]).toContain(`name = ${expected}\n`);
});

test.each([
  [[], "init needs a template"],
  [["lvoe"], "did you mean love?"],
  [["constructor"], "unknown template"],
  [["love", "my", "game"], "init takes one folder"],
  [["love", "file"], "cannot make the folder"],
])("init %j is refused", async (args, message) => {
  const folder = testFolder({ file: "" });
  expect(await moonbean(folder, "init", ...args)).toMatchObject({
    stderr: expect.stringContaining(message),
    status: 2,
  });
  expect(readTree(folder)).toEqual({ file: "" });
});
