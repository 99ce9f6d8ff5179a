import { Bounds } from "../inference/bounds.js";
import { resolve } from "../inference/resolution.js";
import { constrainResult } from "../inference/result-constraint.js";
import { functionTypeOf, nonWildcardParameterization } from "../symbols/function-type.js";
import type { FunctionType } from "../symbols/function-type.js";
import type { Expression } from "../typed.js";
import { isCompatible, narrowsTo } from "../types/conversions.js";
import { isChecked } from "../types/exceptions.js";
import { capture } from "../types/substitution.js";
import { areSameTypes, isSubtype, isSubtypeUnchecked } from "../types/subtyping.js";
import { hasWildcardArguments, intersectionOf, isProper, isReference, uncaptured } from "../types/type.js";
import type { InferenceVariable, Type } from "../types/type.js";
import type { Choice, FunctionOperand, Operand, Pending } from "./operand.js";
import { inputVariables, isPertinent, isPotentiallyCompatible } from "./pertinence.js";

/** JLS 5.2 and 5.3. */
export type Context = "strict" | "loose" | "assignment";

/** Reduces "the operand is compatible with the target" (JLS 18.2.1). It reports nothing. */
export function constrain(bounds: Bounds, operand: Operand, written: Type, context: Context): boolean {
  const target = bounds.apply(written);
  if (target.kind === "error") return true;
  if ((operand.kind === "choice" || operand.kind === "function") && mustWait(bounds, operand, target)) {
    return isPotentiallyCompatible(operand, target) && (isProper(target) || defer(bounds, operand, target));
  }
  switch (operand.kind) {
    case "choice":
      return operand.results.every((result) => constrain(bounds, result, target, context));
    case "pending":
      return (context !== "strict" || isReference(target)) && constrainPending(bounds, operand, target);
    case "function":
      return constrainFunction(bounds, operand, target);
    default:
      return constrainExpression(bounds, operand, target, context);
  }
}

function mustWait(bounds: Bounds, operand: Choice | FunctionOperand, target: Type): boolean {
  if (!bounds.isSolving && !isPertinent(operand)) return true;
  // A lambda's results are constrained one by one, so that the others can give the bounds that a deferred one needs.
  return (!bounds.isSolving || operand.kind === "function") && inputVariables(bounds, operand, target).length > 0;
}

function constrainExpression(bounds: Bounds, expression: Expression, target: Type, context: Context): boolean {
  const { type } = expression;
  bounds.lacksBounds ||= type.kind === "error" && !isProper(target);
  if (context === "strict" && type.kind !== "error" && isReference(type) !== isReference(target)) return false;
  if (context === "assignment" && expression.kind === "constant" && narrowsTo(expression.value, type, target)) {
    return true;
  }
  // As in javac, an argument whose type is a captured wildcard tells inference only of its upper bound.
  const given = context === "assignment" || isProper(target) ? type : uncaptured(type);
  return isCompatible(bounds.table, given, target, bounds);
}

function constrainPending(bounds: Bounds, pending: Pending, target: Type): boolean {
  if (!isProper(target)) {
    bounds.absorb(pending.bounds);
    return constrainResult(bounds, pending.result, target);
  }
  const trial = pending.bounds.copy();
  if (!constrainResult(trial, pending.result, target)) return false;
  resolve(trial, trial.freeIn([pending.result]));
  return !trial.failed;
}

function constrainFunction(bounds: Bounds, operand: FunctionOperand, target: Type): boolean {
  const ground = groundTarget(operand, target);
  const descriptor = functionTypeOf(ground);
  if (!descriptor || !operand.fitsShape(descriptor.parameterTypes.length, descriptor.result.kind === "void")) {
    return false;
  }
  const { declaredTypes, exact } = operand;
  if (declaredTypes) {
    if (!areSameTypes(declaredTypes, descriptor.parameterTypes, bounds)) return false;
    return isSubtype(ground, target, bounds) && constrainBody(bounds, operand, declaredTypes, descriptor);
  }
  if (exact && !descriptor.parameterTypes.every(isProper)) return constrainExact(bounds, exact, descriptor);
  return constrainBody(bounds, operand, descriptor.parameterTypes, descriptor);
}

function defer(bounds: Bounds, operand: Operand, target: Type): boolean {
  const inputs = (current: Bounds): InferenceVariable[] => inputVariables(current, operand, target);
  bounds.deferred.push({
    inputs,
    outputs: (current) => current.freeIn([target]).filter((variable) => !inputs(current).includes(variable)),
    reduce: (current) => isProper(current.apply(target)) || constrain(current, operand, target, "loose"),
  });
  return true;
}

function constrainBody(
  bounds: Bounds,
  operand: FunctionOperand,
  parameterTypes: readonly Type[],
  descriptor: FunctionType,
): boolean {
  const body = operand.bodyFor(parameterTypes);
  if (!body.isResolved) return false;
  constrainThrown(bounds, body.thrown, descriptor);
  const { result } = descriptor;
  return result.kind === "void" || body.results.every((value) => constrain(bounds, value, result, "assignment"));
}

function constrainExact(
  bounds: Bounds,
  exact: NonNullable<FunctionOperand["exact"]>,
  descriptor: FunctionType,
): boolean {
  const { table } = bounds;
  const given = [...descriptor.parameterTypes];
  const receiver = exact.receiver && given.shift();
  if (receiver && exact.receiver && !isSubtypeUnchecked(receiver, exact.receiver, bounds)) return false;
  if (!given.every((type, index) => isCompatible(table, type, exact.parameterTypes[index], bounds))) return false;
  constrainThrown(bounds, exact.thrown, descriptor);
  const result = bounds.apply(descriptor.result);
  return result.kind === "void" || isCompatible(table, capture(exact.result), result, bounds);
}

/** JLS 18.2.5. */
function constrainThrown(bounds: Bounds, thrown: readonly Type[], descriptor: FunctionType): void {
  const open = bounds.freeIn(descriptor.thrown);
  if (open.length === 0) return;
  const declared = descriptor.thrown.filter(isProper);
  const uncovered = thrown.filter((type) => isChecked(type) && !declared.some((other) => isSubtype(type, other)));
  for (const variable of open) {
    bounds.of(variable).isThrown = true;
    for (const type of uncovered) isSubtype(type, variable, bounds);
  }
}

/** The functional interface type without wildcards that a lambda or method reference has (JLS 15.27.3, 18.5.3). */
export function groundTarget(operand: FunctionOperand, target: Type): Type {
  const { declaredTypes } = operand;
  if (target.kind === "intersection") return intersectionOf(target.parts.map((part) => groundTarget(operand, part)));
  if (!declaredTypes || target.kind !== "class" || !hasWildcardArguments(target)) {
    return nonWildcardParameterization(target);
  }
  const bounds = new Bounds(target.symbol.env.table);
  const variables = target.arguments.map((): InferenceVariable => ({ kind: "inference", name: "?" }));
  for (const variable of variables) bounds.declare(variable);
  const descriptor = functionTypeOf({ ...target, arguments: variables });
  if (descriptor) areSameTypes(declaredTypes, descriptor.parameterTypes, bounds);
  const chosen = target.arguments.map((argument, index) => {
    return argument.kind === "wildcard" ? (bounds.of(variables[index]).instance ?? argument) : argument;
  });
  return nonWildcardParameterization({ ...target, arguments: chosen });
}
