import type { Command } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { reportDiagnostics } from "../report.js";

export const checkCommand: Command = {
  name: "check",
  summary: "report the errors in Java files",
  synopsis: "[file|dir]... [options]",
  details: "Reports compile errors and writes no files. It prints nothing when there are none.",
  flags: ["sourcepath", "encoding", "config", "json"],

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject({ withTests: true });
    const { diagnostics } = await compile("check", project.sources, settings.options(project));
    return reportDiagnostics(project.explain(diagnostics), line.flags.has("json"));
  },
};
