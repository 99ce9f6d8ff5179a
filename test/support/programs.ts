import luaparse from "luaparse";
import { describe, expect, test } from "vitest";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { transpile } from "../../src/index.js";
import { type TargetName, targetNames } from "../../src/lua/targets.js";
import type { Source } from "../../src/options.js";
import { runLua, vms } from "./vms.js";

const luaparseVersions: Record<TargetName, ("5.1" | "5.2" | "5.3" | "LuaJIT")[]> = {
  portable: ["5.1", "5.2", "5.3", "LuaJIT"],
  "5.1": ["5.1"],
  "5.2": ["5.2"],
  "5.3": ["5.3"],
  "5.4": [],
  luajit: ["LuaJIT"],
  luau: [],
  fengari: ["5.3"],
};

const variants = [
  { bundle: false, optimize: true },
  { bundle: true, optimize: true },
  { bundle: false, optimize: false },
  { bundle: true, optimize: false },
];

/**
 * Tests that a program prints these bytes on every VM, with the VM's own target and with `portable`. Each target is
 * compiled once, and the targets share out the layouts and `--no-optimize`. `portable`, the default, is always optimised.
 */
export function describeProgram(name: string, sources: Source[], expected: Buffer) {
  // The name decides who gets what, so that adding a program changes no other's tests.
  const turn = Buffer.from(name).reduce((sum, byte) => sum + byte, 0);
  describe.concurrent(name, () => {
    targetNames.forEach((target, index) => {
      const { bundle, optimize } = variants[(turn + index) % (target === "portable" ? 2 : variants.length)];
      test(`--target ${target}${bundle ? " --bundle" : ""}${optimize ? "" : " --no-optimize"}`, async () => {
        const { files, diagnostics } = transpile(sources, { target, bundle, optimize });
        expect(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("")).toBe("");
        const scripts = files.filter(({ path }) => path.endsWith(".lua"));
        for (const luaVersion of luaparseVersions[target]) {
          for (const { path, text } of scripts) {
            expect(() => luaparse.parse(text, { luaVersion }), `${path} as ${luaVersion}`).not.toThrow();
          }
        }
        const tree = Object.fromEntries(scripts.map(({ path, text }) => [path, text]));
        for (const vm of vms.filter((vm) => target === "portable" || vm.target === target)) {
          const result = await runLua(vm, tree, { encoding: "latin1", forbidGlobals: true });
          expect(result, `on ${vm.name}`).toEqual({ stdout: expected.toString("latin1"), stderr: "", status: 0 });
        }
      });
    });
  });
}
