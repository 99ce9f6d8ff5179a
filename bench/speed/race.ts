import type { Program } from "./programs.js";
import type { Measurement, Vm } from "./vms.js";

export const contenders = ["lua", "bundle", "modules", "portable", "tstl"] as const;

export type Contender = (typeof contenders)[number];

export interface Figures extends Measurement {
  readonly bytesPerFrame?: number;
}

/** The best figures of each contender that ran a program. */
export type Bests = Partial<Record<Contender, Figures>>;

export type Scripts = readonly (readonly [Contender, path: string])[];

function agrees({ tolerance }: Program, result: string, expected: string): boolean {
  return tolerance ? Math.abs(Number(result) / Number(expected) - 1) <= tolerance : result === expected;
}

/** The contenders take turns, so that a change in the machine's load falls on all of them. */
export function race(program: Program, vm: Vm, scripts: Scripts, size: number, rounds: number): Bests {
  const bests: Bests = {};
  for (let round = 0; round < rounds; round++) {
    for (const [contender, path] of scripts) {
      const run = vm.measure(path, size);
      const expected = (bests.lua ?? run).result;
      if (!agrees(program, run.result, expected))
        throw new Error(`${path} ${size} gives ${run.result} on ${vm.name}, but the idiomatic Lua gives ${expected}.`);
      const best = bests[contender] ?? run;
      bests[contender] = {
        ...run,
        seconds: Math.min(best.seconds, run.seconds),
        kilobytes: Math.min(best.kilobytes, run.kilobytes),
      };
    }
  }
  return bests;
}

/** It is the difference between a short run and one twice as long, which leaves out the cost of starting. */
export function bytesPerFrame(vm: Vm, script: string, size: number): number | undefined {
  const frames = Math.ceil(size / 4);
  return vm.allocated && Math.max(0, vm.allocated(script, 2 * frames) - vm.allocated(script, frames)) / frames;
}
