import luaparse from "luaparse";
import { afterAll, describe, expect, test } from "vitest";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { analyze, newClassTable } from "../../src/driver/check-sources.js";
import { toIr, toLua } from "../../src/driver/compile.js";
import type { Source } from "../../src/driver/options.js";
import { type TargetName, targetNames } from "../../src/lua/targets.js";
import type { PassObserver } from "../../src/optimize/pass.js";
import { isWide, sample } from "./matrix.js";
import { runLua, vms } from "./vms.js";

const luaparseVersions: Record<TargetName, ("5.1" | "5.2" | "5.3" | "LuaJIT")[]> = {
  portable: ["5.1", "5.2", "5.3", "LuaJIT"],
  "5.1": ["5.1"],
  "5.2": ["5.2"],
  "5.3": ["5.3"],
  "5.4": [],
  "5.5": [],
  luajit: ["LuaJIT"],
  luau: [],
  fengari: ["5.3"],
};

function lowered(sources: Source[], options: { bundle: boolean; optimize: boolean }, observer?: PassObserver) {
  const table = newClassTable(options);
  analyze(table, sources);
  const program = table.diagnostics.count === 0 ? toIr(table, options, observer) : undefined;
  if (!program)
    throw new Error(
      table.diagnostics
        .list()
        .map((diagnostic) => renderDiagnostic(diagnostic))
        .join(""),
    );
  return program;
}

/**
 * Tests that a program prints these bytes on every VM, with the VM's own target and with `portable`. It is lowered
 * twice, optimised in one layout and not in the other, and the targets share those out. `portable`, the default, is
 * always optimised. A narrow run takes `portable` on one VM, and one other VM with its own target.
 */
export function describeProgram(name: string, sources: Source[], expected: Buffer, observer?: PassObserver) {
  // The name decides who gets what, so that adding a program changes no other's tests.
  const turn = Buffer.from(name).reduce((sum, byte) => sum + byte, 0);
  describe.concurrent(name, () => {
    const programs = new Map<boolean, ReturnType<typeof lowered>>();
    afterAll(() => programs.clear());
    const ownTargets = sample(vms, 1, name).map(({ target }) => target);
    targetNames.forEach((target, index) => {
      if (!isWide && target !== "portable" && !ownTargets.includes(target)) return;
      const optimize = target === "portable" || (turn + index) % 3 > 0;
      const bundle = optimize === (turn % 2 === 0);
      test(`--target ${target}${bundle ? " --bundle" : ""}${optimize ? "" : " --no-optimize"}`, async () => {
        const program = programs.get(optimize) ?? lowered(sources, { bundle, optimize }, observer);
        programs.set(optimize, program);
        const scripts = toLua(program, { target, bundle });
        for (const luaVersion of luaparseVersions[target]) {
          for (const { path, text } of scripts) {
            expect(() => luaparse.parse(text, { luaVersion }), `${path} as ${luaVersion}`).not.toThrow();
          }
        }
        const tree = Object.fromEntries(scripts.map(({ path, text }) => [path, text]));
        for (const vm of target === "portable"
          ? sample(vms, 1, `${name} ${target}`)
          : vms.filter((vm) => vm.target === target)) {
          const result = await runLua(vm, tree, { encoding: "latin1", forbidGlobals: true });
          expect(result, `on ${vm.name}`).toEqual({ stdout: expected.toString("latin1"), stderr: "", status: 0 });
        }
      });
    });
  });
}
