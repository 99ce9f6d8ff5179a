import { evaluate } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import type { IrFunction, RuntimeType } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { CastCause, Variable } from "../../ir/nodes.js";
import { rewriteStatements } from "../../ir/walk.js";
import { mayMistypeArguments, mayPolluteHeap } from "../../analysis/heap-pollution.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { WorkingCode } from "../working-code.js";

/**
 * Without raw types and unchecked casts a program cannot pollute the heap, so the casts that erasure implies all pass.
 * It drops them, and gives the type of each temporary that held the operand of one.
 */
export function eliminateErasureCasts(working: WorkingCode, reached: Reachability): ReadonlyMap<Variable, RuntimeType> {
  const types = new Map<Variable, RuntimeType>();
  if (mayPolluteHeap(reached)) return types;
  const checksLambdas = mayMistypeArguments(reached);
  const isImplied = (cause: CastCause): boolean => cause === "erasure" || (cause === "lambda" && !checksLambdas);
  const changed = new Set<IrFunction>();
  for (const one of reached.functions) {
    for (const node of working.codeOf(one).mentions) {
      if (node.kind !== "castCheck" || !isImplied(node.cause)) continue;
      if (node.operand.kind === "local" && !node.operand.variable.isWritten) types.set(node.operand.variable, node.of);
      changed.add(one);
    }
  }
  working.rewrite(changed, dropCasts, { isImplied });
  return types;
}

function dropCasts(code: Code, context: { isImplied(cause: CastCause): boolean }): Code {
  return code.withBody(
    rewriteStatements(code.body, (node) =>
      node.kind === "castCheck" && context.isImplied(node.cause)
        ? flatten([evaluate(node.operand, node.origin)])
        : node,
    ),
  );
}
