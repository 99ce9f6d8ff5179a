import { memoize } from "../algorithms/memoize.js";
import type { Origin } from "../diagnostics/origin.js";
import { assign, declare, local, returning } from "./build.js";
import { inlinedAt } from "./frames.js";
import type { Body, Expression, Label, Local, Place, Statement, Variable } from "./nodes.js";
import { mapExpressions, mapOperands, rewriteExpressions, rewriteStatements } from "./walk.js";

/** Copies a flat body for inlining at `site`, with fresh variables and labels. `given` replaces the parameters. */
export function copyBody(body: Body, given: ReadonlyMap<Variable, Expression>, site: Origin | undefined): Body {
  const variables = new Map<Variable, Variable>();
  let labels: Map<Label, Label> | undefined;
  const origins = new Map<Origin | undefined, Origin | undefined>();
  function renamed(variable: Variable): Variable {
    let copy = variables.get(variable);
    if (!copy)
      variables.set(
        variable,
        (copy = {
          name: variable.name,
          type: variable.type,
          isWritten: false,
          holds: variable.holds,
          narrowing: variable.narrowing,
        }),
      );
    return copy;
  }

  function moved(origin: Origin | undefined): Origin | undefined {
    if (!origin) return site;
    if (!origins.has(origin)) origins.set(origin, inlinedAt(origin, site));
    return origins.get(origin);
  }

  const copyExpression = (node: Expression): Expression =>
    node.kind === "local" ? copyRead(node, given, renamed) : mapOperands(node, copyExpression);

  return rewriteStatements(body, (original) => {
    const mapped = mapExpressions(original, copyExpression);
    const origin = moved(original.origin);
    if (mapped.kind === "declare") return declare(renamed(mapped.variable), mapped.operand, origin);
    if (mapped.kind === "return") return returning(mapped.operand, origin);
    if (mapped.kind === "assign" && !mapped.checkedAs)
      return assign(
        mapped.target.kind === "local" ? (copyExpression(mapped.target) as Place) : mapped.target,
        mapped.operand,
        origin,
      );
    if (mapped.kind === "evaluate" || mapped.kind === "nullCheck" || mapped.kind === "throw")
      return { kind: mapped.kind, operand: mapped.operand, origin };
    if (mapped.kind === "if") {
      const arms = mapped.arms.map((arm) => ({ condition: arm.condition, body: arm.body, origin: moved(arm.origin) }));
      return { kind: "if", arms, otherwise: mapped.otherwise, origin };
    }
    let node: Statement = { ...mapped, origin };
    if ("variable" in node) node = { ...node, variable: renamed(node.variable) };
    if (node.kind === "receive") node = { ...node, variables: node.variables.map(renamed) };
    if ("label" in node) {
      const { label } = node;
      node = { ...node, label: memoize((labels ??= new Map<Label, Label>()), label, () => ({ ...label })) };
    }

    return node;
  });
}

/** Like `copyBody`, for an expression that reads no variables other than the parameters. */
export function copyValue(value: Expression, given: ReadonlyMap<Variable, Expression>): Expression {
  const copy = (node: Expression): Expression =>
    node.kind === "local" ? copyRead(node, given, unchanged) : mapOperands(node, copy);
  return copy(value);
}

const unchanged = (variable: Variable): Variable => variable;

function copyRead(
  node: Local,
  given: ReadonlyMap<Variable, Expression>,
  renamed: (own: Variable) => Variable,
): Expression {
  const value = given.get(node.variable);
  const { kind, type, range, isNonNull } = node;
  if (!value) return { kind, type, variable: renamed(node.variable), range, isNonNull };
  if (value.kind !== "local") return value;
  const { variable } = value;
  return { kind, type: value.type, variable, range: range ?? value.range, isNonNull: isNonNull || value.isNonNull };
}

/** Replaces variables that the body declares with `declare`. */
export function renameVariables(body: Body, renamed: ReadonlyMap<Variable, Variable>): Body {
  const read = (node: Expression): Expression => {
    const variable = node.kind === "local" && renamed.get(node.variable);
    return variable && node.kind === "local" ? { ...node, variable } : node;
  };
  return rewriteStatements(rewriteExpressions(body, read), (node) => {
    if (node.kind === "declare") {
      const variable = renamed.get(node.variable);
      return variable ? { ...node, variable } : node;
    }
    const variable = node.kind === "assign" && node.target.kind === "local" && renamed.get(node.target.variable);
    return variable && node.kind === "assign" ? { ...node, target: local(variable) } : node;
  });
}
