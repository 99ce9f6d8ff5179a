/**
 * Builds indented text. The indent is written before a line's first character, so blank lines stay empty, and a change
 * of indent in the middle of a line takes effect on the next. Every writing method returns the writer.
 *
 * ```ts
 * new IndentingWriter().plnI("if ready then").pln("go()").pOln("end").toString();
 * ```
 */
export class IndentingWriter {
  private readonly lines: string[] = [];
  private current = "";
  private level = 0;
  private readonly indents: string[] = [];

  /**
   * @param step The number of spaces in one level of indent.
   * @param tabSize When given, each full run of this many spaces in the indent is written as a tab.
   */
  constructor(
    private readonly step: number = 4,
    private readonly tabSize?: number,
  ) {
    if (!Number.isInteger(step) || step < 0) throw new RangeError(`step must be a whole number, not ${step}`);
    if (tabSize !== undefined && (!Number.isInteger(tabSize) || tabSize < 1)) {
      throw new RangeError(`tabSize must be a positive whole number, not ${tabSize}`);
    }
  }

  /** The line that the next character goes on, from 1. */
  get line(): number {
    return this.lines.length + 1;
  }

  /** The column that the next character goes in, after any indent: from 1, in UTF-16 units, so a tab is one. */
  get column(): number {
    return (this.current || this.indent()).length + 1;
  }

  /** Writes text. Each `\n` in it ends a line. */
  p(text: string): this {
    if (text.includes("\n")) return this.pLines(text.split("\n"));
    if (text !== "") this.current = (this.current || this.indent()) + text;
    return this;
  }

  /** Writes text and ends the line. */
  pln(text: string = ""): this {
    return (text === "" ? this : this.p(text)).endLine();
  }

  /** Indents in. */
  pI(): this {
    this.level++;
    return this;
  }

  /** Indents out, then writes text. Throws a `RangeError` when there is no indent left. */
  pO(text: string = ""): this {
    if (this.level === 0) throw new RangeError("cannot indent out past the margin");
    this.level--;
    return this.p(text);
  }

  /** Writes text, ends the line and indents in. */
  plnI(text: string = ""): this {
    return this.pln(text).pI();
  }

  /** Indents out, writes text and ends the line. */
  pOln(text: string = ""): this {
    return this.pO().pln(text);
  }

  /** Indents out, writes text, ends the line and indents in again, as for an `else`. */
  pOlnI(text: string = ""): this {
    return this.pO().plnI(text);
  }

  /** All that has been written. */
  toString(): string {
    return this.lines.concat(this.current).join("\n");
  }

  private pLines(lines: readonly string[]): this {
    lines.forEach((line, index) => (index > 0 ? this.endLine() : this).p(line));
    return this;
  }

  private endLine(): this {
    this.lines.push(this.current);
    this.current = "";
    return this;
  }

  private indent(): string {
    return (this.indents[this.level] ??= this.spaces(this.level * this.step));
  }

  private spaces(width: number): string {
    if (this.tabSize === undefined) return " ".repeat(width);
    return "\t".repeat(Math.floor(width / this.tabSize)) + " ".repeat(width % this.tabSize);
  }
}
