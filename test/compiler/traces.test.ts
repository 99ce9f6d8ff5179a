// stdout.txt and stderr.txt are what JDK 25 printed.
import { decode } from "@jridgewell/sourcemap-codec";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { transpile } from "../../src/index.js";
import { sample } from "../support/matrix.js";
import { vms } from "../support/vms.js";
import { anyVm, runOn } from "./support.js";

const [java, stdout, stderr] = ["Traces.java", "stdout.txt", "stderr.txt"].map((name) =>
  readFileSync(new URL(`traces/${name}`, import.meta.url), "utf8"),
);

describe.concurrent.each(sample(vms, 2, "traces"))("on $name", (vm) => {
  test.each([
    { bundle: true, optimize: true },
    { bundle: false, optimize: true },
    { bundle: vms.indexOf(vm) % 2 === 0, optimize: false },
  ])("stack traces are the JVM's with %o", async (options) => {
    const result = await runOn(vm, { "game/Traces.java": java }, options);
    // LuaJIT may leave no room to record the frames of an overflow.
    const certain = (text: string) => (vm.name === "luajit" ? text.replace(/(?<=StackOverflowError\n)[^]*/, "") : text);
    expect(certain(result.stdout)).toBe(certain(stdout));
    expect(result.stderr).toContain(stderr);
    expect(result.status).toBe(1);
  });
});

test("System.exit sets the status and runs no finally block", async () => {
  const program =
    "void main() { try { System.out.print(1); System.exit(3); } catch (Throwable t) { print(2); } finally { print(3); } }";
  expect(await runOn(anyVm, { "Exit.java": program })).toEqual({ stdout: "1", stderr: "", status: 3 });
});

test.each([true, false])("each Lua file has a source map that leads to the Java line (bundle: %s)", (bundle) => {
  const { files } = transpile([{ path: "game/Traces.java", text: java }], { bundle, sourceRoot: "../src/" });
  const texts = Object.fromEntries(files.map(({ path, text }) => [path, text]));
  for (const { path } of files) expect(texts).toHaveProperty([path.replace(/(\.map)?$/, ".map")]);
  const path = bundle ? "main.lua" : "game/Traces.lua";
  const map = JSON.parse(texts[`${path}.map`]);
  const lineWith = (text: string) => text.split("\n").findIndex((line) => line.includes('"no room"'));
  expect(map).toMatchObject({ version: 3, sources: [`${bundle ? "" : "../"}../src/game/Traces.java`] });
  expect(decode(map.mappings)[lineWith(texts[path])][0][2]).toBe(lineWith(java));
});
