import { Bounds } from "../inference/bounds.js";
import { declareVariables } from "../inference/result-constraint.js";
import type { ClassTable } from "../symbols/class-table.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { isSubsignature } from "../symbols/inheritance.js";
import { isAbstract } from "../symbols/symbols.js";
import { erasure, substitute } from "../types/substitution.js";
import { areSameTypes, isSubtype, isSubtypeUnchecked } from "../types/subtyping.js";
import type { Type } from "../types/type.js";
import { isPertinent } from "./constrain.js";
import { isTyped } from "./operand.js";
import type { FunctionOperand, Operand } from "./operand.js";
import { formalType } from "./overloads.js";
import type { Attempt } from "./overloads.js";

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
  const resultOf = ({ signature }: Attempt): Type => erasure(signature.result);
  const preferred = maximal.find((a) => maximal.every((b) => isSubtype(resultOf(a), resultOf(b)))) ?? maximal[0];
  const thrown = maximal
    .flatMap((a) => a.signature.thrown)
    .filter((type) => maximal.every((b) => b.signature.thrown.some((other) => isSubtype(type, other))));
  return [{ ...preferred, thrown }];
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
  if (operand?.kind === "choice") return operand.results.every((result) => isBetterTarget(bounds, s, t, result));
  if (operand?.kind === "function" && isPertinent(operand) && s.kind === "class" && t.kind === "class") {
    const areRelated = s.symbol.isSubclassOf(t.symbol) || t.symbol.isSubclassOf(s.symbol);
    const [own, other] = areRelated ? [] : [functionTypeOf(s), functionTypeOf(t)];
    if (own && other) {
      return (
        areSameTypes(own.parameterTypes, other.parameterTypes, bounds) &&
        isBetterResult(bounds, own.result, other.result, operand)
      );
    }
  }
  return isSubtypeUnchecked(s, t, bounds);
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
