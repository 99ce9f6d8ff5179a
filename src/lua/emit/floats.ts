import { isInt } from "../../ir/build.js";
import type * as ir from "../../ir/nodes.js";
import { magnitude, rangeOf } from "../../ir/ranges.js";
import type { BinaryOperator, Expression } from "../ast.js";
import { binary, call, global, index, number, unary } from "../build.js";
import type { Emitter } from "./emitter.js";
import { emitValue } from "./expressions.js";
import { needsRounding, operandOfFloor, powerOfTwo, roundingBoundary } from "./float-bounds.js";

export function floatLiteral({ references }: Emitter, value: number): Expression {
  if (Number.isNaN(value)) return references.core("NAN");
  if (Object.is(value, -0)) return references.core("NEGATIVE_ZERO");
  if (!Number.isFinite(value)) return value > 0 ? references.core("INFINITY") : unary("-", references.core("INFINITY"));
  return number(/[.e]/.test(String(value)) ? value : `${value}.0`);
}

function isRounded({ fastFloat }: Emitter, node: ir.Expression): boolean {
  return node.type === "float" && !fastFloat && needsRounding(node);
}

function rounded(emitter: Emitter, node: ir.Expression, lua: Expression): Expression {
  if (!isRounded(emitter, node)) return lua;
  const { references, target } = emitter;
  if (!target.hasFloatVectors) return references.callCore("toFloat", lua);
  // Luau compiles this to a few instructions, but only where the file itself names the library. It sees through `or`.
  const library = references.constant("vector", "vectors", () =>
    binary("or", global("vector"), references.core("plainVectors")),
  );
  const create = references.constant("vector.create", "floats", () => index(library, "create"));
  return index(call(create, lua, number(0)), "x");
}

/** The same operation on the same operands, with its result left as a `double`. */
function unrounded(node: ir.Arithmetic): ir.Arithmetic {
  return { ...node, type: "double" };
}

/** A conversion to `int`. */
export function emitTruncated(emitter: Emitter, node: ir.Expression): Expression {
  const floored = operandOfFloor(node);
  if (floored) return emitter.references.callCore("floorToInt", emitBeforeFloor(emitter, floored));
  // Scaling by a power of two is inexact only for a result that is too small or too large for an `int` to tell.
  return emitter.references.callCore("doubleToInt", emitValue(emitter, isScaled(node) ? unrounded(node) : node));
}

function isScaled(node: ir.Expression): node is ir.Arithmetic {
  return node.kind === "arithmetic" && (node.operator === "*" || node.operator === "/") && !!powerOfTwo(node.right);
}

/**
 * Rounding a scaled `float`, as in `x / TILE_SIZE`, changes its floor only where a negative result becomes zero. Adding
 * half of the smallest `float` has the same effect.
 */
function emitBeforeFloor(emitter: Emitter, node: ir.Expression): Expression {
  const narrow = node.kind === "convert" ? node.operand : node;
  if (!isScaled(narrow) || !isRounded(emitter, narrow)) return emitValue(emitter, node);
  return binary("+", emitValue(emitter, unrounded(narrow)), binary("^", number(2), unary("-", number(150))));
}

/** Rounding keeps the order of values, so a result can be compared with a constant before it is rounded. */
export function emitFloatOrder(emitter: Emitter, { operator, left, right }: ir.Compare): Expression | undefined {
  if (operator === "==" || operator === "!=" || left.kind !== "arithmetic" || right.kind !== "constant")
    return undefined;
  const limit = Number(right.value);
  if (!isRounded(emitter, left) || !(Math.abs(limit) < 2 ** 127)) return undefined;
  const lua = emitValue(emitter, unrounded(left));
  // A sum that is not zero is at least the smallest `float`.
  if (limit === 0 && (left.operator === "+" || left.operator === "-")) return binary(operator, lua, number(0));
  const { boundary, isIncluded } = roundingBoundary(limit, operator === "<=" || operator === ">" ? 1 : -1);
  const holdsAtBoundary = isIncluded === operator.endsWith("=");
  const strict = operator === "<" || operator === "<=" ? "<" : ">";
  return binary(holdsAtBoundary ? `${strict}=` : strict, lua, floatLiteral(emitter, boundary));
}

/** The `int` that a conversion widens exactly. */
function widenedInt(emitter: Emitter, node: ir.Expression): ir.Expression | undefined {
  if (node.kind !== "convert" || !isInt(node.operand.type)) return undefined;
  const isExact = node.type !== "float" || emitter.fastFloat || magnitude(rangeOf(node.operand)) <= 2 ** 24;
  return isExact ? node.operand : undefined;
}

/** Lua converts an integer by itself when the other operand is a float. */
export function emitMixedOperands(
  emitter: Emitter,
  left: ir.Expression,
  right: ir.Expression,
): [Expression, Expression] {
  const bare = widenedInt(emitter, left);
  return [emitValue(emitter, bare ?? left), emitValue(emitter, bare ? right : (widenedInt(emitter, right) ?? right))];
}

export function emitFloatArithmetic(emitter: Emitter, node: ir.Arithmetic): Expression {
  const { operator, left, right } = node;
  const operands = emitMixedOperands(emitter, left, right);
  if (operator === "%") return emitter.references.callCore("fmod", ...operands);
  return rounded(emitter, node, binary(operator as BinaryOperator, ...operands));
}

export function asFloat({ target }: Emitter, integral: Expression): Expression {
  return target.integers === "none" ? integral : binary("+", integral, number("0.0"));
}

/** A conversion to `float` or `double`. */
export function emitToFloating(emitter: Emitter, node: ir.Expression, operand: ir.Expression): Expression {
  const lua = emitValue(emitter, operand);
  if (widenedInt(emitter, node)) return asFloat(emitter, lua);
  if (operand.type !== "long") return rounded(emitter, node, isInt(operand.type) ? asFloat(emitter, lua) : lua);
  if (node.type === "float" && !emitter.fastFloat) return emitter.references.callCore("longToFloat", lua);
  return emitter.target.integers === "int64" ? asFloat(emitter, lua) : emitter.references.callCore("longToDouble", lua);
}
