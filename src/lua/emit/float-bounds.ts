import { isInt } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { magnitude, rangeOf } from "../../ir/ranges.js";

// Finds the operations whose result is a `float` even before it is rounded.

/** A value is a whole multiple of `unit`, which is a power of two, and its magnitude is at most `limit`. */
interface Bounds {
  readonly unit: number;
  readonly limit: number;
}

const UNKNOWN: Bounds = { unit: 0, limit: Infinity };

/** Deeper operands count as unknown, which keeps the work linear in a long chain of operations. */
const MAX_DEPTH = 6;

function fitsFloat({ unit, limit }: Bounds): boolean {
  return unit >= 2 ** -149 && limit < 2 ** 128 && limit <= unit * 2 ** 24;
}

function boundsOfConstant(value: number): Bounds {
  if (!Number.isFinite(value)) return UNKNOWN;
  let unit = value === 0 ? 1 : 2 ** Math.floor(Math.log2(Math.abs(value)));
  while (unit > 0 && value % unit !== 0) unit /= 2;
  return { unit, limit: Math.abs(value) };
}

/** Undefined unless the node is a constant power of two, or the negation of one. */
export function powerOfTwo(node: Expression): number | undefined {
  if (node.kind !== "constant") return undefined;
  const { unit, limit } = boundsOfConstant(Number(node.value));
  return unit === limit ? unit : undefined;
}

/** Those of the result before it is rounded. Only a result that rounding leaves as it is has any. */
function boundsOf(node: Expression, depth: number): Bounds {
  if (isInt(node.type)) return { unit: 1, limit: magnitude(rangeOf(node)) };
  if (node.type === "long") return UNKNOWN;
  if (node.kind === "constant") return boundsOfConstant(Number(node.value));
  let bounds = UNKNOWN;
  if (depth < MAX_DEPTH && (node.kind === "convert" || node.kind === "negate")) {
    bounds = boundsOf(node.operand, depth + 1);
  } else if (depth < MAX_DEPTH && node.kind === "arithmetic") {
    const [a, b] = [boundsOf(node.left, depth + 1), boundsOf(node.right, depth + 1)];
    const divisor = node.operator === "/" ? powerOfTwo(node.right) : undefined;
    if (divisor) bounds = { unit: a.unit / divisor, limit: a.limit / divisor };
    else if (node.operator === "*") bounds = { unit: a.unit * b.unit, limit: a.limit * b.limit };
    else if (node.operator === "+" || node.operator === "-")
      bounds = { unit: Math.min(a.unit, b.unit), limit: a.limit + b.limit };
  }
  return fitsFloat(bounds) ? bounds : UNKNOWN;
}

/** Undefined unless the node is `Math.floor`, inlined. */
export function operandOfFloor(node: Expression): Expression | undefined {
  const isFloor = node.kind === "native" && node.native.kind === "core" && node.native.name === "floorDouble";
  return isFloor ? node.operands[0] : undefined;
}

/** Whether a `double` always holds a value that a `float` can. */
function holdsFloat(node: Expression): boolean {
  if (node.kind === "negate") return holdsFloat(node.operand);
  if (node.kind === "convert") return node.type === "double" && node.operand.type === "float";
  const floored = operandOfFloor(node);
  return floored !== undefined && holdsFloat(floored);
}

/** For an operation whose type is `float`. */
export function needsRounding(node: Expression): boolean {
  if (node.kind === "convert" && holdsFloat(node.operand)) return false;
  if (node.kind === "arithmetic") {
    const { operator, left, right } = node;
    if (operator === "%") return false;
    const isZero = (operand: Expression): boolean => operand.kind === "constant" && operand.value === 0;
    if ((operator === "+" || operator === "-") && (isZero(left) || isZero(right))) return false;
    if (operator === "*" && (isZero(left) || isZero(right) || powerOfTwo(left) === 1)) return false;
    if ((operator === "*" || operator === "/") && powerOfTwo(right) === 1) return false;
  }
  return !fitsFloat(boundsOf(node, 0));
}

/**
 * The `double` halfway between a `float` and the next one above it (for 1) or below it (for -1), and whether it is
 * rounded to the given `float`. That must be finite, and not the largest of its sign.
 */
export function roundingBoundary(value: number, direction: 1 | -1): { boundary: number; isIncluded: boolean } {
  const neighbour = Float32Array.of(value === 0 ? direction * 0 : value);
  new Int32Array(neighbour.buffer)[0] += value * direction < 0 ? -1 : 1;
  const boundary = (value + neighbour[0]) / 2;
  return { boundary, isIncluded: Math.fround(boundary) === value };
}
