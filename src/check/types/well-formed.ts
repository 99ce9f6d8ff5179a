import type { ClassTable } from "../symbols/class-table.js";
import { isCastable } from "./casts.js";
import { greatestLowerBound, isInhabited } from "./greatest-lower-bound.js";
import { capture, erasure, seenFrom } from "./substitution.js";
import { isSubtype } from "./subtyping.js";
import { isObject, partsOf } from "./type.js";
import type { ClassType } from "./type.js";

/** The index of the first type argument that is not within the bound of its parameter, or -1 (JLS 4.5). */
export function argumentOutsideBound(table: ClassTable, type: ClassType): number {
  return type.symbol.typeParameters.findIndex(
    ({ upper }, index) => !isObject(upper) && !isWithinBound(table, type, index),
  );
}

function isWithinBound(table: ClassTable, type: ClassType, index: number): boolean {
  const argument = type.arguments[index];
  const declared = type.symbol.typeParameters[index].upper;
  if (argument.kind !== "wildcard") {
    return [type, capture(type) as ClassType].some((site) => isSubtype(argument, seenFrom(site, declared)));
  }
  const captured = (capture(type) as ClassType).arguments[index];
  if (captured.kind === "variable" && !isInhabited(greatestLowerBound(partsOf(captured.upper)))) return false;
  // A wildcard is wrong only when no type at all can satisfy both its bound and the declared one.
  return partsOf(seenFrom(type, declared)).every((bound) => {
    if (bound.kind === "wildcard") return true;
    if (argument.upper) return isCastable(table, bound, argument.upper);
    if (!argument.lower) return true;
    if (argument.lower.kind === "variable") return isCastable(table, argument.lower.upper, bound);
    return isSubtype(argument.lower, bound.kind === "variable" ? erasure(bound) : bound);
  });
}
