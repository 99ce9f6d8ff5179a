import type { ArithmeticOperator } from "../syntax/ast.js";
import { isInt } from "./build.js";
import type { Expression, Range, ValueType } from "./nodes.js";

export const INT: Range = { low: -(2 ** 31), high: 2 ** 31 - 1 };
export const UNBOUNDED: Range = { low: -Infinity, high: Infinity };
/** A longer array would take 8 GB, and `newArray` refuses it. So the sum of a few indices cannot overflow. */
export const LENGTH: Range = { low: 0, high: 2 ** 29 - 1 };
export const INDEX: Range = { low: 0, high: LENGTH.high - 1 };

const narrowRanges: Partial<Record<ValueType, Range>> = {
  byte: { low: -128, high: 127 },
  short: { low: -32768, high: 32767 },
  char: { low: 0, high: 65535 },
};

export function rangeOfType(type: ValueType): Range {
  return type === "int" ? INT : (narrowRanges[type] ?? INT);
}

export function isWithin(inner: Range, outer: Range): boolean {
  return inner.low >= outer.low && inner.high <= outer.high;
}

export function hull(a: Range, b: Range): Range {
  if (isWithin(b, a)) return a;
  return { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) };
}

/** May be empty, with `low` above `high`. */
export function intersect(a: Range, b: Range): Range {
  if (a === b || isWithin(a, b)) return a;
  return { low: Math.max(a.low, b.low), high: Math.min(a.high, b.high) };
}

export function magnitude({ low, high }: Range): number {
  return Math.max(-low, high);
}

function spanning(...values: number[]): Range {
  return { low: Math.min(...values) + 0, high: Math.max(...values) + 0 };
}

/** The smallest range from -2^k or 0 to 2^k - 1 that holds both. */
function bitsOf(a: Range, b: Range): Range {
  const both = hull(a, b);
  const limit = 2 ** (32 - Math.clz32(Math.max(both.high, -both.low - 1)));
  return { low: both.low < 0 ? -limit : 0, high: limit - 1 };
}

/** The values of an operation on `int`s before they are wrapped to 32 bits. */
export function exactRange(operator: ArithmeticOperator, a: Range, b: Range): Range {
  if (operator === "+") return { low: a.low + b.low, high: a.high + b.high };
  if (operator === "-") return { low: a.low - b.high, high: a.high - b.low };
  const distance = b.low === b.high ? spanning(b.low & 31) : isWithin(b, spanning(0, 31)) ? b : spanning(0, 31);
  const scale = spanning(2 ** distance.low, 2 ** distance.high);
  const corners = (other: Range, apply: (x: number, y: number) => number): Range =>
    spanning(apply(a.low, other.low), apply(a.low, other.high), apply(a.high, other.low), apply(a.high, other.high));
  switch (operator) {
    case "*":
      return corners(b, (x, y) => x * y);
    case "<<":
      return corners(scale, (x, y) => x * y);
    case "/":
      if (b.low > 0) return corners(b, (x, y) => Math.trunc(x / y));
      return b.low === 0 ? hull(a, spanning(0)) : spanning(-magnitude(a), magnitude(a));
    case "%":
      return intersect(hull(a, spanning(0)), spanning(1 - magnitude(b), magnitude(b) - 1));
    case ">>":
      return corners(scale, (x, y) => Math.floor(x / y));
    case ">>>":
      if (a.low >= 0) return corners(scale, (x, y) => Math.floor(x / y));
      return spanning(0, Math.floor((2 ** 32 - 1) / scale.low));
    case "&":
      if (a.low < 0 && b.low < 0) return bitsOf(a, b);
      return spanning(0, Math.min(a.low < 0 ? INT.high : a.high, b.low < 0 ? INT.high : b.high));
    case "|":
    case "^":
      return bitsOf(a, b);
  }
}

/** The values that an expression of type `int`, or a narrower one, may have. */
export function rangeOf(node: Expression): Range {
  switch (node.kind) {
    case "local":
      return node.range ?? rangeOfType(node.type);
    case "constant":
      return typeof node.value === "number" ? { low: node.value, high: node.value } : INT;
    case "length":
      return LENGTH;
    case "field":
      return node.field.range ?? rangeOfType(node.type);
    case "native":
      return node.range ?? rangeOfType(node.type);
    case "call":
      return node.summary?.range ?? rangeOfType(node.type);
    case "conditional":
      return hull(rangeOf(node.whenTrue), rangeOf(node.whenFalse));
    case "convert":
      if (node.operand.type === "long") return fitted(rangeOfLong(node.operand), node.type);
      return isInt(node.operand.type) ? fitted(rangeOf(node.operand), node.type) : rangeOfType(node.type);
    case "arithmetic":
      if (node.type !== "int") return INT;
      return fitted(exactRange(node.operator, rangeOf(node.left), rangeOf(node.right)), "int");
    default:
      return rangeOfType(node.type);
  }
}

/** The range of a `long` that is shifted, masked or reduced by a constant. It is exact only if it lies within `INT`. */
export function rangeOfLong(node: Expression): Range {
  const known = node.kind === "arithmetic" && node.right.kind === "constant" ? Number(node.right.value) : undefined;
  if (node.kind !== "arithmetic" || known === undefined) return UNBOUNDED;
  if (node.operator === ">>>" && (known & 63) > 0) return { low: 0, high: 2 ** (64 - (known & 63)) - 1 };
  if (node.operator === "%" && known > 0) return { low: 1 - known, high: known - 1 };
  return node.operator === "&" && known >= 0 ? { low: 0, high: known } : UNBOUNDED;
}

function fitted(range: Range, type: ValueType): Range {
  return isWithin(range, rangeOfType(type)) ? range : rangeOfType(type);
}
