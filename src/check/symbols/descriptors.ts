import { erasure } from "../types/substitution.js";
import { showType, type Type } from "../types/type.js";
import type { FieldSymbol, MethodSymbol } from "./symbols.js";
import { isStatic } from "./symbols.js";

// Texts that identify a member within its class. Unlike symbols, they can be compared from one build to the next.

export function methodDescriptor({ name, parameterTypes }: MethodSymbol): string {
  return `${name}(${parameterTypes.map(erasedName).join()})`;
}

/** Differs for two fields of one name unless the one's values are fit for the other. */
export function fieldDescriptor(field: FieldSymbol): string {
  return `${isStatic(field) ? "static " : ""}${field.name} ${erasedName(field.type)} ${showType(field.type)}`;
}

function erasedName(given: Type): string {
  const type = erasure(given);
  if (type.kind === "array") return `${erasedName(type.element)}[]`;
  return type.kind === "class" ? type.symbol.qualifiedName : showType(type);
}
