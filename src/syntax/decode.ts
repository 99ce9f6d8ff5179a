import { Diagnostics } from "../diagnostics/diagnostics.js";
import { SourceFile } from "../diagnostics/source-file.js";
import { tokens } from "./errors/tokens.js";
import { JavaText } from "./java-text.js";

const REPLACEMENT = "\ufffd";
const CTRL_Z = 0x1a;

/** The web takes these names for windows-1252, but Java does not. */
const LATIN_1 = /^(iso[-_]?8859[-_]1|latin1)$/i;

/** Java's names for encodings that the web knows by others. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["ms936", "gbk"],
  ["cp949", "euc-kr"],
  ["ms949", "euc-kr"],
  ["cp950", "big5"],
  ["ms950", "big5"],
  ["macroman", "macintosh"],
]);

export function isKnownEncoding(name: string): boolean {
  return webName(name) !== undefined;
}

/**
 * A file's text, or undefined once a fault in its bytes is reported. A byte-order mark overrules `encoding`, so that
 * one option suits a project in which only some files have a mark.
 */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
  encoding: string | undefined,
  diagnostics: Diagnostics,
): SourceFile | undefined {
  const marked = markedEncoding(bytes);
  const name = marked ?? encoding ?? "UTF-8";
  const wide = unmarkedUtf16(bytes);
  const label = /^utf-?16$/i.test(name) ? (wide ?? "UTF-16BE") : name;
  const file = new SourceFile(path, decode(bytes, label));
  if (wide && !marked && !webName(label)?.startsWith("utf-16")) {
    diagnostics.report(new SourceFile(path, decode(bytes, wide)), 0, "wrong-encoding", name, wide);
    return undefined;
  }
  if (!file.text.includes(REPLACEMENT)) return file;
  const fault = faultOutsideComments(
    webName(label) === "utf-8" ? decode(withoutReplacements(bytes), label) : file.text,
  );
  if (fault === undefined) return file;
  diagnostics.report(file, fault, "wrong-encoding", name, undefined);
  return undefined;
}

function webName(name: string): string | undefined {
  const lower = name.toLowerCase();
  for (const label of [ALIASES.get(lower) ?? lower, lower.replaceAll("_", "-")]) {
    try {
      return new TextDecoder(label).encoding;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return undefined;
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "UTF-8";
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  return first === 0xfe && second === 0xff ? "UTF-16BE" : undefined;
}

/** Java starts with an ASCII character, half of which is zero in UTF-16. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[0] === 0 ? "UTF-16BE" : "UTF-16LE";
}

function decode(bytes: Uint8Array, name: string): string {
  if (LATIN_1.test(name)) return new TextDecoder("utf-16le").decode(widened(bytes));
  const decoder = new TextDecoder(webName(name) ?? name);
  if (decoder.encoding.startsWith("utf-")) return decoder.decode(bytes);
  // Node reads Ctrl-Z as another character in Shift_JIS, and windows-1252 as Latin-1 unless it streams.
  const body = bytes.at(-1) === CTRL_Z ? bytes.subarray(0, -1) : bytes;
  return decoder.decode(body, { stream: true }) + decoder.decode();
}

function widened(bytes: Uint8Array): Uint8Array {
  const wide = new Uint8Array(bytes.length * 2);
  bytes.forEach((byte, index) => (wide[index * 2] = byte));
  return wide;
}

/** Turns each U+FFFD that is really in the file into U+FFFC, so that only faults decode to it. */
function withoutReplacements(bytes: Uint8Array): Uint8Array {
  return bytes.map((byte, i) => (byte === 0xbd && bytes[i - 1] === 0xbf && bytes[i - 2] === 0xef ? 0xbc : byte));
}

function faultOutsideComments(text: string): number | undefined {
  const source = JavaText.of(new SourceFile("", text), new Diagnostics());
  for (const token of tokens(source.text)) {
    if (token.kind === "comment") continue;
    const spelling = source.slice(token);
    for (let i = spelling.indexOf(REPLACEMENT); i >= 0; i = spelling.indexOf(REPLACEMENT, i + 1)) {
      const at = source.at(token.start + i);
      if (text[at] === REPLACEMENT) return at;
    }
  }
  return undefined;
}
