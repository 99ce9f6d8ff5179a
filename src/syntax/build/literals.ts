import type { Literal } from "../ast.js";
import type { JavaText } from "../java-text.js";
import type { Tree } from "../tree.js";
import { floatingValue } from "./floats.js";
import { textBlockValue, translateEscapes } from "./strings.js";

export function isDecimalInteger(text: string): boolean {
  return /^(0|[1-9][\d_]*)[lL]?$/.test(text);
}

/** `minus` is the sign before a decimal integer. `2147483648` is legal only after one (JLS 3.10.1). */
export function literal(source: JavaText, tree: Tree, minus: Tree | undefined): Literal {
  const at = source.at((minus ?? tree).start);
  const text = source.slice(tree);
  switch (text[0]) {
    case '"': {
      const value = text.startsWith('"""') ? textBlockValue(text) : translateEscapes(text.slice(1, -1));
      return { kind: "literal", at, type: "string", value };
    }
    case "'":
      return { kind: "literal", at, type: "char", value: translateEscapes(text.slice(1, -1)).charCodeAt(0) };
    case "t":
    case "f":
      return { kind: "literal", at, type: "boolean", value: text === "true" };
    case "n":
      return { kind: "literal", at, type: "null", value: null };
  }
  if (/^(0|[1-9]\d{0,8})$/.test(text)) {
    return { kind: "literal", at, type: "int", value: minus ? 0 - Number(text) : Number(text) };
  }
  const digits = text.replaceAll("_", "").toLowerCase();
  const isFloating = digits.startsWith("0x") ? digits.includes("p") : /[.efd]/.test(digits);
  return isFloating ? floating(source, at, digits) : integer(source, at, digits, minus !== undefined);
}

function integer(source: JavaText, at: number, text: string, isNegative: boolean): Literal {
  const isLong = text.endsWith("l");
  const bits = isLong ? 64 : 32;
  const digits = (isLong ? text.slice(0, -1) : text).replace(/^0(?=\d)/, "0o");
  const isBadOctal = /^0o.*[89]/.test(digits);
  const magnitude = isBadOctal ? 0n : BigInt(digits);
  const limit = /^0[xob]/.test(digits) ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + BigInt(isNegative);
  if (isBadOctal) source.reportSaved(at, "bad-octal-digit");
  else if (magnitude >= limit) source.reportSaved(at, "integer-too-large", isLong ? "long" : "int");
  const value = BigInt.asIntN(bits, isNegative ? -magnitude : magnitude);
  if (isLong) return { kind: "literal", at, type: "long", value };
  return { kind: "literal", at, type: "int", value: Number(value) };
}

function floating(source: JavaText, at: number, text: string): Literal {
  const type = text.endsWith("f") ? "float" : "double";
  const value = floatingValue(text.replace(/[fd]$/, ""), type);
  const isWrittenZero = /^(0x[0.]*p|[0.]*([efd]|$))/.test(text);
  if (value === Infinity) source.reportSaved(at, "floating-out-of-range", "large", type);
  if (value === 0 && !isWrittenZero) source.reportSaved(at, "floating-out-of-range", "small", type);
  return { kind: "literal", at, type, value };
}
