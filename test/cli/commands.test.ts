import { zipSync } from "fflate";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { bundleScript } from "../support/bundle-script.js";
import { readTree, writeTree } from "../support/folders.js";
import { sample } from "../support/matrix.js";
import { usePackage } from "../support/package.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { vms } from "../support/vms.js";
import { contentOf } from "./output-folder.js";

const { moonbean, transpile } = usePackage();

const program = (body: string, name = "Hello") =>
  `public class ${name} {\n  public static void main(String[] args) {\n    ${body}\n  }\n}\n`;
const prints = (stdout: string) => ({ stdout, stderr: "", status: 0 });
const fengari = () => bundleScript("test/support/hosts/fengari.ts");

const game = {
  "my gäme/Main.java": program("print(new game.Player().score());", "Main"),
  "my gäme/game/Player.java": "package game;\npublic class Player { public int score() { return 42; } }\n",
};

describe("transpile", () => {
  test("writes a module for each class, and a main.lua that runs from any folder", async () => {
    const cwd = testFolder(game);
    const result = await transpile(cwd, "my gäme", "--out", "out");
    expect(result).toEqual(prints(expect.stringMatching(/^Transpiled 2 files to out: \d+ written, 0 unchanged/)));
    expect(contentOf(join(cwd, "out"))).toHaveProperty(["game/Player.lua"]);
    const run = await runProcess(process.execPath, [fengari(), join(cwd, "out", "main.lua")], { cwd: testFolder() });
    expect(run).toEqual(prints("42\n"));
  });

  test("writes source maps that lead to the Java", async () => {
    const cwd = testFolder(game);
    await transpile(cwd, "my gäme", "--out", "build/lua");
    const path = join(cwd, "build", "lua", "game", "Player.lua.map");
    const { sourceRoot = "", sources } = JSON.parse(readTree(dirname(path))["Player.lua.map"]);
    const found = sources.map((source: string) => resolve(dirname(path), decodeURIComponent(sourceRoot + source)));
    expect(found).toContain(join(cwd, "my gäme", "game", "Player.java"));
  });

  test("writes the same bytes wherever the project is and however it is named", async () => {
    const [first, second] = [testFolder(game), testFolder(game)];
    await transpile(first, "my gäme", "--out", "out");
    await moonbean(join(second, "my gäme"), "transpile", "game", join(second, "my gäme", "Main.java"), "--out=../out");
    expect(existsSync(join(first, "out", "main.lua"))).toBe(true);
    expect(readTree(second)).toEqual(readTree(first));
  });

  test("replaces the modules with one file for --bundle", async () => {
    const cwd = testFolder(game);
    await transpile(cwd, "my gäme", "--out", "out");
    await transpile(cwd, "my gäme", "--out", "out", "--bundle");
    expect(Object.keys(contentOf(join(cwd, "out")))).toEqual(["main.lua", "main.lua.map"]);
  });

  test("leaves the output as it was after a compile error", async () => {
    const cwd = testFolder({ "Hello.java": program("print(1);") });
    expect(await transpile(cwd, "Hello.java", "--out", "out", "--json")).toEqual(prints("[]\n"));
    const before = readTree(join(cwd, "out"));
    writeTree(cwd, { "Hello.java": program("print(1)") });
    expect(await transpile(cwd, "Hello.java", "--out", "out")).toMatchObject({ stdout: "", status: 1 });
    expect(readTree(join(cwd, "out"))).toEqual(before);
  });

  test("does not overwrite the user's main.lua", async () => {
    const files = { "Hello.java": program("print(1);"), "out/main.lua": "mine" };
    const cwd = testFolder(files);
    const { stderr, status } = await transpile(cwd, "Hello.java", "--out", "out");
    expect([stderr, status]).toEqual([expect.stringContaining(`${join("out", "main.lua")} was not written by`), 2]);
    expect(readTree(cwd)).toEqual(files);
  });
});

