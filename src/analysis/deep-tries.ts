import { stronglyConnectedComponents } from "../algorithms/strongly-connected-components.js";
import type { Code } from "../ir/code.js";
import type { IrFunction, Selector } from "../ir/entities.js";
import type { Body } from "../ir/nodes.js";
import { bodiesOf } from "../ir/walk.js";
import type { Reachability } from "./reachability.js";

/** At most this many `try` statements that do not count their depth are active at once. The VMs allow about 200. */
const MAX_UNCOUNTED = 32;

/** A virtual call is a node of its own, as it may have hundreds of targets and of callers. */
type CallNode = IrFunction | Selector;

/**
 * The functions whose `try` statements may nest deeply at run time: those that are recursive, and those at the start of
 * a long chain of calls with a `try` in each. Only these pay for counting their depth (runtime/lua/deep-try.lua).
 */
export function findDeepTries(reached: Reachability): ReadonlySet<IrFunction> {
  const calleesOf = (node: CallNode): CallNode[] =>
    "slot" in node
      ? [...(reached.targets.get(node) ?? [])]
      : reached
          .codeOf(node)
          .mentions.flatMap((one): CallNode[] =>
            one.kind === "call" ? [one.callee] : one.kind === "dispatch" ? [one.selector] : [],
          );
  const withTries = new Set([...reached.functions].filter((one) => hasTry(reached.codeOf(one))));
  const deep = new Set<IrFunction>();
  // For each node, the most uncounted `try` statements that a call of it can have active.
  const heights = new Map<CallNode, number>();
  for (const group of stronglyConnectedComponents<CallNode>(withTries, calleesOf)) {
    const callees = group.flatMap(calleesOf);
    const isRecursive = group.length > 1 || callees.includes(group[0]);
    let height = callees.reduce((most, callee) => Math.max(most, heights.get(callee) ?? 0), 0);
    for (const node of group) {
      if ("slot" in node || !withTries.has(node)) continue;
      const own = tryNesting(reached.codeOf(node).body);
      if (isRecursive || height + own > MAX_UNCOUNTED) deep.add(node);
      else height += own;
    }
    for (const node of group) heights.set(node, height);
  }
  return deep;
}

function hasTry(code: Code): boolean {
  return code.transfers.some(({ kind }) => kind === "catch" || kind === "finally");
}

/** How many `try` statements stand inside each other. */
function tryNesting(body: Body): number {
  let most = 0;
  for (const node of body) {
    const own = Number(node.kind === "catch" || node.kind === "finally");
    for (const inner of bodiesOf(node)) most = Math.max(most, own + tryNesting(inner));
  }
  return most;
}
