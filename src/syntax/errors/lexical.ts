import { identifierLength } from "../characters.js";
import type { JavaText } from "../java-text.js";
import { MAX_SYNTAX_ERRORS } from "../limits.js";
import { matchesLiteral } from "../match.js";
import { type Token, tokens } from "./tokens.js";

const ESCAPE = /\\(?:[btnfrs"'\\]|[0-3][0-7]{2}|[0-7]{1,2}|[\r\n])|(\\)/g;
const CURLY_QUOTE = /[\u2018-\u201f]/;
const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u205f\u3000]/;

/** Reports what is not a token at all (JLS 3). */
export function reportLexicalErrors(source: JavaText): void {
  let count = 0;
  for (const token of tokens(source.text)) {
    // After a broken text block, the rest of the file is cut into tokens wrongly, so no more errors are reported.
    if (reportToken(source, token) && (++count === MAX_SYNTAX_ERRORS || token.kind === "textBlock")) return;
  }
}

function reportToken(source: JavaText, token: Token): boolean {
  const text = source.slice(token);
  switch (token.kind) {
    case "symbol":
      return false;
    case "comment":
      if (text.startsWith("//") || (text.length >= 4 && text.endsWith("*/"))) return false;
      source.report(token.start, "unclosed-comment");
      return true;
    case "word":
    case "other": {
      const length = identifierLength(text);
      if (length < text.length) reportCharacter(source, token.start + length);
      return length < text.length;
    }
    case "number":
      if (matchesLiteral(text)) return false;
      source.report(token.start, "malformed-number", text);
      return true;
    case "string":
    case "character":
    case "textBlock":
      if (matchesLiteral(text)) return false;
      reportQuoted(source, token, text);
      return true;
  }
}

function reportCharacter(source: JavaText, offset: number): void {
  const code = source.text.codePointAt(offset) ?? 0;
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (CURLY_QUOTE.test(character)) source.report(offset, "curly-quote", character, code < 0x201c ? "'" : '"');
  else if (ODD_SPACE.test(character)) source.report(offset, "no-break-space", number);
  else source.report(offset, "illegal-character", /[\p{C}\p{Z}\p{M}]/u.test(character) ? number : `'${character}'`);
}

function reportQuoted(source: JavaText, { kind, start }: Token, text: string): void {
  if (kind === "textBlock" && !/^"""[ \t\f]*[\r\n]/.test(text)) return source.report(start + 3, "text-block-opening");
  for (const escape of text.matchAll(ESCAPE)) {
    if (escape[1]) return source.report(start + escape.index + 1, "bad-escape");
  }
  const curly = CURLY_QUOTE.exec(text);
  if (kind === "textBlock") source.report(start, "unclosed-text-block");
  else if (curly && !text.endsWith(text[0])) reportCharacter(source, start + curly.index);
  else if (kind === "string") source.report(start, "unclosed-string");
  else source.report(start, "bad-character-literal", text.length > 1 && text.endsWith("'"));
}
