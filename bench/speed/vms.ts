import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The target for which a VM's scripts are built. */
export type Dialect = "5.4" | "luajit" | "5.1" | "luau";

export interface Measurement {
  /** The line that the script printed. */
  readonly result: string;
  /** Of CPU time. */
  readonly seconds: number;
  /** The peak resident size of the process, or 0 where it is not known. */
  readonly kilobytes: number;
}

export interface Vm {
  readonly name: string;
  readonly dialect: Dialect;
  readonly command: string;
  readonly hasJit?: boolean;
  readonly loadsModules: boolean;
  measure(script: string, size: number): Measurement;
  /** The bytes that a whole run allocates. Luau lacks this, since a script cannot stop its collector. */
  allocated?(script: string, size: number): number;
}

/** It only ends a hang. */
const TIMEOUT = 300_000;

function linesOf(command: string, args: readonly string[]): string[] {
  return execFileSync(command, args, { encoding: "utf8", stdio: "pipe", timeout: TIMEOUT }).trimEnd().split("\n");
}

function driver(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

function measurementOf([result, seconds, kilobytes]: readonly string[]): Measurement {
  return { result, seconds: Number(seconds), kilobytes: Number(kilobytes) };
}

function standardVm(name: string, dialect: Dialect, command: string, ...flags: string[]): Vm {
  const run = (file: string, script: string, size: number): string[] =>
    linesOf(command, [...flags, driver(file), script, `${size}`]);
  return {
    name,
    dialect,
    command,
    loadsModules: true,
    measure: (script, size) => measurementOf(run("measure.lua", script, size)),
    allocated: (script, size) => Number(run("count-bytes.lua", script, size)[1]),
  };
}

/** Luau's `os.clock` tells the time of day, so the shell reports the CPU time of the whole process. */
function measureLuau(flags: readonly string[], script: string, size: number): Measurement {
  const command = ["luau", "-O2", ...flags, script, "-a", `${size}`];
  const [result, , children] = linesOf("bash", ["-c", '"$@" && times', "bash", ...command]);
  const times = [...children.matchAll(/(\d+)m([\d.]+)s/g)].map(([, minutes, seconds]) => 60 * +minutes + +seconds);
  return { result, seconds: times[0] + times[1], kilobytes: 0 };
}

function nativeLuau(name: string, ...flags: string[]): Vm {
  const measure = (script: string, size: number): Measurement => measureLuau(flags, script, size);
  return { name, dialect: "luau", command: "luau", loadsModules: true, measure };
}

export const vms: readonly Vm[] = [
  standardVm("5.4", "5.4", "lua5.4"),
  { ...standardVm("luajit", "luajit", "luajit"), hasJit: true },
  standardVm("joff", "luajit", "luajit", "-joff"),
  standardVm("5.1", "5.1", "lua5.1"),
  nativeLuau("luau"),
  nativeLuau("luau-codegen", "--codegen"),
  {
    name: "luau-web",
    dialect: "luau",
    command: process.execPath,
    loadsModules: false,
    measure: (script, size) => measurementOf(linesOf(process.execPath, [driver("measure-luau.js"), script, `${size}`])),
  },
];

export function isInstalled({ command }: Vm): boolean {
  return spawnSync(command, ["-v"]).error === undefined;
}
