import { isLibrary } from "../../ir/entities.js";
import type { IrClass, IrField } from "../../ir/entities.js";
import type { Reachability } from "../../analysis/reachability.js";

const lastFound = new WeakMap<IrField, IrClass | undefined>();

/** Finds the static fields of the JDK subset that only ever hold the object they start with, such as `System.out`. */
export function propagateSingletons(reached: Reachability): void {
  const made = new Map<IrField, IrClass | undefined>();
  for (const { code, role } of reached.functions) {
    for (const node of code.mentions) {
      if (node.kind !== "assign" || node.target.kind !== "static" || !isLibrary(node.target.field.owner)) continue;
      const { target, operand } = node;
      const isFirst = role === "initializer" && code.body.length === 1 && !made.has(target.field);
      const isNew = operand.kind === "call" && operand.callee.role === "factory";
      made.set(target.field, isFirst && isNew ? operand.callee.owner : undefined);
    }
  }
  for (const [field, irClass] of made) {
    // Steps read this without asking.
    if (lastFound.has(field) && lastFound.get(field) !== irClass) reached.program.reuse?.forget();
    lastFound.set(field, irClass);
    field.soleClass = irClass;
  }
}
