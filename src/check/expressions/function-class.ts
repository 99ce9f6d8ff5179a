import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { haveSameErasure } from "../symbols/declare-members.js";
import type { FunctionType } from "../symbols/function-type.js";
import { memberMethods } from "../symbols/inheritance.js";
import { isAbstract, isStatic, showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { hasWildcardArguments, isRaw, partsOf, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { argumentOutsideBound } from "../types/well-formed.js";
import { checkNameable } from "./inferred-access.js";
import type { FunctionOperand } from "./operand.js";

/**
 * A lambda or method reference stands for a class that implements `ground`, its target without wildcards. It must be
 * possible to declare that class here (JLS 9.9, 15.27.3).
 */
export function checkFunctionClass(
  env: CodeEnv,
  { at, description }: FunctionOperand,
  target: Type,
  ground: Type,
  descriptor: FunctionType,
): void {
  const obstacle = partsOf(ground)
    .map((part, index) => obstacleToImplementing(env, part, partsOf(target)[index], descriptor.method))
    .find((found) => found !== undefined);
  if (obstacle) report(env, at, "unimplementable-interface", description, showType(target), obstacle);
  else checkNameable(env, at, [ground, ...descriptor.parameterTypes, descriptor.result, ...descriptor.thrown]);
}

function obstacleToImplementing(env: CodeEnv, ground: Type, target: Type, method: MethodSymbol): string | undefined {
  if (ground.kind !== "class" || !ground.symbol.isInterface) return undefined;
  if (hasWildcardArguments(target) && argumentOutsideBound(env.table, ground) >= 0) {
    return `${showType(ground)} is not within its bounds`;
  }
  const missing = isRaw(ground) ? unimplementedAfterErasure(ground.symbol) : undefined;
  if (missing) return `as a raw type it also needs ${showMethod(missing)} of ${missing.owner.name}`;
  const hidden = ["clone", "finalize"]
    .flatMap((name) => memberMethods(ground.symbol, name))
    .find((other) => other.parameterTypes.length === 0 && other.name !== method.name && !isStatic(other));
  return hidden && `the protected ${showMethod(hidden)} of Object would take the place of its own`;
}

/** An abstract method that is overridden only for the type arguments which a raw type has lost. */
function unimplementedAfterErasure(symbol: ClassSymbol): MethodSymbol | undefined {
  return [...symbol.ancestors]
    .flatMap((ancestor) => ancestor.methods.filter(isAbstract))
    .find((method) => !memberMethods(symbol, method.name).some((member) => haveSameErasure(member, method)));
}
