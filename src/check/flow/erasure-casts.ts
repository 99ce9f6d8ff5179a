import { isAccessible, reportInaccessible } from "../names/access.js";
import type { Env } from "../names/env.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { erasure } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import type { Type } from "../types/type.js";

/** Erasure casts a generic result to the type of the variable or parameter that takes it, which must be accessible. */
export function checkErasureCast(env: Env, owner: ClassSymbol, value: Expression, wanted: Type): void {
  const declared = declaredTypeOf(value);
  if (declared?.kind !== "variable") return;
  const target = erasure(wanted);
  if (target.kind !== "class" || target.symbol.provenance === "runtime" || isSubtype(erasure(declared), target)) return;
  if (!isAccessible({ ...env, owner }, target.symbol))
    reportInaccessible(env, value.at, target.symbol, target.symbol.name);
}

function declaredTypeOf(value: Expression): Type | undefined {
  if (value.kind === "call") return value.method.result;
  return value.kind === "field" ? value.field.type : undefined;
}
