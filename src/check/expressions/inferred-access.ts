import { isAccessible, reportInaccessible } from "../names/access.js";
import type { CodeEnv } from "../names/env.js";
import { mentions } from "../types/type.js";
import type { Type } from "../types/type.js";

/**
 * Code that implements or creates a type without naming it must have access to the classes in it all the same: a
 * lambda (JLS 15.27.3), an anonymous diamond (15.9.3), and the array of a variable arity call (15.12.3).
 */
export function checkNameable(env: CodeEnv, at: number, types: readonly Type[]): void {
  const reportsAccess = (type: Type): boolean => {
    if (type.kind !== "class" || type.symbol.isLocal || isAccessible(env, type.symbol)) return false;
    reportInaccessible(env, at, type.symbol, type.symbol.name);
    return true;
  };
  for (const type of types) if (mentions(type, reportsAccess)) return;
}
