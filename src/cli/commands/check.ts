import type { Command } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { reportFindings } from "../report.js";

export const checkCommand: Command = {
  name: "check",
  summary: "report the errors in Java files",
  synopsis: "[file|dir]... [options]",
  details: "Reports compile errors and warnings, and writes no files. It prints nothing when there are none.",
  flags: ["sourcepath", "encoding", "config", "json"],

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject({ withTests: true });
    const findings = await compile("check", project.sources, settings.options(project));
    return reportFindings(project.explain(findings), line.flags.has("json"));
  },
};
