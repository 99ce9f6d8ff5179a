// Reads JSON with comments into a tree that has positions, and turns the parser's error codes into messages.
import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";

export type Json = Node;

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

export function readJson(text: string): Json {
  const errors: ParseError[] = [];
  let tree: Json | undefined;
  try {
    tree = parseTree(withPlainSpaces(text), errors);
  } catch (error) {
    throw error instanceof RangeError ? new JsonError(0, "this is nested too deeply") : error;
  }
  if (tree === undefined || errors.length > 0) throw explain(text, errors);
  return tree;
}

/** Text that is pasted from a web page may be indented with no-break spaces, which the parser does not skip. */
function withPlainSpaces(text: string): string {
  const stringCommentOrSpace = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?\*\/|[^\S\r\n]/g;
  return text.replace(stringCommentOrSpace, (found) => (found.trim() === "" ? " " : found));
}

/** Only the first error is reported, because the others mostly follow from it. */
function explain(text: string, [{ error, offset, length }]: readonly ParseError[]): JsonError {
  const token = text.slice(offset, offset + length);
  const expected = (what: string): JsonError =>
    new JsonError(offset, `expected ${what}, but ${token === "" ? "the file ends" : `found '${token.slice(0, 40)}'`}`);
  switch (printParseErrorCode(error)) {
    case "PropertyNameExpected":
      return trailingComma(text, offset) ?? expected("a key");
    case "ValueExpected":
      return trailingComma(text, offset) ?? expected("a value");
    case "ColonExpected":
      return expected("':'");
    case "CommaExpected":
      return /^[\]}:]/.test(token) ? expected("','") : new JsonError(offset, "a comma is missing before this");
    case "CloseBraceExpected":
      return expected("',' or '}'");
    case "CloseBracketExpected":
      return expected("',' or ']'");
    case "EndOfFileExpected":
      return expected("the end of the file");
    case "UnexpectedEndOfComment":
      return new JsonError(offset, "this comment is not closed");
    case "UnexpectedEndOfString":
      return new JsonError(offset, "this string is not closed on its line");
    case "InvalidCharacter":
      return new JsonError(
        offset + token.search(/[\0-\x1f]/),
        "a JSON string cannot hold a tab or a control character",
      );
    case "InvalidEscapeCharacter":
    case "InvalidUnicode": {
      const validStart = /^(?:[^\\]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/.exec(token)?.[0] ?? "";
      return new JsonError(offset + validStart.length, "this backslash starts no JSON escape", "write paths with /");
    }
    default:
      return new JsonError(offset, `'${token.slice(0, 40)}' is not JSON`, hintAbout(token));
  }
}

function trailingComma(text: string, offset: number): JsonError | undefined {
  const close = text.charAt(offset);
  const comma = text.slice(0, offset).search(/,(?:\s|\/\/.*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/)*$/);
  if (comma < 0 || (close !== "}" && close !== "]")) return undefined;
  return new JsonError(comma, `JSON allows no comma before '${close}'`, "remove it");
}

function hintAbout(token: string): string {
  if (/^[#/]/.test(token)) return "a comment starts with // or /*";
  return 'text goes in straight double quotes, "like this"; true and false are in lower case';
}
