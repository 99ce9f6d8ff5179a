import { pathToFileURL } from "node:url";
import type { Source } from "../../src/driver/options.js";
import type { TargetName } from "../../src/lua/targets.js";
import { bundleScript } from "../support/bundle-script.js";
import { runLua, type Vm, vms } from "../support/vms.js";
import type { Build } from "./compile-modes.js";

// The compiler runs faster as one bundle than as modules loaded through tsx or Vitest.
const { compileModes }: typeof import("./compile-modes.js") = await import(
  pathToFileURL(bundleScript("test/fuzz/compile-modes.ts")).href
);

export interface Program {
  readonly seed: number;
  readonly text: string;
}

export interface Setting {
  readonly vm: Vm;
  readonly target: TargetName;
  readonly bundle: boolean;
}

/** What a program printed in each mode, or why it could not be compiled or run. */
export interface Outcome extends Program {
  readonly plain: string;
  readonly optimized: string;
}

export const FAILED = "FAILED: ";

const nativeVms = vms.filter(({ name }) => name !== "luau" && name !== "fengari");

/** Fengari stands in on a machine with no Lua. */
const usedVms = nativeVms.length > 0 ? nativeVms : vms.slice(-1);

export const settings: readonly Setting[] = [true, false].flatMap((isFirstHalf) =>
  usedVms
    .flatMap((vm) => [vm.target, "portable" as const].map((target) => ({ vm, target })))
    .map((one, index) => ({ ...one, bundle: (index % 4 === 0 || index % 4 === 3) === isFirstHalf })),
);

export function describeSetting({ vm, target, bundle }: Setting): string {
  return `--lua ${vm.name} --target ${target}${bundle ? " --bundle" : ""}`;
}

export function isSound({ plain, optimized }: Outcome): boolean {
  return plain === optimized && !plain.startsWith(FAILED);
}

export function sourceOf({ seed, text }: Program): Source {
  return { path: `p${seed}/Main.java`, text };
}

/** The output of a batch, in which a line `#` comes before each program's. */
export function splitOutput(output: string): string[] {
  return output.split(/^#\r?\n/m).slice(1);
}

/** Runs programs in both modes, as one compilation and one process for each. A batch that fails whole is halved. */
export async function compareModes(
  programs: readonly Program[],
  setting: Setting,
  timeout = 60_000,
): Promise<Outcome[]> {
  const calls = programs.map(({ seed }) => `System.out.println("#"); p${seed}.Main.main(args);`);
  const driver = `public class Batch { public static void main(String[] args) {\n${calls.join("\n")}\n} }`;
  const sources = [{ path: "Batch.java", text: driver }, ...programs.map(sourceOf)];
  const builds = compileModes(sources, { target: setting.target, bundle: setting.bundle, main: "Batch" });
  const [plain, optimized] = await Promise.all(builds.map((build) => run(build, setting.vm, timeout)));
  if (programs.length > 1 && [plain, optimized].some((outputs) => outputs[0].startsWith(FAILED))) {
    const half = programs.length >> 1;
    const first = await compareModes(programs.slice(0, half), setting, timeout);
    const outcomes = [...first, ...(await compareModes(programs.slice(half), setting, timeout))];
    if (outcomes.every(isSound))
      outcomes[0] = { ...programs[0], plain: `${FAILED}only as a batch\n${plain[0]}`, optimized: optimized[0] };
    return outcomes;
  }
  return programs.map((program, index) => ({ ...program, plain: plain[index], optimized: optimized[index] }));
}

async function run(build: Build, vm: Vm, timeout: number): Promise<string[]> {
  if (typeof build === "string") return [FAILED + build];
  try {
    const { status, stdout, stderr } = await runLua(vm, build, { timeout });
    return status === 0 ? splitOutput(stdout) : [FAILED + stderr];
  } catch (error) {
    return [FAILED + String(error)];
  }
}
