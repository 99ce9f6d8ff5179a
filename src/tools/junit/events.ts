// Reads the lines that org.junit.moonbean.Events writes among a test's own output.

export const EVENT_MARKER = "@@moonbean-test@@";

export type Status = "passed" | "failed" | "error" | "skipped";

export interface Start {
  readonly kind: "start";
  /** A "method" stands for several tests, which follow. */
  readonly level: "class" | "method" | "test";
  readonly className: string;
  /** The method, with the number of the invocation if it has several. */
  readonly name: string;
  readonly title: string;
  /** The arguments that make a new process go on after this. */
  readonly resume: readonly string[];
}

export interface End {
  readonly kind: "end";
  readonly status: Status;
  /** The class of the exception. */
  readonly type: string;
  /** The exception's message, or the reason to skip. */
  readonly message: string;
  readonly trace: string;
}

export type TestEvent =
  | Start
  | End
  /** The code until the matching "unlimit" has a time limit. */
  | { readonly kind: "limit"; readonly milliseconds: number; readonly message: string }
  /** What is written to standard error until the matching "leave" comes from this class. */
  | { readonly kind: "enter"; readonly className: string }
  | { readonly kind: "unlimit" | "leave" | "done" };

const escapes: Record<string, string> = { p: "%", t: "\t", n: "\n", r: "\r" };

/** `text` follows the marker on its line. Undefined when it is no event after all. */
export function parseEvent(text: string): TestEvent | undefined {
  const [, kind, ...fields] = text
    .replace(/\r$/, "")
    .split("\t")
    .map((field) => field.replace(/%([ptnr])/g, (_, letter: string) => escapes[letter]));
  if (kind === "start" && fields.length === 6) {
    const [level, className, name, title, ...resume] = fields;
    return { kind, level: level as Start["level"], className, name, title, resume };
  }
  if (kind === "end" && fields.length === 4) {
    const [status, type, message, trace] = fields;
    return { kind, status: status as Status, type, message, trace };
  }
  if (kind === "limit" && fields.length === 2) return { kind, milliseconds: Number(fields[0]), message: fields[1] };
  if (kind === "enter" && fields.length === 1) return { kind, className: fields[0] };
  return kind === "unlimit" || kind === "leave" || kind === "done" ? { kind } : undefined;
}
