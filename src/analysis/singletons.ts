import type { IrClass, IrField } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import type { Reachability } from "./reachability.js";

/** Finds the static fields of the JDK subset that only ever hold one object, such as `System.out`, and its class. */
export function findSingletons(reached: Reachability): ReadonlyMap<IrField, IrClass | undefined> {
  const made = new Map<IrField, IrClass | undefined>();
  for (const one of reached.functions) {
    const { mentions, body } = reached.codeOf(one);
    for (const node of mentions) {
      if (node.kind !== "assign" || node.target.kind !== "static" || !isLibrary(node.target.field.owner)) continue;
      const { target, operand } = node;
      const isFirst = one.role === "initializer" && body.length === 1 && !made.has(target.field);
      const isNew = operand.kind === "call" && operand.callee.role === "factory";
      made.set(target.field, isFirst && isNew ? operand.callee.owner : undefined);
    }
  }
  return made;
}
