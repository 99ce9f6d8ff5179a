import { checkUnits } from "./check/check-unit.js";
import { ClassTable } from "./check/symbols/class-table.js";
import { Diagnostics } from "./diagnostics/diagnostics.js";
import type { Diagnostic } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import { libraryFiles } from "./library.js";
import type { Options, Source } from "./options.js";
import { parseUnit } from "./syntax/parse.js";

export function newClassTable(options: Options): ClassTable {
  const diagnostics = new Diagnostics();
  return new ClassTable(diagnostics, libraryFiles(options.sourcepath ?? [], diagnostics));
}

/** Parses and checks the sources, in an order that does not depend on the order given. */
export function analyze(table: ClassTable, sources: readonly Source[]): void {
  const ordered = [...sources].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const trees = ordered.flatMap(({ path, text }) => parseUnit(new SourceFile(path, text), table.diagnostics) ?? []);
  if (trees.length < sources.length) return;
  const units = trees.map((tree) => table.enter(tree, "user"));
  checkUnits(table, units);
}

export function checkSources(sources: readonly Source[], options: Options = {}): Diagnostic[] {
  const table = newClassTable(options);
  analyze(table, sources);
  return table.diagnostics.list();
}
