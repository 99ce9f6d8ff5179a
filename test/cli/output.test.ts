import { existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MANIFEST, STAGING } from "../../src/cli/output/paths.js";
import { bundleScript } from "../support/bundle-script.js";
import { readTree, writeTree } from "../support/folders.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { build, contentOf } from "./output-folder.js";

describe("a build", () => {
  test("makes the folder and writes only inside it", async () => {
    const parent = testFolder();
    const files = { "main.lua": "é", "a b/ü.lua": "2" };
    expect(await build(join(parent, "x", "out"), files)).toEqual({ written: 2, unchanged: 0, removed: 0, kept: [] });
    expect(Object.keys(readTree(parent))).toEqual([`x/out/${MANIFEST}`, "x/out/a b/ü.lua", "x/out/main.lua"]);
    expect(contentOf(join(parent, "x", "out"))).toEqual(files);
  });

  test("does not touch a file that is current", async () => {
    const out = testFolder();
    await build(out, { "a.lua": "1", "b.lua": "1" });
    utimesSync(join(out, "a.lua"), 1000, 1000);
    expect(await build(out, { "a.lua": "1", "b.lua": "2" })).toMatchObject({ written: 1, unchanged: 1 });
    expect(statSync(join(out, "a.lua")).mtimeMs).toBe(1000_000);
  });

  test("removes its stale files and the folders that they leave empty, and nothing else", async () => {
    const own = { "conf.lua": "mine", "game/art.png": "mine" };
    const out = testFolder(own);
    mkdirSync(join(out, "empty"));
    await build(out, { "main.lua": "1", "game/A.lua": "1", "deep/er/B.lua": "1" });
    expect(await build(out, { "main.lua": "1" })).toMatchObject({ removed: 2 });
    expect(contentOf(out)).toEqual({ ...own, "main.lua": "1" });
    expect(readdirSync(out).sort()).toEqual([MANIFEST, "conf.lua", "empty", "game", "main.lua"]);
  });

  test("gives up a stale file that the user has changed", async () => {
    const out = testFolder();
    await build(out, { "a.lua": "1" });
    writeTree(out, { "a.lua": "mine" });
    expect(await build(out, {})).toMatchObject({ removed: 0, kept: ["a.lua"] });
    expect(await build(out, {})).toMatchObject({ kept: [] });
    expect(contentOf(out)).toEqual({ "a.lua": "mine" });
  });

  test("writes a deleted file again", async () => {
    const out = testFolder();
    await build(out, { "a/b.lua": "1" });
    rmSync(join(out, "a"), { recursive: true });
    await build(out, { "a/b.lua": "1" });
    expect(contentOf(out)).toEqual({ "a/b.lua": "1" });
  });

  test("still owns a file whose line ends Git has changed", async () => {
    const out = testFolder();
    await build(out, { "a.lua": "1\n" });
    writeTree(out, { "a.lua": "1\r\n" });
    await build(out, { "a.lua": "2\n" });
    expect(contentOf(out)).toEqual({ "a.lua": "2\n" });
  });

  test("follows a rename that changes only letter case", async () => {
    const out = testFolder();
    await build(out, { "Player.lua": "1" });
    await build(out, { "PLAYER.lua": "1" });
    expect(contentOf(out)).toEqual({ "PLAYER.lua": "1" });
  });

  test("accepts an output folder that is itself a link", async () => {
    const [parent, real] = [testFolder(), testFolder()];
    symlinkSync(real, join(parent, "out"), "junction");
    await build(join(parent, "out"), { "a.lua": "1" });
    expect(contentOf(real)).toEqual({ "a.lua": "1" });
  });
});

