import type { Bounds } from "../inference/bounds.js";
import { solve } from "../inference/resolution.js";
import { constrainResult } from "../inference/result-constraint.js";
import { possibleTypesOf } from "../missing/doubts.js";
import { blameMissingClass, reportMissingBase } from "../missing/missing-code.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { functionTypeOf } from "../symbols/function-type.js";
import type { Expression } from "../typed.js";
import { isCompatible, isNumeric, narrowsTo } from "../types/conversions.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { areSameTypes, isSubtype } from "../types/subtyping.js";
import { errorType, isErroneous, showType, showTypes, voidType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { choiceType } from "./choice-type.js";
import { groundTarget } from "./constrain.js";
import { checkFunctionClass } from "./function-class.js";
import { errorAt } from "./operand.js";
import type { FunctionOperand, Operand, Pending } from "./operand.js";

/**
 * Finishes an operand: checks it against its target type, reports any mismatch, and builds its typed tree. `solution`
 * is the solved inference of an enclosing call.
 */
export function finish(env: CodeEnv, operand: Operand, target: Type, solution?: Bounds): Expression {
  switch (operand.kind) {
    case "choice":
      return operand.build(
        operand.results.map((result) => finish(env, result, target, solution)),
        target,
      );
    case "function":
      return finishFunction(env, operand, target, solution);
    case "pending":
      return solution?.absorbed.has(operand.bounds) && !solution.failed
        ? operand.build(solution)
        : checkAssignable(env, infer(env, operand, target), target);
    default:
      return checkAssignable(env, operand, target);
  }
}

/** Finishes an operand that has no target. */
export function standalone(env: CodeEnv, operand: Operand): Expression {
  switch (operand.kind) {
    case "choice": {
      const values = operand.results.map((result) => requireValue(env, standalone(env, result)));
      return operand.build(values, choiceType(env.table, values));
    }
    case "function":
      report(env, operand.at, "function-without-target", operand.description);
      return errorAt(operand.at);
    case "pending":
      return infer(env, operand, undefined);
    default:
      return operand;
  }
}

/** Finishes the operands of an expression that already has an error, so that their own errors are reported too. */
export function abandon(env: CodeEnv, at: number, operands: readonly Operand[]): Expression {
  return errorAt(at, ...operands.map((operand) => finish(env, operand, errorType)));
}

export function requireValue(env: CodeEnv, expression: Expression): Expression {
  if (expression.type.kind !== "void") return expression;
  report(env, expression.at, "void-value");
  return errorAt(expression.at, expression);
}

export function infer(env: CodeEnv, pending: Pending, target: Type | undefined): Expression {
  let bounds = pending.bounds.copy();
  const fits = !target || target.kind === "error" || constrainResult(bounds, pending.result, target);
  // Without the target, the result's type shows the mismatch best.
  if (!fits) bounds = pending.bounds.copy();
  solve(bounds);
  const errors = env.diagnostics.count;
  const expression = pending.build(bounds);
  // A type that was inferred from erroneous code must not cause further errors.
  const isGuess = bounds.lacksBounds && errors + env.table.diagnostics.count + env.table.missing.lacks.size > 0;
  if (env.diagnostics.count === errors && !isGuess) {
    if (!bounds.failed || target?.kind === "error") return expression;
    const types = [...possibleTypesOf(pending), target ?? voidType];
    if (!blameMissingClass(env, pending.at, ...types)) report(env, pending.at, "inference-failed");
  }
  return errorAt(pending.at, expression);
}

/** JLS 5.2. */
export function checkAssignable(env: CodeEnv, expression: Expression, target: Type): Expression {
  const { type, at } = expression;
  if (isCompatible(env.table, type, target) || isErroneous(type) || isErroneous(target)) return expression;
  if (hasBrokenAncestor(type)) return errorAt(at, expression);
  if (expression.kind === "constant" && narrowsTo(expression.value, type, target)) return expression;
  if (blameMissingClass(env, at, type, target)) return errorAt(at, expression);
  const isLossy = type.kind === "primitive" && target.kind === "primitive" && isNumeric(type) && isNumeric(target);
  report(env, at, isLossy ? "lossy-conversion" : "incompatible-types", showType(type), showType(target));
  return errorAt(at, expression);
}

function finishFunction(env: CodeEnv, operand: FunctionOperand, target: Type, solution?: Bounds): Expression {
  const { at, description, declaredTypes, bound } = operand;
  if (isErroneous(target) || reportMissingBase(env, at, target)) return errorAt(at);
  const type = groundTarget(operand, target);
  const descriptor = functionTypeOf(type);
  if (!descriptor) {
    if (!blameMissingClass(env, at, target)) report(env, at, "not-functional", description, showType(target));
    return errorAt(at);
  }
  const { method, parameterTypes, result, thrown } = descriptor;
  const isLambda = description === "lambda expression";
  const { length } = parameterTypes;
  const hasArity = !isLambda || operand.fitsShape(length, true) || operand.fitsShape(length, false);
  const hasTypes = !declaredTypes || (areSameTypes(declaredTypes, parameterTypes) && isSubtype(type, target));
  if (!hasArity || !hasTypes || (isLambda && descriptor.typeParameters.length > 0)) {
    report(env, at, "lambda-parameters", showType(target), showTypes(parameterTypes));
    return errorAt(at);
  }
  checkFunctionClass(env, operand, target, type, descriptor);
  const checked = operand.bodyFor(declaredTypes ?? parameterTypes);
  checked.diagnostics.commitTo(env.diagnostics);
  const body = checked.build(result.kind === "void" ? undefined : (value) => finish(env, value, result, solution));
  return { kind: "lambda", at, type, method, parameters: checked.parameters, result, thrown, body, bound };
}
