import { evaluate } from "../lower/ir/build.js";
import { flatten } from "../lower/ir/flatten.js";
import { rewriteStatements } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";

/** Without raw types and unchecked casts a program cannot pollute the heap, so the casts that erasure implies all pass. */
export function trustGenerics(reached: Reachability): void {
  if (reached.program.mayPolluteHeap) return;
  for (const one of reached.functions) {
    const body = rewriteStatements(one.code.body, (node) =>
      node.kind === "castCheck" && node.isImplied ? flatten([evaluate(node.operand, node.origin)]) : node,
    );
    one.code = { ...one.code, body };
  }
}
