import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { Env, Unit } from "../names/env.js";
import { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { checkAssignments } from "./assignment/classes.js";
import { visitClass } from "./class-code.js";
import { checkExceptions } from "./exceptions.js";
import { LocalRules } from "./local-rules.js";
import { type Enclosure, Reachability } from "./reachability.js";
import { soundLines } from "./sound-lines.js";

/** Checks the rules that need a typed tree. */
export function checkFlow(table: ClassTable, units: readonly Unit[]): void {
  const { diagnostics } = table;
  const enclosures = new Map<ClassSymbol, Enclosure[]>();
  for (const unit of units) {
    for (const symbol of unit.classes) enclosures.set(symbol, checkLocally({ table, diagnostics, unit }, symbol));
  }
  const errors = diagnostics.list();
  for (const unit of units) {
    const isSound = errors.length === 0 ? () => true : soundLines({ table, diagnostics, unit }, errors);

    const found = new Diagnostics();
    checkPaths({ table, diagnostics: found, unit }, enclosures);
    diagnostics.addAll(found, ({ line }) => isSound(line));
  }
}

/** Applies the local rules. Returns the class and each `Enclosure` in it, parents first, which `Reachability` needs. */
function checkLocally(env: Env, symbol: ClassSymbol): Enclosure[] {
  const rules = new LocalRules(env);
  const found: Enclosure[] = [];
  visitClass(symbol, {
    onClass: (inner) => found.push(inner),
    onNode(node, place) {
      rules.onNode(node, place);
      if (node.kind === "lambda" || node.kind === "switchExpression") found.push(node);
    },
  });
  return found;
}

function checkPaths(env: Env, enclosures: ReadonlyMap<ClassSymbol, readonly Enclosure[]>): void {
  for (const symbol of env.unit.classes) {
    env.table.activity.moveTo(symbol.file, symbol.declaration.at);
    const reachability = new Reachability(env);
    for (const enclosure of enclosures.get(symbol) ?? []) reachability.check(enclosure);
    const { abruptFinalizers } = reachability;
    const reassigned = checkAssignments(env, symbol, abruptFinalizers);
    checkExceptions(env, symbol, { abruptFinalizers, reassigned });
  }
}
