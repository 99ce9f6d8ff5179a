import type { Code } from "../ir/code.js";
import type { IrFunction } from "../ir/entities.js";
import type { Expression } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";
import { forEachStatement, isLoop, someStatement } from "../ir/walk.js";
import { CallGraph } from "./call-graph.js";
import type { ProgramCode } from "./reachability.js";

/**
 * The functions that run once on the way from the entry point, have no loop, and create no lambda that a callee might
 * run in a loop. They are optimised for size rather than speed.
 */
export function findRunOnce(program: ProgramCode, graph: CallGraph, entry: IrFunction | undefined): Set<IrFunction> {
  const runOnce = new Set(entry ? [entry] : []);
  const isCalledOnce = (callee: IrFunction): boolean => graph.callCounts.get(callee) === 1;
  for (const one of runOnce) {
    const code = program.codeOf(one);
    const repeated = new Set<Expression>();
    forEachStatement(code.body, (node) => isLoop(node) && visit([node], { operation: (inner) => repeated.add(inner) }));
    for (const node of code.mentions) {
      if (node.kind === "call" && !repeated.has(node) && isCalledOnce(node.callee)) runOnce.add(node.callee);
    }
  }
  const isPlain = (code: Code): boolean =>
    !someStatement(code.body, isLoop) && !code.mentions.some((node) => node.kind === "allocate" && node.of.lambda);
  return new Set([...runOnce].filter((one) => isPlain(program.codeOf(one))));
}
