import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Command, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";
import { projectName } from "../init/templates.js";
import { readAssets } from "../input/assets.js";
import { archiveOf } from "../output/archive.js";
import { renameEntry } from "../output/entry-file.js";
import { reportFindings } from "../report.js";
import { STDOUT, writeAll } from "../stdio.js";
import { attempt } from "../system-error.js";

export const packageCommand: Command = {
  name: "package",
  summary: "write a LÖVE game's .love file or a Luanti mod's zip",
  synopsis: "[file|dir]... [--out DIR] [options]",
  details:
    "Builds the project afresh, and writes one archive of its Lua and assets, by default into dist.\n" +
    "It is a mod's zip if the entry file is init.lua, and otherwise a .love file.",
  flags: ["out", "target", "main", "bundle", "no-bundle", ...compilerFlags],

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject();
    const options = settings.options(project);
    const { files, ...findings } = await compile("transpile", project.sources, options);
    if (findings.diagnostics.length === 0) {
      const out = flagValue(line, "out") ?? join(settings.folder, "dist");
      // A source map only points at Java files, which the archive does not hold.
      const lua = renameEntry(files, settings.entryFile).filter(({ path }) => !path.endsWith(".map"));
      const assets = readAssets(settings.assets, out, lua);
      const archive = await archiveOf(lua, assets, projectName(settings.folder), options.target);
      const path = join(out, archive.path);
      attempt(`write ${path}`, () => replaceFile(path, archive.content));
      writeAll(STDOUT, `Wrote ${path} (${Math.ceil(archive.content.length / 1000)} kB)\n`);
    }
    return reportFindings(project.explain(findings), false);
  },
};

/** The previous archive stays whole if the write fails. */
function replaceFile(path: string, content: Uint8Array): void {
  const staged = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(staged, content);
    renameSync(staged, path);
  } finally {
    rmSync(staged, { force: true });
  }
}
