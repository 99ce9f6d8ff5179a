import { sequence } from "../../ir/build.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import { mapOperands, rewriteExpressions, rewriteStatements } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Allocation naming: a new object that is assigned, read from or stored in another new object gets a variable of its
 * own.
 *
 *     v = new Box(new Vec(a, b));          vec = new Vec(a, b);
 *                                    =>    box = new Box(vec);
 *                                          v = box;
 *
 * It prepares for constant propagation and scalar replacement, which know an object by the variable that it
 * initialises. Statement merging removes the variables again where they did not help.
 */
export const allocationNaming: FunctionPass = {
  name: "allocation-naming",
  appliesTo: ({ counts }) => counts.allocations > counts.objects,
  run: ({ body }) => nameAllocations(body),
};

function nameAllocations(body: Body): Body {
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
