import { checkClassCode } from "./bodies.js";
import { checkDeclarations } from "./declarations/check-declarations.js";
import { checkFlow } from "./flow/check-flow.js";
import { checkImports, checkPackageName } from "./names/check-imports.js";
import type { Unit } from "./names/env.js";
import { lombokImportOf } from "./names/ignored-packages.js";
import type { ClassTable } from "./symbols/class-table.js";

/** Checks everything in the files being compiled. */
export function checkUnits(table: ClassTable, units: readonly Unit[]): void {
  // Lombok was reported when the file was entered. The members that it would generate would all be further errors.
  if (units.some(({ tree }) => lombokImportOf(tree))) return;
  for (const unit of units) {
    table.activity.moveTo(unit.file, 0);
    const env = { table, diagnostics: table.diagnostics, unit };
    checkPackageName(env);
    checkImports(env);
    for (const symbol of unit.classes) checkClassCode(symbol);
  }
  checkDeclarations(table, units);
  checkFlow(table, units);
}
