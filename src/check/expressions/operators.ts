import type * as ast from "../../syntax/ast.js";
import { MAX_FILE_LENGTH } from "../../syntax/limits.js";
import { constantText, convertConstant, foldArithmetic, foldComparison, foldUnary } from "../constants.js";
import { blameMissingClass, toleratesMissing } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { temporary } from "../names/locals.js";
import type { ConstantValue, Expression, Steps } from "../typed.js";
import { isCastable } from "../types/casts.js";
import { isIntegral, isNumeric, primitiveOf, promote } from "../types/conversions.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isReference, isString, primitives, showType, upperBound } from "../types/type.js";
import type { PrimitiveType, Type } from "../types/type.js";
import { checkValue } from "./expression.js";
import { errorAt, readLocal } from "./operand.js";
import { bindingsOf } from "./patterns.js";

/** How many operators of one chain go into one tree. */
const longestChain = 32;

export function checkUnary(env: CodeEnv, { operator, at, operand: node }: ast.Unary): Expression {
  const operand = checkValue(env, node);
  const own = primitiveOf(operand.type);
  const fits = operator === "!" ? own === primitives.boolean : operator === "~" ? isIntegral(own) : isNumeric(own);
  if (!own || !fits) return badOperands(env, at, operator, operand);
  const type = operator === "!" ? own : promote(own);
  if (operand.kind !== "constant") return { kind: "unary", at, type, operator, operand };
  return {
    kind: "constant",
    at,
    type,
    value: foldUnary(operator, type.name, convertConstant(operand.value, type.name)),
  };
}

export function badOperands(env: CodeEnv, at: number, operator: string, ...operands: Expression[]): Expression {
  const types = operands.map(({ type }) => type);
  if (
    types.every((type) => type.kind !== "error" && !hasBrokenAncestor(type)) &&
    !blameMissingClass(env, at, ...types)
  ) {
    report(env, at, "bad-operands", operator, types.map(showType).join(" and "));
  }
  return errorAt(at, ...operands);
}

export function checkBinary(env: CodeEnv, root: ast.Binary): Expression {
  const spine: ast.Binary[] = [];
  let first: ast.Expression = root;
  for (; first.kind === "binary"; first = first.left) spine.push(first);
  spine.reverse();
  const steps: Steps["steps"][number][] = [];
  let left = checkValue(env, first);
  let depth = 0;
  for (let index = 0; index < spine.length;) {
    const { operator } = spine[index];
    const isLogical = operator === "&&" || operator === "||";
    const right = isLogical ? undefined : checkValue(env, spine[index].right);
    const isConcat = operator === "+" && [left, right].some((operand) => operand && isString(upperBound(operand.type)));
    const start = index++;
    if (isLogical || isConcat) while (spine.at(index)?.operator === operator) index++;
    const run = spine.slice(start, index);
    if (!right) left = checkLogical(env, left, run);
    else if (isConcat)
      left = concatenate(env, [left, right, ...run.slice(1).map((node) => checkValue(env, node.right))], run);
    else left = combine(env, spine[start], left, right);
    if (left.kind === "error" && (depth >= longestChain || !toleratesMissing(env))) left = errorAt(left.at);
    if (++depth % longestChain === 0 && index < spine.length && ["arithmetic", "comparison"].includes(left.kind)) {
      const variable = temporary(env, "partial", left.type, left.at);
      steps.push({ variable, value: left });
      left = readLocal(variable, left.at);
    }
  }
  return steps.length > 0 ? { kind: "steps", at: root.at, type: left.type, steps, value: left } : left;
}

