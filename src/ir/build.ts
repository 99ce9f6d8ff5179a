import type { Constant } from "../check/constants.js";
import type { Origin } from "../diagnostics/origin.js";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/ast.js";
import type { ArrayType, IrField, IrFunction, RuntimeType, Summary } from "./entities.js";
import type { Body, Call, ConstantValue, Declare, Expression, Field, Label, Local } from "./nodes.js";
import type { NativeCall, Place, Statement, ValueType, Variable } from "./nodes.js";

type Where = Origin | undefined;

export function constant(type: ValueType, value: Constant | null): ConstantValue {
  return { kind: "constant", type, value };
}

export const NULL = constant("reference", null);
export const TRUE = constant("boolean", true);
export const FALSE = constant("boolean", false);
/** The value of a sequence that has none. */
export const NOTHING = constant("void", null);

export function int(value: number): ConstantValue {
  return constant("int", value);
}

export function text(value: string): ConstantValue {
  return constant("reference", value);
}

export function defaultValue(type: ValueType): ConstantValue {
  if (type === "reference" || type === "void") return constant(type, null);
  return type === "boolean" ? FALSE : constant(type, type === "long" ? 0n : 0);
}

export function isNull(node: Expression): boolean {
  return node.kind === "constant" && node.value === null;
}

export function local(variable: Variable): Local {
  return { kind: "local", type: variable.type, variable, range: undefined, isNonNull: undefined };
}

/** A read of a variable that is not null. */
export function present(variable: Variable): Local {
  return { kind: "local", type: variable.type, variable, range: undefined, isNonNull: true };
}

export function field(operand: Expression, of: IrField): Field {
  return { kind: "field", type: of.type, field: of, operand };
}

export function call(callee: IrFunction, operands: readonly Expression[], triggers = false, summary?: Summary): Call {
  return { kind: "call", type: callee.result, callee, operands, triggers, summary };
}

export function core(name: string, type: ValueType, effects: number, ...operands: Expression[]): NativeCall {
  return { kind: "native", type, native: { kind: "core", name }, operands, effects };
}

export function arithmetic(operator: ArithmeticOperator, left: Expression, right: Expression): Expression {
  return { kind: "arithmetic", type: isInt(left.type) ? "int" : left.type, operator, left, right };
}

export function compare(operator: ComparisonOperator, left: Expression, right: Expression): Expression {
  return { kind: "compare", type: "boolean", operator, left, right };
}

export function logical(operator: "&&" | "||", given: readonly Expression[]): Expression {
  const neutral = operator === "&&";
  const all = given
    .flatMap((operand) => (operand.kind === "logical" && operand.operator === operator ? operand.operands : operand))
    .filter((operand) => operand.kind !== "constant" || operand.value !== neutral);
  const decided = all.findIndex((operand) => operand.kind === "constant");
  const operands = decided < 0 ? all : all.slice(0, decided + 1);
  if (operands.length > 1) return { kind: "logical", type: "boolean", operator, operands };
  return operands[0] ?? constant("boolean", neutral);
}

const opposites = { "<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==" } as const;

export function not(operand: Expression): Expression {
  if (operand.kind === "constant") return constant("boolean", !operand.value);
  if (operand.kind === "not") return operand.operand;
  if (operand.kind === "logical") return logical(operand.operator === "&&" ? "||" : "&&", operand.operands.map(not));
  if (operand.kind === "sequence") return { ...operand, operand: not(operand.operand) };
  if (operand.kind === "compare") {
    const isEquality = operand.operator === "==" || operand.operator === "!=";
    // With NaN, neither `a < b` nor `a >= b` holds.
    if (isEquality || !isFloating(operand.left.type))
      return compare(opposites[operand.operator], operand.left, operand.right);
  }
  return { kind: "not", type: "boolean", operand };
}

export function conditional(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  if (condition.kind === "constant") return condition.value ? whenTrue : whenFalse;
  const type = whenTrue.type === whenFalse.type ? whenTrue.type : "int";
  if (type === "boolean" && whenTrue.kind === "constant") {
    return whenTrue.value ? logical("||", [condition, whenFalse]) : logical("&&", [not(condition), whenFalse]);
  }
  if (type === "boolean" && whenFalse.kind === "constant") return conditional(not(condition), whenFalse, whenTrue);
  return { kind: "conditional", type, condition, whenTrue, whenFalse };
}

export function sequence(body: Body, operand: Expression): Expression {
  return body.length === 0 ? operand : { kind: "sequence", type: operand.type, body, operand };
}

export function declare(variable: Variable, operand: Expression | undefined, origin: Where): Declare {
  return { kind: "declare", variable, operand, origin };
}

/** Appends the declaration of a new variable to `body`, and returns a read of it. */
export function save(body: Statement[], name: string, value: Expression, origin: Where): Local {
  const variable = { name, type: value.type };
  body.push(declare(variable, value, origin));
  return local(variable);
}

export function assign(target: Place, operand: Expression, origin: Where, checkedAs?: ArrayType): Statement {
  return { kind: "assign", target, operand, origin, checkedAs };
}

export function evaluate(operand: Expression, origin: Where): Statement {
  return { kind: "evaluate", operand, origin };
}

export function returning(operand: Expression | undefined, origin: Where): Statement {
  return { kind: "return", operand, origin };
}

export function when(condition: Expression, body: Body, otherwise: Body, origin: Where): Statement {
  return { kind: "if", arms: [{ condition, body, origin }], otherwise, origin };
}

export function block(label: Label, body: Body, origin: Where): Statement {
  return { kind: "block", label, body, origin };
}

export function leave(label: Label, origin: Where): Statement {
  return { kind: "break", label, origin };
}

/** Whether values of the type compute as `int`. */
export function isInt(type: ValueType): boolean {
  return type === "int" || type === "char" || type === "byte" || type === "short";
}

export function isFloating(type: ValueType): boolean {
  return type === "double" || type === "float";
}

/** Whether the expression is a constant or a variable, and so can be duplicated at no cost. */
export function isSimple(node: Expression): boolean {
  return node.kind === "constant" || node.kind === "local";
}

/** The type that a class literal names. Undefined for any other node. */
export function literalType(node: Statement | Expression): RuntimeType | undefined {
  const isLiteral = node.kind === "native" && node.native.kind === "core" && node.native.name === "classObject";
  return isLiteral && node.operands[0].kind === "classTable" ? node.operands[0].of : undefined;
}
