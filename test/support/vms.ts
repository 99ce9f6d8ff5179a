import { spawnSync } from "node:child_process";
import { join } from "node:path";
import type { TargetName } from "../../src/lua/targets.js";
import { bundleScript, projectRoot } from "./bundle-script.js";
import { makeFolder, removeFolder } from "./folders.js";
import { type ProcessOptions, type Result, runProcess } from "./process.js";

export interface Vm {
  /** For a native VM, also its command. */
  readonly name: string;
  readonly target: TargetName;
}

export interface RunOptions extends Pick<ProcessOptions, "stdin" | "encoding" | "timeout"> {
  /** `main.lua` by default. */
  entry?: string;
  args?: readonly string[];
  /** Setting a global then gives status 70, with the global's name on stderr. */
  forbidGlobals?: boolean;
}

const nativeVms: Vm[] = [
  { name: "lua5.1", target: "5.1" },
  { name: "lua5.2", target: "5.2" },
  { name: "lua5.3", target: "5.3" },
  { name: "lua5.4", target: "5.4" },
  { name: "lua5.5", target: "5.5" },
  { name: "luajit", target: "luajit" },
];

export const missingVms = nativeVms.filter((vm) => spawnSync(vm.name, ["-v"]).status !== 0);

/** Those of the supported VMs that this machine has. */
export const vms: readonly Vm[] = [
  ...nativeVms.filter((vm) => !missingVms.includes(vm)),
  { name: "luau", target: "luau" },
  { name: "fengari", target: "fengari" },
];

const hosts = "test/support/hosts";

/** A developer's own Lua settings must not reach the tests. */
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => name.startsWith("LUA_"))
    .map((name) => [name, undefined]),
);

/**
 * Runs Lua files in a process and a folder of their own, where `require("a.b")` finds `a/b.lua`.
 * Luau is as it is on Roblox: it has `print` but no `io` (so no stdin), no `os.exit` and an empty `_G`.
 */
export async function runLua(vm: Vm, files: Record<string, string>, options: RunOptions = {}): Promise<Result> {
  const { entry = "main.lua", args = [], forbidGlobals = false, ...streams } = options;
  const [command, ...words] = commandFor(vm, forbidGlobals);
  const cwd = makeFolder(files);
  try {
    return await runProcess(command, [...words, entry, ...args], { ...streams, cwd, env });
  } finally {
    removeFolder(cwd);
  }
}

function commandFor(vm: Vm, forbidGlobals: boolean): string[] {
  if (vm.name === "luau") {
    const host = join(projectRoot, hosts, "luau.lua");
    return [process.execPath, bundleScript(`${hosts}/luau.ts`), host, String(forbidGlobals)];
  }
  const interpreter = vm.name === "fengari" ? [process.execPath, bundleScript(`${hosts}/fengari.ts`)] : [vm.name];
  return forbidGlobals ? [...interpreter, join(projectRoot, hosts, "forbid-globals.lua")] : interpreter;
}
