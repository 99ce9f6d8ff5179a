import type { IrField } from "../../ir/entities.js";
import type { Reachability } from "../reachability.js";

/** The final fields that the setter of a description may store to. No other lambda can assign a final field. */
export function reassignedFinals(reached: Reachability): ReadonlySet<IrField> {
  const found = new Set<IrField>();
  for (const one of reached.natives.has("descriptionOf") ? reached.functions : []) {
    for (const node of one.role === "lambda" ? reached.codeOf(one).mentions : []) {
      if (node.kind === "assign" && node.target.kind === "field" && node.target.field.isFinal)
        found.add(node.target.field);
    }
  }
  return found;
}
