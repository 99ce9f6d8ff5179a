import { join } from "node:path";
import { expect, test } from "vitest";
import { luaFor } from "../compiler/support.js";
import { projectRoot } from "../support/bundle-script.js";
import { readTree, type Tree, writeTree } from "../support/folders.js";
import { runProcess } from "../support/process.js";
import { testFolder } from "../support/test-folder.js";
import { luanti } from "./installed.js";
import { boundNames, notOffered } from "./luanti-api.js";
import { luantiServer } from "./luanti-server.js";
import { fixture, start, succeed } from "./support.js";

/** Runs a server with an empty game and these mods, until one of them ends it. */
async function serve(mods: Record<string, Tree>) {
  const { home, args } = await luantiServer();
  for (const [name, files] of Object.entries(mods)) {
    writeTree(join(home, "world/worldmods", name), { "mod.conf": `name = ${name}\n`, ...files });
  }
  const { stdout, stderr, status } = await runProcess(luanti!, args, { cwd: home, env: { HOME: home } });
  return { lines: stdout.trimEnd().split("\n"), log: stderr, status };
}

test("two mods from the template run side by side, with mod security and no warning", async ({ skip }) => {
  const first = await start("luanti", "First Mod");
  // The same class with other code shows whether one mod's classes replace the other's.
  const java = readTree(join(first, "src"));
  java["mod/Messages.java"] = java["mod/Messages.java"].replace("been placed.", "been lit.");
  skip(!luanti);
  const { lines, log, status } = await serve({
    first_mod: readTree(join(first, "out")),
    second: { "init.lua": luaFor(java, { bundle: true })["main.lua"] },
    probe: { "init.lua": fixture("probe-lamps.lua") },
  });
  expect(lines, log).toEqual([
    "security\ttrue\tfalse",
    "first_mod:lamp\t12\t2",
    "first_mod:lamp\t12\t2",
    "second:lamp\t12\t2",
    "to ann\tann, 2 lamps have been placed.",
    "to ann\tann, one lamp has been lit.",
  ]);
  expect(log).toContain("listening on 127.0.0.1:");
  expect(log).not.toMatch(/WARNING|ERROR/);
  expect(status).toBe(0);
});

test.skipIf(!luanti)("every bound name exists in the server, and 95% of its functions are bound", async () => {
  const { lines, log, status } = await serve({ list: { "init.lua": fixture("list-luanti.lua") } });
  expect(status, log).toBe(0);
  const entries = new Map(lines.map((line) => line.split("\t") as [string, string]));
  const minorVersion = Number(entries.get("version")!.split(".")[1]);
  const bound = boundNames();
  // Only a trusted mod gets the HTTP functions, and only the map generator's Lua has the other one.
  const elsewhere = /^HttpApi\.|^core\.save_gen_notify/;
  const expected = [...bound].filter(([name, since]) => since <= minorVersion && !elsewhere.test(name));
  expect.soft(expected.filter(([name]) => !entries.has(name))).toEqual([]);
  expect.soft([...bound].filter(([name, since]) => since > minorVersion && entries.has(name))).toEqual([]);

  const offered = [...entries]
    .filter(([name, type]) => type === "function" && !/^(_G|table|string)\./.test(name) && !notOffered.has(name))
    .map(([name]) => name);
  const unbound = offered.filter((name) => !bound.has(name));
  expect(offered.length).toBeGreaterThan(500);
  expect(unbound.length / offered.length, unbound.join(" ")).toBeLessThan(0.05);
});

