import { renameVariables } from "../../ir/copy.js";
import type { Body, Variable } from "../../ir/nodes.js";
import { forEachStatement } from "../../ir/walk.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Name coalescing: a temporary that is copied into one of the user's variables takes that variable's name.
 *
 *     element = items[i];          brick = items[i];
 *     brick = element;       =>    brick2 = brick;
 *
 * Copy propagation then replaces the user's variable with the temporary, so without this pass the name would be lost.
 */
export const nameCoalescing: FunctionPass = {
  name: "name-coalescing",
  appliesTo: ({ counts }) => counts.declarations > 1,
  run: coalesceNames,
};

function coalesceNames(unit: FunctionUnit): Body {
  const declared = new Set<Variable>();
  const copies: (readonly [to: Variable, from: Variable])[] = [];
  forEachStatement(unit.body, (node) => {
    if (node.kind !== "declare") return;
    declared.add(node.variable);
    const from = node.operand?.kind === "local" ? node.operand.variable : undefined;
    if (from && !from.isWritten && declared.has(from)) copies.push([node.variable, from]);
  });
  // Going backwards, a name passes along a chain of copies to the temporary at its start.
  const renamed = new Map<Variable, Variable>();
  for (const [to, from] of copies.reverse()) {
    const { name, isWritten } = renamed.get(to) ?? to;
    if (isWritten && unit.usage.get(to)?.stores === 0) renamed.set(from, { ...from, name, isWritten });
  }
  return renamed.size === 0 ? unit.body : renameVariables(unit.body, renamed);
}
