import { type Code, type Details, Diagnostics } from "../diagnostics/diagnostics.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import type { Span } from "./ast.js";

const BACKSLASH = /\\(?:u+([0-9a-fA-F]{4})?)?/g;

/** Replaces the text from `start` to `end`. */
export interface Edit extends Span {
  readonly text: string;
}

/** A file's text as the grammar sees it, with Unicode escapes translated. It maps offsets back to the saved text. */
export class JavaText {
  /** False if the text is all printable ASCII, so that identifiers need no further check. */
  readonly hasUnusualCharacters: boolean;

  private constructor(
    readonly file: SourceFile,
    readonly text: string,
    /** The offset in the saved text. */
    readonly at: (offset: number) => number,
    private readonly diagnostics: Diagnostics,
    private readonly linesWithErrors: Set<number>,
  ) {
    this.hasUnusualCharacters = /[^\t\n\r -~]/.test(text);
  }

  static of(file: SourceFile, diagnostics: Diagnostics): JavaText {
    const { text, at, faults } = translate(file.text);
    const source = new JavaText(file, withoutFileMarks(text), at, diagnostics, new Set());
    for (const fault of faults) source.reportSaved(fault, "bad-unicode-escape");
    return source;
  }

  get errorCount(): number {
    return this.linesWithErrors.size;
  }

  /** The text with a syntax error mended, so that later errors can be found. */
  edited({ start, end, text }: Edit): JavaText {
    const at = (offset: number): number =>
      this.at(offset < start + text.length ? Math.min(offset, start) : offset - start - text.length + end);
    this.linesWithErrors.add(this.file.position(this.at(start)).line);
    const mended = this.text.slice(0, start) + text + this.text.slice(end);
    return new JavaText(this.file, mended, at, this.diagnostics, this.linesWithErrors);
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  report<C extends Code>(offset: number, code: C, ...details: Details<C>): void {
    this.reportSaved(this.at(offset), code, ...details);
  }

  /**
   * For an offset that is already one of the saved text, as those in the AST are. A line gets one syntax error,
   * because a second is nearly always an echo of the first.
   */
  reportSaved<C extends Code>(at: number, code: C, ...details: Details<C>): void {
    const { line } = this.file.position(at);
    if (this.linesWithErrors.has(line)) return;
    this.linesWithErrors.add(line);
    this.diagnostics.report(this.file, at, code, ...details);
  }
}

interface Translation {
  readonly text: string;
  readonly at: (offset: number) => number;
  /** The offsets of malformed escapes. */
  readonly faults: readonly number[];
}

function translate(saved: string): Translation {
  if (!saved.includes("\\u")) return { text: saved, at: (offset) => offset, faults: [] };
  const faults: number[] = [];
  // From starts[i] on, an offset in the translated text is shifts[i] less than in the saved text.
  const starts = [0];
  const shifts = [0];
  // A backslash starts no escape straight after a raw one that ends an odd run of them (JLS 3.3).
  let oddRunEnd = -1;
  const text = saved.replace(BACKSLASH, (escape: string, digits: string | undefined, offset: number) => {
    const followsOddRun = offset === oddRunEnd;
    if (escape === "\\" || (followsOddRun && saved[offset - 1] === "\\")) {
      oddRunEnd = followsOddRun ? -1 : offset + 1;
      return escape;
    }
    if (digits === undefined) {
      faults.push(offset);
      return escape;
    }
    if (digits.toLowerCase() === "005c" && !followsOddRun) oddRunEnd = offset + escape.length;
    const shift = shifts[shifts.length - 1] + escape.length - 1;
    starts.push(offset + escape.length - shift);
    shifts.push(shift);
    return String.fromCharCode(parseInt(digits, 16));
  });
  return { text, at: (offset) => offset + shifts[lastAtMost(starts, offset)], faults };
}

/** Blanks a leading byte-order mark and drops a trailing Ctrl-Z (JLS 3.5). */
function withoutFileMarks(text: string): string {
  const trimmed = text.trimEnd();
  const body = trimmed.endsWith("\x1a") ? trimmed.slice(0, -1) : text;
  return body.startsWith("\ufeff") ? ` ${body.slice(1)}` : body;
}

function lastAtMost(sorted: readonly number[], value: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
