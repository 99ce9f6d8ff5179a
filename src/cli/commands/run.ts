import { findingModulesIn } from "../asset-modules.js";
import { type Command, exitStatus, flagValue } from "../command.js";
import { compile } from "../compiler/compile.js";
import { Settings } from "../config/settings.js";
import { compilerFlags } from "../flags.js";
import { MAIN_SCRIPT } from "../output/entry-file.js";
import { reportFindings } from "../report.js";

export const runCommand: Command = {
  name: "run",
  summary: "transpile a Java program and run it",
  synopsis: "[file|dir]... [options] [-- args]",
  details:
    "Runs the program on Fengari, a Lua that comes with Moonbean, and exits with the program's status.\n" +
    "The default target is fengari, or portable with --lua.",
  flags: ["main", "lua", "target", "profile", ...compilerFlags],
  passesArguments: true,

  async execute(line) {
    const settings = new Settings(line);
    const project = await settings.readProject();
    const { files, ...findings } = await compile("transpile", project.sources, settings.optionsToRun(project));
    const status = reportFindings(project.explain(findings), false);
    if (status !== exitStatus.done) return status;
    const script = files.find((file) => file.path === MAIN_SCRIPT);
    if (script === undefined) throw new Error(`the bundle has no ${MAIN_SCRIPT}`);
    const [lua, program] = [flagValue(line, "lua"), findingModulesIn(settings.moduleFolders, script)];
    if (line.flags.has("profile")) {
      const { runProfiled } = await import("../profile.js");
      return runProfiled(lua, program, line.programArguments, project);
    }
    const { runScript } = await import("../run-script.js");
    return runScript(lua, program, line.programArguments);
  },
};
