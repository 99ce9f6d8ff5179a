import { closestName } from "../../diagnostics/closest-name.js";
import { targetNames } from "../../lua/targets.js";
import { isKnownEncoding } from "../../syntax/decode.js";
import { type Json, JsonError } from "./json.js";

/** A path as it is written, and where. */
export interface WrittenPath {
  readonly path: string;
  readonly at: number;
}

type Read<T> = (json: Json, key: string) => T;

export const ENCODING_HINT = "try a name such as UTF-8, windows-1252, Shift_JIS or GBK";

/** How each key's value is read. A test holds moonbean.schema.json to this table. */
export const keys = {
  $schema: text,
  sources: paths,
  tests: paths,
  out: path,
  target: oneOf(targetNames),
  main: text,
  bundle: flag,
  sourcepath: paths,
  strict: flag,
  reflect: names,
  optimize: flag,
  fastFloat: flag,
  native: flag,
  encoding,
  requireStyle: oneOf(["dotted", "roblox"] as const),
  modulePrefix: anyText,
  entryFile,
  assets: paths,
} satisfies Record<string, Read<unknown>>;

export type Values = { readonly [Key in keyof typeof keys]?: ReturnType<(typeof keys)[Key]> };

/** What other compilers' files call the same things. */
const synonyms: ReadonlyMap<string, keyof Values> = new Map([
  ["src", "sources"],
  ["include", "sources"],
  ["files", "sources"],
  ["output", "out"],
  ["outdir", "out"],
  ["mainclass", "main"],
  ["luatarget", "target"],
  ["classpath", "sourcepath"],
  ["resources", "assets"],
]);

export function readValues(json: Json): Values {
  if (json.type !== "object") throw new JsonError(json.offset, 'expected an object, such as { "sources": ["src"] }');
  const readers = new Map<string, Read<unknown>>(Object.entries(keys));
  const values: Record<string, unknown> = {};
  for (const { offset: at, children: [name, value] = [] } of json.children ?? []) {
    const key = name.value as string;
    const read = readers.get(key);
    if (read === undefined) throw new JsonError(at, `unknown key "${key}"`, suggestKey(key));
    if (key in values) throw new JsonError(at, `"${key}" is given twice`);
    values[key] = read(value, key);
  }
  return values;
}

function suggestKey(key: string): string {
  const names = Object.keys(keys);
  const guess = synonyms.get(key.toLowerCase()) ?? closestName(key, names);
  return guess ? `did you mean "${guess}"?` : `the keys are ${names.join(", ")}`;
}

function anyText(json: Json, key: string): string {
  if (json.type !== "string") throw new JsonError(json.offset, `"${key}" needs a string here, in double quotes`);
  return json.value as string;
}

function text(json: Json, key: string): string {
  const value = anyText(json, key).trim();
  if (value === "") throw new JsonError(json.offset, `"${key}" cannot be empty`);
  return value;
}

function flag(json: Json, key: string): boolean {
  if (json.type !== "boolean") throw new JsonError(json.offset, `"${key}" must be true or false, with no quotes`);
  return json.value as boolean;
}

/** A backslash separates on every system, so that a project made on Windows builds elsewhere. */
function path(json: Json, key: string): WrittenPath {
  const value = text(json, key);
  if (/[\x00-\x1f]/.test(anyText(json, key))) {
    const hint = "in JSON, \\t and \\n are escapes: write paths with /";
    throw new JsonError(json.offset, `this path in "${key}" has a control character`, hint);
  }
  return { path: value.replaceAll("\\", "/"), at: json.offset };
}

function paths(json: Json, key: string): WrittenPath[] {
  return itemsOf(json, key, "paths").map((item) => path(item, key));
}

function names(json: Json, key: string): string[] {
  return itemsOf(json, key, "names").map((item) => text(item, key));
}

function itemsOf(json: Json, key: string, what: string): readonly Json[] {
  if (json.type === "array") return json.children ?? [];
  const hint = json.type === "string" ? `write [${JSON.stringify(json.value)}]` : undefined;
  throw new JsonError(json.offset, `"${key}" must be an array of ${what}`, hint);
}

function oneOf<T extends string>(choices: readonly T[]): Read<T> {
  return (json, key) => {
    const value = text(json, key);
    const choice = choices.find((one) => one === value);
    if (choice !== undefined) return choice;
    const guess = choices.find((one) => value.toLowerCase().includes(one)) ?? closestName(value, choices);
    const list = `choose from ${choices.join(", ")}`;
    throw new JsonError(json.offset, `unknown ${key} "${value}"`, guess ? `did you mean "${guess}"? Or ${list}` : list);
  };
}

function encoding(json: Json, key: string): string {
  const value = text(json, key);
  if (!isKnownEncoding(value)) throw new JsonError(json.offset, `unknown encoding "${value}"`, ENCODING_HINT);
  return value;
}

function entryFile(json: Json, key: string): string {
  const value = text(json, key);
  if (/^[^/\\:\x00-\x1f]+\.luau?$/.test(value)) return value;
  throw new JsonError(json.offset, `"${key}" must be the name of a Lua file, with no folder`, 'such as "init.lua"');
}
