import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import { type CommandLine, flagValue } from "../command.js";
import { newCompilerThread } from "../compiler/compile.js";
import { findConfig } from "../config/config.js";
import { Settings } from "../config/settings.js";
import { requireReloadable } from "../dev/hosts.js";
import { DevelopmentSession, type SessionListener } from "../dev/session.js";
import { describeFailure } from "../report.js";
import { attempt } from "../system-error.js";
import { watch } from "../watch/watch.js";

/** The arguments of the request `launch`, which the user writes by hand. */
export type LaunchSettings = Readonly<Partial<Record<"cwd" | "lua" | "main" | "args" | "noDebug", unknown>>>;

/** What `moonbean dev` does, for an editor. */
export class Launcher {
  private session: DevelopmentSession | undefined;

  constructor(private readonly listener: SessionListener) {}

  /** Builds and starts the program, and goes on to apply each edit. Settles when the first build has had its effect. */
  async launch(given: LaunchSettings): Promise<void> {
    if (this.session) throw new UsageError("the program has been launched already");
    const cwd = textIn(given, "cwd") ?? ".";
    attempt(`enter ${cwd}`, () => process.chdir(cwd));
    const line = commandLineOf(given);
    const first = new Settings(line);
    requireReloadable(first.options(await first.readProject()));
    if (existsSync(join(first.folder, "game.project"))) throw new UsageError("a Defold game cannot be debugged");
    const launch = { lua: flagValue(line, "lua"), programArguments: line.programArguments };
    const session = (this.session = new DevelopmentSession(await newCompilerThread(), launch, this.listener));
    await new Promise<void>((resolve, reject) => {
      void watch(line, (settings) =>
        session.build(settings).then(resolve, (error: Error) => {
          this.listener.status(describeFailure(error, false).text.trimEnd());
          reject(error);
        }),
      );
    });
  }

  async close(): Promise<void> {
    await this.session?.close();
  }
}

function commandLineOf(given: LaunchSettings): CommandLine {
  const { args = [] } = given;
  if (!Array.isArray(args) || args.some((one) => typeof one !== "string"))
    throw new UsageError('"args" must be a list of strings');
  const flags = (["lua", "main"] as const).flatMap((name) => {
    const value = textIn(given, name);
    return value ? [[name, [value]] as const] : [];
  });
  // A folder without a project file is itself the input.
  const operands = findConfig(true) === undefined ? ["."] : [];
  return { operands, programArguments: args as string[], flags: new Map(flags) };
}

function textIn(given: LaunchSettings, name: keyof LaunchSettings): string | undefined {
  const value = given[name];
  if (value === undefined || typeof value === "string") return value;
  throw new UsageError(`"${name}" must be a string`);
}
