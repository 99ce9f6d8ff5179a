import fc from "fast-check";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, renameSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeTree } from "../support/folders.js";
import { usePackage } from "../support/package.js";
import { testFolder } from "../support/test-folder.js";
import { contentOf } from "./output-folder.js";

const { moonbean, folder } = usePackage();

const config = (more = {}) => JSON.stringify({ sources: ["src"], out: "out", assets: ["art"], ...more });
const main = (value: unknown) => `public class Game { void main() { print(Rules.LIVES + ${value}); } }`;
const rules = (lives: number) => `class Rules { static final int LIVES = ${lives}; }`;
const project = { "moonbean.json": config(), "src/Game.java": main(0), "src/Rules.java": rules(3), "art/a.txt": "" };

/** The limit only ends a hang. */
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 120_000, interval: 20 });

async function startWatching() {
  const cwd = testFolder(project);
  const child = spawn(process.execPath, [join(folder(), "dist", "transpile.cjs"), "--watch"], { cwd });
  onTestFinished(async () => {
    if (child.kill()) await once(child, "exit");
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (bytes) => (log += bytes));
  const after = async (change: () => void, expected: RegExp) => {
    log = "";
    change();
    await eventually(() => expect(log).toMatch(expected));
  };
  /** Saves as many editors do, so that each change is one step. */
  const save = (path: string, text: string) => {
    writeTree(cwd, { ".saving": text });
    renameSync(join(cwd, ".saving"), join(cwd, path));
  };
  await after(() => {}, /^(?=.*Transpiled 2 files)(?=.*Watching)/s);
  return { cwd, after, save, output: () => contentOf(join(cwd, "out")) };
}

test("keeps the last good output through errors, and rewrites only what changed", async () => {
  const { cwd, after, save, output } = await startWatching();
  const good = output();
  const stamp = () => statSync(join(cwd, "out", "Rules.lua")).ino;
  const before = stamp();

  await after(() => save("src/Game.java", main("+")), /Game.java:1:.*1 error/s);
  await after(() => save("src/Rules.java", rules(3) + " "), /Game.java:1:.*1 error/s);
  await after(() => save("moonbean.json", "{"), /moonbean.json:1:2/);
  await after(() => save("moonbean.json", config({ sources: ["src", "more"] })), /more does not exist/);
  await after(() => mkdirSync(join(cwd, "more")), /no .java file in more/);
  await after(() => save("more/Extra.java", "class Extra {}"), /1 error/);
  expect(output()).toEqual(good);

  await after(() => writeTree(cwd, { "src/Game.java": main(1234) }), /Transpiled 3 files/);
  expect(output()["Game.lua"]).toContain("1237");
  expect(stamp()).toBe(before);
  await after(() => save("art/a.txt", "new"), / 1 written/);
  await after(() => save("moonbean.json", config({ bundle: true })), /Transpiled 2 files/);
  expect(Object.keys(output())).toEqual(["a.txt", "main.lua", "main.lua.map"]);
});

test("gives the output of a cold build after a random series of edits", async () => {
  const { cwd, after, save, output } = await startWatching();
  const extras = () => readdirSync(join(cwd, "src")).filter((name) => name.startsWith("Extra"));
  const extra = (n: number) =>
    `class Extra${n} { Object get() { Runnable r = () -> print(Rules.LIVES * ${n}L); return r; } }`;
  const add = (n: number) => save(`src/Extra${n}.java`, extra(n));
  const edits = [
    add,
    (n: number) => save("src/Rules.java", rules(n)),
    (n: number) => save("src/Game.java", main(n % 3 === 0 ? "missing" : `"${n}".length()`)),
    (n: number) => (extras().length > 0 ? rmSync(join(cwd, "src", extras()[0])) : add(n)),
    (n: number) =>
      extras().length > 0 ? renameSync(join(cwd, "src", extras()[0]), join(cwd, "src", `Extra_${n}.java`)) : add(n),
    (n: number) => save("moonbean.json", config({ target: ["5.1", "5.4", "luajit"][n % 3] })),
  ];
  const rounds = fc.sample(fc.shuffledSubarray([add, ...edits, ...edits], { minLength: 10 }), { seed: 7, numRuns: 2 });
  let step = 10;
  for (const round of rounds) {
    for (const edit of round) await after(() => edit(step++), /Transpiled|\d errors?\n/);
    await after(() => save("src/Game.java", main(step)), /Transpiled/);
    expect(await moonbean(cwd, "transpile", "--out", "cold")).toMatchObject({ status: 0 });
    expect(output()).toEqual(contentOf(join(cwd, "cold")));
  }
});

test("does not wait for a mistake in the command to go away", async () => {
  expect(await moonbean(testFolder(), "transpile", "nowhere", "--out", "out", "--watch")).toMatchObject({ status: 2 });
});
