import { isHostClass } from "../../check/interop/annotations.js";
import { withMemberClasses } from "../../check/symbols/class-header.js";
import type { ClassTable } from "../../check/symbols/class-table.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { closestName } from "../../diagnostics/closest-name.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import { binaryName } from "../../lower/binary-names.js";

/** The top-level or member class with that binary name (JLS 13.1). */
export function classNamed(table: ClassTable, name: string): ClassSymbol | undefined {
  // A simple name may itself have a dollar sign.
  const ends = [...name.matchAll(/\$|$/g)].map(({ index }) => index);
  const declared = ends.flatMap((end) => table.find(name.slice(0, end)) ?? []).flatMap(withMemberClasses);
  return declared.find((symbol) => binaryName(symbol) === name && !isHostClass(symbol) && !symbol.isMissing);
}

/** The classes of the setting `reflect`. An entry is a class, with its member classes, or a package and `.*`. */
export function listedClasses(table: ClassTable, entries: readonly string[]): ClassSymbol[] {
  return entries.flatMap((entry) => {
    const prefix = /^(.*\.)?\*$/.test(entry) ? entry.slice(0, -1) : undefined;
    const found = prefix === undefined ? classWritten(table, entry) : classesUnder(table, prefix);
    if (found.length > 0) return found.flatMap(withMemberClasses).filter((symbol) => !isHostClass(symbol));
    const guess = closestName(entry, table.classNames());
    throw new UsageError(
      `"reflect" lists ${entry}, but there is no such class or package`,
      guess ? `did you mean ${guess}?` : "write a class as game.Player, and a package as game.*",
    );
  });
}

/** A member class may follow a dot or a dollar sign. */
function classWritten(table: ClassTable, name: string): ClassSymbol[] {
  const found = classNamed(table, name);
  if (found) return [found];
  return name.includes(".") ? classWritten(table, name.replace(/\.(?=[^.]*$)/, "$$")) : [];
}

function classesUnder(table: ClassTable, prefix: string): ClassSymbol[] {
  const names =
    prefix === ""
      ? table.userUnits.flatMap(({ classes }) => classes.map((one) => one.qualifiedName))
      : table.classNames();
  return names.flatMap((name) => (name.startsWith(prefix) && table.find(name)) || []);
}
