import type * as typed from "../../check/typed.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { PrimitiveType } from "../../check/types/type.js";
import { arithmetic, compare, constant, isFloating, logical, not } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { ArithmeticOperator } from "../../syntax/ast.js";
import type { Context } from "../context.js";
import { convertPrimitive, lowerAs, withSaved } from "./conversions.js";
import { lower } from "./expression.js";
import { lowerClassComparison } from "./equality.js";
import { guardByBytes } from "./lengths.js";

export function lowerUnary(context: Context, { operator, type, operand }: typed.Unary): Expression {
  const value = lowerAs(context, operand, type);
  if (operator === "+") return value;
  if (operator === "!") return not(value);
  if (isFloating(type.name)) return { kind: "negate", type: type.name, operand: value };
  const minuend = operator === "~" ? -1 : 0;
  return arithmetic("-", constant(type.name, type.name === "long" ? BigInt(minuend) : minuend), value);
}

export function lowerArithmetic(context: Context, node: typed.Arithmetic): Expression {
  return applyOperator(context, node.operator, node.type, lowerAs(context, node.left, node.type), node.right);
}

/** `left` already has the operator's type. */
export function applyOperator(
  context: Context,
  operator: ArithmeticOperator,
  type: PrimitiveType,
  left: Expression,
  operand: typed.Expression,
): Expression {
  if (operator === "<<" || operator === ">>" || operator === ">>>") {
    const distance = lowerAs(context, operand, primitiveOf(operand.type) ?? type);
    return arithmetic(operator, left, convertPrimitive(distance, "int"));
  }
  const right = lowerAs(context, operand, type);
  if (type.name !== "boolean") return arithmetic(operator, left, right);
  if (operator === "^") return compare("!=", left, right);
  return withSaved(context, [left, right], (saved) => logical(operator === "&" ? "&&" : "||", saved));
}

export function lowerComparison(context: Context, node: typed.Comparison): Expression {
  return lowerClassComparison(context, node) ?? guardByBytes(context, node, () => compareOperands(context, node));
}

function compareOperands(context: Context, { operator, operandType, left, right }: typed.Comparison): Expression {
  const [first, second] = [left, right].map((operand) =>
    operandType.kind === "primitive" ? lowerAs(context, operand, operandType) : lower(context, operand),
  );
  return compare(operator, first, second);
}
