import type * as ast from "../../syntax/ast.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import type { Expression, Variable } from "../typed.js";
import { isCastable } from "../types/casts.js";
import { capture } from "../types/substitution.js";
import { isString, primitives, showType, upperBound } from "../types/type.js";
import { checkArrayAccess } from "./arrays.js";
import { checkAs, checkValue } from "./expression.js";
import { checkName } from "./names.js";
import type { Use } from "./names.js";
import { errorAt } from "./operand.js";
import { arithmeticType, badOperands } from "./operators.js";

export function checkAssignment(env: CodeEnv, node: ast.Assignment): Expression {
  const { at, operator } = node;
  const target = checkTarget(env, node.target, operator ? "update" : "write");
  const value = operator ? checkValue(env, node.value) : checkAs(env, node.value, target.type);
  if (!isVariable(target)) return errorAt(at, target, value);
  if (!operator) return { kind: "assign", at, type: capture(target.type), target, value };
  const isConcat = operator === "+" && [target, value].some(({ type }) => isString(upperBound(type)));
  const operandType = isConcat ? env.table.string : arithmeticType(operator, target.type, value.type);
  if (!operandType) return badOperands(env, at, `${operator}=`, target, value);
  if (!isCastable(env.table, operandType, target.type)) {
    report(env, node.value.at, "incompatible-types", showType(operandType), showType(target.type));
  }
  return { kind: "update", at, type: target.type, operator, target, value, operandType, isPostfix: false };
}

export function checkIncrement(env: CodeEnv, node: ast.Increment): Expression {
  const { at } = node;
  const target = checkTarget(env, node.operand, "update");
  if (!isVariable(target)) return errorAt(at, target);
  const operator = node.operator === "++" ? "+" : "-";
  const operandType = arithmeticType(operator, target.type, primitives.int);
  if (!operandType) return badOperands(env, at, node.operator, target);
  const value: Expression = { kind: "constant", at, type: primitives.int, value: 1 };
  return { kind: "update", at, type: target.type, operator, target, value, operandType, isPostfix: !node.isPrefix };
}

function isVariable(expression: Expression): expression is Variable {
  return expression.kind === "local" || expression.kind === "field" || expression.kind === "element";
}

function checkTarget(env: CodeEnv, node: ast.Expression, use: Use): Expression {
  if (node.kind === "parenthesized") return checkTarget(env, node.expression, use);
  if (node.kind === "arrayAccess") return checkArrayAccess(env, node, use);
  const target = node.kind === "name" || node.kind === "select" ? checkName(env, node, use) : checkValue(env, node);
  if (isVariable(target) || target.kind === "error") return target;
  report(env, node.at, "variable-expected");
  return errorAt(node.at, target);
}
