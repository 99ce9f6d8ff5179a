import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../syntax/decode.js";
import { attempt, IoError } from "../system-error.js";
import { isSafePath, MANIFEST } from "./paths.js";

const VERSION = 1;

/** For each path that we wrote, the digests that its content may have: more than one only during a build. */
export type Manifest = ReadonlyMap<string, readonly string[]>;

/**
 * The digest ignores line ends, because Git may change them in output that is committed, and that is no edit by the
 * user.
 */
export function digestOf(content: Buffer): string {
  // A large asset would not fit in a string.
  const hash = createHash("sha256");
  let start = 0;
  for (let end = content.indexOf("\r\n"); end >= 0; end = content.indexOf("\r\n", start)) {
    hash.update(content.subarray(start, end));
    start = end + 1;
  }
  return hash.update(content.subarray(start)).digest("hex");
}

export function readManifest(folder: string): Manifest {
  const path = join(folder, MANIFEST);
  const stats = attempt(`read ${path}`, () => lstatSync(path, { throwIfNoEntry: false }));
  if (stats === undefined) return new Map();
  const data = stats.isFile() ? parseJson(decodeText(attempt(`read ${path}`, () => readFileSync(path)))) : undefined;
  if (isRecord(data) && typeof data.version === "number" && data.version > VERSION) {
    throw new IoError(`${path} was written by a newer Moonbean`, "upgrade Moonbean, or choose another --out");
  }
  if (isRecord(data) && data.version === VERSION && isRecord(data.files)) {
    const entries = Object.entries(data.files);
    if (entries.every(isEntry)) return new Map(entries);
  }
  throw new IoError(`${path} is damaged`, "delete it and the generated Lua files, or choose another --out");
}

export function formatManifest(manifest: Manifest): string {
  const lines = [...manifest.keys()]
    .sort()
    .map((path) => `\n    ${JSON.stringify(path)}: ${JSON.stringify(manifest.get(path))}`);
  return `{\n  "version": ${VERSION},\n  "files": {${lines.join(",")}\n  }\n}\n`;
}

export function mergeManifests(first: Manifest, second: Manifest): Manifest {
  const merged = new Map(first);
  for (const [path, digests] of second) merged.set(path, [...new Set([...(first.get(path) ?? []), ...digests])]);
  return merged;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isEntry(entry: [string, unknown]): entry is [string, string[]] {
  const [path, digests] = entry;
  return isSafePath(path) && Array.isArray(digests) && digests.every((digest) => typeof digest === "string");
}
