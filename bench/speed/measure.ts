import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { VmName } from "./kernels.js";

export interface Measurement {
  readonly result: number;
  /** Of CPU time, not counting the parsing of the script. */
  readonly seconds: number;
  /** The peak resident size of the process, or 0 where it is not known. */
  readonly kilobytes: number;
}

/** It only ends a hang. */
const TIMEOUT = 300_000;

const commands: Record<VmName, string> = { "5.4": "lua5.4", luajit: "luajit", "5.1": "lua5.1", luau: process.execPath };

export function isInstalled(vm: VmName): boolean {
  return spawnSync(commands[vm], ["-v"]).status === 0;
}

export function measure(vm: VmName, script: string, size: number): Measurement {
  const driver = fileURLToPath(new URL(vm === "luau" ? "measure-luau.js" : "measure.lua", import.meta.url));
  const output = execFileSync(commands[vm], [driver, script, `${size}`], {
    encoding: "utf8",
    stdio: "pipe",
    timeout: TIMEOUT,
  });
  const [result, seconds, kilobytes] = output.split("\n").map(Number);
  return { result, seconds, kilobytes };
}
