import { boxed, isCompatible, primitiveOf } from "../types/conversions.js";
import { asSuper, capture, seenFrom, substitute } from "../types/substitution.js";
import { isSameType, isSubtype, needsUncheckedConversion } from "../types/subtyping.js";
import { hasWildcardArguments, isParameterized, isProper, partsOf } from "../types/type.js";
import type { ClassType, InferenceVariable, Type, TypeVariable } from "../types/type.js";
import type { Bounds } from "./bounds.js";
import { resolve } from "./resolution.js";

/** Declares an inference variable for each type parameter, with its bounds (JLS 18.1.3). */
export function declareVariables(bounds: Bounds, parameters: readonly TypeVariable[]): InferenceVariable[] {
  const variables = parameters.map(({ name }): InferenceVariable => ({ kind: "inference", name }));
  for (const variable of variables) bounds.declare(variable);
  parameters.forEach((parameter, index) => {
    for (const bound of partsOf(parameter.upper)) {
      isSubtype(variables[index], substitute(bound, parameters, variables), bounds);
    }
  });
  return variables;
}

/** Makes a generic call's result compatible with its target (JLS 18.5.2.1). */
export function constrainResult(bounds: Bounds, written: Type, target: Type): boolean {
  const { table } = bounds;
  const result = bounds.apply(written);
  if (isProper(result)) return isCompatible(table, capture(result), target, bounds);
  if (result.kind === "inference") {
    if (!mustResolveFirst(bounds, result, target)) return isCompatible(table, result, boxed(table, target), bounds);
    resolve(bounds, [result]);
    return isCompatible(table, capture(bounds.apply(result)), target, bounds);
  }
  const isOpenCapture = result.kind === "class" && hasWildcardArguments(result) && !isProper(target);
  return isCompatible(table, isOpenCapture ? captureAsVariables(bounds, result) : result, target, bounds);
}

function mustResolveFirst(bounds: Bounds, variable: InferenceVariable, target: Type): boolean {
  const { equal, lower, upper } = bounds.of(variable);
  if (target.kind === "primitive") return [...equal, ...lower, ...upper].some((bound) => primitiveOf(bound));
  const below = [...equal, ...lower].map((bound) => bounds.apply(bound));
  if (below.some((bound) => needsUncheckedConversion(bound, target))) return true;
  if (hasWildcardArguments(target)) return false;
  const properLower = lower.filter(isProper);
  return below.some(hasWildcardArguments) || properLower.some((a) => properLower.some((b) => disagree(a, b)));
}

/** Whether two types have different parameterizations of one class among their supertypes. */
function disagree(a: Type, b: Type): boolean {
  if (a === b || a.kind !== "class") return false;
  return [...a.symbol.ancestors].some((symbol) => {
    const [viewA, viewB] = isParameterized(symbol.type) ? [asSuper(a, symbol), asSuper(b, symbol)] : [];
    return !!viewA && !!viewB && !isSameType(viewA, viewB);
  });
}

function captureAsVariables(bounds: Bounds, type: ClassType): ClassType {
  const fresh = type.arguments.map((captured): Type => {
    return captured.kind === "wildcard" ? { kind: "inference", name: "?", captured } : captured;
  });
  const result = { ...type, arguments: fresh };
  const added = fresh.filter((argument, index): argument is InferenceVariable => argument !== type.arguments[index]);
  for (const variable of added) bounds.declare(variable);
  for (const variable of added) {
    const { upper, lower } = variable.captured ?? {};
    if (upper) isSubtype(variable, upper, bounds);
    if (lower) isSubtype(lower, variable, bounds);
    bounds.of(variable).declared = seenFrom(result, type.symbol.typeParameters[fresh.indexOf(variable)].upper);
  }
  return result;
}
