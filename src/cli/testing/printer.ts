import { printableLines } from "../../diagnostics/render.js";
import type { Status } from "../../tools/junit/events.js";
import type { TestResult } from "../../tools/junit/results.js";
import { STDOUT, writeAll } from "../stdio.js";
import type { Listener } from "./run-tests.js";

const NEWLINE = 10;

const labels: Record<Status, string> = { passed: "PASS", failed: "FAIL", error: "FAIL", skipped: "SKIP" };

/** Shows each result as it comes, and the failures in full at the end, where they are not lost among the rest. */
export class Printer implements Listener {
  private isInLine = false;
  private isEmpty = true;
  private readonly unwritable = new Set<number>();
  private readonly writeErrors: unknown[] = [];

  output(descriptor: number, bytes: Uint8Array): void {
    this.write(descriptor, bytes);
    if (descriptor === STDOUT && bytes.length > 0) this.isInLine = bytes.at(-1) !== NEWLINE;
  }

  result(result: TestResult): void {
    const reason = result.status === "skipped" && result.message !== "" ? `: ${result.message}` : "";
    this.print(`${labels[result.status]} ${oneLine(result.path.join(" > ") + reason)}`);
  }

  /** Throws if any write has failed. That waits until now, so that a full disk does not cost the tests' results. */
  finish(failures: readonly TestResult[], summary: string): void {
    failures.forEach(({ path, trace }, index) => {
      const lines = trace.trimEnd().split("\n");
      const indented = lines.map((line) => `   ${line.replace(/^\t+/, (tabs) => "  ".repeat(tabs.length))}`);
      this.print(`\n${index + 1}) ${oneLine(path.join(" > "))}\n${indented.join("\n")}`);
    });
    this.print(this.isEmpty ? summary : `\n${summary}`);
    if (this.writeErrors.length > 0) throw this.writeErrors[0];
  }

  private print(text: string): void {
    this.write(STDOUT, `${this.isInLine ? "\n" : ""}${printableLines(text)}\n`);
    this.isInLine = this.isEmpty = false;
  }

  private write(descriptor: number, data: Uint8Array | string): void {
    if (this.unwritable.has(descriptor)) return;
    try {
      if (!writeAll(descriptor, data)) this.unwritable.add(descriptor);
    } catch (error) {
      this.unwritable.add(descriptor);
      this.writeErrors.push(error);
    }
  }
}

function oneLine(text: string): string {
  return text.replace(/[\t\n\r]/g, " ");
}
