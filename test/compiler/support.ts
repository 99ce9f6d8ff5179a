import { expect } from "vitest";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import type { Options } from "../../src/driver/options.js";
import { transpile } from "../../src/index.js";
import { runLua, type Vm, vms } from "../support/vms.js";

/** The Lua files for Java files given by path. It fails on any diagnostic. */
export function luaFor(java: Record<string, string>, options: Options = {}): Record<string, string> {
  const sources = Object.entries(java).map(([path, text]) => ({ path, text }));
  const { files, diagnostics } = transpile(sources, options);
  expect(diagnostics.map((diagnostic) => renderDiagnostic(diagnostic)).join("")).toBe("");
  return Object.fromEntries(files.filter(({ path }) => !path.endsWith(".map")).map(({ path, text }) => [path, text]));
}

/** Builds for the VM's own target, and runs `main.lua`. */
export function runOn(vm: Vm, java: Record<string, string>, options: Options = {}) {
  return runLua(vm, luaFor(java, { target: vm.target, ...options }), { forbidGlobals: true });
}

/** The quickest VM that this machine has, for tests that do not depend on the VM. */
export const anyVm = vms.find(({ name }) => name === "lua5.4") ?? vms[vms.length - 1];

/** A seeded source of choices. */
export function seededRandom(seed: number) {
  let state = seed >>> 0;
  const below = (limit: number) => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) % limit;
  };
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] };
}