test.skipIf(!luanti)("the bindings match Luanti, and an exception reaches its log with its Java line", async () => {
  const java = fixture("LuantiTour.java");
  const { lines, log, status } = await serve({
    tour: { "init.lua": luaFor({ "LuantiTour.java": java }, { bundle: true })["main.lua"] },
    probe: { "init.lua": fixture("probe-tour.lua") },
  });
  expect(lines, log).toEqual([
    "false\ttrue",
    "3.0\t5.0\t1.0\ttrue",
    "tour:pick\tnormal\t2\ttour:gem",
    "tour:clock\tnormal\t0\ttour:gem",
    "tour:gem\tcooking\t3\ttour:stone",
    "3",
    "0\ttrue\tfalse",
    "1\t0.0\ttour:clock",
    "0.5\t0\ttour:gem 3\t10",
    "3.14 3074457345618258602",
  ]);
  const thrownAt = java.split("\n").findIndex((line) => line.includes("throw new")) + 1;
  expect(log).toContain("java.lang.IllegalStateException: rang at (1,2,3)");
  expect(log).toContain(`(LuantiTour.java:${thrownAt})`);
  expect(log).not.toContain("WARNING");
  expect(status).toBe(1);
});

test.skipIf(!luanti)("definitions, entities, voxels and the other classes behave in the server", async () => {
  const { lines, log, status } = await serve({
    world: { "init.lua": luaFor({ "LuantiWorld.java": fixture("LuantiWorld.java") }, { bundle: true })["main.lua"] },
  });
  expect(lines, log).toEqual([
    "world:stone\tStone\t1\t14\tfalse",
    "world:ore\tOre\tnodebox\tVERTICAL_FRAMES",
    "true\tstone.png\t[world:stone 2]",
    "16",
    "16",
    "NODE\t(1, 1, 1)\t1.0",
    "1.0\t3.0",
    "4",
    "world:stone\trocks",
    "true",
    "world:stone\t7.0\t2",
    "9.0",
    "DETACHED\t3",
    "3.0\ttrue\ttrue",
    "activate\tfirst",
    "activate\t",
    "child\ttrue",
    "punch\t4\t1.0\t4",
    "click\tworld:probe",
    "10\ttrue\t3",
    "true\tworld:ore",
    '[{"max":2,"min":1},{"max":0,"min":0}]',
    "home\ttrue",
    "4.0\t[[4.0, 4.0], [4.0, 4.0], [4.0, 4.0]]",
    "7\té",
    "1 of two",
    "DOUBLE_CLICKED\t2\t(9, 4, 1)",
    "[ABM on world:ore, LBM on world:stone]",
  ]);
  expect(log).not.toMatch(/WARNING|ERROR/);
  expect(status).toBe(0);
});

test.skipIf(!luanti)(
  "the example's slime eats, grows, is saved with the map, splits and leaves its drops",
  async () => {
    const project = testFolder(readTree(join(projectRoot, "examples/slimes")));
    await succeed(project, "transpile");
    const { lines, log, status } = await serve({
      slimes: readTree(join(project, "out")),
      play: { "init.lua": fixture("play-slimes.lua") },
    });
    expect(lines, log).toEqual([
      "hatched, leaving 1\t0.5 wide with 4 hp",
      "grazed\t0.9 wide with 8 hp",
      "loaded\t0.9 wide with 8 hp",
      "split\t0.5 wide with 4 hp, 0.5 wide with 4 hp",
      "hud\ttext\tSlimes slain: 0",
      "hud\t7\ttext\tSlimes slain: 1",
      "dropped\tslimes:ball",
      "dropped\tslimes:ball",
    ]);
    expect(log).not.toMatch(/WARNING|ERROR/);
    expect(status).toBe(0);
  },
);

test.skipIf(!luanti)("an exception while a mod loads stops the server with its Java line", async () => {
  const java = 'class Broken { public static void main(String[] args) { throw new IllegalStateException("early"); } }';
  const { log, status } = await serve({
    broken: { "init.lua": luaFor({ "Broken.java": java }, { bundle: true })["main.lua"] },
  });
  expect(log).toMatch(/IllegalStateException: early[^]*Broken\.main\(Broken\.java:1\)/);
  expect(status).toBe(1);
});
