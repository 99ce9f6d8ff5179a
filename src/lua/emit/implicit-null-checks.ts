import { effectsOf, READS, THROWS_NULL } from "../../ir/effects.js";
import { haveSameFrames } from "../../ir/frames.js";
import type * as ir from "../../ir/nodes.js";
import { expressionsOf } from "../../ir/walk.js";
import type { Expression, Statement, Variable } from "../ast.js";

/**
 * Whether a null check can be left to the VM, because the next statement computes with the checked value before it does
 * anything else that could be noticed. This is how the check of an unboxed `Integer` disappears:
 *
 *     if not count then Faults.nullPointer() end
 *     total = total + count                          =>    total = total + count
 *
 * `lua` is what the next statement has been emitted as. Only there is it sure that no arithmetic has been folded away.
 */
export function isCheckedByVm(check: ir.Statement, next: ir.Statement, lua: Statement): boolean {
  if (check.kind !== "nullCheck" || check.operand.kind !== "local") return false;
  const { variable } = check.operand;
  const first = next.kind === "if" ? next.arms[0] : undefined;
  const values = first ? [first.condition] : expressionsOf(next);
  return (
    haveSameFrames(check.origin, (first ?? next).origin) &&
    // The arithmetic of a wide `long` has metamethods, which would accept nil.
    values.every((value) => value.type !== "long" && (effectsOf(value) & ~(READS | THROWS_NULL)) === 0) &&
    leadingValues(lua).some((value) => computesWith(value, variable))
  );
}

function leadingValues(node: Statement): readonly Expression[] {
  if (node.kind === "if") return [node.arms[0].condition];
  return node.kind === "declare" || node.kind === "assign" || node.kind === "return" ? node.values : [];
}

const failingOnNil = new Set(["+", "-", "*", "/", "//", "%", "<", "<=", ">", ">=", "&", "|", "~", "<<", ">>"]);

/** Whether evaluating the expression is sure to apply an operator to the variable that raises an error for nil. */
function computesWith(node: Expression, variable: Variable): boolean {
  if (node.kind === "call") return node.arguments.some((argument) => computesWith(argument, variable));
  if (node.kind === "single") return computesWith(node.value, variable);
  if (node.kind !== "binary") return false;
  const evaluated = node.operator === "and" || node.operator === "or" ? [node.left] : [node.left, node.right];
  return evaluated.some((operand) =>
    operand.kind === "local"
      ? operand.variable === variable && failingOnNil.has(node.operator)
      : computesWith(operand, variable),
  );
}
