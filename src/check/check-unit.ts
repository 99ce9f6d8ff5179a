import { checkClassCode } from "./bodies.js";
import { checkDeclarations } from "./declarations/check-declarations.js";
import { checkFlow } from "./flow/check-flow.js";
import { checkImports } from "./names/check-imports.js";
import type { Unit } from "./names/env.js";
import type { ClassTable } from "./symbols/class-table.js";
import { onBehalfOf } from "./symbols/hierarchy-questions.js";

/** Checks everything in the files being compiled. */
export function checkUnits(table: ClassTable, units: readonly Unit[]): void {
  for (const unit of units) {
    table.activity.moveTo(unit.file, 0);
    onBehalfOf(unit, () => checkImports({ table, diagnostics: table.diagnostics, unit }));
    for (const symbol of unit.classes) checkClassCode(symbol);
  }
  checkDeclarations(table, units);
  checkFlow(table, units);
}
