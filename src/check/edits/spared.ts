import type * as ast from "../../syntax/ast.js";
import type { Unit } from "../names/env.js";
import { namedClassesOf } from "../symbols/class-header.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { spelling } from "./dependants.js";

/** What keeps its checked code in a file where only these names may mean something else. See `ClassTable.spared`. */
export function sparedBy(names: readonly string[], unit: Unit): (MethodSymbol | ClassSymbol)[] {
  const spells = spelling(...new Set(names));
  const { text } = unit.file;
  const isSpared = (from: number, to: number): boolean =>
    !spells(text.slice(from, to)) &&
    // An edit reaches a local class only by checking the code around it again.
    !unit.localClasses.some(({ declaration }) => from < declaration.at && declaration.at < to);
  const classes = namedClassesOf(unit);
  const spared: (MethodSymbol | ClassSymbol)[] = [];
  const affected: ast.Block[] = [];
  for (const method of classes.flatMap(({ methods }) => methods)) {
    const body = method.declaration?.body;
    if (body && isSpared(body.at, body.closeAt)) spared.push(method);
    else if (body) affected.push(body);
  }
  affected.sort((a, b) => a.at - b.at);
  const starts = [0, ...affected.map(({ closeAt }) => closeAt)];
  if (!starts.every((from, index) => isSpared(from, affected[index]?.at ?? text.length))) return spared;
  for (const symbol of classes)
    spared.push(symbol, ...symbol.constructors, ...symbol.methods.filter(({ implicit }) => implicit));
  return spared;
}
