import { Bounds } from "../inference/bounds.js";
import { declareVariables } from "../inference/result-constraint.js";
import type { ClassTable } from "../symbols/class-table.js";
import { mapSignature } from "../symbols/inheritance.js";
import type { Signature } from "../symbols/inheritance.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { substitute } from "../types/substitution.js";
import { isSubtypeUnchecked, needsUncheckedConversion } from "../types/subtyping.js";
import { errorType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { constrain } from "./constrain.js";
import { mostSpecific } from "./most-specific.js";
import type { Operand } from "./operand.js";

export interface Candidate {
  readonly method: MethodSymbol;
  readonly signature: Signature;
}

/** Most overloads are ruled out by their number of parameters, before their signature is needed. */
export class LazyCandidate implements Candidate {
  private found: Signature | undefined;

  constructor(
    readonly method: MethodSymbol,
    private readonly signatureOf: (method: MethodSymbol) => Signature,
  ) {}

  get signature(): Signature {
    return (this.found ??= this.signatureOf(this.method));
  }
}

export interface Arguments {
  readonly operands: readonly Operand[];
  readonly typeArguments: readonly Type[];
}

export type Phase = "strict" | "loose" | "variableArity";

/** A candidate with inference variables, or the given type arguments, in place of its type parameters. */
export interface Attempt extends Candidate, Omit<Signature, "typeParameters"> {
  readonly bounds: Bounds;
  readonly typeArguments: readonly Type[];
  readonly phase: Phase;
  /** The index of the first argument that does not fit; -1 when the type arguments do not. */
  readonly mismatch: number | undefined;
  readonly isUnchecked: boolean;
}

/** JLS 15.12.2. One result is the chosen method, several are ambiguous. */
export function resolveOverload(table: ClassTable, candidates: readonly Candidate[], given: Arguments): Attempt[] {
  for (const phase of ["strict", "loose", "variableArity"] as const) {
    const applicable: Attempt[] = [];
    for (const candidate of candidates) {
      const tried = hasArity(candidate.method, given.operands.length, phase) && attempt(table, candidate, given, phase);
      if (tried && tried.mismatch === undefined) applicable.push(tried);
    }
    if (applicable.length > 0)
      return applicable.length === 1 ? applicable : mostSpecific(table, applicable, given.operands);
  }
  return [];
}

export function hasArity(method: MethodSymbol, count: number, phase: Phase): boolean {
  const { length } = method.parameterTypes;
  return phase === "variableArity" ? method.isVarargs && count >= length - 1 : count === length;
}

/** The type that the argument at `index` must have. */
export function formalType(parameterTypes: readonly Type[], index: number, phase: Phase): Type {
  if (phase !== "variableArity" || index < parameterTypes.length - 1) return parameterTypes[index];
  const last = parameterTypes[parameterTypes.length - 1];
  return last.kind === "array" ? last.element : errorType;
}

/** JLS 18.5.1. */
export function attempt(table: ClassTable, candidate: Candidate, given: Arguments, phase: Phase): Attempt {
  const { typeParameters } = candidate.signature;
  const bounds = new Bounds(table);
  const isExplicit = given.typeArguments.length > 0 && typeParameters.length > 0;
  const typeArguments = isExplicit ? given.typeArguments : declareVariables(bounds, typeParameters);
  const instantiate = (type: Type): Type => substitute(type, typeParameters, typeArguments);
  const { method, signature } = candidate;
  const { parameterTypes, result, thrown } =
    typeParameters.length > 0 ? mapSignature(signature, instantiate) : signature;
  let isUnchecked = false;
  const outcome = (mismatch: number | undefined): Attempt => {
    return { method, signature, parameterTypes, result, thrown, bounds, typeArguments, phase, mismatch, isUnchecked };
  };
  const isWithinBounds = (type: Type, index: number): boolean =>
    isSubtypeUnchecked(type, instantiate(typeParameters[index].upper));
  if (isExplicit && (typeArguments.length !== typeParameters.length || !typeArguments.every(isWithinBounds))) {
    return outcome(-1);
  }
  for (let index = 0; index < given.operands.length; index++) {
    const operand = given.operands[index];
    const formal = formalType(parameterTypes, index, phase);
    if (!constrain(bounds, operand, formal, phase === "strict" ? "strict" : "loose") || bounds.failed) {
      return outcome(index);
    }
    isUnchecked ||= bounds.isUnchecked || isUncheckedArgument(operand, formal);
  }
  if (thrown.length > 0) {
    // The variables of a diamond's class are not inferred as unchecked exceptions, only a method's own.
    const own = typeArguments.slice(typeArguments.length - method.typeParameters.length);
    for (const variable of bounds.freeIn(thrown)) if (own.includes(variable)) bounds.of(variable).isThrown = true;
  }
  return outcome(undefined);
}

function isUncheckedArgument(operand: Operand, formal: Type): boolean {
  switch (operand.kind) {
    case "function":
      return false;
    case "choice":
      return operand.results.some((result) => isUncheckedArgument(result, formal));
    case "pending": {
      const { bounds, result } = operand;
      const below = result.kind === "inference" ? [...bounds.of(result).equal, ...bounds.of(result).lower] : [result];
      return below.some((type) => needsUncheckedConversion(bounds.apply(type), formal));
    }
    default:
      return needsUncheckedConversion(operand.type, formal);
  }
}
