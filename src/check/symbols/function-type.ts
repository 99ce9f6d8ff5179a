import { greatestLowerBound } from "../types/greatest-lower-bound.js";
import { hasWildcardArguments, intersectionOf, isObject, isProper, mentions, partsOf } from "../types/type.js";
import type { ClassType, Type } from "../types/type.js";
import { haveSameErasure } from "./declare-members.js";
import { memberMethods, signatureIn, withoutOverridden } from "./inheritance.js";
import type { Signature } from "./inheritance.js";
import { preferredSignature, sharedExceptions } from "./merged-methods.js";
import { isAbstract } from "./symbols.js";
import type { ClassSymbol, MethodSymbol } from "./symbols.js";

export interface FunctionType extends Signature {
  readonly method: MethodSymbol;
}

const abstractMethodCache = new WeakMap<ClassSymbol, MethodSymbol[]>();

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
  const parts = partsOf(site).filter((part) => !isObject(part));
  if (!parts.every(isOpenInterface)) return undefined;
  const methods = parts.length === 1 ? abstractMethods(parts[0].symbol) : abstractMethodsOfIntersection(parts);
  const candidates = methods.map((method): FunctionType => ({ ...signatureIn(site, method), method }));
  if (candidates.length === 1) return candidates[0];
  if (methods.some(({ name }) => name !== methods[0].name)) return undefined;
  const best = preferredSignature(candidates);
  return best && { ...best, thrown: sharedExceptions(best, candidates) };
}

function isOpenInterface(type: Type): type is ClassType {
  return type.kind === "class" && type.symbol.classKind === "interface" && !type.symbol.modifiers.has("sealed");
}

/** A default method of one part may implement an abstract method of another. */
function abstractMethodsOfIntersection(parts: readonly ClassType[]): MethodSymbol[] {
  const methods = new Set(parts.flatMap(({ symbol }) => abstractMethods(symbol)));
  const namesakes = [...methods].flatMap(({ name }) => parts.flatMap(({ symbol }) => memberMethods(symbol, name)));
  return withoutOverridden(namesakes).filter((method) => methods.has(method));
}

/** JLS 9.9: each wildcard gives way to its bound. */
export function nonWildcardParameterization(type: Type): Type {
  if (type.kind === "intersection") return intersectionOf(type.parts.map(nonWildcardParameterization));
  if (type.kind !== "class" || !hasWildcardArguments(type)) return type;
  const parameters: readonly Type[] = type.symbol.typeParameters;
  const grounded = type.arguments.map((argument, index) => {
    if (argument.kind !== "wildcard") return argument;
    if (argument.lower) return argument.lower;
    const declared = type.symbol.typeParameters[index].upper;
    const isDependent = mentions(declared, (inner) => parameters.includes(inner));
    if (!argument.upper) return isDependent ? type.symbol.env.table.object : declared;
    return isDependent || !isProper(argument.upper) ? argument.upper : greatestLowerBound([argument.upper, declared]);
  });
  return { ...type, arguments: grounded } satisfies ClassType;
}
