import type { PrimitiveName } from "../../syntax/ast.js";
import type { Constant } from "../constants.js";
import type { ClassTable } from "../symbols/class-table.js";
import { classesOf } from "./substitution.js";
import { isSubtype, isSubtypeUnchecked } from "./subtyping.js";
import type { BoundSink } from "./subtyping.js";
import { isReference, primitives } from "./type.js";
import type { ClassType, PrimitiveType, Type } from "./type.js";

const boxNames: Record<PrimitiveName, string> = {
  boolean: "java.lang.Boolean",
  byte: "java.lang.Byte",
  short: "java.lang.Short",
  char: "java.lang.Character",
  int: "java.lang.Integer",
  long: "java.lang.Long",
  float: "java.lang.Float",
  double: "java.lang.Double",
};

const primitivesByBox = new Map(Object.values(primitives).map((type) => [boxNames[type.name], type]));

export function boxOf(table: ClassTable, type: PrimitiveType): ClassType {
  return table.known(boxNames[type.name]).rawType;
}

export function boxed(table: ClassTable, type: Type): Type {
  return type.kind === "primitive" ? boxOf(table, type) : type;
}

/** The type itself when primitive, or the primitive that it unboxes to. */
export function primitiveOf(type: Type): PrimitiveType | undefined {
  if (type.kind === "primitive") return type;
  for (const symbol of classesOf(type)) {
    const found = primitivesByBox.get(symbol.qualifiedName);
    if (found) return found;
  }
  return undefined;
}

export function isNumeric(type: PrimitiveType | undefined): type is PrimitiveType {
  return type !== undefined && type.name !== "boolean";
}

export function isIntegral(type: PrimitiveType | undefined): type is PrimitiveType {
  return isNumeric(type) && type.name !== "float" && type.name !== "double";
}

/** Numeric promotion (JLS 5.6). */
export function promote(...types: readonly PrimitiveType[]): PrimitiveType {
  return [primitives.double, primitives.float, primitives.long].find((wide) => types.includes(wide)) ?? primitives.int;
}

/** Compatibility in a loose invocation context (JLS 5.3, 18.2.2). */
export function isCompatible(table: ClassTable, s: Type, t: Type, sink?: BoundSink): boolean {
  if (s.kind === "error" || t.kind === "error") return true;
  if (s.kind === "void" || t.kind === "void") return false;
  if (isReference(s) === isReference(t)) return isSubtypeUnchecked(s, t, sink);
  if (s.kind === "primitive") return isSubtype(boxOf(table, s), t, sink);
  if (s.kind === "inference") return isSubtype(s, boxed(table, t), sink);
  const unboxed = primitiveOf(s);
  return unboxed !== undefined && isSubtype(unboxed, t);
}

const narrowRanges: Partial<Record<PrimitiveName, readonly [number, number]>> = {
  byte: [-128, 127],
  short: [-32768, 32767],
  char: [0, 65535],
};

/** Whether a constant of type `s` may be assigned to the narrower `t` or its box (JLS 5.2). */
export function narrowsTo(value: Constant, s: Type, t: Type): boolean {
  if (s.kind !== "primitive" || typeof value !== "number" || !isSubtype(s, primitives.int)) return false;
  const target = t.kind === "variable" ? undefined : primitiveOf(t);
  const range = target && narrowRanges[target.name];
  return range !== undefined && value >= range[0] && value <= range[1];
}
