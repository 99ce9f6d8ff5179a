import type { Constant } from "../../check/constants.js";
import { erasure } from "../../check/types/substitution.js";
import { showType } from "../../check/types/type.js";
import type { Type } from "../../check/types/type.js";

// Pieces of Java source. Every name is qualified, and every variable starts with a dollar sign, so that the runner
// and the user's classes cannot hide each other's names.

export const ENGINE = "org.junit.moonbean";

export function quote(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The name of a type's erasure. */
export function typeName(type: Type): string {
  const erased = erasure(type);
  if (erased.kind === "array") return `${typeName(erased.element)}[]`;
  return erased.kind === "class" ? erased.symbol.qualifiedName : showType(erased);
}

export function literal(value: Constant, type: Type): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "boolean") return String(value);
  return `(${typeName(type)}) ${typeof value === "bigint" ? `${value}L` : numberLiteral(value)}`;
}

function numberLiteral(value: number): string {
  if (Number.isNaN(value)) return "(0.0 / 0.0)";
  if (!Number.isFinite(value)) return `(${Math.sign(value)}.0 / 0.0)`;
  return Object.is(value, -0) ? "-0.0" : `${value}d`;
}

export function arrayOf(elementType: string, elements: readonly string[]): string {
  return `new ${elementType}[] {${elements.join(", ")}}`;
}

export function objects(elements: readonly string[]): string {
  return arrayOf("java.lang.Object", elements);
}

/** An instance of the engine's `Code`. */
export function code(expression: string, isVoid = false): string {
  return `($test, $call) -> ${isVoid ? `{ ${expression}; return null; }` : expression}`;
}
