import { haveSameErasure } from "../symbols/declare-members.js";
import { isSubsignature, memberMethods, signatureIn, withoutOverridden } from "../symbols/inheritance.js";
import type { Signature } from "../symbols/inheritance.js";
import { isAbstract, isStatic } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { isChecked } from "../types/exceptions.js";
import { capture, classesOf, erasure } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { intersectionOf, showType } from "../types/type.js";
import type { IntersectionType, Type } from "../types/type.js";
import { hasKnownParameters, showOwned } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { canReplaceResult } from "./overriding.js";

/** The methods of one name that the parts of an intersection bring together. */
interface Meeting {
  readonly type: Type;
  readonly methods: readonly MethodSymbol[];
  readonly at: number;
  readonly report: ClassCheck["report"];
}

/** JLS 4.9: a class must be able to inherit the methods of all the parts of a bound, or of the type of a cast. */
export function checkIntersection(report: ClassCheck["report"], at: number, written: IntersectionType): void {
  const type = intersectionOf(written.parts.map(capture));
  const classes = classesOf(type);
  const ancestors = classes.slice(1).flatMap((symbol) => [...symbol.ancestors]);
  const interfaceMethods = ancestors.flatMap(({ isInterface, methods }) => (isInterface ? methods : []));
  for (const name of new Set(interfaceMethods.map((method) => method.name))) {
    const byPart = classes.map((symbol) => memberMethods(symbol, name).filter(isInheritable));
    const methods = withoutOverridden(byPart.flat());
    methods.forEach((a, index) => {
      for (const b of methods.slice(index + 1)) {
        const haveMet = byPart.some((members) => members.includes(a) && members.includes(b));
        if (!haveMet) checkPair({ type, methods, at, report }, a, b);
      }
    });
  }
}

function isInheritable(method: MethodSymbol): boolean {
  return (
    hasKnownParameters(method) && !method.modifiers.has("private") && !(isStatic(method) && method.owner.isInterface)
  );
}

function checkPair(meeting: Meeting, a: MethodSymbol, b: MethodSymbol): void {
  const { type, methods, at, report } = meeting;
  const [first, second] = [signatureIn(type, a), signatureIn(type, b)];
  const shown = [showOwned(a), showOwned(b)] as const;
  const alike = methods.filter((method) => areEquivalent(signatureIn(type, method), first));
  const suitsBoth = (method: MethodSymbol): boolean =>
    [first, second].every((other) => canReplaceResult(signatureIn(type, method), other));
  if (!areEquivalent(first, second)) {
    if (haveSameErasure(a, b)) report(at, "erasure-clash", ...shown);
  } else if (!a.owner.isInterface && !isAbstract(a)) {
    checkImplementation(meeting, a, b);
  } else if (!alike.some(suitsBoth)) {
    report(at, "conflicting-methods", showType(type), ...shown, "results");
  } else if (!(isAbstract(a) && isAbstract(b)) && alike.every(({ owner }) => owner.isInterface)) {
    report(at, "conflicting-methods", showType(type), ...shown, "defaults");
  }
}

/** A concrete method of the class part implements the interfaces' methods. */
function checkImplementation({ type, at, report }: Meeting, method: MethodSymbol, other: MethodSymbol): void {
  const [own, wanted] = [signatureIn(type, method), signatureIn(type, other)];
  const shown = [showOwned(method), showOwned(other)] as const;
  const extra = own.thrown.find(
    (one) => isChecked(one) && !wanted.thrown.some((wider) => isSubtype(one, erasure(wider))),
  );
  if (isStatic(method)) report(at, "override-static", ...shown, true);
  else if (!method.modifiers.has("public")) report(at, "override-access", ...shown, "public");
  else if (!canReplaceResult(own, wanted))
    report(at, "override-result", ...shown, showType(own.result), showType(wanted.result));
  else if (extra) report(at, "override-throws", ...shown, showType(extra));
}

function areEquivalent(a: Signature, b: Signature): boolean {
  return isSubsignature(a, b) || isSubsignature(b, a);
}
