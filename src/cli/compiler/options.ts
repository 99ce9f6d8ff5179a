import { UsageError } from "../../diagnostics/usage-error.js";
import type { Options } from "../../options.js";
import { type TargetName, targetNames } from "../../lua/targets.js";
import { isKnownEncoding } from "../../syntax/decode.js";
import { type CommandLine, flagValue } from "../command.js";
import { Project } from "../input/project.js";

export function encodingOf(line: CommandLine): string | undefined {
  const encoding = flagValue(line, "encoding");
  if (encoding === undefined || isKnownEncoding(encoding)) return encoding;
  throw new UsageError(`unknown encoding '${encoding}'`, "try a name such as UTF-8, windows-1252, Shift_JIS or GBK");
}

export function projectOf(line: CommandLine): Promise<Project> {
  if (line.operands.length === 0) throw new UsageError("no input", "name at least one .java file or folder");
  return Project.read(line.operands, line.flags.get("sourcepath") ?? [], encodingOf(line));
}

export function optionsOf(line: CommandLine, project: Project, defaultTarget: TargetName = "portable"): Options {
  return {
    target: targetNames.find((name) => name === flagValue(line, "target")) ?? defaultTarget,
    main: flagValue(line, "main"),
    bundle: line.flags.has("bundle"),
    optimize: !line.flags.has("no-optimize"),
    fastFloat: line.flags.has("fast-float"),
    sourcepath: project.sourcepath,
  };
}

/** For a command that runs the output, on Fengari unless `--lua` is given. */
export function optionsToRun(line: CommandLine, project: Project): Options {
  const isFengari = !line.flags.has("lua");
  const options = optionsOf(line, project, isFengari ? "fengari" : "portable");
  if (isFengari && options.target !== "fengari" && options.target !== "portable") {
    throw new UsageError(`Fengari cannot run output for ${options.target}`, "name a Lua that can with --lua COMMAND");
  }
  return options;
}
