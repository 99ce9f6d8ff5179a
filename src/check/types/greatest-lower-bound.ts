import { meet } from "./substitution.js";
import { isSubtype } from "./subtyping.js";
import { partsOf } from "./type.js";
import type { Type } from "./type.js";

/** JLS 5.1.10. The result may be a type that no object can have, which `isInhabited` tells. */
export function greatestLowerBound(types: readonly Type[]): Type {
  if (types.length === 1) return types[0];
  const parts = types.flatMap(partsOf);
  const isRedundant = (part: Type): boolean => parts.some((other) => isSubtype(other, part) && !isSubtype(part, other));
  const found = meet(parts.filter((part) => !isRedundant(part)));
  if (isInhabited(found)) return found;
  // What lies below the capture of `? super T` is at least a `T`.
  const lowered = partsOf(found).map((part) => (part.kind === "variable" && part.lower ? part.lower : part));
  return lowered.some((part, index) => part !== partsOf(found)[index]) ? greatestLowerBound(lowered) : found;
}

/** Only one part of an intersection can be other than an interface, and an array takes no further interface. */
export function isInhabited(type: Type): boolean {
  if (type.kind !== "intersection") return true;
  const others = type.parts.filter((part) => part.kind !== "class" || !part.symbol.isInterface);
  return others.length <= 1 && others[0]?.kind !== "array";
}
