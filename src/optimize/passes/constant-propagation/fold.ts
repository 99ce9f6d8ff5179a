import { foldArithmetic, foldComparison } from "../../../check/constants.js";
import {
  arithmetic,
  compare,
  constant,
  FALSE,
  int,
  isFloating,
  isInt,
  isNull,
  not,
  text,
  TRUE,
} from "../../../ir/build.js";
import { isDroppable, isNonNull } from "../../../ir/effects.js";
import type { Arithmetic, Compare, Conditional, Expression, Range } from "../../../ir/nodes.js";
import { INT, isWithin, rangeOf, rangeOfType } from "../../../ir/ranges.js";
import { convertPrimitive } from "../../../lower/expressions/conversions.js";
import { foldNative } from "./fold-native.js";

/** Simplifies a node whose operands are already simplified. */
export function fold(node: Expression): Expression {
  switch (node.kind) {
    case "arithmetic":
      return foldOperator(node);
    case "compare": {
      const outcome = outcomeOf(node);
      if (outcome !== undefined && isDroppable(node)) return outcome ? TRUE : FALSE;
      if (node.left.kind === "conditional") return foldThreeWay(node, node.left) ?? node;
      if (node.left.type !== "boolean" || node.right.kind !== "constant") return node;
      return node.right.value === (node.operator === "==") ? node.left : not(node.left);
    }
    case "not":
      return not(node.operand);
    case "negate":
      return node.operand.kind === "constant" ? constant(node.type, -Number(node.operand.value)) : node;
    case "convert":
      return foldConversion(node, node.operand);
    case "concat":
      return foldConcat(node, node.operands);
    case "native":
      return foldNative(node);
    default:
      return node;
  }
}

/** One Lua `..` of many operands makes no string for the inner ones. */
function foldConcat(node: Expression, operands: readonly Expression[]): Expression {
  if (operands.every(({ kind }) => kind === "constant"))
    return text(operands.map((piece) => (piece.kind === "constant" ? piece.value : "")).join(""));
  if (!operands.some(({ kind }) => kind === "concat")) return node;
  const pieces = operands.flatMap((piece) => (piece.kind === "concat" ? piece.operands : [piece]));
  return { kind: "concat", type: "reference", operands: pieces };
}

/** A test of `a < b ? -1 : a == b ? 0 : 1`, which is what `Integer.compare` leaves, is a comparison of `a` and `b`. */
function foldThreeWay({ operator, right }: Compare, outer: Conditional): Expression | undefined {
  const { condition: less, whenFalse: inner } = outer;
  if (inner.kind !== "conditional" || less.kind !== "compare" || inner.condition.kind !== "compare") return undefined;
  const equal = inner.condition;
  const numbers = [outer.whenTrue, inner.whenTrue, inner.whenFalse, right];
  const isSign = numbers.every((one, index) => one.kind === "constant" && one.value === [-1, 0, 1, 0][index]);
  const isOfOnePair = areSame(less.left, equal.left) && areSame(less.right, equal.right);
  const isOrder = less.operator === "<" && equal.operator === "==" && !isFloating(less.left.type);
  return isSign && isOfOnePair && isOrder ? compare(operator, less.left, less.right) : undefined;
}

function areSame(a: Expression, b: Expression): boolean {
  if (a.kind === "local" && b.kind === "local") return a.variable === b.variable;
  return a.kind === "constant" && b.kind === "constant" && a.value === b.value;
}

function foldConversion(node: Expression, operand: Expression): Expression {
  const { type } = node;
  if (type === "reference" || type === "void") return node;
  if (operand.type === "reference")
    return operand.kind === "convert" && operand.operand.type === type ? operand.operand : node;
  if (operand.kind === "constant") return convertPrimitive(operand, type);
  if (isInt(type) && isInt(operand.type) && isWithin(rangeOf(operand), rangeOfType(type))) return operand;
  const isRoundTrip = operand.kind === "convert" && operand.type === "long" && isInt(operand.operand.type);
  return isRoundTrip ? convertPrimitive(operand.operand, type) : node;
}

function foldOperator(node: Arithmetic): Expression {
  const { operator, type, left, right } = node;
  if (type === "reference" || type === "void" || right.kind !== "constant" || right.value === null) {
    // The emitter looks for a constant on the right.
    const commutes = type === "int" && left.kind === "constant" && "+*&|^".includes(operator);
    return commutes ? foldOperator({ ...node, left: right, right: left }) : node;
  }
  if (left.kind === "constant" && left.value !== null) {
    const value = foldArithmetic(operator, type, left.value, right.value);
    return value === undefined ? node : constant(type, value);
  }
  const value = Number(right.value);
  if (value === 1 && (operator === "*" || operator === "/")) return left;
  if (isFloating(type)) return node;
  if (value === 0 && !"*/%&".includes(operator)) return left;
  if (type !== "int") return node;
  if (
    left.kind === "arithmetic" &&
    left.right.kind === "constant" &&
    "+-".includes(operator) &&
    "+-".includes(left.operator)
  ) {
    const sum = (value * (operator === "+" ? 1 : -1) + Number(left.right.value) * (left.operator === "+" ? 1 : -1)) | 0;
    return fold(
      sum < 0 && sum > INT.low ? arithmetic("-", left.left, int(-sum)) : arithmetic("+", left.left, int(sum)),
    );
  }
  const isMask = operator === "&" && value >= 0 && (value & (value + 1)) === 0;
  return isMask && isWithin(rangeOf(left), { low: 0, high: value }) ? left : node;
}

function outcomeOf({ operator, left, right }: Compare): boolean | undefined {
  const isItself = left.kind === "local" && right.kind === "local" && left.variable === right.variable;
  if (isItself && !isFloating(left.type)) return operator === "==" || operator === "<=" || operator === ">=";
  if (left.type === "reference") {
    if (left.kind === "constant" && right.kind === "constant")
      return (left.value === right.value) === (operator === "==");
    if (!isNull(left) && !isNull(right)) return undefined;
    const other = isNull(left) ? right : left;
    return isNull(other) || isNonNull(other) ? isNull(other) === (operator === "==") : undefined;
  }
  if (left.kind === "constant" && right.kind === "constant" && left.value !== null && right.value !== null) {
    return foldComparison(operator, left.value, right.value);
  }
  return isInt(left.type) ? compareRanges(operator, rangeOf(left), rangeOf(right)) : undefined;
}

function compareRanges(operator: Compare["operator"], a: Range, b: Range): boolean | undefined {
  if (operator === "==" || operator === "!=") return a.high < b.low || b.high < a.low ? operator === "!=" : undefined;
  const [one, other] = [foldComparison(operator, a.low, b.high), foldComparison(operator, a.high, b.low)];
  return one === other ? one : undefined;
}
