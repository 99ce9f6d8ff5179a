import { Bounds } from "../inference/bounds.js";
import { declareVariables } from "../inference/result-constraint.js";
import type { ClassTable } from "../symbols/class-table.js";
import { haveSameErasure } from "../symbols/declare-members.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { isSubsignature } from "../symbols/inheritance.js";
import type { Signature } from "../symbols/inheritance.js";
import { preferredSignature, sharedExceptions } from "../symbols/merged-methods.js";
import { isAbstract } from "../symbols/symbols.js";
import { capture, substitute } from "../types/substitution.js";
import { isSameType, isSubtype, isSubtypeWithoutCapture } from "../types/subtyping.js";
import type { Type, TypeVariable } from "../types/type.js";
import { isProper, mentions } from "../types/type.js";
import { isTyped } from "./operand.js";
import type { FunctionOperand, Operand } from "./operand.js";
import { formalType } from "./overloads.js";
import type { Attempt } from "./overloads.js";
import { isPertinent } from "./pertinence.js";

/** JLS 15.12.2.5. */
export function mostSpecific(table: ClassTable, applicable: Attempt[], operands: readonly Operand[]): Attempt[] {
  if (applicable.length === 1) return applicable;
  const beats = (a: Attempt, b: Attempt): boolean => isMoreSpecific(table, a, b, operands);
  const maximal = applicable.filter((a) => !applicable.some((b) => a !== b && beats(b, a) && !beats(a, b)));
  const isEquivalent = ({ signature }: Attempt): boolean =>
    isSubsignature(signature, maximal[0].signature) || isSubsignature(maximal[0].signature, signature);
  if (maximal.length < 2 || !maximal.every(isEquivalent)) return maximal;
  const concrete = maximal.filter(({ method }) => !isAbstract(method) && !method.owner.isInterface);
  if (concrete.length > 0) return concrete;
  return mergeAbstract(maximal);
}

/** As in javac, abstract methods count as one only when they are declared with the same erasure. */
function mergeAbstract(attempts: Attempt[]): Attempt[] {
  const signatures = attempts.map(({ signature }) => signature);
  const areAlike = attempts.every(({ method }) => haveSameErasure(method, attempts[0].method));
  const signature = areAlike ? preferredSignature(signatures) : undefined;
  if (!signature) return attempts;
  const preferred = attempts[signatures.indexOf(signature)];
  const instantiate = (type: Type): Type => substitute(type, signature.typeParameters, preferred.typeArguments);
  return [{ ...preferred, thrown: sharedExceptions(signature, signatures).map(instantiate) }];
}

/** JLS 18.5.4. */
function isMoreSpecific(table: ClassTable, a: Attempt, b: Attempt, operands: readonly Operand[]): boolean {
  const bounds = new Bounds(table);
  const { typeParameters } = b.signature;
  const variables = declareVariables(bounds, typeParameters);
  const own = a.signature.parameterTypes;
  const others = b.signature.parameterTypes.map((type) => substitute(type, typeParameters, variables));
  const count = Math.max(operands.length, own.length, others.length);
  return Array.from({ length: count }, (_, index) => index).every((index) =>
    isBetterTarget(bounds, formalType(own, index, a.phase), formalType(others, index, b.phase), operands.at(index)),
  );
}

function isBetterTarget(bounds: Bounds, s: Type, t: Type, operand: Operand | undefined): boolean {
  if (
    operand &&
    !isTyped(operand) &&
    operand.kind !== "pending" &&
    isPertinent(operand) &&
    areUnrelatedFunctions(s, t)
  ) {
    return operand.kind === "choice"
      ? operand.results.every((result) => isBetterTarget(bounds, s, t, result))
      : isBetterFunction(bounds, s, t, operand);
  }
  return isSubtypeWithoutCapture(s, t, bounds);
}

function areUnrelatedFunctions(s: Type, t: Type): boolean {
  if (s.kind !== "class" || t.kind !== "class") return false;
  if (s.symbol.isSubclassOf(t.symbol) || t.symbol.isSubclassOf(s.symbol)) return false;
  return functionTypeOf(s) !== undefined && functionTypeOf(t) !== undefined;
}

/** Whether the functional interface `s` is more specific than `t` for a lambda or method reference. */
function isBetterFunction(bounds: Bounds, s: Type, t: Type, operand: FunctionOperand): boolean {
  const [own, captured, other] = [s, capture(s), t].map(functionTypeOf);
  if (!own || !captured || !other || own.typeParameters.length !== other.typeParameters.length) return false;
  const rename = ({ typeParameters }: Signature, type: Type): Type =>
    substitute(type, typeParameters, other.typeParameters);
  // An inference variable cannot stand for a type that mentions the function's own type parameters.
  const canRelate = (mine: Type, theirs: Type): boolean =>
    isProper(theirs) || !mentions(mine, (inner) => other.typeParameters.includes(inner as TypeVariable));
  const hasSameBound = ({ upper }: TypeVariable, index: number): boolean =>
    canRelate(rename(own, upper), other.typeParameters[index].upper) &&
    isSameType(rename(own, upper), other.typeParameters[index].upper, bounds);
  const hasSameParameter = (theirs: Type, index: number): boolean => {
    const mine = rename(own, own.parameterTypes[index]);
    return (
      canRelate(mine, theirs) &&
      isSubtype(theirs, rename(captured, captured.parameterTypes[index]), bounds) &&
      isSameType(mine, theirs, bounds)
    );
  };
  const result = rename(captured, captured.result);
  return (
    own.typeParameters.every(hasSameBound) &&
    own.parameterTypes.length === other.parameterTypes.length &&
    other.parameterTypes.every(hasSameParameter) &&
    canRelate(result, other.result) &&
    isBetterResult(bounds, result, other.result, operand)
  );
}

function isBetterResult(bounds: Bounds, s: Type, t: Type, operand: FunctionOperand): boolean {
  if (t.kind === "void" || s.kind === "void") return t.kind === "void";
  const results = operand.declaredTypes ? operand.bodyFor(operand.declaredTypes).results : [];
  const wantsPrimitive = s.kind === "primitive";
  if (wantsPrimitive !== (t.kind === "primitive")) {
    if (operand.exact) return (operand.exact.result.kind === "primitive") === wantsPrimitive;
    const isPrimitive = (result: Operand): boolean => isTyped(result) && result.type.kind === "primitive";
    return results.length > 0 && results.every((result) => isPrimitive(result) === wantsPrimitive);
  }
  if (results.length === 0) return isSubtype(s, t, bounds);
  return results.every((result) => isBetterTarget(bounds, s, t, result));
}
