import { sequence } from "../../ir/build.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import { mapOperands, rewriteExpressions, rewriteStatements } from "../../ir/walk.js";

/**
 * Declares a variable for each new object that is assigned, read from or held by another, since the other passes know
 * an object by its variable. Merging statements undoes this where nothing came of it.
 */
export function nameAllocations(body: Body): Body {
  function named(node: Expression, origin: Statement["origin"]): Expression {
    if (node.kind !== "allocate") return node;
    const before: Statement[] = [];
    const variable = keep(before, node, origin);
    return sequence(before, variable);
  }

  const inner = rewriteExpressions(body, (node, origin) =>
    node.kind === "allocate" || node.kind === "field" ? mapOperands(node, (operand) => named(operand, origin)) : node,
  );
  const all = rewriteStatements(inner, (node) =>
    node.kind === "assign" && node.target.kind === "local" && node.operand.kind === "allocate"
      ? { ...node, operand: named(node.operand, node.origin) }
      : node,
  );
  return all === body ? body : flatten(all);
}
