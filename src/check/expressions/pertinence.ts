/** Which arguments must wait until a method is chosen, and for which inference variables. */
import type { Bounds } from "../inference/bounds.js";
import { functionTypeOf } from "../symbols/function-type.js";
import type { InferenceVariable, Type } from "../types/type.js";
import { isProper } from "../types/type.js";
import type { Operand } from "./operand.js";

/** Whether it holds no lambda or method reference that needs to be given its parameter types (JLS 15.12.2.2). */
export function isPertinent(operand: Operand): boolean {
  if (operand.kind === "choice") return operand.results.every(isPertinent);
  if (operand.kind !== "function") return true;
  const { declaredTypes, exact } = operand;
  return declaredTypes ? operand.bodyFor(declaredTypes).results.every(isPertinent) : exact !== undefined;
}

/** JLS 15.12.2.1. */
export function isPotentiallyCompatible(operand: Operand, target: Type): boolean {
  if (operand.kind === "choice") return operand.results.every((result) => isPotentiallyCompatible(result, target));
  if (operand.kind !== "function" || target.kind === "inference") return true;
  const descriptor = functionTypeOf(target);
  return !!descriptor && operand.fitsShape(descriptor.parameterTypes.length, descriptor.result.kind === "void");
}

/** The variables that must be instantiated before the operand can be checked against the target (JLS 18.5.2.2). */
export function inputVariables(bounds: Bounds, operand: Operand, written: Type): InferenceVariable[] {
  if (operand.kind === "choice") return operand.results.flatMap((result) => inputVariables(bounds, result, written));
  if (operand.kind !== "function") return [];
  const target = bounds.apply(written);
  if (target.kind === "inference") return [target];
  const descriptor = operand.exact || isProper(target) ? undefined : functionTypeOf(target);
  if (!descriptor) return [];
  if (!operand.declaredTypes) return bounds.freeIn(descriptor.parameterTypes);
  const { results } = operand.bodyFor(operand.declaredTypes);
  return results.flatMap((result) => inputVariables(bounds, result, descriptor.result));
}
