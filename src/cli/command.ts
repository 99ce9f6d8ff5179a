import type { FlagName } from "./flags.js";

export const exitStatus = { done: 0, failed: 1, usage: 2 };

export interface Command {
  readonly name: string;
  /** One line, for the list of commands. */
  readonly summary: string;
  /** What follows the name in the usage line. */
  readonly synopsis: string;
  readonly details: string;
  readonly flags: readonly FlagName[];
  /** Whether the words after `--` are for the Java program. Otherwise they are operands. */
  readonly passesArguments?: boolean;
  /** Returns the exit status. */
  execute(line: CommandLine): Promise<number>;
}

export interface CommandLine {
  readonly operands: readonly string[];
  readonly programArguments: readonly string[];
  /** Each flag that was given, with its values. */
  readonly flags: ReadonlyMap<FlagName, readonly string[]>;
}

export function flagValue(line: CommandLine, name: FlagName): string | undefined {
  return line.flags.get(name)?.[0];
}
