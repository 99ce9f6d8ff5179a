import { join } from "node:path";
import type { Command } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";
import { readAssets } from "../input/assets.js";
import { renameEntry } from "../output/entry-file.js";
import { type Changes, writeOutput } from "../output/write-output.js";
import { count, reportDiagnostics } from "../report.js";
import { STDERR, STDOUT, writeAll } from "../stdio.js";

export const transpileCommand: Command = {
  name: "transpile",
  summary: "write Lua for Java files",
  synopsis: "[file|dir]... [--out DIR] [options]",
  details:
    "Writes a Lua module for each top-level class, and main.lua when there is one entry point.\n" +
    "The default target, portable, runs on every supported Lua.",
  flags: ["out", "target", "main", "bundle", "no-bundle", ...compilerFlags, "json"],

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject();
    const { out } = settings;
    const options = { ...settings.options(project), sourceRoot: project.sourceRootFrom(out) };
    const { files, diagnostics } = await compile("transpile", project.sources, options);
    const asJson = line.flags.has("json");
    if (diagnostics.length === 0) {
      const lua = renameEntry(files, settings.entryFile);
      const changes = await writeOutput(out, [...lua, ...readAssets(settings.assets, out, lua)]);
      for (const path of changes.kept) {
        writeAll(STDERR, `moonbean: kept ${join(out, path)}, which is no longer generated but has been changed\n`);
      }
      if (!asJson)
        writeAll(STDOUT, `Transpiled ${count(project.sources.length, "file")} to ${out}: ${tally(changes)}\n`);
    }
    return reportDiagnostics(project.explain(diagnostics), asJson);
  },
};

function tally(changes: Changes): string {
  return `${changes.written} written, ${changes.unchanged} unchanged, ${changes.removed} removed`;
}
