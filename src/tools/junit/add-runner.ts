import { checkUnits } from "../../check/check-unit.js";
import type { ClassTable } from "../../check/symbols/class-table.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { parseUnit } from "../../syntax/parse.js";
import { discover } from "./discover.js";
import { filterOf } from "./filter.js";
import { RUNNER_CLASS, writeRunner } from "./write-runner.js";

/**
 * Finds the tests among the checked sources, and adds a class that runs them. Returns its name, or undefined when
 * there is no test or there are errors.
 */
export function addRunner(table: ClassTable, filters: readonly string[]): string | undefined {
  const classes = table.userUnits.flatMap((unit) => unit.classes);
  const tests = discover(classes, filterOf(filters));
  if (tests.length === 0) return undefined;
  const text = writeRunner(tests);
  const tree = table.diagnostics.count === 0 && parseUnit(new SourceFile("<test runner>", text), table.diagnostics);
  if (!tree) return undefined;
  checkUnits(table, [table.enter(tree, "user", true)]);
  return table.diagnostics.count === 0 ? RUNNER_CLASS : undefined;
}
