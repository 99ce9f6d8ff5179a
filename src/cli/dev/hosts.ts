import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Options } from "../../driver/options.js";
import { findingModulesIn } from "../asset-modules.js";
import { type CommandLine, flagValue } from "../command.js";
import type { Settings } from "../config/settings.js";
import { projectName } from "../init/templates.js";
import { modNameIn } from "../output/archive.js";
import { MAIN_SCRIPT } from "../output/entry-file.js";
import type { TextFile } from "../output/plan.js";
import { splitCommand } from "../run-script.js";

/** What runs a development build: an engine, or a plain Lua. */
export interface Host {
  readonly kind: "love" | "luanti" | "plain";
  /** Where the script and the assets go. */
  readonly folder: string;
  readonly script: TextFile;
  readonly command: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

interface BuiltProgram {
  /** Undefined if the program has no entry point. */
  readonly script: string | undefined;
  /** The Lua paths that it assigns. */
  readonly exports: readonly string[];
}

export interface Launch {
  /** The value of `--lua`. */
  readonly lua: string | undefined;
  readonly programArguments: readonly string[];
}

export function requireReloadable({ requireStyle, target }: Options): void {
  if (requireStyle === "roblox" || target === "luau" || target === "fengari") {
    const hint = "use 'moonbean transpile --watch', and start the game from its engine";
    throw new UsageError(`a program for ${requireStyle === "roblox" ? "Roblox" : target} cannot be reloaded`, hint);
  }
}

/** Only its editor can start a Defold game. */
export function isDefoldProject({ folder }: Settings): boolean {
  return existsSync(join(folder, "game.project"));
}

export function launchOf(line: CommandLine): Launch {
  return { lua: flagValue(line, "lua"), programArguments: line.programArguments };
}

/** Tells the kind of project from its assets and its exports. Its files are to be in a folder inside `root`. */
export function chooseHost(
  settings: Settings,
  { script: text, exports }: BuiltProgram,
  root: string,
  { lua, programArguments }: Launch,
): Host {
  if (text === undefined)
    throw new UsageError(
      "the program has no entry point",
      "add a main or an @Export method, or choose one with --main",
    );
  const asset = (name: string): string | undefined => settings.assets.map((one) => join(one, name)).find(existsSync);
  const commandLine = (usual: string, ...args: string[]): string[] => [
    ...(lua === undefined ? [usual] : splitCommand(lua)),
    ...args,
    ...programArguments,
  ];
  const script = { path: settings.entryFile ?? MAIN_SCRIPT, text };
  const modSettings = asset("mod.conf");
  const name = (modSettings && modNameIn(readFileSync(modSettings, "utf8"))) ?? projectName(settings.folder);
  const folder = join(root, name);
  if (modSettings) {
    const env = { LUANTI_MOD_PATH: root, MINETEST_MOD_PATH: root };
    return { kind: "luanti", folder, script, command: commandLine("luanti"), env };
  }
  if (asset("conf.lua") ?? exports.some((path) => path.startsWith("love.")))
    return { kind: "love", folder, script, command: commandLine("love", folder), env: {} };
  const command = commandLine("lua", join(folder, script.path));
  return { kind: "plain", folder, script: findingModulesIn(settings.moduleFolders, script), command, env: {} };
}
