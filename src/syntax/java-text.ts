import type { Code, Details, Diagnostics } from "../diagnostics/diagnostics.js";
import type { SourceFile } from "../diagnostics/source-file.js";

/** A pair of backslashes is matched so that its second cannot start an escape (JLS 3.3). */
const UNICODE_ESCAPE = /\\\\|\\u+([0-9a-fA-F]{4})?/g;

/** A file's text as the grammar sees it, with the way back to the offsets of the saved text. */
export class JavaText {
  readonly text: string;
  /** False where identifiers need no vetting. */
  readonly hasUnusualCharacters: boolean;
  hasErrors = false;

  /** For each escape, the offset after it in the translated text, and in the saved text. */
  private readonly translatedEnds: number[] = [];
  private readonly savedEnds: number[] = [];

  constructor(
    readonly file: SourceFile,
    private readonly diagnostics: Diagnostics,
  ) {
    const translated = file.text.includes("\\u") ? this.translate(file.text) : file.text;
    this.text = withoutFileMarks(translated);
    this.hasUnusualCharacters = /[^\t\n\r -~]/.test(this.text);
  }

  /** The offset in the saved text. */
  at(offset: number): number {
    const ends = this.translatedEnds;
    if (ends.length === 0 || offset < ends[0]) return offset;
    const index = lastAtMost(ends, offset);
    return this.savedEnds[index] + offset - ends[index];
  }

  slice(span: { readonly start: number; readonly end: number }): string {
    return this.text.slice(span.start, span.end);
  }

  report<C extends Code>(offset: number, code: C, ...details: Details<C>): void {
    this.reportSaved(this.at(offset), code, ...details);
  }

  /** For an offset that is already one of the saved text, as those in the AST are. */
  reportSaved<C extends Code>(at: number, code: C, ...details: Details<C>): void {
    this.hasErrors = true;
    this.diagnostics.report(this.file, at, code, ...details);
  }

  private translate(saved: string): string {
    let removed = 0;
    return saved.replace(UNICODE_ESCAPE, (escape: string, digits: string | undefined, offset: number) => {
      if (digits === undefined) {
        if (escape !== "\\\\") this.reportSaved(offset, "bad-unicode-escape");
        return escape;
      }
      removed += escape.length - 1;
      this.savedEnds.push(offset + escape.length);
      this.translatedEnds.push(offset + escape.length - removed);
      return String.fromCharCode(parseInt(digits, 16));
    });
  }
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
