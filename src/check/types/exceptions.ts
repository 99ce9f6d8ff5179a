import type { ClassTable } from "../symbols/class-table.js";
import { classesOf } from "./substitution.js";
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
