import type { Command } from "./command.js";
import { flags } from "./flags.js";

type Row = readonly [term: string, meaning: string];

const helpRow: Row = ["-h, --help", "show this help"];

export function generalHelp(commands: readonly Command[]): string {
  return paragraphs(
    "Moonbean turns Java source into Lua source.",
    "Usage: moonbean <command> [options]",
    `Commands:\n${table(commands.map(({ name, summary }) => [name, summary]))}`,
    `Options:\n${table([helpRow, ["--version", "show the version"]])}`,
    "'moonbean <command> --help' describes a command.",
  );
}

export function commandHelp(command: Command): string {
  const rows = command.flags.map((name): Row => [`--${name} ${flags[name].value ?? ""}`.trim(), flags[name].help]);
  return paragraphs(
    `Usage: moonbean ${command.name} ${command.synopsis}`.trimEnd(),
    command.details,
    `Options:\n${table([...rows, helpRow])}`,
  );
}

function table(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join("\n");
}

function paragraphs(...texts: string[]): string {
  return `${texts.join("\n\n")}\n`;
}
