import type { Usage, Uses } from "../../analysis/variable-usage.js";
import { evaluate } from "../../ir/build.js";
import { isDroppable } from "../../ir/effects.js";
import { flatten } from "../../ir/flatten.js";
import { simplifyJumps } from "../../ir/jumps.js";
import type { Body, Statement } from "../../ir/nodes.js";
import { rewriteStatements, someStatement } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Dead-variable elimination: a variable that nothing reads is removed, and so is a counter that only its own steps
 * read. The side effects of computing its values stay.
 *
 *     a = x + 1;
 *     b = next();    =>    next();
 *     return x;            return x;
 */
export const deadVariableElimination: FunctionPass = {
  name: "dead-variable-elimination",
  appliesTo: ({ body }) => someStatement(body, setsVariable),
  run: ({ body, usage }) => eliminateDeadVariables(body, usage),
};

function setsVariable(node: Statement): boolean {
  return node.kind === "declare" || (node.kind === "assign" && node.target.kind === "local");
}

function isDead(uses: Uses | undefined): boolean {
  return uses !== undefined && uses.isSet && uses.reads === uses.steps;
}

function eliminateDeadVariables(body: Body, usage: Usage): Body {
  let hasUnread = false;
  usage.forEach((uses) => (hasUnread ||= isDead(uses)));
  if (!hasUnread) return body;
  const kept = rewriteStatements(body, (node) => {
    if (node.kind !== "declare" && node.kind !== "assign") return node;
    const place = node.kind === "declare" ? node : node.target;
    if (!("variable" in place) || !isDead(usage.get(place.variable))) return node;
    return node.operand && !isDroppable(node.operand) ? flatten([evaluate(node.operand, node.origin)]) : [];
  });
  // A branch may now be empty.
  return simplifyJumps(kept);
}
