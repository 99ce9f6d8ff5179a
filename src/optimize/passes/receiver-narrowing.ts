import { declare, local, sequence } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { renameVariables } from "../../ir/copy.js";
import type { IrClass } from "../../ir/entities.js";
import { isLibrary } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Body, Dispatch, Expression, Narrowing, Statement, Variable } from "../../ir/nodes.js";
import { forEachStatement, rewriteExpressions } from "../../ir/walk.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Receiver narrowing: a collection that is streamed, or a map that is viewed, is copied to a variable that records what
 * type-flow analysis knows of its class.
 *
 *     s = units.stream();  // only ArrayList    =>    receiver = units;  // exactly ArrayList
 *                                                     s = receiver.stream();
 *
 * The stream or view calls its collection later, from library code that all collections share. Once that code is inlined,
 * the variable makes those calls direct, however many kinds of collection the rest of the program has.
 */
export const receiverNarrowing: FunctionPass = {
  name: "receiver-narrowing",
  appliesTo: ({ code }) => code.mentions.some(wrapsReceiver),
  run: narrowReceivers,
};

/**
 * After inlining, the copies become ordinary variables, which copy propagation and statement merging may remove. A
 * copy that a stream still holds keeps its class, which a caller needs once it inlines this function, as for `flatMap`.
 */
export const narrowingRemoval: FunctionPass = {
  name: receiverNarrowing.name,
  run: ({ body, code }) => {
    const plain = new Map<Variable, Variable>();
    forEachStatement(body, (node) => {
      if (node.kind === "declare" && node.variable.narrowing && !isStored(node.variable, code))
        plain.set(node.variable, { ...node.variable, narrowing: undefined });
    });
    return plain.size === 0 ? body : renameVariables(body, plain);
  },
};

function isStored(variable: Variable, { mentions }: Code): boolean {
  const isRead = (node: Expression): boolean => node.kind === "local" && node.variable === variable;
  return mentions.some((node) => node.kind === "allocate" && node.operands.some(isRead));
}

const views = new Set(["keySet", "values", "entrySet"]);

function wrapsReceiver(node: Statement | Expression): node is Dispatch {
  if (node.kind !== "dispatch" || !node.selector.among) return false;
  const { name } = node.selector.slot;
  return views.has(name) || (name === "stream" && !isView(node.operands[0]));
}

/** A map's view gets no variable. Inlining reveals its class, and view allocation needs it to stay inside its call. */
function isView(node: Expression): boolean {
  return node.kind === "dispatch" && views.has(node.selector.slot.name);
}

function narrowReceivers({ body, context }: FunctionUnit): Body {
  const rewritten = rewriteExpressions(body, (node, origin): Expression => {
    if (!wrapsReceiver(node)) return node;
    const target = context.soleTarget(node.selector);
    if (!target || !isLibrary(target.owner)) return node;
    const [receiver] = node.operands;
    const name = receiver.kind === "field" || receiver.kind === "static" ? receiver.field.name : "receiver";
    const variable: Variable = { name, type: "reference", narrowing: narrowingTo(node.selector.among ?? []) };
    return {
      ...node,
      operands: node.operands.with(0, sequence([declare(variable, receiver, origin)], local(variable))),
    };
  });
  return rewritten === body ? body : flatten(rewritten);
}

function narrowingTo(classes: readonly IrClass[]): Narrowing {
  const isShared = (ancestor: IrClass): boolean => classes.every(({ ancestors }) => ancestors.has(ancestor));
  let [type] = classes;
  while (type.superclass && !isShared(type)) type = type.superclass;
  return { type, isExact: classes.length === 1 };
}
