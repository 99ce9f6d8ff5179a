// JSON.parse keeps no positions, takes the last of two equal keys in silence, and often does not say where it failed.

export type Json = { readonly at: number } & (
  | { readonly kind: "string"; readonly value: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | { readonly kind: "number" | "null" }
  | { readonly kind: "array"; readonly items: readonly Json[] }
  | { readonly kind: "object"; readonly members: readonly Member[] }
);

export interface Member {
  readonly at: number;
  readonly key: string;
  readonly value: Json;
}

/** Something wrong at an offset in the text. */
export class JsonError extends Error {
  constructor(
    readonly at: number,
    message: string,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const MAX_DEPTH = 100;

export function readJson(text: string): Json {
  const reader = new Reader(text);
  const value = reader.value(0);
  if (reader.next() !== undefined) throw reader.unexpected("the end of the file");
  return value;
}

class Reader {
  private at = 0;

  constructor(private readonly text: string) {}

  value(depth: number): Json {
    const first = this.next();
    const { at } = this;
    if (depth > MAX_DEPTH) throw new JsonError(at, "this is nested too deeply");
    if (first === '"') return { at, kind: "string", value: this.string() };
    if (first === "[") return { at, kind: "array", items: this.list("]", () => this.value(depth + 1)) };
    if (first === "{") return { at, kind: "object", members: this.list("}", () => this.member(depth + 1)) };
    const word = this.take(/(true|false|null|-?\d+(\.\d+)?([eE][-+]?\d+)?)\b/y);
    if (word === undefined) throw this.unexpected("a value");
    if (word === "true" || word === "false") return { at, kind: "boolean", value: word === "true" };
    return { at, kind: word === "null" ? "null" : "number" };
  }

  /** The next character that is not white space. */
  next(): string | undefined {
    this.take(/\s*/y);
    return this.text.at(this.at);
  }

  unexpected(expected: string): JsonError {
    const found = /^([\w$.]+|.)/su.exec(this.text.slice(this.at, this.at + 40))?.[0];
    if (found === undefined) return new JsonError(this.at, `expected ${expected}, but the file ends`);
    const hint = /^[/#]/.test(found)
      ? "JSON has no comments"
      : /^['‘’“”„\p{L}]/u.test(found)
        ? 'text goes in straight double quotes, "like this"; true and false are in lower case'
        : undefined;
    return new JsonError(this.at, `expected ${expected}, but found '${found}'`, hint);
  }

  private member(depth: number): Member {
    if (this.next() !== '"') throw this.unexpected("a key");
    const { at } = this;
    const key = this.string();
    if (!this.skip(":")) throw this.unexpected("':'");
    return { at, key, value: this.value(depth) };
  }

  private list<T>(close: string, item: () => T): T[] {
    this.at++;
    const items: T[] = [];
    if (this.skip(close)) return items;
    for (;;) {
      items.push(item());
      if (this.skip(close)) return items;
      const comma = this.at;
      if (this.next() === '"') throw new JsonError(comma, "a comma is missing before this");
      if (!this.skip(",")) throw this.unexpected(`',' or '${close}'`);
      if (this.next() === close) throw new JsonError(comma, `JSON allows no comma before '${close}'`, "remove it");
    }
  }

  private string(): string {
    const start = this.at;
    this.take(/"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y);
    const stop = this.text.at(this.at);
    if (stop === "\\") throw new JsonError(this.at, "this backslash starts no JSON escape", "write paths with /");
    if (stop === "\t") throw new JsonError(this.at, "a JSON string cannot hold a tab");
    if (stop !== '"') throw new JsonError(start, "this string is not closed on its line");
    return JSON.parse(this.text.slice(start, ++this.at)) as string;
  }

  private skip(character: string): boolean {
    if (this.next() !== character) return false;
    this.at++;
    return true;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0];
    this.at += taken?.length ?? 0;
    return taken;
  }
}
