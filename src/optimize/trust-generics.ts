import { evaluate } from "../lower/ir/build.js";
import type { IrClass, RuntimeType } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import type { Variable } from "../lower/ir/nodes.js";
import { rewriteStatements } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";

function isSorted({ name }: IrClass): boolean {
  return name === "java.util.SortedMap" || name === "java.util.SortedSet";
}

/**
 * Without raw types and unchecked casts a program cannot pollute the heap, so the casts that erasure implies all pass.
 * It drops them, and gives the type of each temporary that held the operand of one.
 */
export function trustGenerics(reached: Reachability): ReadonlyMap<Variable, RuntimeType> {
  const types = new Map<Variable, RuntimeType>();
  // Only these can hand a lambda a value that generics have not checked.
  const checksLambdas =
    reached.callsHost || [...reached.instantiated.keys()].some(({ ancestors }) => [...ancestors].some(isSorted));
  for (const one of reached.program.mayPolluteHeap ? [] : reached.functions) {
    const body = rewriteStatements(one.code.body, (node) => {
      if (node.kind !== "castCheck" || node.cause === "written" || (node.cause === "lambda" && checksLambdas))
        return node;
      if (node.operand.kind === "local" && !node.operand.variable.isWritten) types.set(node.operand.variable, node.of);
      return flatten([evaluate(node.operand, node.origin)]);
    });
    one.code = { ...one.code, body };
  }
  return types;
}