describe("run", () => {
  const exits = program(`for (String word : args) print(word); System.exit(3);`);

  test("passes on the arguments and the exit status, and writes no file", async () => {
    const cwd = testFolder({ "Hello.java": exits });
    const result = await moonbean(cwd, "run", "Hello.java", "--", "a é", "--help");
    expect(result).toEqual({ stdout: "a é\n--help\n", stderr: "", status: 3 });
    expect(readTree(cwd)).toEqual({ "Hello.java": exits });
  });

  test.each(
    sample(
      vms.filter(({ name }) => name !== "luau"),
      2,
    ),
  )("takes --lua for $name", async ({ name, target }) => {
    const lua = name === "fengari" ? `"${process.execPath}" "${fengari()}"` : name;
    const cwd = testFolder({ "Hello.java": exits });
    const result = await moonbean(cwd, "run", ".", "--lua", lua, "--target", target, "--", "x");
    expect(result).toEqual({ stdout: "x\n", stderr: "", status: 3 });
  });

  test("exits 1 on an uncaught exception", async () => {
    const cwd = testFolder({ "Hello.java": program(`throw new IllegalStateException("no lives");`) });
    expect(await moonbean(cwd, "run", ".")).toEqual({
      stdout: "",
      stderr: expect.stringMatching(/^Exception in thread "main" java.lang.IllegalStateException: no lives\n/),
      status: 1,
    });
  });

  test("needs --main to choose between two programs", async () => {
    const cwd = testFolder({ "A.java": program("print(1);", "A"), "B.java": program("print(2);", "B") });
    expect(await moonbean(cwd, "run", ".")).toMatchObject({ stderr: expect.stringContaining("--main"), status: 2 });
    expect(await moonbean(cwd, "run", ".", "--main", "B", "--no-optimize")).toEqual(prints("2\n"));
  });

  test("computes floats as doubles only with --fast-float", async () => {
    const cwd = testFolder({ "Hello.java": program("float f = 16777216f + args.length; print((int) (f + 1f));") });
    expect(await moonbean(cwd, "run", ".")).toEqual(prints("16777216\n"));
    expect(await moonbean(cwd, "run", ".", "--fast-float")).toEqual(prints("16777217\n"));
  });

  test("takes from --sourcepath only what is reached", async () => {
    const answer = "package b;\npublic class B { public static int answer() { return 21; } }";
    const cwd = testFolder({
      "src/Hello.java": program("print(a.A.twice(b.B.answer()));"),
      "lib/a/A.java": "package a;\npublic class A { public static int twice(int x) { return 2 * x; } }",
      "lib/a/Unused.java": "package a;\nclass Unused { int x = true; }",
      "b-sources.jar": zipSync({ "b/B.java": Buffer.from(answer) }),
    });
    const result = await moonbean(cwd, "run", "src", "--sourcepath", "lib", "--sourcepath", "b-sources.jar");
    expect(result).toEqual(prints("42\n"));
  });

  test("reads another encoding only when told to", async () => {
    const cwd = testFolder({ "Hello.java": Buffer.from(program(`print("café");`), "latin1") });
    const refusal = await moonbean(cwd, "run", "Hello.java");
    expect(refusal).toMatchObject({ stderr: expect.stringMatching(/^Hello.java:3:.*--encoding/s), status: 1 });
    expect(await moonbean(cwd, "run", "Hello.java", "--encoding", "windows-1252")).toEqual(prints("café\n"));
  });

  test("has the stack for deep input", async () => {
    const nested = `${"Math.abs(".repeat(150)}x${")".repeat(150)}`;
    const cwd = testFolder({
      "Hello.java": program(`int x = args.length + 1; print(${nested}${" + x".repeat(5000)});`),
    });
    expect(await moonbean(cwd, "run", ".")).toEqual(prints("5001\n"));
  });
});

describe("check", () => {
  const wrong = { "src/Hello.java": program("print(nothing);"), "src/b/B.java": "package b;\nclass B { Nothing x; }" };

  test("is silent on valid Java", async () => {
    expect(await moonbean(testFolder(game), "check", ".")).toEqual(prints(""));
  });

  test("reports the errors of every file, by the paths that were typed and without colour in a pipe", async () => {
    const { stdout, stderr, status } = await moonbean(testFolder(wrong), "check", "src");
    expect([stdout, status]).toEqual(["", 1]);
    expect(stderr).toMatch(/^src.Hello.java:3:11: error\[[a-z-]+\]: .*\n {4}print\(nothing\);\n {10}\^\n/);
    expect(stderr).toMatch(/\nsrc.b.B.java:2:11: error\[[^\x1b]*\n2 errors\n$/);
  });

  test("prints them as JSON", async () => {
    const { stdout, stderr, status } = await moonbean(testFolder(wrong), "check", "src", "--json");
    expect([stderr, status]).toEqual(["", 1]);
    expect(JSON.parse(stdout)).toMatchObject([
      { path: join("src", "Hello.java"), line: 3, column: 11, message: expect.stringContaining("nothing") },
      { path: join("src", "b", "B.java"), line: 2, column: 11, code: expect.any(String) },
    ]);
  });

  test("refuses nesting past the limit with a diagnostic", async () => {
    const cwd = testFolder({ "Hello.java": program(`print(${"(".repeat(100_000)}1${")".repeat(100_000)});`) });
    const { stderr, status } = await moonbean(cwd, "check", "Hello.java");
    expect([stderr, status]).toEqual([expect.stringMatching(/^Hello.java:3:\d+: error\[/), 1]);
  });
});

describe("parse", () => {
  test("needs only valid syntax", async () => {
    const cwd = testFolder({ "Banana.java": "package testing;\nimport a.b.c;\npublic class Banana { Peel p; }" });
    const { stdout, stderr, status } = await moonbean(cwd, "parse", "Banana.java");
    expect([stderr, status]).toEqual(["", 0]);
    expect(JSON.parse(stdout)).toMatchObject({ package: "testing", classes: [{ path: "testing.Banana" }] });
  });

  test("prints no model after a syntax error", async () => {
    const result = await moonbean(testFolder({ "a/A.java": "class A { int x }" }), "parse", "a/A.java");
    expect(result).toEqual({ stdout: "", stderr: expect.stringMatching(/^a\/A.java:1:\d+: error\[/), status: 1 });
  });
});

test("a warning goes to standard error, and changes neither the status nor the array of --json", async () => {
  const cwd = testFolder({
    "Hello.java": program('print("hi"); if (args.length > 0) ((Remote) null).send(new Hello());'),
    "Remote.java": "@lua.Extern @lua.Serializing class Remote { native void send(Object value); }",
  });
  const stderr = expect.stringMatching(/^Hello\.java:3:\d+: warning\[object-loses-class\]: .*\n1 warning\n$/s);
  expect(await moonbean(cwd, "run", ".")).toEqual({ stdout: "hi\n", stderr, status: 0 });
  const json = await transpile(cwd, ".", "--out", "out", "--json");
  expect(json).toMatchObject({ stdout: "[]\n", status: 0 });
  expect(JSON.parse(json.stderr)).toMatchObject({ path: "Hello.java", line: 3, code: "object-loses-class" });
});
