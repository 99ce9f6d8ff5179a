import { isFolder, isJava, listFiles } from "../input/java-files.js";
import { dirname } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Options } from "../../driver/options.js";
import { type TargetName, targetNames } from "../../lua/targets.js";
import { isKnownEncoding } from "../../syntax/decode.js";
import { type CommandLine, flagValue } from "../command.js";
import type { FlagName } from "../flags.js";
import { Project } from "../input/project.js";
import type { Watched } from "../watch/snapshot.js";
import { Config, CONFIG_NAME, findConfig } from "./config.js";
import { ENCODING_HINT, type Values } from "./keys.js";

export function encodingOf(line: CommandLine): string | undefined {
  const encoding = flagValue(line, "encoding");
  if (encoding === undefined || isKnownEncoding(encoding)) return encoding;
  throw new UsageError(`unknown encoding '${encoding}'`, ENCODING_HINT);
}

export function configPathOf(line: CommandLine): string | undefined {
  // Inputs that are named may have nothing to do with a project further up.
  return flagValue(line, "config") ?? findConfig(line.operands.length === 0);
}

/** The settings of a command: those of the project file, overridden by the command line. */
export class Settings {
  private readonly config: Config | undefined;
  private readonly values: Values;

  constructor(private readonly line: CommandLine) {
    const path = configPathOf(line);
    this.config = path === undefined ? undefined : new Config(path);
    this.values = this.config?.values ?? {};
  }

  requireOut(): string {
    const out = flagValue(this.line, "out") ?? (this.values.out && this.config?.locate(this.values.out));
    if (out !== undefined) return out;
    throw new UsageError("no output folder", `add --out DIR${this.config ? `, or "out" to ${this.config.path}` : ""}`);
  }

  /** The folder of the project file, or else the working folder. */
  get folder(): string {
    return dirname(this.config?.path ?? CONFIG_NAME);
  }

  get assets(): readonly string[] {
    return this.config?.existing("assets") ?? [];
  }

  /** Where `run` and `test` look for Lua modules: the asset folders, which they do not need to exist. */
  get moduleFolders(): readonly string[] {
    return this.watched.assets;
  }

  get entryFile(): string | undefined {
    return this.values.entryFile;
  }

  get inputs(): readonly string[] {
    const inputs = this.line.operands.length > 0 ? this.line.operands : (this.config?.existing("sources") ?? []);
    if (inputs.length > 0) return inputs;
    const file = this.config?.path ?? CONFIG_NAME;
    throw new UsageError("no input", `name at least one .java file or folder, or list them as "sources" in ${file}`);
  }

  /** All that a build reads, whether or not it exists. */
  get watched(): Watched {
    const { config, line } = this;
    const listed = (key: "sources" | "sourcepath" | "assets"): string[] =>
      config?.values[key]?.map((path) => config.locate(path)) ?? [];
    const inputs = line.operands.length > 0 ? line.operands : listed("sources");
    return { java: [...inputs, ...(line.flags.get("sourcepath") ?? listed("sourcepath"))], assets: listed("assets") };
  }

  readProject({ withTests = false } = {}): Promise<Project> {
    const { operands, flags } = this.line;
    const listed = (key: "tests" | "sourcepath"): string[] => this.config?.existing(key) ?? [];
    const tests = withTests && operands.length === 0 ? listed("tests") : [];
    const encoding = encodingOf(this.line) ?? this.values.encoding;
    // A folder that a build tool fills is empty while the project has no dependencies.
    const isFilled = (path: string): boolean => !isFolder(path) || listFiles(path, isJava).length > 0;
    return Project.read(this.inputs, flags.get("sourcepath") ?? listed("sourcepath").filter(isFilled), encoding, tests);
  }

  options(project: Project): Options {
    const { line, values } = this;
    return {
      target: this.namedTarget ?? values.target ?? "portable",
      main: flagValue(line, "main") ?? this.mainAmong(project),
      bundle: this.switched("bundle", "no-bundle") ?? values.bundle ?? false,
      optimize: this.switched("optimize", "no-optimize") ?? values.optimize ?? true,
      fastFloat: this.switched("fast-float", "no-fast-float") ?? values.fastFloat ?? false,
      native: values.native,
      sourcepath: project.sourcepath,
      strict: this.switched("strict", "no-strict") ?? values.strict,
      reflect: values.reflect,
      requireStyle: values.requireStyle,
      modulePrefix: values.modulePrefix,
    };
  }

  /** The options for `run` and `test`. The project's target is meant for its engine, so it is ignored on Fengari. */
  optionsToRun(project: Project): Options {
    const options = { ...this.options(project), bundle: true };
    if (this.line.flags.has("lua")) return options;
    const target = this.namedTarget ?? "fengari";
    if (target === "fengari" || target === "portable") return { ...options, target };
    throw new UsageError(`Fengari cannot run output for ${target}`, "name a Lua that can with --lua COMMAND");
  }

  private get namedTarget(): TargetName | undefined {
    return targetNames.find((name) => name === flagValue(this.line, "target"));
  }

  /** The project's main class, unless the command names other inputs that leave out its file. */
  private mainAmong({ sources }: Project): string | undefined {
    const { main } = this.values;
    const files = main?.split(".").map((name) => `/${name}.java`) ?? [];
    const isAmong = sources.some(({ path }) => files.some((file) => `/${path}`.endsWith(file)));
    return isAmong || this.line.operands.length === 0 ? main : undefined;
  }

  private switched(on: FlagName, off: FlagName): boolean | undefined {
    const { flags } = this.line;
    if (flags.has(on) && flags.has(off)) throw new UsageError(`--${on} and --${off} contradict each other`);
    return flags.has(on) ? true : flags.has(off) ? false : undefined;
  }
}
