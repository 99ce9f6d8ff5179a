import type { Origin } from "../diagnostics/origin.js";
import { assign, declare, returning } from "../lower/ir/build.js";
import type { Body, Expression, Label, Place, Statement, Variable } from "../lower/ir/nodes.js";
import { mapExpressions, rewrite, rewriteStatements } from "../lower/ir/walk.js";
import { remembered } from "../lower/remembered.js";
import { inlinedAt } from "./frames.js";

/** A flat body with variables and labels of its own, for a place in another function. `given` replaces parameters. */
export function copyBody(body: Body, given: ReadonlyMap<Variable, Expression>, site: Origin | undefined): Body {
  const variables = new Map<Variable, Variable>();
  const labels = new Map<Label, Label>();
  const origins = new Map<Origin | undefined, Origin | undefined>();
  const renamed = (variable: Variable): Variable =>
    remembered(variables, variable, () => ({ ...variable, isWritten: false }));
  const moved = (origin: Origin | undefined): Origin | undefined =>
    remembered(origins, origin, () => inlinedAt(origin, site));

  function copyExpression(node: Expression): Expression {
    if (node.kind !== "local") return node;
    const value = given.get(node.variable);
    const { kind, type, range, isNonNull } = node;
    if (!value) return { kind, type, variable: renamed(node.variable), range, isNonNull };
    if (value.kind !== "local") return value;
    const { variable } = value;
    return { kind, type: value.type, variable, range: range ?? value.range, isNonNull: isNonNull || value.isNonNull };
  }

  const copyValue = (value: Expression): Expression => rewrite(value, copyExpression);

  return rewriteStatements(body, (original) => {
    const mapped = mapExpressions(original, copyValue);
    const origin = moved(original.origin);
    if (mapped.kind === "declare") return declare(renamed(mapped.variable), mapped.operand, origin);
    if (mapped.kind === "return") return returning(mapped.operand, origin);
    if (mapped.kind === "assign" && !mapped.checkedAs)
      return assign(copyExpression(mapped.target) as Place, mapped.operand, origin);
    let node: Statement = { ...mapped, origin };
    if ("variable" in node) node = { ...node, variable: renamed(node.variable) };
    if (node.kind === "receive") node = { ...node, variables: node.variables.map(renamed) };
    if ("label" in node) {
      const { label } = node;
      node = { ...node, label: remembered(labels, label, () => ({ ...label })) };
    }
    if (node.kind === "if") node = { ...node, arms: node.arms.map((arm) => ({ ...arm, origin: moved(arm.origin) })) };
    return node;
  });
}
