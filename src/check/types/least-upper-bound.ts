import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { asSuper, classesOf, meet } from "./substitution.js";
import { isSameType, isSubtype } from "./subtyping.js";
import { arrayOf, errorType, isObject, isReference, nullType, upperBound } from "./type.js";
import type { ClassType, Type } from "./type.js";

/** JLS 4.10.4. The infinite types that it can describe are cut short with `?` at the second level. */
export function leastUpperBound(table: ClassTable, candidates: readonly Type[], depth = 0): Type {
  if (candidates.some((type) => type.kind === "error")) return errorType;
  const types = candidates.filter((type) => type.kind !== "null");
  if (types.length === 0) return nullType;
  const widest = types.reduce((best, type) => (isSubtype(best, type) ? type : best));
  if (types.every((type) => isSubtype(type, widest))) return widest;

  for (let above: Type = widest; above.kind === "variable"; above = above.upper) {
    if (types.every((type) => isSubtype(type, above))) return above;
  }

  const bounds = types.map(upperBound);
  const elements = bounds.flatMap((type) => (type.kind === "array" && isReference(type.element) ? [type.element] : []));
  if (elements.length === types.length) return arrayOf(leastUpperBound(table, elements, depth));

  const shared = ancestorsOf(table, bounds[0]).filter((symbol) => types.every((type) => asSuper(type, symbol)));
  const minimal = shared.filter((symbol) => !shared.some((other) => other !== symbol && other.isSubclassOf(symbol)));
  if (minimal.length === 0) return table.object;
  return meet(minimal.map((symbol) => sharedParameterization(table, symbol, types, depth)));
}

function ancestorsOf(table: ClassTable, type: Type): ClassSymbol[] {
  const roots =
    type.kind === "array" ? [table.known("java.io.Serializable"), table.known("java.lang.Cloneable")] : classesOf(type);
  return [...new Set(roots.flatMap((symbol) => [...symbol.ancestors]))];
}

function sharedParameterization(table: ClassTable, symbol: ClassSymbol, types: readonly Type[], depth: number): Type {
  const views = types.map((type) => asSuper(type, symbol) as ClassType);
  if (views.some((view) => view.arguments.length === 0)) return symbol.rawType;
  const merged = views[0].arguments.map((first, index): Type => {
    const all = views.map((view) => view.arguments[index]);
    if (all.every((argument) => isSameType(argument, first))) return first;
    const lowers = all.flatMap((argument) => (argument.kind === "wildcard" ? (argument.lower ?? []) : argument));
    if (lowers.length === all.length && all.some((argument) => argument.kind === "wildcard")) {
      return { kind: "wildcard", lower: meet(lowers) };
    }
    if (depth > 1) return { kind: "wildcard" };
    const uppers = all.map((argument) => (argument.kind === "wildcard" ? (argument.upper ?? table.object) : argument));
    const upper = leastUpperBound(table, uppers, depth + 1);
    return { kind: "wildcard", upper: isObject(upper) ? undefined : upper };
  });
  return { ...views[0], arguments: merged };
}
