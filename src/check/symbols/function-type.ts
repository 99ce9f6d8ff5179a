import { erasure, meet, seenFrom } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { isObject, mentions, partsOf } from "../types/type.js";
import type { ClassType, Type } from "../types/type.js";
import { haveSameErasure } from "./declare-members.js";
import { isSubsignature, memberMethods, signatureIn } from "./inheritance.js";
import type { Signature } from "./inheritance.js";
import { isAbstract } from "./symbols.js";
import type { ClassSymbol, MethodSymbol } from "./symbols.js";

export interface FunctionType extends Signature {
  readonly method: MethodSymbol;
}

const abstractMethodCache = new WeakMap<ClassSymbol, MethodSymbol[] | undefined>();

/** After an edit to the members of the interface or of an ancestor. */
export function forgetAbstractMethods(symbol: ClassSymbol): void {
  if (abstractMethodCache.has(symbol)) abstractMethodCache.set(symbol, undefined);
}

/** Whether any code has depended on the interface's being functional, or not. */
export function hasServedAsFunction(symbol: ClassSymbol): boolean {
  return abstractMethodCache.has(symbol);
}

/** The abstract methods of an interface, apart from those that `Object` implements. */
function abstractMethods(symbol: ClassSymbol): MethodSymbol[] {
  let found = abstractMethodCache.get(symbol);
  if (!found) {
    const object = symbol.env.table.object.symbol;
    const names = new Set(
      [...symbol.ancestors].flatMap((owner) => owner.methods.filter(isAbstract).map(({ name }) => name)),
    );
    const isFromObject = (method: MethodSymbol): boolean =>
      object.methodsNamed(method.name).some((other) => other.modifiers.has("public") && haveSameErasure(method, other));
    found = [...names]
      .flatMap((name) => memberMethods(symbol, name))
      .filter((method) => isAbstract(method) && !isFromObject(method));
    abstractMethodCache.set(symbol, found);
  }
  return found;
}

/** JLS 9.9. Undefined unless the type is a functional interface, or an intersection that acts as one. */
export function functionTypeOf(type: Type): FunctionType | undefined {
  const site = nonWildcardParameterization(type);
  const candidates: FunctionType[] = [];
  for (const part of partsOf(site).filter((part) => !isObject(part))) {
    if (part.kind !== "class" || part.symbol.classKind !== "interface" || part.symbol.modifiers.has("sealed")) {
      return undefined;
    }
    candidates.push(...abstractMethods(part.symbol).map((method) => ({ ...signatureIn(part, method), method })));
  }
  if (candidates.length === 1) return candidates[0];
  const covers = (best: FunctionType, other: FunctionType): boolean =>
    best.method.name === other.method.name &&
    isSubsignature(best, other) &&
    isSubtype(erasure(best.result), erasure(other.result));
  const best = candidates.find((one) => candidates.every((other) => covers(one, other)));
  const isAllowed = (type: Type): boolean =>
    candidates.every(({ thrown }) => thrown.some((wider) => isSubtype(erasure(type), erasure(wider))));
  return best && { ...best, thrown: candidates.flatMap(({ thrown }) => thrown).filter(isAllowed) };
}

/** JLS 9.9: each wildcard gives way to its bound. */
export function nonWildcardParameterization(type: Type): Type {
  if (type.kind !== "class" || !type.arguments.some((argument) => argument.kind === "wildcard")) return type;
  const parameters: readonly Type[] = type.symbol.typeParameters;
  const grounded = type.arguments.map((argument, index) => {
    if (argument.kind !== "wildcard") return argument;
    const declared = type.symbol.typeParameters[index].upper;
    const isRecursive = mentions(declared, (inner) => parameters.includes(inner));
    const bound = isRecursive ? erasure(declared) : seenFrom(type, declared);
    if (argument.lower) return argument.lower;
    if (!argument.upper) return bound;
    return isRecursive || argument.upper.kind === "inference" ? argument.upper : meet([argument.upper, bound]);
  });
  return { ...type, arguments: grounded } satisfies ClassType;
}
