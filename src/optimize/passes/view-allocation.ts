import { flatten } from "../../ir/flatten.js";
import type { Body, Expression } from "../../ir/nodes.js";
import { rewriteExpressions } from "../../ir/walk.js";
import { callChecked } from "../../lower/expressions/calls.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * View allocation: a map's view that is only traversed is a new object, and not the one that the map keeps. Scalar
 * replacement then removes it, together with its iterator.
 *
 *     it = map.values().iterator();    =>    it = map.newValues().iterator();
 */
export const viewAllocation: FunctionPass = {
  name: "view-allocation",
  appliesTo: ({ code }) =>
    code.mentions.some((node) => node.kind === "dispatch" && makers.has(node.selector.slot.name)),
  run: allocateViews,
};

/** The maps that cache their views, and have the methods of `makers` to make new ones. */
const keepers = new Set(["java.util.AbstractMap", "java.util.HashMap"]);

const makers = new Map([
  ["keySet", "newKeySet"],
  ["values", "newValues"],
]);

/** None of these lets the user's code see its receiver. */
const traversals = new Set(["iterator", "forEach", "stream", "removeIf"]);

function allocateViews({ context, body }: FunctionUnit): Body {
  const rewritten = rewriteExpressions(body, (node, origin): Expression => {
    if (node.kind !== "dispatch" || !traversals.has(node.selector.slot.name)) return node;
    const [view] = node.operands;
    if (view.kind !== "dispatch") return node;
    const maker = makers.get(view.selector.slot.name);
    const owner = maker && context.soleTarget(view.selector)?.owner.name;
    if (!maker || !owner || !keepers.has(owner)) return node;
    const callee = context.declarations.knownFunction(owner, maker);
    const fresh = callChecked(callee, view.operands, origin, context.summaryOf(callee));
    return { ...node, operands: node.operands.with(0, fresh) };
  });
  return rewritten === body ? body : flatten(rewritten);
}
