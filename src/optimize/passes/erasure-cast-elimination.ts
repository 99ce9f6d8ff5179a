import { confinedLambdas, mayMistypeArguments, mayPolluteHeap } from "../../analysis/heap-pollution.js";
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
 * unchecked cast. A lambda keeps the casts of its parameters only if it may be called with unchecked values.
 */
export const erasureCastElimination: ProgramPass = {
  name: "erasure-cast-elimination",
  run: eliminateErasureCasts,
};

function eliminateErasureCasts(unit: ProgramUnit): void {
  const { reached } = unit;
  if (mayPolluteHeap(reached)) return;
  const confined = mayMistypeArguments(reached) ? confinedLambdas(reached) : undefined;
  const isTrusted = (one: IrFunction): boolean => !confined || confined.has(one);
  const all = [...reached.functions];
  eliminateIn(all.filter(isTrusted), ["erasure", "lambda"], unit);
  eliminateIn(
    all.filter((one) => !isTrusted(one)),
    ["erasure"],
    unit,
  );
}

function eliminateIn(functions: readonly IrFunction[], causes: readonly CastCause[], unit: ProgramUnit): void {
  const { working, castTypes } = unit;
  const isImplied = (cause: CastCause): boolean => causes.includes(cause);
  const changed = new Set<IrFunction>();
  for (const one of functions) {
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
