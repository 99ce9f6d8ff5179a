import type { Message } from "./message.js";
import { declarationMessages } from "./messages/declaration.js";
import { flowMessages } from "./messages/flow.js";
import { interopMessages } from "./messages/interop.js";
import { junitMessages } from "./messages/junit.js";
import { nameMessages } from "./messages/name.js";
import { projectMessages } from "./messages/project.js";
import { syntaxMessages } from "./messages/syntax.js";
import { typeMessages } from "./messages/type.js";
import { warningMessages } from "./messages/warning.js";
import { byPath, type SourceFile } from "./source-file.js";

export const messages = {
  ...syntaxMessages,
  ...nameMessages,
  ...typeMessages,
  ...declarationMessages,
  ...flowMessages,
  ...interopMessages,
  ...projectMessages,
  ...junitMessages,
  ...warningMessages,
};

export type Code = keyof typeof messages;
export type Details<C extends Code> = Parameters<(typeof messages)[C]>;

/** A compile error or a warning. */
export interface Diagnostic {
  readonly path: string;
  readonly line: number;
  readonly column: number;
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly sourceLine: string;
}

/** What a build has to say about its input. */
export interface Findings {
  /** The errors. */
  readonly diagnostics: readonly Diagnostic[];
  /** Likely mistakes in code that is valid. They do not stop the build. */
  readonly warnings: readonly Diagnostic[];
}

export function severityOf({ code }: Pick<Diagnostic, "code">): "error" | "warning" {
  return code in warningMessages ? "warning" : "error";
}

export function byPlace(a: Diagnostic, b: Diagnostic): number {
  return byPath(a, b) || a.line - b.line || a.column - b.column;
}

/** Collects errors and warnings, dropping any that repeats an earlier one. */
export class Diagnostics {
  private readonly found = new Map<string, Diagnostic>();

  private parent: Diagnostics | undefined;
  private reports = 0;

  /** How many errors it has had, repeats included. */
  get count(): number {
    return this.reports;
  }

  report<C extends Code>(file: SourceFile, offset: number, code: C, ...details: Details<C>): void {
    const message = (messages[code] as (...details: Details<C>) => Message)(...details);
    const { text, hint } = typeof message === "string" ? { text: message, hint: undefined } : message;
    const { line, column } = file.position(offset);
    const sourceLine = file.lineText(line);
    this.add({ path: file.path, line, column, code, message: text, ...(hint ? { hint } : {}), sourceLine });
  }

  addAll(other: Diagnostics, keeps: (diagnostic: Diagnostic) => boolean = () => true): void {
    for (const diagnostic of other.found.values()) if (keeps(diagnostic)) this.add(diagnostic);
  }

  /** Takes back the warnings that have this code. */
  withdraw(code: keyof typeof warningMessages): void {
    for (const [key, diagnostic] of this.found) if (diagnostic.code === code) this.found.delete(key);
  }

  /** Passes to the parent the errors that were held back during speculative checking, and all later ones. */
  commitTo(parent: Diagnostics): void {
    parent.addAll(this);
    this.parent = parent;
  }

  /** The errors, or the warnings, in order of file and position. */
  list(severity: "error" | "warning" = "error"): Diagnostic[] {
    return [...this.found.values()].filter((one) => severityOf(one) === severity).sort(byPlace);
  }

  findings(): Findings {
    return { diagnostics: this.list(), warnings: this.list("warning") };
  }

  private add(diagnostic: Diagnostic): void {
    const { path, line, column, message } = diagnostic;
    this.found.set(`${path}:${line}:${column}:${message}`, diagnostic);
    if (severityOf(diagnostic) === "error") this.reports++;
    this.parent?.add(diagnostic);
  }
}
