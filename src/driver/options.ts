import type { Findings } from "../diagnostics/diagnostics.js";
import type { TargetName } from "../lua/targets.js";

export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface OutputFile {
  /** Relative to the output folder, with forward slashes. */
  readonly path: string;
  readonly text: string;
}

export interface Result extends Findings {
  /** Empty when there are diagnostics. */
  readonly files: readonly OutputFile[];
}

export interface Options {
  /** `portable` by default. */
  readonly target?: TargetName;
  /** The class whose `main` starts the program, where several have one. */
  readonly main?: string;
  /** Puts everything that the entry point reaches in `main.lua`. */
  readonly bundle?: boolean;
  /** True by default. */
  readonly optimize?: boolean;
  /** Computes `float` in double precision. */
  readonly fastFloat?: boolean;
  /** Starts each file with `--!native`, which asks Luau to compile it to machine code. */
  readonly native?: boolean;
  /** Library code, checked and emitted only where it is reached. */
  readonly sourcepath?: readonly Source[];
  /** Makes it an error, and not a warning, that reachable library code needs something that is missing. */
  readonly strict?: boolean;
  /** Classes, and packages as `game.*`, that reflection must find although the program only computes their names. */
  readonly reflect?: readonly string[];
  /** How modules name each other: `require("game.Player")` by default, or by `script.Parent` for Roblox. */
  readonly requireStyle?: "dotted" | "roblox";
  /** What comes before each dotted module name, such as `out.`, for a host that starts above the output folder. */
  readonly modulePrefix?: string;
  /** The path or absolute URL that source maps put before a source's path to reach it from the output folder. */
  readonly sourceRoot?: string;
}
