import { checkUnits } from "../check-unit.js";
import type { Unit } from "../names/env.js";
import { dotted } from "../names/imports.js";
import { ClassTable } from "../symbols/class-table.js";
import { forgetAbstractMethods } from "../symbols/function-type.js";
import { forgetLookups } from "../symbols/inheritance.js";
import { ClassSymbol } from "../symbols/symbols.js";
import { Dependants, spelling } from "./dependants.js";
import type { Edit, Name } from "./plan.js";
import { nameOf, planEdit } from "./plan.js";
import { redeclare } from "./redeclare.js";
import { sparedBy } from "./spared.js";

/** The code that has been checked again. */
export interface Rechecked {
  /** Without what the table has `spared`. */
  readonly units: readonly Unit[];
  /** The classes whose members have changed. */
  readonly changed: readonly ClassSymbol[];
  /** The classes whose ancestors or initialisation may have changed. */
  readonly reparented: readonly ClassSymbol[];
  /** The classes that a further edit must give a new symbol. */
  readonly outdated: readonly ClassSymbol[];
}

/**
 * Brings a checked table up to date with an edit. Its diagnostics are then those of the files that were checked again.
 * Undefined when only a new table will do.
 */
export function recheck(table: ClassTable, edit: Edit): Rechecked | undefined {
  table.diagnostics.clear();
  table.spared = new Set();
  table.writtenTypes.length = table.innerAnnotations.length = 0;
  const before = table.userUnits;
  const { retired, names, reexposed } = planEdit(edit, before);
  const visibleOtherwise = [...names, ...reexposed.map(nameOf)];
  if (visibleOtherwise.some((name) => mayConcernLibrary(table, name))) return undefined;
  const earlier = new Dependants(before);
  const naming = new Set([
    ...names.flatMap((name) => earlier.naming(name)),
    ...reexposed.flatMap((symbol) => earlier.accessing(symbol)),
    ...[...retired].map(({ env }) => env.unit),
  ]);
  const staying = before.filter((unit) => !edit.removed.includes(unit));
  const renamed = staying.filter((unit) => naming.has(unit));
  const redeclared = staying.filter((unit) => naming.has(unit) || edit.trees.has(unit));
  forgetCode(table, edit.removed);
  const changes = redeclare(table, edit, redeclared, retired);
  if (!changes) return undefined;
  const count = visibleOtherwise.length + changes.classes.length + changes.members.length + changes.reparented.length;
  if (table.libraryNamesUserCode && count > 0) return undefined;

  const all = table.userUnits;
  const dependants = new Dependants(all);
  const affected = dependants.affectedBy(changes, renamed);
  const reparented = changes.reparented.flatMap(({ symbol }) => dependants.heirsOf(symbol));
  const libraries = table.units.filter(({ provenance }) => provenance !== "user");
  const outdated = changes.reparented
    .filter((one) => dependants.isUntraceable(one, libraries))
    .map(({ symbol }) => symbol);
  for (const symbol of [...reparented, ...changes.classes.flatMap((changed) => dependants.heirsOf(changed))]) {
    forgetLookups(symbol);
    forgetAbstractMethods(symbol);
  }
  const untouched = new Set(staying.filter((unit) => !redeclared.includes(unit)));
  const emptied = edit.removed.map(({ packageName }) => packageName).filter((name) => !table.hasPackage(name));
  const importsEmptied = ({ tree }: Unit): boolean => tree.imports.some(({ name }) => emptied.includes(dotted(name)));
  const isWhollyStale = (unit: Unit): boolean => !untouched.has(unit) || affected.whole.has(unit);
  const units = all.filter((unit) => isWhollyStale(unit) || affected.naming.has(unit) || importsEmptied(unit));
  table.spared = new Set(
    [...affected.naming].flatMap(([unit, names]) => (isWhollyStale(unit) ? [] : sparedBy(names, unit))),
  );
  forgetCode(table, units);
  checkUnits(table, units);
  return { units, changed: changes.classes, reparented, outdated };
}

/** The code on the source path is checked once. A top-level class may hide what that code names, or declares. */
function mayConcernLibrary(table: ClassTable, { name, owner }: Name): boolean {
  const spells = spelling(name);
  return !owner && table.units.some(({ provenance, file }) => provenance === "sourcepath" && spells(file.text));
}

function forgetCode(table: ClassTable, units: readonly Unit[]): void {
  const stale = new Set(units);
  const isStale = (symbol: ClassSymbol): boolean => stale.has(symbol.env.unit) && !table.spared.has(symbol);
  for (const method of table.bodies.keys())
    if (stale.has(method.owner.env.unit) && !table.spared.has(method)) table.bodies.delete(method);
  for (const field of table.fieldValues.keys()) if (isStale(field.owner)) table.fieldValues.delete(field);
  for (const known of [table.staticInitializers, table.instanceInitializers]) {
    for (const symbol of known.keys()) if (isStale(symbol)) known.delete(symbol);
  }
  for (const unit of units) {
    unit.localClasses.length = 0;
    unit.endlessLoops.clear();
  }
}
