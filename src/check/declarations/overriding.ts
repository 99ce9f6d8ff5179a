import { haveSameErasure } from "../symbols/declare-members.js";
import { isInheritedBy, isSubsignature, lookupOrder, overriddenBy, signatureIn } from "../symbols/inheritance.js";
import type { Signature } from "../symbols/inheritance.js";
import { isStatic, showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isChecked } from "../types/exceptions.js";
import { erasure, substitute } from "../types/substitution.js";
import { isSameType, isSubtype, isSubtypeUnchecked } from "../types/subtyping.js";
import { isErroneous, isReference, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { hasKnownParameters, showOwned } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { accessRank, showAccess } from "./modifiers.js";

/** The final methods of `Object` that the runtime omits because it has no threads. */
const monitorMethods = ["notify()", "notifyAll()", "wait()", "wait(long)", "wait(long, int)"];

/** JLS 8.4.8.3 and 9.4.1, for the methods that a class declares. */
export function checkOverriding(check: ClassCheck): void {
  const { symbol, report } = check;
  for (const method of symbol.methods.filter(hasKnownParameters)) {
    const overridden = overriddenBy(method).filter(hasKnownParameters);
    for (const other of overridden) checkOverride(check, method.at, method, other);
    if (monitorMethods.includes(showMethod(method))) {
      report(method.at, "override-final", showMethod(method), `${showMethod(method)} of Object`, false);
    }
    checkErasureClashes(check, method, overridden);
  }
}

/** Checks that `method`, which the class may only inherit, can take the place of `other`. */
export function checkOverride(
  { symbol, report }: ClassCheck,
  at: number,
  method: MethodSymbol,
  other: MethodSymbol,
): void {
  const shown = [method.owner === symbol ? showMethod(method) : showOwned(method), showOwned(other)] as const;
  const [own, inherited] = [signatureIn(symbol.type, method), signatureIn(symbol.type, other)];
  if (isStatic(method) !== isStatic(other)) {
    report(at, "override-static", ...shown, isStatic(method));
  } else if (other.modifiers.has("final") || (method.modifiers.has("default") && !other.owner.isInterface)) {
    report(at, "override-final", ...shown, !other.modifiers.has("final"));
  } else if (accessRank(method.modifiers) < accessRank(other.modifiers)) {
    report(at, "override-access", ...shown, showAccess(other.modifiers));
  } else if (!canReplaceResult(own, inherited)) {
    report(at, "override-result", ...shown, showType(own.result), showType(inherited.result));
  } else {
    const allowed = inherited.thrown.map((type) => erasure(adapt(type, inherited, own)));
    const extra = own.thrown.find((type) => isChecked(type) && !allowed.some((wider) => isSubtype(type, wider)));
    if (extra) report(at, "override-throws", ...shown, showType(extra));
  }
}

function adapt(type: Type, from: Signature, to: Signature): Type {
  return substitute(type, from.typeParameters, to.typeParameters);
}

/** Return-type-substitutability (JLS 8.4.5). */
export function canReplaceResult(own: Signature, inherited: Signature): boolean {
  const wanted = adapt(inherited.result, inherited, own);
  if (isErroneous(own.result) || isErroneous(wanted) || isSameType(own.result, wanted)) return true;
  if (!isReference(own.result) || !isReference(wanted)) return false;
  if (isSubtypeUnchecked(own.result, wanted)) return true;
  return !isSubsignature(inherited, own) && isSubtype(own.result, erasure(wanted));
}

/** The methods of that name in the proper supertypes, overridden or not, that the class could inherit. */
export function inheritableMethods(symbol: ClassSymbol, name: string): MethodSymbol[] {
  return lookupOrder(symbol)
    .flatMap((ancestor) => (ancestor === symbol ? [] : ancestor.methodsNamed(name)))
    .filter((method) => isInheritedBy(symbol, method) && !(isStatic(method) && method.owner.isInterface))
    .filter((method) => !symbol.isInterface || method.modifiers.has("public"));
}

/** After erasure, a method must not take the place of one that it does not override. */
function checkErasureClashes(check: ClassCheck, method: MethodSymbol, overridden: readonly MethodSymbol[]): void {
  const { symbol, report } = check;
  for (const other of inheritableMethods(symbol, method.name).filter(hasKnownParameters)) {
    if (overridden.includes(other) || isSubsignature(method, signatureIn(symbol.type, other))) continue;
    const clashing = [method, ...overridden].find((own) => haveSameErasure(own, other));
    if (clashing) report(method.at, "erasure-clash", showOwned(clashing), showOwned(other));
  }
}