describe("a clash is named, and nothing is written", () => {
  test.each([
    ["main.lua", "main.lua", "main.lua was not written by Moonbean, and would be overwritten"],
    ["Main.lua", "main.lua", "Main.lua was not written by Moonbean, and differs from the output's main.lua only by"],
    ["game", "game/A.lua", "game is a file, where the output needs a folder"],
    ["main.lua/notes", "main.lua", "main.lua is not an ordinary file"],
    [`${STAGING}/notes`, "main.lua", "notes was not written by Moonbean"],
    [STAGING, "main.lua", `${STAGING} was not written by Moonbean`],
    [MANIFEST, "main.lua", `${MANIFEST} is damaged`],
  ])("the user's %s against %s", async (own, wanted, message) => {
    const out = testFolder({ [own]: "mine" });
    await expect(build(out, { "first.lua": "1", [wanted]: "1" })).rejects.toThrow(message);
    expect(readTree(out)).toEqual({ [own]: "mine" });
  });

  test("every clash at once", async () => {
    const out = testFolder({ "main.lua": "mine", "conf.lua": "mine" });
    await expect(build(out, { "main.lua": "1", "conf.lua": "1" })).rejects.toThrow(/main\.lua .*\n.*conf\.lua /);
  });

  test("a generated file that the user has changed", async () => {
    const out = testFolder();
    await build(out, { "a.lua": "1", "b.lua": "1" });
    writeTree(out, { "b.lua": "mine" });
    await expect(build(out, { "a.lua": "2", "b.lua": "2" })).rejects.toThrow("b.lua has been changed since");
    expect(contentOf(out)).toEqual({ "a.lua": "1", "b.lua": "mine" });
  });

  test("two outputs that differ only by case", async () => {
    await expect(build(testFolder(), { "a.lua": "1", "A.lua": "2" })).rejects.toThrow("both a.lua and A.lua");
  });

  test("an output folder that is a file, or is under one", async () => {
    const parent = testFolder({ out: "mine" });
    await expect(build(join(parent, "out"), {})).rejects.toThrow("it is not a folder");
    await expect(build(join(parent, "out", "lua"), {})).rejects.toThrow(/cannot write to .*lua: /);
    expect(readTree(parent)).toEqual({ out: "mine" });
  });

  test("a manifest from a later version", async () => {
    await expect(build(testFolder({ [MANIFEST]: `{ "version": 2 }` }), {})).rejects.toThrow("a newer Moonbean");
  });
});

describe("nothing outside the folder changes", () => {
  test.each(["../a.lua", "a/../../a.lua", "a//b.lua", "..\\a.lua", "C:a.lua", MANIFEST])("for %s", async (path) => {
    const parent = testFolder();
    await expect(build(join(parent, "out"), { [path]: "1" })).rejects.toThrow("not a plain path");
    expect(readTree(parent)).toEqual({});
  });

  test("when a link stands where a folder was", async () => {
    const [out, elsewhere] = [testFolder(), testFolder({ "A.lua": "1" })];
    await build(out, { "game/A.lua": "1" });
    rmSync(join(out, "game"), { recursive: true });
    symlinkSync(elsewhere, join(out, "game"), "junction");
    await expect(build(out, { "game/A.lua": "2" })).rejects.toThrow("game is a symbolic link");
    await build(out, {});
    expect(readTree(elsewhere)).toEqual({ "A.lua": "1" });
  });

  test("when the manifest names a file there", async () => {
    const parent = testFolder({ "a.lua": "1" });
    const out = join(parent, "out");
    await build(out, { "a.lua": "1" });
    writeTree(out, { [MANIFEST]: readTree(out)[MANIFEST].replace("a.lua", "../a.lua") });
    await expect(build(out, {})).rejects.toThrow("is damaged");
    expect(existsSync(join(parent, "a.lua"))).toBe(true);
  });
});

describe("between processes", () => {
  const write = (...args: string[]) =>
    runProcess(process.execPath, [bundleScript("test/cli/fixtures/write-files.ts"), ...args]);

  test("builds into one folder take turns", async () => {
    const out = testFolder();
    const results = await Promise.all(["a", "b", "c"].map((text) => write(out, text)));
    expect(results).toEqual(Array(3).fill({ stdout: "", stderr: "", status: 0 }));
    const texts = Object.values(contentOf(out));
    expect(texts).toEqual(Array(100).fill(texts[0]));
  });

  test.each([
    ["SIGINT", "new"],
    ["SIGTERM", "new"],
    ["SIGKILL", "old"],
  ])("%s while writing leaves all of the %s output, and the next build works", async (signal, survivor) => {
    const out = testFolder();
    await write(out, "old");
    await expect(write(out, "new", signal)).rejects.toThrow(`killed by ${signal}`);
    expect(Object.values(contentOf(out))).toEqual(Array(100).fill(survivor));
    await build(out, {});
    expect(readdirSync(out)).toEqual([MANIFEST]);
  });
});
