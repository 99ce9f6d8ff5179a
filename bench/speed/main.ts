import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { positiveInteger, runCommand, showProgress } from "../terminal.js";
import { groups, type Program, programs } from "./programs.js";
import { type Bests, bytesPerFrame, type Contender, contenders, race, type Scripts } from "./race.js";
import { report } from "./report.js";
import { type Files, idiomaticScript, moonbeanFiles, peerScript } from "./scripts.js";
import { isInstalled, type Vm, vms } from "./vms.js";

const programNames = programs.map(({ name }) => name);
const vmNames = vms.map(({ name }) => name);
const outFolder = fileURLToPath(new URL("../../out/bench", import.meta.url));

const usage = `usage: npm run bench -- [options]
  --group A,B    of ${groups.join(", ")} (default: both)
  --program A,B  of ${programNames.join(", ")} (default: all)
  --vm A,B       of ${vmNames.join(", ")} (default: all that are installed)
  --rounds N     keep the best of N runs (default: 3)
  --scale N      do N times the work in each run (default: 1)
  --no-modules   leave out the build as modules, which the everyday programs have
  --no-bytes     do not count the bytes that the everyday programs allocate
  --no-portable  leave out the portable target, which the kernels have
  --no-tstl      leave out typescript-to-lua, which the kernels have
joff is LuaJIT without its compiler, luau is the native command, luau-codegen is that with machine code, and luau-web
is Luau in WebAssembly.
The scripts stay in out/bench, and each takes its number of frames as an argument.`;

function selected<Name extends string>(flag: string, list: string | undefined, all: readonly Name[]): Name[] {
  const names = list?.split(",") ?? all;
  const unknown = names.find((name) => !all.includes(name as Name));
  if (unknown !== undefined) throw new Error(`${flag} takes ${all.join(", ")}, not '${unknown}'.`);
  return all.filter((name) => names.includes(name));
}

/** Undefined where the contender does not run this program on this VM. */
function filesOf(contender: Contender, program: Program, { dialect, loadsModules }: Vm): Files | undefined {
  const isKernel = program.group === "kernels";
  switch (contender) {
    case "lua":
      return [{ path: "main.lua", text: idiomaticScript(program, dialect) }];
    case "bundle":
      return moonbeanFiles(program, dialect, true);
    case "modules":
      return !isKernel && loadsModules ? moonbeanFiles(program, dialect, false) : undefined;
    case "portable":
      return isKernel && ["5.4", "luajit"].includes(dialect) ? moonbeanFiles(program, "portable", true) : undefined;
    case "tstl": {
      const text = isKernel ? peerScript(program, dialect) : undefined;
      return text === undefined ? undefined : [{ path: "main.lua", text }];
    }
  }
}

function writeScripts(program: Program, vm: Vm, entered: readonly Contender[]): Scripts {
  return entered.flatMap((contender) => {
    const files = filesOf(contender, program, vm);
    if (!files) return [];
    const folder = join(outFolder, program.name, `${contender}-${vm.dialect}`);
    rmSync(folder, { recursive: true, force: true });
    for (const { path, text } of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return [[contender, join(folder, "main.lua")] as const];
  });
}

runCommand(() => {
  const { values } = parseArgs({
    options: {
      group: { type: "string" },
      program: { type: "string" },
      vm: { type: "string" },
      rounds: { type: "string", default: "3" },
      scale: { type: "string", default: "1" },
      "no-modules": { type: "boolean" },
      "no-bytes": { type: "boolean" },
      "no-portable": { type: "boolean" },
      "no-tstl": { type: "boolean" },
      help: { type: "boolean" },
    },
  });
  if (values.help) return console.log(usage);
  const [rounds, scale] = [positiveInteger("--rounds", values.rounds), positiveInteger("--scale", values.scale)];
  const names = selected("--program", values.program, programNames);
  const chosenVms = selected("--vm", values.vm, vmNames);
  const entered = contenders.filter((name) => name === "lua" || name === "bundle" || !values[`no-${name}`]);

  const run = (program: Program, vm: Vm): Bests => {
    showProgress(`${program.name} on ${vm.name}`);
    const size = vm.hasJit ? program.jitSize : program.size;
    const scripts = writeScripts(program, vm, entered);
    const bests = race(program, vm, scripts, scale * size, rounds);
    if (program.group === "everyday" && !values["no-bytes"]) {
      for (const [contender, path] of scripts)
        bests[contender] &&= { ...bests[contender], bytesPerFrame: bytesPerFrame(vm, path, size) };
    }
    showProgress("");
    return bests;
  };

  console.log(`CPU time and memory over the idiomatic Lua's, best of ${rounds}. tstl is typescript-to-lua.`);
  for (const group of selected("--group", values.group, groups)) {
    const chosen = programs.filter((program) => program.group === group && names.includes(program.name));
    if (chosen.length === 0) continue;
    for (const vm of vms.filter(({ name }) => chosenVms.includes(name))) {
      if (isInstalled(vm)) report(`${group} on ${vm.name}`, new Map(chosen.map((one) => [one.name, run(one, vm)])));
      else if (values.vm) throw new Error(`The VM ${vm.name} is not installed.`);
      else console.log(`\nSkipped ${vm.name}, which is not installed.`);
    }
  }
});
