import type * as ast from "../../syntax/ast.js";
import { checkUnits } from "../check-unit.js";
import type { Unit } from "../names/env.js";
import { ClassTable } from "../symbols/class-table.js";
import { forgetAbstractMethods } from "../symbols/function-type.js";
import { forgetLookups } from "../symbols/inheritance.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol } from "../symbols/symbols.js";
import { allClassesOf, dependantsOf, mentioning } from "./dependants.js";
import type { Changes } from "./redeclare.js";
import { redeclare } from "./redeclare.js";

/** The code that has been checked again. */
export interface Rechecked {
  readonly units: readonly Unit[];
  /** The classes whose members have changed. */
  readonly changed: readonly ClassSymbol[];
}

/**
 * Brings a checked table up to date with new trees for some of the files being compiled. Its diagnostics are then those
 * of the files that were checked again. Undefined when only a new table will do.
 */
export function recheck(table: ClassTable, trees: ReadonlyMap<Unit, ast.CompilationUnit>): Rechecked | undefined {
  table.diagnostics.clear();
  table.writtenTypes.length = table.innerAnnotations.length = 0;
  const changes: Changes = { classes: [], members: [] };
  for (const [unit, tree] of trees) {
    table.activity.moveTo(tree.file, 0);
    if (!redeclare(unit, tree, changes)) return undefined;
  }
  const all = table.units.filter(({ provenance }) => provenance === "user");
  // Where a class has come or gone, its name may mean something else in a signature.
  const names = changes.members.filter(({ kind }) => kind === "class").map(({ name }) => mentioning(name));
  for (const unit of all.filter(({ file }) => names.some((mentions) => mentions(file.text)))) {
    if (!redeclare(unit, unit.tree, changes)) return undefined;
  }
  if (table.libraryNamesUserCode && changes.classes.length + changes.members.length > 0) return undefined;
  const stale = new Set([...trees.keys(), ...dependantsOf(changes, all)]);
  const units = all.filter((unit) => stale.has(unit));
  for (const symbol of changes.classes.length > 0 ? all.flatMap(allClassesOf) : []) {
    if (!changes.classes.some((changed) => symbol.isSubclassOf(changed))) continue;
    forgetLookups(symbol);
    forgetAbstractMethods(symbol);
  }
  forgetCode(table, units);
  checkUnits(table, units);
  return { units, changed: changes.classes };
}

function forgetCode(table: ClassTable, units: readonly Unit[]): void {
  const stale = new Set(units);
  for (const known of [table.bodies, table.fieldValues]) {
    for (const member of known.keys())
      if (stale.has(member.owner.env.unit)) known.delete(member as FieldSymbol & MethodSymbol);
  }
  for (const unit of units) {
    for (const symbol of allClassesOf(unit)) {
      table.staticInitializers.delete(symbol);
      table.instanceInitializers.delete(symbol);
    }
    unit.localClasses.length = 0;
    unit.endlessLoops.clear();
  }
}
