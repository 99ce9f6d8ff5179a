import { UsageError } from "../../diagnostics/usage-error.js";
import { type Command, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { optionsOf, projectOf } from "../compiler/options.js";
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
    const lua = flagValue(line, "lua");
    const options = optionsOf(line, project, lua === undefined ? "fengari" : "portable");
    if (lua === undefined && options.target !== "fengari" && options.target !== "portable") {
      throw new UsageError(`Fengari cannot run output for ${options.target}`, "name a Lua that can with --lua COMMAND");
    }
    const { files, diagnostics } = await compile("transpile", project.sources, { ...options, bundle: true });
    if (diagnostics.length > 0) return reportDiagnostics(project.explain(diagnostics), false);
    const script = files.find((file) => file.path === SCRIPT);
    if (script === undefined) throw new Error(`the bundle has no ${SCRIPT}`);
    return runScript(lua, script, line.programArguments);
  },
};
