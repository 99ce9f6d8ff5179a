import type { ClassSymbol } from "../check/symbols/symbols.js";
import type { Type } from "../check/types/type.js";
import { isString } from "../check/types/type.js";

const libraryClasses = ["java.lang.Character", "java.util.UUID"];

/** Whether the class gets the interface `moonbean.internal.FixedHash`. */
export function hasFixedHash(symbol: ClassSymbol): boolean {
  if (symbol.classKind !== "record") return libraryClasses.includes(symbol.qualifiedName);
  const writesHash = symbol.methodsNamed("hashCode").some(({ implicit }) => !implicit);
  return !writesHash && symbol.components.every(({ type }) => isFixed(type));
}

function isFixed(type: Type): boolean {
  if (type.kind !== "class") return type.kind === "primitive";
  return isString(type) || type.symbol.classKind === "enum" || libraryClasses.includes(type.symbol.qualifiedName);
}
