import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { positiveInteger, runCommand, showProgress } from "../terminal.js";
import { type Kernel, kernels, type VmName, vmNames } from "./kernels.js";
import { isInstalled, measure } from "./measure.js";
import { type Bests, type Contender, report } from "./report.js";
import { idiomaticScript, moonbeanScript, peerScript } from "./scripts.js";

const kernelNames = kernels.map(({ name }) => name);
const outFolder = fileURLToPath(new URL("../../out/bench", import.meta.url));

const usage = `usage: npm run bench -- [options]
  --kernel A,B   of ${kernelNames.join(", ")} (default: all)
  --vm A,B       of ${vmNames.join(", ")} (default: all that are installed)
  --rounds N     keep the best of N runs (default: 3)
  --scale N      do N times the work in each run (default: 1)
  --no-portable  leave out the portable target
  --no-tstl      leave out typescript-to-lua
The scripts stay in out/bench, and each takes its amount of work as an argument.`;

function selected<Name extends string>(flag: string, list: string | undefined, all: readonly Name[]): Name[] {
  const names = list?.split(",") ?? all;
  const unknown = names.find((name) => !all.includes(name as Name));
  if (unknown !== undefined) throw new Error(`${flag} takes ${all.join(", ")}, not '${unknown}'.`);
  return all.filter((name) => names.includes(name));
}

function writeScripts(kernel: Kernel, vm: VmName, contenders: readonly Contender[]): [Contender, path: string][] {
  const makers = {
    lua: () => idiomaticScript(kernel, vm),
    moonbean: () => moonbeanScript(kernel, vm),
    portable: () => (vm === "5.4" || vm === "luajit" ? moonbeanScript(kernel, "portable") : undefined),
    tstl: () => peerScript(kernel, vm),
  };
  mkdirSync(join(outFolder, kernel.name), { recursive: true });
  return contenders.flatMap((contender) => {
    const [path, text] = [join(outFolder, kernel.name, `${contender}.${vm}.lua`), makers[contender]()];
    if (text === undefined) return [];
    writeFileSync(path, text);
    return [[contender, path]];
  });
}

/** The contenders take turns, so that a change in the machine's load falls on all of them. */
function race(vm: VmName, scripts: readonly [Contender, string][], size: number, rounds: number): Bests {
  const bests: Bests = {};
  for (let round = 0; round < rounds; round++) {
    for (const [contender, path] of scripts) {
      const run = measure(vm, path, size);
      const expected = (bests.lua ?? run).result;
      if (run.result !== expected)
        throw new Error(`${path} ${size} gives ${run.result} on ${vm}, but the idiomatic Lua gives ${expected}.`);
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

runCommand(() => {
  const { values } = parseArgs({
    options: {
      kernel: { type: "string" },
      vm: { type: "string" },
      rounds: { type: "string", default: "3" },
      scale: { type: "string", default: "1" },
      "no-portable": { type: "boolean" },
      "no-tstl": { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(usage);
  const [rounds, scale] = [positiveInteger("--rounds", values.rounds), positiveInteger("--scale", values.scale)];
  const names = selected("--kernel", values.kernel, kernelNames);
  const vms = selected("--vm", values.vm, vmNames);
  const contenders: Contender[] = [
    "lua",
    "moonbean",
    ...(["portable", "tstl"] as const).filter((name) => !values[`no-${name}`]),
  ];
  console.log(`CPU time and peak memory over the idiomatic Lua's, best of ${rounds}. tstl is typescript-to-lua.`);
  for (const vm of vms) {
    if (!isInstalled(vm)) {
      if (values.vm) throw new Error(`The VM ${vm} is not installed.`);
      console.log(`\nSkipped ${vm}, which is not installed.`);
      continue;
    }
    const results = new Map<string, Bests>();
    for (const kernel of kernels.filter(({ name }) => names.includes(name))) {
      showProgress(`${kernel.name} on ${vm}`);
      const size = scale * (vm === "luajit" ? kernel.jitSize : kernel.size);
      results.set(kernel.name, race(vm, writeScripts(kernel, vm, contenders), size, rounds));
    }
    showProgress("");
    report(vm, results);
  }
});
