// Makes each change to the disk fail in turn, to show that there is no moment at which a build can lose something.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { MANIFEST } from "../../src/cli/output/paths.js";
import { testFolder } from "../support/test-folder.js";
import { build, contentOf } from "./output-folder.js";

const disk = vi.hoisted(() => ({ changes: 0, code: "ENOSPC", fails: (_change: number): boolean => false }));

vi.mock("node:fs", async (importOriginal) => {
  const fs = await importOriginal<typeof import("node:fs")>();
  const faulty = (["mkdirSync", "writeFileSync", "renameSync", "rmSync", "rmdirSync"] as const).map((name) => [
    name,
    (...args: [string, string]) => {
      if (!disk.fails(disk.changes++)) return Reflect.apply(fs[name], fs, args);
      if (name === "writeFileSync") fs.writeFileSync(args[0], args[1].slice(0, 2));
      throw Object.assign(new Error("the disk failed"), { code: disk.code });
    },
  ]);
  return { ...fs, ...Object.fromEntries(faulty) };
});

afterEach(() => Object.assign(disk, { code: "ENOSPC", fails: () => false }));

const own = { "conf.lua": "the user's" };
const before = { "main.lua": "old main", "a/Kept.lua": "old kept", "a/Case.lua": "old case", "b/Stale.lua": "stale" };
const after = { "main.lua": "new main", "a/Kept.lua": "new kept", "a/CASE.lua": "new case", "c/Fresh.lua": "fresh" };

/** The output folder after each build that met a fault, for every place at which a fault can start. */
async function* faultyBuilds(fails: (change: number, start: number) => boolean) {
  for (let start = 0; ; start++) {
    const out = testFolder(own);
    await build(out, before);
    Object.assign(disk, { changes: 0, fails: (change: number) => fails(change, start) });
    await build(out, after).catch((error) => expect(error.message).toMatch(/^cannot .*: the disk failed$/));
    disk.fails = () => false;
    if (disk.changes <= start) return expect(start).toBeGreaterThan(15);
    yield out;
  }
}

async function expectRecovery(out: string) {
  await build(out, { "only.lua": "1" });
  expect(contentOf(out)).toEqual({ ...own, "only.lua": "1" });
  expect(readdirSync(out).filter((name) => name.startsWith("."))).toEqual([MANIFEST]);
}

test("one failure leaves all of the old output or all of the new", async () => {
  for await (const out of faultyBuilds((change, start) => change === start)) {
    const content = contentOf(out);
    if (content["main.lua"] === after["main.lua"]) expect(content).toMatchObject({ ...own, ...after });
    else expect(content).toEqual({ ...own, ...before });
    await expectRecovery(out);
  }
});

test("a process that dies leaves only whole files, which the next build knows as its own", async () => {
  const whole = [own, before, after].flatMap((files) => Object.entries(files));
  for await (const out of faultyBuilds((change, start) => change >= start)) {
    const content = contentOf(out);
    for (const entry of Object.entries(content)) expect(whole).toContainEqual(entry);
    expect(Object.keys(content)).toEqual(expect.arrayContaining(["conf.lua", "main.lua", "a/Kept.lua"]));
    await expectRecovery(out);
  }
});

test.each(["EACCES", "EROFS", "ENOENT"])("a folder that cannot be made (%s) is an I/O error", async (code) => {
  const out = join(testFolder(), "a", "out");
  Object.assign(disk, { code, fails: () => true });
  await expect(build(out, after)).rejects.toMatchObject({
    name: "IoError",
    message: `cannot write to ${out}: the disk failed`,
  });
});
