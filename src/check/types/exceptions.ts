import type { ClassTable } from "../symbols/class-table.js";
import { classesOf } from "./substitution.js";
import { isSubtype } from "./subtyping.js";
import type { ClassType, Type } from "./type.js";

export function throwableType(table: ClassTable): ClassType {
  return table.known("java.lang.Throwable").rawType;
}

/** Whether an exception type is checked (JLS 11.1.1). */
export function isChecked(type: Type): boolean {
  const names = classesOf(type).flatMap((symbol) => [...symbol.ancestors].map((ancestor) => ancestor.qualifiedName));
  return (
    names.includes("java.lang.Throwable") &&
    !names.includes("java.lang.RuntimeException") &&
    !names.includes("java.lang.Error")
  );
}

/** What rethrowing an effectively final catch parameter throws, given what arrives at its clause (JLS 11.2.2). */
export function rethrownTypes(caught: readonly Type[], arriving: readonly Type[]): Type[] {
  const within = (types: readonly Type[], wider: readonly Type[]): Type[] =>
    types.filter((type) => wider.some((other) => isSubtype(type, other)));
  return [...new Set([...within(caught, arriving), ...within(arriving, caught)])];
}
