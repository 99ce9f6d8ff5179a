import { type Command, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { optionsToRun, projectOf } from "../compiler/options.js";
import { reportDiagnostics } from "../report.js";
import { runScript } from "../run-script.js";

const SCRIPT = "main.lua";

export const runCommand: Command = {
  name: "run",
  summary: "transpile a Java program and run it",
  synopsis: "<file|dir>... [options] [-- args]",
  details:
    "Runs the program on Fengari, a Lua that comes with Moonbean, and exits with the program's status.\n" +
    "The default target is fengari, or portable with --lua.",
  flags: ["main", "lua", "target", "sourcepath", "no-optimize", "fast-float", "encoding"],
  passesArguments: true,

  async execute(line) {
    const project = await projectOf(line);
    const options = optionsToRun(line, project);
    const { files, diagnostics } = await compile("transpile", project.sources, { ...options, bundle: true });
    if (diagnostics.length > 0) return reportDiagnostics(project.explain(diagnostics), false);
    const script = files.find((file) => file.path === SCRIPT);
    if (script === undefined) throw new Error(`the bundle has no ${SCRIPT}`);
    return runScript(flagValue(line, "lua"), script, line.programArguments);
  },
};
