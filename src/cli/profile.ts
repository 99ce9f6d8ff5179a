// `--profile`: puts the sampler in front of a program, and reports what it has found.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { toolScripts } from "../generated/tool-scripts.js";
import { bytesOf } from "../lua/build.js";
import { quote } from "../lua/text/strings.js";
import { cpuProfile } from "../tools/profile/cpu-profile.js";
import { readSamples } from "../tools/profile/samples.js";
import { summarize } from "../tools/profile/summary.js";
import type { Script } from "./asset-modules.js";
import type { Project } from "./input/project.js";
import type { TextFile } from "./output/plan.js";
import { runScript } from "./run-script.js";
import { STDERR, writeAll } from "./stdio.js";
import { attempt } from "./system-error.js";

const PROFILE_FILE = "moonbean.cpuprofile";

/** Like `runScript`, for a script that is the whole program. */
export async function runProfiled(
  lua: string | undefined,
  script: Script,
  args: readonly string[],
  project: Project,
): Promise<number> {
  if (lua !== undefined) return profileProcess(script, project, (sampled) => runScript(lua, sampled, args));
  // Fengari has no files, and its `os.exit` ends this process.
  const { runChunk } = await import("./fengari/run-chunk.js");
  const lines: Uint8Array[] = [];
  process.once("exit", () => report(Buffer.concat(lines).toString(), script, project));
  const { text } = withSampler(script, "moonbeanSamples");
  return runChunk(script.path, Buffer.from(text), args, undefined, { moonbeanSamples: (line) => lines.push(line) });
}

/** Profiles a program that `run` starts in another process. Returns the result of `run`. */
export async function profileProcess<S extends TextFile>(
  script: S,
  project: Project,
  run: (sampled: S) => Promise<number>,
): Promise<number> {
  const folder = attempt(`write to ${tmpdir()}`, () => mkdtempSync(join(tmpdir(), "moonbean-")));
  try {
    const log = join(folder, "samples.txt");
    const status = await run(withSampler(script, quote(bytesOf(log))));
    report(existsSync(log) ? readFileSync(log, "utf8") : "", script, project);
    return status;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The sampler goes on the script's first line, since the script's line table depends on the numbers of its lines. */
function withSampler<S extends TextFile>(script: S, sink: string): S {
  const sampler = `assert((loadstring or load)(${quote(toolScripts["profiler.lua"])}, "=profiler"))`;
  return { ...script, text: `${sampler}(${sink}); ${script.text}` };
}

function report(log: string, script: TextFile, project: Project): void {
  const samples = readSamples(log, script.text);
  writeAll(STDERR, `\n${summarize(samples)}`);
  if (!samples.some(({ measure }) => measure === "time")) return;
  const profile = cpuProfile(samples, ({ method, file }) => project.urlOf(method, file));
  attempt(`write ${PROFILE_FILE}`, () => writeFileSync(PROFILE_FILE, profile));
  writeAll(STDERR, `\nWrote ${PROFILE_FILE}, which Chrome and VS Code show as a flame graph.\n`);
}
