import { checkUnits } from "./check/check-unit.js";
import { ClassTable } from "./check/symbols/class-table.js";
import { Diagnostics } from "./diagnostics/diagnostics.js";
import type { Diagnostic } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import { libraryFiles } from "./library.js";
import type { Options, Source } from "./options.js";
import { declaredClasses, declaredPackage, namesakeOf } from "./syntax/outline.js";
import { parseUnit } from "./syntax/parse.js";

export function newClassTable(options: Options): ClassTable {
  const diagnostics = new Diagnostics();
  return new ClassTable(diagnostics, libraryFiles(options.sourcepath ?? [], diagnostics));
}

/** Parses and checks the sources, in an order that does not depend on the order given. */
export function analyze(table: ClassTable, sources: readonly Source[]): void {
  const ordered = [...sources].sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const units = ordered.flatMap(({ path, text }) => {
    const file = new SourceFile(path, text);
    table.location = { file, at: 0 };
    const tree = parseUnit(file, table.diagnostics);
    if (!tree) table.enterUnparsed(declaredPackage(file), [namesakeOf(path), ...declaredClasses(file)]);
    return tree ? table.enter(tree, "user") : [];
  });
  checkUnits(table, units);
}

export function checkSources(sources: readonly Source[], options: Options = {}): Diagnostic[] {
  const table = newClassTable(options);
  analyze(table, sources);
  return table.diagnostics.list();
}
