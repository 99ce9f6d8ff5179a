import { evaluate } from "../../ir/build.js";
import { isDroppable } from "../../ir/effects.js";
import { flatten } from "../../ir/flatten.js";
import { simplifyJumps } from "../../ir/jumps.js";
import type { Body } from "../../ir/nodes.js";
import { rewriteStatements } from "../../ir/walk.js";
import type { Usage } from "../../analysis/variable-usage.js";

/** Removes the variables that nothing reads, and keeps the effects of computing their values. */
export function eliminateDeadVariables(body: Body, usage: Usage): Body {
  let hasUnread = false;
  usage.forEach(({ reads, isSet }) => (hasUnread ||= isSet && reads === 0));
  if (!hasUnread) return body;
  const kept = rewriteStatements(body, (node) => {
    if (node.kind !== "declare" && node.kind !== "assign") return node;
    const place = node.kind === "declare" ? node : node.target;
    if (!("variable" in place) || usage.get(place.variable)?.reads !== 0) return node;
    return node.operand && !isDroppable(node.operand) ? flatten([evaluate(node.operand, node.origin)]) : [];
  });
  // A branch may now be empty.
  return simplifyJumps(kept);
}
