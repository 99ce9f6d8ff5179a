import { evaluate } from "../lower/ir/build.js";
import { isDroppable } from "../lower/ir/effects.js";
import { flatten } from "../lower/ir/flatten.js";
import { simplifyJumps } from "../lower/ir/jumps.js";
import type { Body, Statement, Variable } from "../lower/ir/nodes.js";
import { rewriteStatements, visit } from "../lower/ir/walk.js";

/** Each round may leave more variables unread. Longer chains are rare, and harmless. */
const MAX_ROUNDS = 4;

/** Removes the variables that nothing reads, and keeps the effects of computing their values. */
export function removeDeadVariables(given: Body): Body {
  let body = given;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const unread = findUnread(body);
    if (unread.size === 0) break;
    body = rewriteStatements(body, (node) => {
      if (node.kind !== "declare" && node.kind !== "assign") return node;
      const variable = variableSetBy(node);
      if (!variable || !unread.has(variable)) return node;
      return node.operand && !isDroppable(node.operand) ? flatten([evaluate(node.operand, node.origin)]) : [];
    });
    // A branch may now be empty.
    body = simplifyJumps(body);
  }
  return body;
}

function variableSetBy(node: Statement): Variable | undefined {
  if (node.kind === "declare") return node.variable;
  return node.kind === "assign" && node.target.kind === "local" ? node.target.variable : undefined;
}

function findUnread(body: Body): Set<Variable> {
  const unread = new Set<Variable>();
  const read: Variable[] = [];
  visit(body, {
    expression: (node) => node.kind === "local" && read.push(node.variable),
    statement: (node) => {
      const variable = variableSetBy(node);
      if (variable) unread.add(variable);
    },
  });
  for (let index = 0; index < read.length && unread.size > 0; index++) unread.delete(read[index]);
  return unread;
}
