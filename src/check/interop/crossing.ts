import { enumOf } from "../statements/switch.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { primitiveOf } from "../types/conversions.js";
import { classesOf } from "../types/substitution.js";
import { type ClassType, isClass, isObject, isString, type Type, upperBound } from "../types/type.js";
import { isHostType } from "./annotations.js";

// What a value of a Java type is to Lua code. docs/interop.md has the rules.

/** Whether a lambda of this type crosses as a Lua function. `Comparable` and its like happen to have one method. */
export function isCallback(type: Type): boolean {
  const [symbol] = classesOf(type);
  const isIncidental = ["java.lang.Comparable", "java.lang.Iterable", "java.lang.AutoCloseable"].includes(
    symbol?.qualifiedName,
  );
  return symbol !== undefined && !isIncidental && !isHostType(type) && functionTypeOf(upperBound(type)) !== undefined;
}

/** Whether the conversion for Lua depends on the class of the value at run time. */
export function isDynamic(type: Type): boolean {
  const bound = upperBound(type);
  return isObject(bound) || classesOf(bound).some(({ qualifiedName }) => qualifiedName === "java.lang.Number");
}

export type LuaForm =
  | "boolean"
  | "whole number"
  | "fraction"
  | "string"
  | "sequence"
  | "function"
  | "engine value"
  | "Java object"
  | "anything";

export function luaFormOf(given: Type): LuaForm {
  const type = upperBound(given);
  const primitive = (type.kind === "primitive" ? type : primitiveOf(type))?.name;
  if (primitive === "boolean") return "boolean";
  if (primitive === "double" || primitive === "float") return "fraction";
  if (primitive === "char" || isString(type) || enumOf(type)) return "string";
  if (primitive) return "whole number";
  if (type.kind === "array") return "sequence";
  if (isHostType(type)) return "engine value";
  if (classesOf(type).length === 0 || isDynamic(type)) return "anything";
  return isCallback(type) ? "function" : "Java object";
}

/** The type arguments of a collection's type, with bounds in place of wildcards. A raw type has `Object` for each. */
export function elementTypesOf({ symbol, arguments: given }: ClassType): Type[] {
  const { object } = symbol.env.table;
  return symbol.typeParameters.map((_, index) => {
    const argument = given.at(index) ?? object;
    return upperBound(argument.kind === "wildcard" ? (argument.upper ?? object) : argument);
  });
}

/** Whether a field of this type, in a Lua table, holds a table. The keys of a map must be Lua's own kind of key. */
export function isTableCollection(type: Type): type is ClassType {
  if (type.kind !== "class" || !isClass(type, "java.util.Map")) return isClass(type, "java.util.List");
  return ["string", "whole number"].includes(luaFormOf(elementTypesOf(type)[0]));
}
