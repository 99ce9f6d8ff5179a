import { memoize } from "../../algorithms/memoize.js";
import type { Block } from "../ast.js";
import type { Target } from "../targets.js";
import { forEachExpression } from "../walk.js";

/** Gives the Lua expression for a string of bytes. */
export type SpellString = (bytes: string) => string;

const namedEscapes: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
};

/** A well-formed UTF-8 sequence of several bytes (Unicode table 3-7), or else one byte that needs an escape. */
const special = new RegExp(
  [
    /[\xc2-\xdf][\x80-\xbf]/,
    /(?:\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f])[\x80-\xbf]/,
    /(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}/,
    /["\\]|[^ -~]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

const plain = /^[ !#-[\]-~]*$/;
const controlByte = /[^\x10-\xff]/;
const unprintable = /[\p{Cc}\p{Cf}\p{Co}\p{Z}\p{Noncharacter_Code_Point}]/u;

/** A literal on one line, with only the escapes that Lua 5.1 has. */
export function quote(bytes: string): string {
  if (plain.test(bytes)) return `"${bytes}"`;
  const text = bytes.replace(special, (match: string, offset: number) => {
    if (match.length > 1) {
      const character = decode(match);
      return unprintable.test(character) ? codesOf(match).reduce((all, code) => `${all}\\${code}`, "") : character;
    }
    const code = match.charCodeAt(0);
    if (code > 0xff) throw new Error(`a Lua string holds bytes, not the character ${match}`);
    const isBeforeDigit = /\d/.test(bytes.charAt(offset + 1));
    return namedEscapes[match] ?? `\\${String(code).padStart(isBeforeDigit ? 3 : 1, "0")}`;
  });
  return `"${text}"`;
}

function codesOf(bytes: string): number[] {
  return Array.from(bytes, (byte) => byte.charCodeAt(0));
}

function decode(sequence: string): string {
  const [first, ...rest] = codesOf(sequence);
  return String.fromCodePoint(rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), first & (0x3f >> rest.length)));
}

/**
 * Fengari interns a chunk's literals and names by their bytes in hexadecimal without padding, so a literal with a byte
 * below 16 can turn into another. Such a literal is padded until it is unique, and cut back at run time.
 */
export function stringSpeller(chunk: Block, target: Target): SpellString {
  if (!target.confusesControlBytes) return quote;
  const spellings = new Map<string, string>();
  const keys = new Set<string>();
  let literals: ReadonlySet<string> | undefined;
  let padding = 0;

  function claim(bytes: string): boolean {
    const digits = codesOf(bytes).reduce((all, code) => all + code.toString(16), "");
    const twin =
      digits.length % 2 === 0 ? digits.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16))) : "";
    const isTwinInUse =
      twin !== "" &&
      (/^(\w+|\(for \w+\))$/.test(twin) || (!controlByte.test(twin) && (literals ??= literalsIn(chunk)).has(twin)));
    if (isTwinInUse || keys.has(digits)) return false;
    keys.add(digits);
    return true;
  }

  function spell(bytes: string): string {
    if (claim(bytes)) return quote(bytes);
    do padding++;
    while (!claim(`${bytes}~${padding}`));
    return `(${quote(`${bytes}~${padding}`)}):sub(1, ${bytes.length})`;
  }

  return (bytes) => (controlByte.test(bytes) ? memoize(spellings, bytes, () => spell(bytes)) : quote(bytes));
}

function literalsIn(chunk: Block): Set<string> {
  const literals = new Set<string>();
  forEachExpression(chunk, (node) => {
    if (node.kind === "string") literals.add(node.bytes);
  });
  return literals;
}
