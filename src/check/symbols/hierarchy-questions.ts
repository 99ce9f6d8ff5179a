// A class keeps its symbol when an edit changes its supertypes or its initialisation, so the edit must find the files
// whose code has depended on them. Whatever checks or lowers code says whose it is, and the class notes what it is asked.
import type { Unit } from "../names/env.js";
import type { ClassSymbol } from "./symbols.js";

/** For each of the user's classes, the classes that it has been tested against, unless its ancestors have been listed. */
export type HierarchyQuestions = WeakMap<ClassSymbol, WeakSet<ClassSymbol> | "listed">;

let current: HierarchyQuestions | undefined;

/** What is asked outside any such call is not noted, so it must be asked anew in each build. */
export function onBehalfOf<Result>(unit: Unit, work: () => Result): Result {
  const outer = current;
  current = unit.questions;
  try {
    return work();
  } finally {
    current = outer;
  }
}

export function noteTest(symbol: ClassSymbol, other: ClassSymbol): void {
  if (!current || symbol.provenance !== "user") return;
  const tested = current.get(symbol);
  if (!tested) current.set(symbol, new WeakSet([other]));
  else if (tested !== "listed") tested.add(other);
}

/** Whether a use of the class runs code. That is noted as a test against itself, which is never a real question. */
export function noteInitialization(symbol: ClassSymbol): void {
  noteTest(symbol, symbol);
}

export function noteListing(symbol: ClassSymbol): void {
  if (current && symbol.provenance === "user") current.set(symbol, "listed");
}

/**
 * Whether the file's code may get another answer from the class, once some of `ancestors` have come or gone. The class
 * itself among them stands for its initialisation.
 */
export function hasAskedAbout(unit: Unit, symbol: ClassSymbol, ancestors: readonly ClassSymbol[]): boolean {
  const tested = unit.questions?.get(symbol);
  return tested !== undefined && (tested === "listed" || ancestors.some((ancestor) => tested.has(ancestor)));
}
