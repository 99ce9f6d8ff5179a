import { closestName } from "../diagnostics/closest-name.js";
import { UsageError } from "../diagnostics/usage-error.js";
import type { Command, CommandLine } from "./command.js";
import { type FlagName, flags } from "./flags.js";

/** Reads the words after a command's name. A flag's value is the next word, or follows `=`. */
export function parseCommandLine(command: Command, words: readonly string[]): CommandLine {
  const [own, rest] = splitAtDashes(words);
  const operands: string[] = [];
  const given = new Map<FlagName, string[]>();
  for (let index = 0; index < own.length; index++) {
    const word = own[index];
    if (!word.startsWith("-")) {
      operands.push(word);
      continue;
    }
    const [spelling, ...attached] = word.split("=");
    const name = command.flags.find((flag) => spelling === `--${flag}`);
    if (name === undefined) throw unknownFlag(command, spelling);
    const values = given.get(name) ?? [];
    given.set(name, values);
    if (flags[name].value === undefined) {
      if (attached.length > 0) throw new UsageError(`${spelling} takes no value`);
      continue;
    }
    if (values.length > 0 && !flags[name].repeats) throw new UsageError(`${spelling} is given twice`);
    const takesNext = attached.length === 0 && !own[index + 1]?.startsWith("--");
    values.push(checkValue(name, takesNext ? own[++index] : attached.join("=")));
  }
  return command.passesArguments
    ? { operands, programArguments: rest, flags: given }
    : { operands: [...operands, ...rest], programArguments: [], flags: given };
}

/** The words before and after the first `--`. */
export function splitAtDashes(words: readonly string[]): [readonly string[], readonly string[]] {
  const dashes = words.indexOf("--");
  return dashes < 0 ? [words, []] : [words.slice(0, dashes), words.slice(dashes + 1)];
}

function checkValue(name: FlagName, value: string | undefined): string {
  const { value: placeholder, choices } = flags[name];
  const list = choices && `choose from ${choices.join(", ")}`;
  if (!value) throw new UsageError(`--${name} needs a value`, list ?? `write --${name} ${placeholder}`);
  if (choices === undefined || choices.includes(value)) return value;
  const guess = choices.find((choice) => value.toLowerCase().includes(choice)) ?? closestName(value, choices);
  throw new UsageError(`unknown ${name} '${value}'`, guess ? `did you mean ${guess}? Or ${list}` : list);
}

function unknownFlag(command: Command, spelling: string): UsageError {
  const name = spelling.replace(/^-+/, "");
  const guess = command.flags.find((flag) => name !== "" && flag.startsWith(name)) ?? closestName(name, command.flags);
  const otherwise = command.passesArguments
    ? "arguments for the program go after '--'"
    : `'moonbean ${command.name} --help' lists its options`;
  return new UsageError(`${command.name} has no option ${spelling}`, guess ? `did you mean --${guess}?` : otherwise);
}
