import { existsSync } from "node:fs";
import packageJson from "../../package.json" with { type: "json" };
import { closestName } from "../diagnostics/closest-name.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { type Command, exitStatus } from "./command.js";
import { commands } from "./commands/index.js";
import { commandHelp, generalHelp } from "./help.js";
import { parseCommandLine, splitAtDashes } from "./parse-command-line.js";
import { reportFailure } from "./report.js";
import { STDERR, STDOUT, writeAll } from "./stdio.js";

/** Does what the words after `moonbean` ask, and returns the exit status. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    return await dispatch(words);
  } catch (error) {
    return reportFailure(error);
  }
}

async function dispatch(words: readonly string[]): Promise<number> {
  if (words.length === 0) {
    writeAll(STDERR, generalHelp(commands));
    return exitStatus.usage;
  }
  const [first, ...rest] = words;
  const [own] = splitAtDashes(words);
  if (own.includes("--version")) return show(`${packageJson.version}\n`);
  if (first === "help" || isHelpFlag(first)) {
    return show(rest.length > 0 ? commandHelp(commandNamed(rest[0])) : generalHelp(commands));
  }
  const command = commandNamed(first);
  return own.some(isHelpFlag) ? show(commandHelp(command)) : command.execute(parseCommandLine(command, rest));
}

function isHelpFlag(word: string): boolean {
  return word === "--help" || word === "-h";
}

function show(text: string): number {
  writeAll(STDOUT, text);
  return exitStatus.done;
}

function commandNamed(name: string): Command {
  const command = commands.find((candidate) => candidate.name === name);
  if (command !== undefined) return command;
  const names = commands.map((candidate) => candidate.name);
  const list = `the commands are ${names.join(", ")}`;
  if (name.startsWith("-")) throw new UsageError(`expected a command before ${name}`, list);
  const guess = closestName(name, names) ?? (existsSync(name) ? `run ${name}` : undefined);
  throw new UsageError(`unknown command '${name}'`, guess ? `did you mean 'moonbean ${guess}'?` : list);
}
