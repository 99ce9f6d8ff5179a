import type * as ast from "../../syntax/ast.js";
import { checkUnits } from "../check-unit.js";
import type { Unit } from "../names/env.js";
import { ClassTable } from "../symbols/class-table.js";
import { forgetAbstractMethods } from "../symbols/function-type.js";
import { forgetLookups } from "../symbols/inheritance.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { dependantsOf, namedClassesOf } from "./dependants.js";
import type { Changes } from "./redeclare.js";
import { redeclare } from "./redeclare.js";

/** The code that has been checked again. */
export interface Rechecked {
  readonly units: readonly Unit[];
  readonly hasNewMembers: boolean;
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
    const own = redeclare(unit, tree);
    if (!own) return undefined;
    changes.classes.push(...own.classes);
    changes.members.push(...own.members);
  }
  if (table.libraryNamesUserCode && changes.classes.length + changes.members.length > 0) return undefined;
  const all = table.units.filter(({ provenance }) => provenance === "user");
  const stale = new Set([...trees.keys(), ...dependantsOf(changes, all)]);
  const units = all.filter((unit) => stale.has(unit));
  forgetCode(table, units);
  checkUnits(table, units);
  return { units, hasNewMembers: changes.classes.length > 0 };
}

function forgetCode(table: ClassTable, units: readonly Unit[]): void {
  const stale = new Set(units);
  for (const known of [table.bodies, table.fieldValues]) {
    for (const member of known.keys())
      if (stale.has(member.owner.env.unit)) known.delete(member as FieldSymbol & MethodSymbol);
  }
  for (const unit of units) {
    for (const symbol of [...namedClassesOf(unit), ...unit.localClasses.splice(0)]) {
      table.staticInitializers.delete(symbol);
      table.instanceInitializers.delete(symbol);
      forgetLookups(symbol);
      forgetAbstractMethods(symbol);
    }
    unit.endlessLoops.clear();
  }
}
