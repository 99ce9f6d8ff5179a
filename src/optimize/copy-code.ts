import type { Origin } from "../diagnostics/origin.js";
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
    if (!value) return { ...node, variable: renamed(node.variable) };
    return value.kind === "local"
      ? { ...value, range: node.range ?? value.range, isNonNull: node.isNonNull || value.isNonNull }
      : value;
  }

  return rewriteStatements(body, (original) => {
    let node: Statement = {
      ...mapExpressions(original, (value) => rewrite(value, copyExpression)),
      origin: moved(original.origin),
    };
    if ("variable" in node) node = { ...node, variable: renamed(node.variable) };
    if (node.kind === "receive") node = { ...node, variables: node.variables.map(renamed) };
    if ("label" in node) {
      const { label } = node;
      node = { ...node, label: remembered(labels, label, () => ({ ...label })) };
    }
    if (node.kind === "if") node = { ...node, arms: node.arms.map((arm) => ({ ...arm, origin: moved(arm.origin) })) };
    if (node.kind === "assign" && node.target.kind === "local")
      node = { ...node, target: copyExpression(node.target) as Place };
    return node;
  });
}
