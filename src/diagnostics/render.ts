import { type Diagnostic, severityOf } from "./diagnostics.js";

/** The most UTF-16 units of a source line that are shown. */
const WINDOW = 160;
const ELLIPSIS = "...";

/** Characters that a terminal would obey instead of showing. */
const CONTROLS = /(?!\t)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\p{Emoji_Presentation}\p{Ideographic}\u1100-\u115f\u2e80-\u303e\u3041-\u33ff\uac00-\ud7a3\uff01-\uff60\uffe0-\uffe6]/u;

const styles = { bold: "1", error: "1;31", warning: "1;33", hint: "1;36" };

export function paint(text: string, style: keyof typeof styles, color: boolean): string {
  return color ? `\u001b[${styles[style]}m${text}\u001b[0m` : text;
}

/** The heading, the source line, a caret and any hint, each ended by a line feed. */
export function renderDiagnostic(diagnostic: Diagnostic, color = false): string {
  const { path, line, column, code, message, hint, sourceLine } = diagnostic;
  const place = paint(`${printable(path)}:${line}:${column}:`, "bold", color);
  const [before, after] = clip(sourceLine, column - 1).map(printable);
  const severity = severityOf(diagnostic);
  const lines = [
    `${place} ${paint(`${severity}[${code}]:`, severity, color)} ${printableLines(message)}`,
    before + after,
    blankOut(before) + paint("^", severity, color),
  ];
  return `${lines.join("\n")}\n${renderHint(hint, color)}`;
}

export function renderHint(hint: string | undefined, color: boolean): string {
  return hint === undefined ? "" : `${paint("hint:", "hint", color)} ${printableLines(hint)}\n`;
}

export function printableLines(text: string): string {
  return text.split("\n").map(printable).join("\n");
}

function printable(text: string): string {
  return text.replace(CONTROLS, "\ufffd");
}

/** The parts of a line before and from an offset, cut down to a window around it. */
function clip(text: string, offset: number): [string, string] {
  const start = boundary(text, Math.max(0, Math.min(offset - WINDOW / 2, text.length - WINDOW)));
  const end = boundary(text, start + WINDOW);
  return [
    (start > 0 ? ELLIPSIS : "") + text.slice(start, offset),
    text.slice(offset, end) + (end < text.length ? ELLIPSIS : ""),
  ];
}

/** Steps back from the middle of a surrogate pair. */
function boundary(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

/** Blanks as wide as the text. Its tabs stay, so that the width is right at any tab size. */
function blankOut(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (ZERO_WIDTH.test(character)) return "";
    return DOUBLE_WIDTH.test(character) ? "  " : " ";
  });
}
