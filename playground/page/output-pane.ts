import { type Diagnostic, severityOf } from "../../src/diagnostics/diagnostics.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import type { Stream } from "../messages.js";

/** Long enough that laying out a torrent of text leaves the page time for input. */
const PAINT_INTERVAL_MS = 100;

/** After this many changes of stream the text keeps its colour, because each change costs the page an element. */
const MAX_SPANS = 10_000;

/** An `excerpt` is the source line of a compile error or a warning, with its caret. */
type Style = Stream | `${Stream} excerpt`;

/** Shows output, only ever as text. */
export class OutputPane {
  private pending: { readonly style: Style; text: string }[] = [];
  private timer: number | undefined;

  constructor(private readonly element: HTMLElement) {
    element.onkeydown = (event): void => {
      if (event.key !== "a" || !(event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      getSelection()?.selectAllChildren(element);
    };
  }

  clear(): void {
    this.pending = [];
    this.element.replaceChildren();
  }

  write(style: Style, text: string): void {
    const last = this.pending.at(-1);
    if (last && (last.style === style || this.spanCount() >= MAX_SPANS)) last.text += text;
    else this.pending.push({ style, text });
    this.timer ??= window.setTimeout(() => this.paint(), PAINT_INTERVAL_MS);
  }

  writeDiagnostics(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) {
      const lines = renderDiagnostic(diagnostic).split(/(?<=\n)/);
      const heading = lines.splice(0, diagnostic.message.split("\n").length);
      const style = severityOf(diagnostic) === "error" ? "stderr" : "note";
      this.write(style, (diagnostic === diagnostics[0] ? "" : "\n") + heading.join(""));
      this.write(`${style} excerpt`, lines.splice(0, 2).join(""));
      this.write(style, lines.join(""));
    }
  }

  paint(): void {
    window.clearTimeout(this.timer);
    this.timer = undefined;
    const { element } = this;
    const isFollowing = this.isAtEnd();
    for (const { style, text } of this.pending.splice(0)) {
      element.append(Object.assign(document.createElement("span"), { className: style, textContent: text }));
    }
    if (isFollowing) element.scrollTop = element.scrollHeight;
  }

  rewind(): void {
    this.paint();
    this.element.scrollTop = 0;
  }

  /** For the end of a run. If a stack trace came last, its first line matters more than its last. */
  finish(): void {
    this.paint();
    const start = startOfFinalTrace(this.element.textContent);
    if (start !== undefined && this.isAtEnd()) this.scrollTo(start);
  }

  private spanCount(): number {
    return this.element.childNodes.length + this.pending.length;
  }

  private isAtEnd(): boolean {
    const { scrollHeight, scrollTop, clientHeight } = this.element;
    return scrollHeight - scrollTop - clientHeight < 4;
  }

  /** Brings the character at an offset in the whole text to the top. */
  private scrollTo(offset: number): void {
    const { element } = this;
    let rest = offset;
    for (const { firstChild: text } of Array.from(element.children)) {
      if (!(text instanceof Text)) continue;
      if (rest < text.length) {
        const range = new Range();
        range.setStart(text, rest);
        range.setEnd(text, rest + 1);
        const margin = parseFloat(getComputedStyle(element).paddingTop) / 2;
        element.scrollTop += range.getBoundingClientRect().top - element.getBoundingClientRect().top - margin;
        return;
      }
      rest -= text.length;
    }
  }
}

/** The offset of the line that names the exception, if the text ends with a stack trace. */
function startOfFinalTrace(text: string): number | undefined {
  const lines = text.split(/(?<=\n)/);
  const heading = lines.findLastIndex((line) => !/^(\t|Caused by: )/.test(line));
  if (heading < 0 || !lines.slice(heading).some((line) => line.startsWith("\tat "))) return undefined;
  // The message of an uncaught exception may have several lines.
  const uncaught = text.lastIndexOf('Exception in thread "main"');
  return uncaught >= 0 ? uncaught : lines.slice(0, heading).join("").length;
}
