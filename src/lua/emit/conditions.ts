import { isFloating, isNull } from "../../ir/build.js";
import { isDroppable, isNonNull } from "../../ir/effects.js";
import type { RuntimeType } from "../../ir/entities.js";
import { isNamed } from "../../ir/entities.js";
import type * as ir from "../../ir/nodes.js";
import type { Expression } from "../ast.js";
import { binary, boolean, call, index, nil, string, unary } from "../build.js";
import type { Emitter } from "./emitter.js";
import { emitLoose, emitValue } from "./expressions.js";
import { emitFloatOrder, emitMixedOperands } from "./floats.js";
import { emitLongOrder } from "./longs.js";

/** Emits a condition. Unless `isStrict` is set, the result may be any Lua value that is truthy or falsy as needed. */
export function emitCondition(emitter: Emitter, node: ir.Expression, isStrict = false): Expression {
  switch (node.kind) {
    case "not":
      return negate(emitCondition(emitter, node.operand));
    case "logical": {
      const operator = node.operator === "&&" ? "and" : "or";
      const operands = node.operands.map((operand) => emitCondition(emitter, operand, isStrict));
      const isNeutral = (operand: Expression): boolean =>
        operand.kind === "boolean" && operand.value === (operator === "and");
      // A test that only some VMs need is a constant on the others.
      const last = operands[operands.length - 1];
      if (last.kind === "boolean" && !isNeutral(last) && node.operands.slice(0, -1).every(isDroppable)) return last;
      return operands.reduce((all, operand) => (isNeutral(operand) ? all : binary(operator, all, operand)));
    }
    case "compare":
      return emitFloatOrder(emitter, node) ?? emitCompare(emitter, node, isStrict);
    case "isInstance": {
      const test = emitTypeTest(emitter, node, isNonNull(node.operand), true);
      const isBoolean = test.kind === "call" || (test.kind === "binary" && test.operator === "==");
      return isStrict && !isBoolean ? binary("or", test, boolean(false)) : test;
    }
    default:
      return emitValue(emitter, node);
  }
}

export function negate(condition: Expression): Expression {
  if (condition.kind !== "binary" || (condition.operator !== "==" && condition.operator !== "~="))
    return unary("not", condition);
  return { ...condition, operator: condition.operator === "==" ? "~=" : "==" };
}

function emitCompare(emitter: Emitter, { operator, left, right }: ir.Compare, isStrict: boolean): Expression {
  if (left.type === "reference") {
    const isEqual = operator === "==";
    if (isNull(left) || isNull(right)) {
      const other = isNull(left) ? right : left;
      if (isEqual) return unary("not", emitLoose(emitter, other));
      const present = emitLoose(emitter, other);
      if (!isStrict) return present;
      return other.kind === "local" || other.kind === "element"
        ? unary("not", unary("not", present))
        : binary("~=", present, nil);
    }
    const emit = isNonNull(left) || isNonNull(right) ? emitLoose : emitValue;
    return binary(isEqual ? "==" : "~=", emit(emitter, left), emit(emitter, right));
  }
  const [a, b] = isFloating(left.type)
    ? emitMixedOperands(emitter, left, right)
    : [emitValue(emitter, left), emitValue(emitter, right)];
  if (operator === "==" || operator === "!=") return binary(operator === "==" ? "==" : "~=", a, b);
  return left.type === "long" && emitter.target.integers !== "int64"
    ? emitLongOrder(emitter, operator, a, b)
    : binary(operator, a, b);
}

/** The table that holds a value's methods and type flags. The value is evaluated twice, so it must be simple. */
export function membersOf(emitter: Emitter, value: Expression, type: RuntimeType): Expression {
  const { references, facts } = emitter;
  if (facts.admitsForeign(type)) return references.callCore("membersOf", value);
  return binary("or", index(references.core("builtins"), call(references.library("type"), value)), value);
}

/** Without `guardsNumbers`, the test makes the VM raise an error for an `Integer`, as it cannot index a number. */
export function emitTypeTest(
  emitter: Emitter,
  { operand, of, from }: ir.TypeTest,
  isPresent: boolean,
  guardsNumbers: boolean,
): Expression {
  const { references, facts } = emitter;
  const hasType = (name: string): Expression =>
    binary("==", call(references.library("type"), emitLoose(emitter, operand)), string(name));
  if (of.kind !== "class")
    return references.callCore("isInstance", emitValue(emitter, operand), references.classTable(of));
  if (isNamed(of, "java.lang.String")) return hasType("string");
  if (isNamed(of, "java.lang.Integer")) return hasType("number");
  const value = emitValue(emitter, operand);
  const mayBeBuiltin = facts.admitsBuiltin(of) && facts.admitsBuiltin(from);
  const flag = index(mayBeBuiltin ? membersOf(emitter, value, from) : value, facts.flagName(of));
  if (guardsNumbers && !mayBeBuiltin && facts.admitsNonTable(from)) return binary("and", hasType("table"), flag);
  return isPresent ? flag : binary("and", value, flag);
}
