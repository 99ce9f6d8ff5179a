import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { VmName } from "./kernels.js";

export interface Measurement {
  readonly result: number;
  /** Of CPU time, not counting the parsing of the script. */
  readonly seconds: number;
  /** The peak resident size of the process, or 0 where it is not known. */
  readonly kilobytes: number;
}

const commands = { "5.4": "lua5.4", luajit: "luajit", "5.1": "lua5.1" };
const driver = fileURLToPath(new URL("measure.lua", import.meta.url));

export function isInstalled(vm: VmName): boolean {
  return vm === "luau" || spawnSync(commands[vm], ["-v"]).status === 0;
}

export async function measure(vm: VmName, script: string, size: number): Promise<Measurement> {
  if (vm === "luau") return measureLuau(script, size);
  const output = execFileSync(commands[vm], [driver, script, `${size}`], { encoding: "utf8", stdio: "pipe" });
  const [result, seconds, kilobytes] = output.split("\n").map(Number);
  return { result, seconds, kilobytes };
}

/** Luau is WebAssembly in this process, so that Node optimises it once and not in every run. */
async function measureLuau(script: string, size: number): Promise<Measurement> {
  const { LuauState } = await import("luau-web");
  const state = await LuauState.createAsync();
  try {
    // Setting a global would turn off Luau's fast calls of library functions, so `print` is a local.
    const prologue = "local printed; local function print(text) printed = text end; local function script(...)";
    const run = state.loadstring(
      `${prologue} ${readFileSync(script, "utf8")}\nend script(...) return tonumber(printed)`,
      "=kernel",
      true,
    );
    const start = process.cpuUsage();
    const [result] = (await run(`${size}`)) as [number];
    const { user, system } = process.cpuUsage(start);
    return { result, seconds: (user + system) / 1e6, kilobytes: 0 };
  } finally {
    state.destroy();
  }
}
