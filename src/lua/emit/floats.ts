import { isInt } from "../../ir/build.js";
import type * as ir from "../../ir/nodes.js";
import { magnitude, rangeOf } from "../../ir/ranges.js";
import type { BinaryOperator, Expression } from "../ast.js";
import { binary, number, unary } from "../build.js";
import type { Emitter } from "./emitter.js";
import { emitValue } from "./expressions.js";

export function floatLiteral({ references }: Emitter, value: number): Expression {
  if (Number.isNaN(value)) return references.core("NAN");
  if (Object.is(value, -0)) return references.core("NEGATIVE_ZERO");
  if (!Number.isFinite(value)) return value > 0 ? references.core("INFINITY") : unary("-", references.core("INFINITY"));
  return number(/[.e]/.test(String(value)) ? value : `${value}.0`);
}

function rounded(emitter: Emitter, type: ir.ValueType, lua: Expression): Expression {
  return type === "float" && !emitter.fastFloat ? emitter.references.callCore("toFloat", lua) : lua;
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

export function emitFloatArithmetic(emitter: Emitter, { operator, type, left, right }: ir.Arithmetic): Expression {
  const operands = emitMixedOperands(emitter, left, right);
  // A remainder is exact, so it needs no rounding.
  if (operator === "%") return emitter.references.callCore("fmod", ...operands);
  return rounded(emitter, type, binary(operator as BinaryOperator, ...operands));
}

export function asFloat({ target }: Emitter, integral: Expression): Expression {
  return target.integers === "none" ? integral : binary("+", integral, number("0.0"));
}

/** A conversion to `float` or `double`. */
export function emitToFloating(emitter: Emitter, node: ir.Expression, operand: ir.Expression): Expression {
  const lua = emitValue(emitter, operand);
  if (widenedInt(emitter, node)) return asFloat(emitter, lua);
  if (operand.type !== "long") return rounded(emitter, node.type, isInt(operand.type) ? asFloat(emitter, lua) : lua);
  if (node.type === "float" && !emitter.fastFloat) return emitter.references.callCore("longToFloat", lua);
  return emitter.target.integers === "int64" ? asFloat(emitter, lua) : emitter.references.callCore("longToDouble", lua);
}
