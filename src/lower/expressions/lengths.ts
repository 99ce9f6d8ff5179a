import type * as typed from "../../check/typed.js";
import { isString } from "../../check/types/type.js";
import { compare, int, logical } from "../../ir/build.js";
import { PURE, READS, THROWS_NULL } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import { INT } from "../../ir/ranges.js";
import type { Context } from "../context.js";
import { callChecked } from "./calls.js";
import { lowerAs, requireNonNull } from "./conversions.js";

// A string has at least as many bytes as UTF-16 units, and its size in bytes costs nothing to ask. So that size often
// settles a comparison of the length with a limit, and the string need not be searched for other characters than ASCII.

/** `exact` lowers the comparison as it is written. That is all for any but a sum of lengths and a limit. */
export function guardByBytes(context: Context, node: typed.Comparison, exact: () => Expression): Expression {
  const { operator, left, right } = node;
  // A development build keeps the call, which is what a `NullPointerException` names.
  if (context.program.isDevelopment && !context.isLibrary) return exact();
  if ((right.kind !== "constant" && right.kind !== "local") || !isInt(right) || !isInt(left)) return exact();
  const subject = subjectOfLength(left);
  if (right.kind === "constant" && right.value === 0) {
    const sign = subject ? sizeOf(context, subject) : signOfBuilderLength(context, left);
    if (sign) return compare(operator, sign, int(0));
  }

  // The operands are read twice, so they must be variables or constants.
  const terms = termsOf(left);
  const isLength = (term: typed.Expression): boolean => subjectOfLength(term)?.kind === "local";
  const others = terms.filter((term) => !isLength(term));
  const isSmall = (term: typed.Expression): boolean =>
    term.kind === "constant" && Number(term.value) >= 0 && Number(term.value) < 65536;
  if (operator === "==" || operator === "!=" || others.length === terms.length || !others.every(isSmall))
    return exact();
  const bound = terms
    .map((term) => {
      const text = subjectOfLength(term);
      return text ? sizeOf(context, text) : lowerAs(context, term, term.type);
    })
    .reduce(plainSum);
  const guard = compare(operator, bound, lowerAs(context, right, right.type));
  return logical(operator === "<" || operator === "<=" ? "||" : "&&", [guard, exact()]);
}

function isInt({ type }: typed.Expression): boolean {
  return type.kind === "primitive" && type.name === "int";
}

function termsOf(node: typed.Expression): typed.Expression[] {
  return node.kind === "arithmetic" && node.operator === "+" ? [...termsOf(node.left), ...termsOf(node.right)] : [node];
}

function subjectOfLength(node: typed.Expression): typed.Expression | undefined {
  if (node.kind !== "call" || node.method.name !== "length") return undefined;
  return node.receiver && isString(node.receiver.type) ? node.receiver : undefined;
}

/** Undefined unless the node asks a `StringBuilder` or a `StringBuffer` for its length. */
function signOfBuilderLength(context: Context, node: typed.Expression): Expression | undefined {
  const builder = "java.lang.AbstractStringBuilder";
  if (node.kind !== "call" || node.method.name !== "length" || node.method.owner.qualifiedName !== builder)
    return undefined;
  if (context.isLibrary || !node.receiver) return undefined;
  const receiver = lowerAs(context, node.receiver, node.receiver.type);
  return callChecked(context.program.knownFunction(builder, "lengthSign"), [receiver], context.origin);
}

/** It does not wrap, so that it stays a bound. */
function plainSum(left: Expression, right: Expression): Expression {
  const native = { kind: "operator", name: "+" } as const;
  return { kind: "native", type: "int", native, operands: [left, right], effects: PURE };
}

function sizeOf(context: Context, text: typed.Expression): Expression {
  return {
    kind: "native",
    type: "int",
    native: { kind: "operator", name: "#" },
    operands: [requireNonNull(context, lowerAs(context, text, text.type))],
    effects: READS | THROWS_NULL,
    range: { low: 0, high: INT.high },
  };
}
