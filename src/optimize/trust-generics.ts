import { evaluate } from "../lower/ir/build.js";
import type { RuntimeType } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import type { Variable } from "../lower/ir/nodes.js";
import { rewriteStatements } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";

/**
 * Without raw types and unchecked casts a program cannot pollute the heap, so the casts that erasure implies all pass.
 * It drops them, and gives the type of each temporary that held the operand of one.
 */
export function trustGenerics(reached: Reachability): ReadonlyMap<Variable, RuntimeType> {
  const types = new Map<Variable, RuntimeType>();
  for (const one of reached.program.mayPolluteHeap ? [] : reached.functions) {
    const body = rewriteStatements(one.code.body, (node) => {
      if (node.kind !== "castCheck" || !node.isImplied) return node;
      if (node.operand.kind === "local" && !node.operand.variable.isWritten) types.set(node.operand.variable, node.of);
      return flatten([evaluate(node.operand, node.origin)]);
    });
    one.code = { ...one.code, body };
  }
  return types;
}
