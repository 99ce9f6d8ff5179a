import type { Options, Result, Source } from "../../driver/options.js";
import type { Command } from "../command.js";
import { compile, compileInThread, newCompilerThread } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";
import { readAssets } from "../input/assets.js";
import { isFolder } from "../input/java-files.js";
import { renameEntry } from "../output/entry-file.js";
import { type Changes, writeOutput } from "../output/write-output.js";
import { seconds } from "../progress.js";
import { count, reportFindings, reportKept } from "../report.js";
import { STDOUT, writeAll } from "../stdio.js";

export const transpileCommand: Command = {
  name: "transpile",
  summary: "write Lua for Java files",
  synopsis: "[file|dir]... [--out DIR] [options]",
  details:
    "Writes a Lua module for each top-level class, and main.lua when there is one entry point.\n" +
    "The default target, portable, runs on every supported Lua. moonbean.json supplies what is not given.",
  flags: ["out", "target", "main", "bundle", "no-bundle", "watch", ...compilerFlags, "json"],

  async execute(line) {
    const settings = new Settings(line);
    const asJson = line.flags.has("json");
    if (!line.flags.has("watch")) return build(settings, (...input) => compile("transpile", ...input), asJson);
    // A mistake in the command itself will not go away by waiting.
    for (const path of settings.inputs) isFolder(path);
    settings.requireOut();
    const { watch } = await import("../watch/watch.js");
    const thread = await newCompilerThread();
    const rebuild: Transpile = (...input) => compileInThread(thread, "rebuild", ...input);
    return watch(line, (current) => build(current, rebuild, asJson));
  },
};

type Transpile = (sources: readonly Source[], options: Options) => Promise<Result>;

/** Returns the exit status. */
async function build(settings: Settings, run: Transpile, asJson: boolean): Promise<number> {
  const start = Date.now();
  const project = await settings.readProject();
  const out = settings.requireOut();
  const options = { ...settings.options(project), sourceRoot: project.sourceRootFrom(out) };
  const { files, ...findings } = await run(project.sources, options);
  if (findings.diagnostics.length === 0) {
    const lua = renameEntry(files, settings.entryFile);
    const changes = await writeOutput(out, [...lua, ...readAssets(settings.assets, out, lua)]);
    reportKept(out, changes);
    const summary = `Transpiled ${count(project.sources.length, "file")} to ${out}: ${tally(changes)}`;
    if (!asJson) writeAll(STDOUT, `${summary} (${seconds(Date.now() - start)})\n`);
  }
  return reportFindings(project.explain(findings), asJson);
}

function tally(changes: Changes): string {
  return `${changes.written} written, ${changes.unchanged} unchanged, ${changes.removed} removed`;
}
