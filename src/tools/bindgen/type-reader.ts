import { type LuaType, named, optional, type Slot } from "./model.js";

const MAX_DEPTH = 50;
const NAME = /[\p{L}_][\p{L}\d_.*-]*/uy;

export class AnnotationError extends Error {}

/** Reads the text after an annotation's tag: names, and types as LuaLS writes them. */
export class TypeReader {
  private at = 0;
  private depth = 0;
  private isInList = false;

  /** `variables` gives what each generic name stands for. */
  constructor(
    private readonly text: string,
    private readonly variables: ReadonlyMap<string, LuaType>,
  ) {}

  /** Skips spaces, and takes the text or the sticky pattern if it comes next. */
  take(expected: string | RegExp): string | undefined {
    let start = this.at;
    while (/\s/.test(this.text.charAt(start))) start++;
    if (typeof expected !== "string") expected.lastIndex = start;
    const found = typeof expected === "string" ? expected : expected.exec(this.text)?.[0];
    if (found === undefined || !this.text.startsWith(found, start)) return undefined;
    this.at = start + found.length;
    return found;
  }

  name(): string {
    return this.take("...") ?? this.expect(NAME, "a name");
  }

  /** The rest of the line, as a comment. */
  description(): string {
    return this.text
      .slice(this.at)
      .replace(/^\s*(#|@|--)?/, "")
      .trim();
  }

  type(): LuaType {
    if (++this.depth > MAX_DEPTH) throw new AnnotationError("the type is nested too deeply");
    this.take("|");
    const options = [this.suffixed()];
    while (this.take("|")) options.push(this.suffixed());
    this.depth--;
    return options.length === 1 ? options[0] : { kind: "union", options };
  }

  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  private suffixed(): LuaType {
    let type = this.primary();
    for (let suffixes = 0; suffixes < MAX_DEPTH; suffixes++) {
      if (this.take("[]")) type = { kind: "array", element: type };
      else if (this.take("?")) type = optional(type);
      else break;
    }
    return type;
  }

  private primary(): LuaType {
    const quoted = this.take(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|"\\"/y);
    if (quoted)
      return {
        kind: "string",
        value: quoted
          .slice(1, -1)
          .replace(/^"(.+)"$/, "$1")
          .replace(/\\(["'\\])/g, "$1"),
      };
    const number = this.take(/-?\d[\w.]*/y);
    if (number) return named(number.includes(".") ? "number" : "integer");
    if (this.take(/`[^`]*`/y)) return named("any");
    if (this.take("...")) return named("any");
    if (this.take("("))
      return this.closed(
        this.within(false, () => this.type()),
        ")",
      );
    if (this.take("[")) return this.closed(named("table"), "]", () => this.type());
    if (this.take("{")) return this.table();
    if (this.take(/(async\s+)?fun\s*(<[^>]*>)?\(/y)) return this.function();
    const name = this.expect(NAME, "a type");
    // With a space before it, a `<` starts the description.
    const typeArguments = this.text[this.at] === "<" && this.take("<") ? this.items(() => this.type(), ">") : [];
    return this.variables.get(name) ?? named(name, ...typeArguments);
  }

  private table(): LuaType {
    let map: LuaType | undefined;
    const fields = this.items((): Slot[] => {
      if (!this.take("[")) return [this.slot()];
      const key = this.closed(this.type(), "]");
      this.expect(":");
      const type = this.type();
      if (key.kind === "string") return [{ name: key.value, type }];
      map = map ? named("table") : named("table", key, type);
      return [];
    }, "}").flat();
    return fields.length > 0 ? { kind: "shape", fields } : (map ?? named("table"));
  }

  private function(): LuaType {
    const parameters = this.items(() => this.slot(), ")");
    const result = (): Slot => {
      const label = this.take(/(\w+|\.\.\.)\??\s*:(?=\s*[\w({["'])/y) ?? this.take(/(?=\.\.\.)/y)?.concat("...");
      const type = this.type();
      return { name: label?.replace(/[?\s:]/g, "") ?? "", type: label?.includes("?") ? optional(type) : type };
    };
    if (!this.take(":")) return { kind: "function", signature: { parameters, results: [] } };
    // Inside a list, a comma starts the list's next item.
    const results = this.isInList ? [result()] : this.list(result);
    return { kind: "function", signature: { parameters, results } };
  }

  private slot(): Slot {
    const name = this.name();
    const isOptional = this.take("?");
    const type = this.take(":") ? this.type() : named("any");
    return { name, type: isOptional ? optional(type) : type };
  }

  private items<T>(item: () => T, close: string): T[] {
    const items: T[] = [];
    while (!this.take(close)) {
      items.push(this.within(true, item));
      if (!this.take(/[,;]/y)) return this.closed(items, close);
    }
    return items;
  }

  private within<T>(isInList: boolean, read: () => T): T {
    const outer = this.isInList;
    this.isInList = isInList;
    const value = read();
    this.isInList = outer;
    return value;
  }

  private closed<T>(value: T, close: string, item?: () => unknown): T {
    if (item) this.list(item);
    this.expect(close);
    return value;
  }

  private expect(expected: string | RegExp, what = `'${expected}'`): string {
    const found = this.take(expected);
    if (found === undefined) throw new AnnotationError(`expected ${what}`);
    return found;
  }
}
