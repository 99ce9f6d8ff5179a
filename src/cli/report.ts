import { join } from "node:path";
import { inspect } from "node:util";
import type { Diagnostic, Findings } from "../diagnostics/diagnostics.js";
import { paint, printableLines, renderDiagnostic, renderHint } from "../diagnostics/render.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { exitStatus } from "./command.js";
import type { Changes } from "./output/write-output.js";
import { isTerminal, STDERR, STDOUT, writeAll } from "./stdio.js";
import { IoError } from "./system-error.js";

export function usesColor(onTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  return onTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function reportKept(folder: string, { kept }: Changes): void {
  for (const path of kept) {
    writeAll(STDERR, `moonbean: kept ${join(folder, path)}, which is no longer generated but has been changed\n`);
  }
}

/** Reports the warnings and then the errors. Returns the exit status, which only errors affect. */
export function reportFindings({ diagnostics, warnings }: Findings, asJson: boolean): number {
  // Scripts take an item on standard output for a failure, so the warnings stay on standard error.
  if (asJson) for (const warning of warnings) writeAll(STDERR, `${JSON.stringify(warning)}\n`);
  else reportAsText(warnings, "warning");
  if (asJson) writeAll(STDOUT, `${JSON.stringify(diagnostics, undefined, 2)}\n`);
  else reportAsText(diagnostics, "error");
  return diagnostics.length > 0 ? exitStatus.failed : exitStatus.done;
}

function reportAsText(diagnostics: readonly Diagnostic[], noun: string): void {
  if (diagnostics.length === 0) return;
  const color = usesColor(isTerminal(STDERR), process.env);
  const texts = diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, color));
  writeAll(STDERR, `${texts.join("")}${count(diagnostics.length, noun)}\n`);
}

/** What to tell the user about an exception, and the exit status. */
export function describeFailure(error: unknown, color: boolean): { text: string; status: number } {
  const heading = (label: string): string => `moonbean: ${paint(`${label}:`, "error", color)}`;
  if (error instanceof UsageError || error instanceof IoError) {
    const lines = printableLines(error.message).split("\n");
    const text = lines.map((line) => `${heading("error")} ${line}\n`).join("");
    return { text: text + renderHint(error.hint, color), status: exitStatus.usage };
  }
  const [message] = printableLines(error instanceof Error ? error.message : String(error)).split("\n");
  const hint = renderHint("this is a fault in Moonbean, not in your code; please report it", color);
  return { text: `${heading("internal error")} ${message}\n${hint}`, status: exitStatus.failed };
}

/** Returns the exit status. */
export function reportFailure(error: unknown): number {
  const { text, status } = describeFailure(error, usesColor(isTerminal(STDERR), process.env));
  try {
    writeAll(STDERR, text);
    if (process.env.MOONBEAN_DEBUG) writeAll(STDERR, `${inspect(error)}\n`);
  } catch {
    // If standard error cannot be written either, only the exit status reports the failure.
  }
  return status;
}
