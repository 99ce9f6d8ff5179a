import { mayMistypeArguments, mayPolluteHeap } from "../../analysis/heap-pollution.js";
import { evaluate } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import type { IrFunction } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { CastCause } from "../../ir/nodes.js";
import { rewriteStatements } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Erasure cast elimination: removes the casts that the erasure of generics implies.
 *
 *     String s = (String) names.get(0);    =>    String s = names.get(0);
 *
 * They can fail only after heap pollution (JLS 4.12.2), so they all pass in a program that has no raw type and no
 * unchecked cast.
 */
export const erasureCastElimination: ProgramPass = {
  name: "erasure-cast-elimination",
  run: eliminateErasureCasts,
};

function eliminateErasureCasts({ working, reached, castTypes }: ProgramUnit): void {
  if (mayPolluteHeap(reached)) return;
  const checksLambdas = mayMistypeArguments(reached);
  const isImplied = (cause: CastCause): boolean => cause === "erasure" || (cause === "lambda" && !checksLambdas);
  const changed = new Set<IrFunction>();
  for (const one of reached.functions) {
    for (const node of working.codeOf(one).mentions) {
      if (node.kind !== "castCheck" || !isImplied(node.cause)) continue;
      if (node.operand.kind === "local" && !node.operand.variable.isWritten)
        castTypes.set(node.operand.variable, node.of);
      changed.add(one);
    }
  }
  working.rewrite(changed, dropCasts, { isImplied });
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
