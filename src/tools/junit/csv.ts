export interface CsvFormat {
  readonly delimiter: string;
  readonly quote: string;
  /** What a quoted empty column stands for. */
  readonly emptyValue: string;
  readonly nullValues: readonly string[];
  /** Whether white space around an unquoted column is dropped. */
  readonly trims: boolean;
  /** Whether a line that starts with `#` is left out. */
  readonly hasComments: boolean;
}

export type CsvRow = (string | null)[];

/** The rows of a text. Blank lines give none. */
export function parseCsv(source: string, format: CsvFormat): CsvRow[] {
  const reader = new CsvReader(`${source}\n`, format);
  const rows: CsvRow[] = [];
  while (reader.findRow()) rows.push(reader.readRow());
  return rows;
}

/** The text ends with a line feed. */
class CsvReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly format: CsvFormat,
  ) {}

  findRow(): boolean {
    while (this.at < this.text.length) {
      const end = this.text.indexOf("\n", this.at);
      const line = this.text.slice(this.at, end);
      const isBlank = (this.format.trims ? trim(line) : line) === "" && !line.includes(this.format.delimiter);
      if (!isBlank && !(this.format.hasComments && line.startsWith("#"))) return true;
      this.at = end + 1;
    }
    return false;
  }

  readRow(): CsvRow {
    const row: CsvRow = [];
    for (;;) {
      const value = this.readColumn();
      row.push(value !== null && this.format.nullValues.includes(value) ? null : value);
      const isLast = !this.text.startsWith(this.format.delimiter, this.at);
      this.at += isLast ? 1 : this.format.delimiter.length;
      if (isLast) return row;
    }
  }

  private readColumn(): string | null {
    if (this.format.trims) this.skipSpace();
    return this.text[this.at] === this.format.quote ? this.readQuoted() : this.readPlain() || null;
  }

  private readPlain(): string {
    const start = this.at;
    while (!this.isAtColumnEnd()) this.at++;
    const value = this.text.slice(start, this.at);
    return this.format.trims ? trim(value) : value;
  }

  private readQuoted(): string {
    const { quote, emptyValue } = this.format;
    let value = "";
    for (this.at++; this.at < this.text.length; value += this.text[this.at++]) {
      if (this.text[this.at] !== quote) continue;
      const afterQuote = ++this.at;
      if (this.text[this.at] === quote) continue;
      this.skipSpace();
      if (this.isAtColumnEnd()) return value || emptyValue;
      // With more after the closing quote, the quotes are part of the text.
      return quote + value + quote + this.text.slice(afterQuote, this.at) + this.readPlain();
    }
    return value;
  }

  private skipSpace(): void {
    while (!this.isAtColumnEnd() && this.text[this.at] <= " ") this.at++;
  }

  private isAtColumnEnd(): boolean {
    const { text, at } = this;
    return at >= text.length || text[at] === "\n" || text.startsWith(this.format.delimiter, at);
  }
}

/** As Java's `String.trim`, which keeps the wider spaces of Unicode. */
function trim(text: string): string {
  return text.replace(/^[\0- ]+|[\0- ]+$/g, "");
}
