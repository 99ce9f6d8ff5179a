import { evaluate } from "../lower/ir/build.js";
import { isDroppable } from "../lower/ir/effects.js";
import { flatten } from "../lower/ir/flatten.js";
import { simplifyJumps } from "../lower/ir/jumps.js";
import type { Body } from "../lower/ir/nodes.js";
import { countReads, rewriteStatements } from "../lower/ir/walk.js";

/** Each round may leave more variables unread. Longer chains are rare, and harmless. */
const MAX_ROUNDS = 4;

/** Removes the variables that nothing reads, and keeps the effects of computing their values. */
export function removeDeadVariables(given: Body): Body {
  let body = given;
  for (let round = 0, isChanged = true; isChanged && round < MAX_ROUNDS; round++) {
    const reads = countReads(body);
    isChanged = false;
    body = rewriteStatements(body, (node) => {
      if (node.kind !== "declare" && node.kind !== "assign") return node;
      const place = node.kind === "declare" ? node : node.target;
      if (!("variable" in place) || reads.has(place.variable)) return node;
      isChanged = true;
      return node.operand && !isDroppable(node.operand) ? flatten([evaluate(node.operand, node.origin)]) : [];
    });
    // A branch may now be empty.
    if (isChanged) body = simplifyJumps(body);
  }
  return body;
}
