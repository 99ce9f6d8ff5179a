// Java's operators on the values of a watch, by the rules that fold constants.
import { constantText, convertConstant, foldArithmetic, foldComparison, foldUnary } from "../../check/constants.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { ArithmeticOperator, ComparisonOperator, PrimitiveName, UnaryOperator } from "../../syntax/ast.js";
import { type Primitive, primitive, typeNameOf, type Value } from "./mirrors.js";

const comparisons: readonly string[] = ["<", "<=", ">", ">=", "==", "!="];

export function truthOf(value: Value): boolean {
  if (value.kind === "primitive" && value.type === "boolean") return value.value === true;
  throw new UsageError(`expected a boolean, but found ${typeNameOf(value)}`);
}

export function indexOf(value: Value): number {
  if (isNumber(value) && promoted(value) === "int") return Number(value.value);
  throw new UsageError(`expected an int, but found ${typeNameOf(value)}`);
}

/** Strings and boxes are compared by their values, and other objects by identity. */
export function areEqual(left: Value, right: Value): boolean {
  if (isNumber(left) && isNumber(right)) return truthOf(applyBinary("==", left, right));
  const identity = (one: Value): unknown => (one.kind === "object" ? one.handle : one.kind === "null" || one.value);
  return left.kind === right.kind && identity(left) === identity(right);
}

export function applyUnary(operator: UnaryOperator, operand: Value): Value {
  if (operator === "!") return primitive("boolean", !truthOf(operand));
  if (!isNumber(operand) || (operator === "~" && isFloating(operand.type))) throw misfit(operator, operand);
  return primitive(promoted(operand), foldUnary(operator, promoted(operand), operand.value));
}

export function applyCast(type: PrimitiveName, operand: Value): Value {
  if (type === "boolean") return primitive(type, truthOf(operand));
  if (!isNumber(operand)) throw misfit(`(${type})`, operand);
  return primitive(type, convertConstant(operand.value, type));
}

export function applyBinary(operator: ArithmeticOperator | ComparisonOperator, left: Value, right: Value): Value {
  if (isNumber(left) && isNumber(right)) return applyToNumbers(operator, left, right);
  if (operator === "==" || operator === "!=")
    return primitive("boolean", areEqual(left, right) === (operator === "=="));
  if (operator === "&" || operator === "|" || operator === "^")
    return primitive("boolean", foldArithmetic(operator, "boolean", truthOf(left), truthOf(right)) === true);
  const [first, second] = [textOf(left), textOf(right)];
  const joins = operator === "+" && (left.kind === "string" || right.kind === "string");
  if (!joins || first === undefined || second === undefined) throw misfit(operator, left, right);
  return { kind: "string", value: first + second };
}

function applyToNumbers(operator: ArithmeticOperator | ComparisonOperator, left: Primitive, right: Primitive): Value {
  const isShift = operator === "<<" || operator === ">>" || operator === ">>>";
  const common = promoted(left, right);
  if ((isShift || "&|^".includes(operator)) && isFloating(common)) throw misfit(operator, left, right);
  const type = isShift ? promoted(left) : common;
  const [a, b] = [convertConstant(left.value, type), convertConstant(right.value, type)];
  if (comparisons.includes(operator)) return primitive("boolean", foldComparison(operator as ComparisonOperator, a, b));
  const result = foldArithmetic(operator as ArithmeticOperator, type, a, b);
  if (result === undefined) throw new UsageError("/ by zero");
  return primitive(type, result);
}

function textOf(value: Value): string | undefined {
  if (value.kind === "primitive") return constantText(value.value, value.type);
  return value.kind === "object" ? value.text : value.kind === "null" ? "null" : value.value;
}

function isNumber(value: Value): value is Primitive {
  return value.kind === "primitive" && value.type !== "boolean";
}

function isFloating(type: PrimitiveName): boolean {
  return type === "float" || type === "double";
}

/** JLS 5.6. */
function promoted(...operands: Primitive[]): PrimitiveName {
  return (["double", "float", "long"] as const).find((type) => operands.some((one) => one.type === type)) ?? "int";
}

function misfit(operator: string, ...operands: Value[]): UsageError {
  return new UsageError(`${operator} cannot be applied to ${operands.map(typeNameOf).join(" and ")}`);
}
