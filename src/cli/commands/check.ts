import type { Command } from "../command.js";
import { compile } from "../compiler/compile.js";
import { optionsOf, projectOf } from "../compiler/options.js";
import { reportDiagnostics } from "../report.js";

export const checkCommand: Command = {
  name: "check",
  summary: "report the errors in Java files",
  synopsis: "<file|dir>... [options]",
  details: "Reports compile errors and writes no files. It prints nothing when there are none.",
  flags: ["sourcepath", "encoding", "json"],

  async execute(line) {
    const project = await projectOf(line);
    const diagnostics = await compile("checkSources", project.sources, optionsOf(line, project));
    return reportDiagnostics(project.explain(diagnostics), line.flags.has("json"));
  },
};
