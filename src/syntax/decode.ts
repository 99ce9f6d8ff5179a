// The one place where a file's bytes become text.
import { getBOMEncoding, isomorphicDecode, legacyHookDecode, normalizeEncoding } from "@exodus/bytes/encoding.js";

const LATIN_1 = "iso-8859-1";

/** The names that the web's Encoding Standard lacks, or gives another meaning than Java does. */
const JAVA_NAMES: ReadonlyMap<string, string> = new Map([
  ["cp932", "shift_jis"],
  ["cp936", "gbk"],
  ["ms936", "gbk"],
  ["cp949", "euc-kr"],
  ["ms949", "euc-kr"],
  ["cp950", "big5"],
  ["ms950", "big5"],
  ["macroman", "macintosh"],
  ["utf-16", "utf-16be"],
  ["iso-8859-1", LATIN_1],
  ["iso8859-1", LATIN_1],
  ["latin1", LATIN_1],
]);

export function isKnownEncoding(name: string): boolean {
  return standardName(name) !== undefined;
}

/**
 * A file's text, with U+FFFD in place of bytes that are not valid, and without the Ctrl-Z that DOS tools end it with.
 * A byte-order mark overrules the named encoding, so that one option suits a project in which only some files have one.
 */
export function decodeText(bytes: Uint8Array, name = "UTF-8"): string {
  const encoding = encodingOf(bytes, name);
  // The standard's "decode" reads Latin-1 as windows-1252. Its "isomorphic decode" is the Latin-1 that Java means.
  const text = encoding === LATIN_1 ? isomorphicDecode(bytes) : legacyHookDecode(bytes, encoding);
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}

/** The standard name, in lower case, of the encoding that `decodeText` reads the bytes in. */
export function encodingOf(bytes: Uint8Array, name: string): string | undefined {
  return getBOMEncoding(bytes) ?? standardName(name);
}

function standardName(name: string): string | undefined {
  const label = name.toLowerCase().replaceAll("_", "-");
  const encoding = JAVA_NAMES.get(label) ?? normalizeEncoding(name) ?? normalizeEncoding(label);
  // The standard gives the name "replacement" to the encodings that it refuses to read.
  return encoding === null || encoding === "replacement" ? undefined : encoding;
}
