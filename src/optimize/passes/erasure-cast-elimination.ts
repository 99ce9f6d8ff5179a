import { evaluate } from "../../ir/build.js";
import type { RuntimeType } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { CastCause, Variable } from "../../ir/nodes.js";
import { rewriteStatements } from "../../ir/walk.js";
import { mayMistypeArguments, mayPolluteHeap } from "../../analysis/heap-pollution.js";
import type { Reachability } from "../../analysis/reachability.js";
import { reusing } from "../../query-cache/query-cache.js";

/**
 * Without raw types and unchecked casts a program cannot pollute the heap, so the casts that erasure implies all pass.
 * It drops them, and gives the type of each temporary that held the operand of one.
 */
export function eliminateErasureCasts(reached: Reachability): ReadonlyMap<Variable, RuntimeType> {
  const types = new Map<Variable, RuntimeType>();
  if (mayPolluteHeap(reached)) return types;
  const checksLambdas = mayMistypeArguments(reached);
  const isImplied = (cause: CastCause): boolean => cause === "erasure" || (cause === "lambda" && !checksLambdas);
  const trusted = reusing(reached.program.reuse, "generics", { isImplied }, ({ code }, facts) =>
    code.withBody(
      rewriteStatements(code.body, (node) =>
        node.kind === "castCheck" && facts.isImplied(node.cause)
          ? flatten([evaluate(node.operand, node.origin)])
          : node,
      ),
    ),
  );
  for (const one of reached.functions) {
    let hasImplied = false;
    for (const node of one.code.mentions) {
      if (node.kind !== "castCheck" || !isImplied(node.cause)) continue;
      if (node.operand.kind === "local" && !node.operand.variable.isWritten) types.set(node.operand.variable, node.of);
      hasImplied = true;
    }
    if (hasImplied) one.code = trusted(one);
  }
  return types;
}
