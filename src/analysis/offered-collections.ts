import { isVirtual, lookupOrder } from "../check/symbols/inheritance.js";
import type { ClassSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { classesOf } from "../check/types/substitution.js";
import type { Type } from "../check/types/type.js";

const COLLECTION = /^java\.util\.(Collection|Map|Map\.Entry|Iterator)$/;

/** A stream or a spliterator would bring much of the library with it, and Lua could call none of its methods. */
const UNUSABLE_RESULT = /^java\.util\.(stream\.|Spliterator)/;

const OF_OBJECT = ["equals", "hashCode", "toString"];

/**
 * The collection classes of the JDK that Lua can get hold of through values of these types, each with its methods. They
 * include the classes of the elements, and of views and iterators.
 */
export function collectionMethods(types: readonly Type[]): Map<ClassSymbol, MethodSymbol[]> {
  const found = new Map<ClassSymbol, MethodSymbol[]>();
  function follow(type: Type): void {
    if (type.kind === "array") follow(type.element);
    if (type.kind === "wildcard" && type.upper) follow(type.upper);
    if (type.kind !== "class" || !isCollection(type.symbol)) return;
    type.arguments.forEach(follow);
    if (found.has(type.symbol)) return;
    const methods = lookupOrder(type.symbol).flatMap((owner) => owner.methods.filter(isUsable));
    found.set(type.symbol, methods);
    for (const { result } of methods) follow(result);
  }
  types.forEach(follow);
  return found;
}

function isCollection({ ancestors }: ClassSymbol): boolean {
  return [...ancestors].some(({ qualifiedName }) => COLLECTION.test(qualifiedName));
}

function isUsable(method: MethodSymbol): boolean {
  const { owner, modifiers, name, result } = method;
  if (owner.provenance !== "runtime" || !modifiers.has("public") || !isVirtual(method)) return false;
  if (owner.qualifiedName === "java.lang.Object") return OF_OBJECT.includes(name);
  return !classesOf(result).some(({ qualifiedName }) => UNUSABLE_RESULT.test(qualifiedName));
}
