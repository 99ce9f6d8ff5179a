import { Diagnostics } from "../diagnostics/diagnostics.js";
import { SourceFile } from "../diagnostics/source-file.js";
import { decodeText, encodingOf } from "./decode.js";
import { tokens } from "./errors/tokens.js";
import { JavaText } from "./java-text.js";

const REPLACEMENT = "\ufffd";

/** A Java file, or undefined once it is reported to be in the wrong encoding. Comments may hold any bytes. */
export function decodeSource(
  path: string,
  bytes: Uint8Array,
  encoding: string | undefined,
  diagnostics: Diagnostics,
): SourceFile | undefined {
  const given = encoding ?? "UTF-8";
  const used = encodingOf(bytes, given);
  const name = used?.startsWith("utf-") ? used.toUpperCase() : given;
  const file = new SourceFile(path, decodeText(bytes, given));
  const advice = utf16ToSuggest(bytes);
  if (advice !== undefined && advice !== name) {
    diagnostics.report(new SourceFile(path, decodeText(bytes, advice)), 0, "wrong-encoding", name, advice);
    return undefined;
  }
  if (!file.text.includes(REPLACEMENT)) return file;
  const fault = faultOutsideComments(used === "utf-8" ? decodeText(withoutReplacements(bytes)) : file.text);
  if (fault === undefined) return file;
  diagnostics.report(file, fault, "wrong-encoding", name, undefined);
  return undefined;
}

/** Java starts with an ASCII character, half of which is zero in UTF-16 that has no byte-order mark. */
function utf16ToSuggest(bytes: Uint8Array): string | undefined {
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[0] === 0 ? "UTF-16BE" : "UTF-16LE";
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
