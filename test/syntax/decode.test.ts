import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { isKnownEncoding } from "../../src/syntax/decode.js";
import { decodeSource } from "../../src/syntax/decode-source.js";

const TEXT = 'String s = "é€😀";';

/** Each character is one byte. */
const raw = (text: string) => Buffer.from(text, "latin1");
const littleEndian = (text: string) => Buffer.from(text, "utf16le");

function decode(bytes: Uint8Array, encoding?: string) {
  const diagnostics = new Diagnostics();
  const text = decodeSource("A.java", bytes, encoding, diagnostics)?.text;
  return { text, errors: diagnostics.list() };
}

describe("decoding", () => {
  test.each([
    ["UTF-8", Buffer.from(TEXT), undefined, TEXT],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), undefined, TEXT],
    ["a mark against the option", Buffer.from(`\ufeff${TEXT}`), "GBK", TEXT],
    ["a mark against Latin-1", Buffer.from(`\ufeff${TEXT}`), "latin1", TEXT],
    ["UTF-16LE by name", littleEndian(TEXT), "UTF-16LE", TEXT],
    ["UTF-16LE with a mark", littleEndian(`\ufeff${TEXT}`), undefined, TEXT],
    ["UTF-16BE with a mark", littleEndian(`\ufeff${TEXT}`).swap16(), undefined, TEXT],
    ["UTF-16 by name", littleEndian(TEXT).swap16(), "UTF-16", TEXT],
    ["windows-1252", raw('"\xe9\x80"'), "Cp1252", '"é€"'],
    ["Latin-1", raw('"\xe9\x80"'), "ISO-8859-1", '"é\x80"'],
    ["Shift_JIS", raw('"\x95\x5c\\n"\x1a'), "Shift_JIS", '"表\\n"'],
    ["GBK", raw('"\xd6\xd0"'), "GBK", '"中"'],
    ["an empty file", raw(""), undefined, ""],
    ["faults in comments", raw("// \xe9\n/* \xff */"), undefined, "// \ufffd\n/* \ufffd */"],
    ["a real U+FFFD", raw('"\xef\xbf\xbd\\ufffd" // \xe9'), undefined, '"\ufffd\\ufffd" // \ufffd'],
  ])("%s", (_, bytes, encoding, text) => {
    expect(decode(bytes, encoding)).toEqual({ text, errors: [] });
  });

  test.each([
    ["in a string", raw('// \xe9\n"// \xe9"'), 2, 5, "--encoding windows-1252"],
    ["in a name", raw("int caf\xe9;"), 1, 8, "--encoding windows-1252"],
    ["in UTF-16 without a mark", littleEndian("class A {}"), 1, 1, "--encoding UTF-16LE"],
  ])("a fault %s names the encoding and the option", (_, bytes, line, column, hint) => {
    const error = { line, column, message: "the file is not valid UTF-8", hint: expect.stringContaining(hint) };
    expect(decode(bytes)).toMatchObject({ text: undefined, errors: [error] });
  });
});

test("encodings are known by the web's names and by Java's", () => {
  const names = ["utf8", "EUC_KR", "MS936", "ISO8859_1", "KOI8-R", "ISO-2022-KR", "klingon", "constructor", ""];
  expect(names.filter((name) => !isKnownEncoding(name))).toEqual(["ISO-2022-KR", "klingon", "constructor", ""]);
});
