import { haveSameErasure } from "../symbols/declare-members.js";
import {
  isInheritedBy,
  isSubsignature,
  isVirtual,
  memberMethods,
  overrides,
  signatureIn,
} from "../symbols/inheritance.js";
import { isAbstract } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isErroneous, isParameterized } from "../types/type.js";
import { hasKnownParameters, showOwned } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { canReplaceResult, checkOverride } from "./overriding.js";

/** JLS 8.1.1.1. An enum whose constants have bodies may leave its abstract methods to them. */
export function checkAbstractMethods({ symbol, report }: ClassCheck): void {
  if (symbol.isAbstract || symbol.hasBrokenSupertype) return;
  if (symbol.classKind === "enum" && !symbol.modifiers.has("final")) return;
  const missing = firstUnimplemented(symbol);
  const mayBeAbstract = symbol.classKind === "class" && symbol.nesting !== "anonymous";
  if (missing)
    report(symbol.declaration.at, "unimplemented-method", symbol.displayName, showOwned(missing), mayBeAbstract);
}

export function firstUnimplemented(symbol: ClassSymbol): MethodSymbol | undefined {
  if ([...symbol.ancestors].some((ancestor) => ancestor.hasBrokenSupertype)) return undefined;
  // A concrete superclass has already been checked for the abstract methods that it inherits.
  const owners = new Set([symbol]);
  for (const owner of owners) {
    const missing = owner.methods.find((method) => isAbstract(method) && !isImplemented(symbol, method));
    if (missing) return missing;
    for (const { symbol: next } of owner.supertypes) if (next.isAbstract || next.classKind === "enum") owners.add(next);
  }
  return undefined;
}

function isImplemented(symbol: ClassSymbol, method: MethodSymbol): boolean {
  // Modifiers that contradict `abstract` are already reported.
  if (!isVirtual(method) || method.declaration?.body) return true;
  const found =
    classImplementation(symbol, method) ??
    memberMethods(symbol, method.name).find(
      (other) => !isAbstract(other) && isVirtual(other) && overrides(other, method, symbol),
    );
  if (!found || isAbstract(found)) return false;
  return canReplaceResult(signatureIn(symbol.type, found), signatureIn(symbol.type, method));
}

/** The nearest method of the class or a superclass that is or overrides `method`, even if the override is illegal. */
function classImplementation(symbol: ClassSymbol, method: MethodSymbol): MethodSymbol | undefined {
  for (let owner: ClassSymbol | undefined = symbol; owner; owner = owner.superclass?.symbol) {
    const isDirect = owner.isSubclassOf(method.owner);
    const found = owner
      .methodsNamed(method.name)
      .filter((other) => isDirect || isInheritedBy(symbol, other))
      .filter(
        (other) =>
          other === method || overrides(other, method, symbol) || (!isAbstract(other) && fitsIn(symbol, other, method)),
      );
    if (found.length > 0) return found.find((other) => !isAbstract(other)) ?? found[0];
  }
  return undefined;
}

/** A superclass's method may come to match only under the type arguments that a subclass gives (JLS 8.4.8.1). */
function fitsIn(symbol: ClassSymbol, method: MethodSymbol, other: MethodSymbol): boolean {
  if (!isInheritedBy(symbol, method) || !isInheritedBy(symbol, other)) return false;
  return isSubsignature(signatureIn(symbol.type, method), signatureIn(symbol.type, other));
}

/** JLS 8.4.8.4 and 9.4.1.3: methods that this class is the first to inherit together must be compatible. */
export function checkInheritedMethods(check: ClassCheck): void {
  const { symbol } = check;
  const { supertypes } = symbol;
  if (supertypes.length < 2 && !supertypes.some(isParameterized)) return;
  const inherited = [...symbol.ancestors].flatMap((ancestor) => (ancestor === symbol ? [] : ancestor.methods));
  const counts = new Map<string, number>();
  for (const { name } of inherited) counts.set(name, (counts.get(name) ?? 0) + 1);
  for (const method of inherited) if (method.owner.isInterface) checkInheritedImplementation(check, method);
  for (const [name, count] of counts) {
    if (count < 2) continue;
    const methods = memberMethods(symbol, name).filter(
      (method) =>
        method.owner !== symbol && isVirtual(method) && isInheritedBy(symbol, method) && hasKnownParameters(method),
    );
    methods.forEach((method, index) => {
      for (const other of methods.slice(index + 1)) checkPair(check, method, other);
    });
  }
}

function haveMetBefore(symbol: ClassSymbol, a: MethodSymbol, b: MethodSymbol): boolean {
  return symbol.supertypes.some(({ symbol: parent }) => parent.ancestors.has(a.owner) && parent.ancestors.has(b.owner));
}

function checkInheritedImplementation(check: ClassCheck, method: MethodSymbol): void {
  const { symbol } = check;
  if (symbol.isInterface || !isVirtual(method) || !hasKnownParameters(method)) return;
  const found = classImplementation(symbol, method);
  if (!found || found.owner === symbol || !hasKnownParameters(found) || haveMetBefore(symbol, found, method)) return;
  // An abstract method implements nothing: it is inherited beside the interface's.
  if (!isAbstract(found)) checkOverride(check, symbol.declaration.at, found, method);
}

function checkPair(check: ClassCheck, a: MethodSymbol, b: MethodSymbol): void {
  const { symbol, report } = check;
  if (a.parameterTypes.length !== b.parameterTypes.length) return;
  const { declaration, displayName } = symbol;
  const conflict = (fault: "defaults" | "results" | "signatures"): void =>
    report(declaration.at, "conflicting-methods", displayName, showOwned(a), showOwned(b), fault);
  const [first, second] = [signatureIn(symbol.type, a), signatureIn(symbol.type, b)];
  if ([first, second].some(({ parameterTypes }) => parameterTypes.some(isErroneous))) return;
  const isEquivalent = isSubsignature(first, second) || isSubsignature(second, first);
  if (!a.owner.isInterface && !b.owner.isInterface) {
    const wereEquivalent = isSubsignature(a, b) || isSubsignature(b, a);
    if (!isEquivalent || wereEquivalent) return;
    if (isAbstract(a) === isAbstract(b)) conflict("signatures");
    else checkOverride(check, declaration.at, isAbstract(a) ? b : a, isAbstract(a) ? a : b);
  } else if (haveMetBefore(symbol, a, b) && !(isEquivalent && a.owner === b.owner && !haveSameErasure(a, b))) {
    return;
  } else if (!isEquivalent) {
    if (haveSameErasure(a, b)) report(declaration.at, "erasure-clash", showOwned(a), showOwned(b));
  } else if (!canReplaceResult(first, second) && !canReplaceResult(second, first)) {
    if (!memberMethods(symbol, a.name).some((third) => reconciles(symbol, third, [a, b]))) conflict("results");
  } else if (!(isAbstract(a) && isAbstract(b)) && a.owner.isInterface && b.owner.isInterface) {
    if (!classImplementation(symbol, a)) conflict("defaults");
  }
}

/** Whether one inherited method has a result that suits all of `methods`. */
function reconciles(symbol: ClassSymbol, method: MethodSymbol, methods: readonly MethodSymbol[]): boolean {
  const own = signatureIn(symbol.type, method);
  return methods
    .map((other) => signatureIn(symbol.type, other))
    .every((other) => isSubsignature(own, other) && canReplaceResult(own, other));
}
