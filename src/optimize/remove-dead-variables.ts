import { evaluate } from "../lower/ir/build.js";
import { isDroppable } from "../lower/ir/effects.js";
import { flatten } from "../lower/ir/flatten.js";
import { simplifyJumps } from "../lower/ir/jumps.js";
import type { Body } from "../lower/ir/nodes.js";
import { rewriteStatements } from "../lower/ir/walk.js";
import type { Usage } from "./usage.js";

/** Removes the variables that nothing reads, and keeps the effects of computing their values. */
export function removeDeadVariables(body: Body, usage: Usage): Body {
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
