import { isLibrary } from "../lower/ir/entities.js";
import type { IrClass, IrField } from "../lower/ir/entities.js";
import { visit } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";

/** Finds the static fields of the JDK subset that only ever hold the object they start with, such as `System.out`. */
export function fixSingletons(reached: Reachability): void {
  const made = new Map<IrField, IrClass | undefined>();
  for (const { code, role } of reached.functions) {
    visit(code.body, {
      statement: (node) => {
        if (node.kind !== "assign" || node.target.kind !== "static" || !isLibrary(node.target.field.owner)) return;
        const { target, operand } = node;
        const isFirst = role === "initializer" && code.body.length === 1 && !made.has(target.field);
        const isNew = operand.kind === "call" && operand.callee.role === "factory";
        made.set(target.field, isFirst && isNew ? operand.callee.owner : undefined);
      },
    });
  }
  for (const [field, irClass] of made) field.soleClass = irClass;
}
