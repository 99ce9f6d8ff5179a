import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Env, Unit } from "../names/env.js";
import { ClassTable } from "../symbols/class-table.js";
import { onBehalfOf } from "../symbols/hierarchy-questions.js";
import { checkAssignments } from "./assignment/classes.js";
import { visitClass } from "./class-code.js";
import { checkExceptions } from "./exceptions.js";
import { LocalRules } from "./local-rules.js";
import { Reachability } from "./reachability.js";
import { soundLines } from "./sound-lines.js";

/** Checks the rules that need a typed tree. */
export function checkFlow(table: ClassTable, units: readonly Unit[]): void {
  const { diagnostics } = table;
  for (const unit of units) {
    for (const symbol of unit.classes)
      onBehalfOf(unit, () => visitClass(symbol, new LocalRules({ table, diagnostics, unit })));
  }
  const errors = diagnostics.list();
  for (const unit of units) {
    const isSound = errors.length === 0 ? () => true : soundLines({ table, diagnostics, unit }, errors);

    const found = new Diagnostics();
    onBehalfOf(unit, () => checkPaths({ table, diagnostics: found, unit }));
    diagnostics.addAll(found, ({ line }) => isSound(line));
  }
}

function checkPaths(env: Env): void {
  for (const symbol of env.unit.classes) {
    env.table.activity.moveTo(symbol.file, symbol.declaration.at);
    const reachability = new Reachability(env);
    visitClass(symbol, reachability);
    const { abruptFinalizers } = reachability;
    const reassigned = checkAssignments(env, symbol, abruptFinalizers);
    checkExceptions(env, symbol, { abruptFinalizers, reassigned });
  }
}