/** A run of one operator, `&&` or `||`. */
function checkLogical(outer: CodeEnv, first: Expression, run: readonly ast.Binary[]): Expression {
  const { at } = run[run.length - 1];
  const operator = run[0].operator as "&&" | "||";
  const operands = [first];
  let env = outer;
  for (const node of run) {
    env = withVariables(env, bindingsOf(operands[operands.length - 1], operator === "&&"));
    operands.push(checkValue(env, node.right));
  }
  const type = primitives.boolean;
  const wrong = operands.findIndex((operand) => operand.type.kind !== "error" && primitiveOf(operand.type) !== type);
  if (wrong >= 0) {
    const left = Math.max(wrong - 1, 0);
    return badOperands(env, run[left].at, operator, operands[left], operands[left + 1]);
  }
  if (!operands.every(isConstant)) return { kind: "logical", at, type, operator, operands };
  const values = operands.map(({ value }) => value);
  return { kind: "constant", at, type, value: operator === "&&" ? !values.includes(false) : values.includes(true) };
}

function isConstant(expression: Expression): expression is ConstantValue {
  return expression.kind === "constant";
}

function concatenate(env: CodeEnv, operands: readonly Expression[], run: readonly ast.Binary[]): Expression {
  const { at } = run[run.length - 1];
  const type = env.table.string;
  if (!operands.every(isConstant)) return { kind: "concat", at, type, operands };
  const texts = operands.map((operand) => constantText(operand.value, primitiveOf(operand.type)?.name));
  if (texts.reduce((sum, text) => sum + text.length, 0) > MAX_FILE_LENGTH) {
    report(env, at, "too-long", "string", MAX_FILE_LENGTH);
    return errorAt(at);
  }
  return { kind: "constant", at, type, value: texts.join("") };
}

function combine(env: CodeEnv, { operator, at }: ast.Binary, left: Expression, right: Expression): Expression {
  if (isComparison(operator)) return compare(env, operator, at, left, right);
  const arithmetic = operator as ast.ArithmeticOperator;
  const type = arithmeticType(arithmetic, left.type, right.type);
  if (!type) return badOperands(env, at, operator, left, right);
  if (isConstant(left) && isConstant(right)) {
    const [a, b] = [left, right].map(({ value }) => convertConstant(value, type.name));
    const value = foldArithmetic(arithmetic, type.name, a, b);
    if (value !== undefined) return { kind: "constant", at, type, value };
  }
  return { kind: "arithmetic", at, type, operator: arithmetic, left, right };
}

function isComparison(operator: ast.BinaryOperator): operator is ast.ComparisonOperator {
  return ["<", "<=", ">", ">=", "==", "!="].includes(operator);
}

/** The type that the operator computes in, or undefined when it does not apply to such operands. */
export function arithmeticType(operator: ast.ArithmeticOperator, left: Type, right: Type): PrimitiveType | undefined {
  const [a, b] = [primitiveOf(left), primitiveOf(right)];
  if (operator === "<<" || operator === ">>" || operator === ">>>") {
    return isIntegral(a) && isIntegral(b) ? promote(a) : undefined;
  }
  if (operator === "&" || operator === "|" || operator === "^") {
    if (a === primitives.boolean && b === primitives.boolean) return a;
    return isIntegral(a) && isIntegral(b) ? promote(a, b) : undefined;
  }
  return isNumeric(a) && isNumeric(b) ? promote(a, b) : undefined;
}

function compare(
  env: CodeEnv,
  operator: ast.ComparisonOperator,
  at: number,
  left: Expression,
  right: Expression,
): Expression {
  const type = primitives.boolean;
  const operandType = comparisonType(env, operator, left.type, right.type);
  if (!operandType) return badOperands(env, at, operator, left, right);
  if (!isConstant(left) || !isConstant(right))
    return { kind: "comparison", at, type, operator, operandType, left, right };
  const [a, b] = [left, right].map(({ value }) =>
    operandType.kind === "primitive" ? convertConstant(value, operandType.name) : value,
  );
  return { kind: "constant", at, type, value: foldComparison(operator, a, b) };
}

/** JLS 15.20.1 and 15.21. */
function comparisonType(
  { table }: CodeEnv,
  operator: ast.ComparisonOperator,
  left: Type,
  right: Type,
): Type | undefined {
  if (operator !== "==" && operator !== "!=") return arithmeticType("+", left, right);
  if (isReference(left) && isReference(right)) return isCastable(table, left, right) ? table.object : undefined;
  return arithmeticType("+", left, right) ?? arithmeticType("&", left, right);
}
