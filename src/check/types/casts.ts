import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { boxOf, isNumeric, primitiveOf } from "./conversions.js";
import { asSuper, capture, erasure, isArraySupertype, mapVariables } from "./substitution.js";
import { isSameType, isSubtype } from "./subtyping.js";
import { allArguments, isParameterized, isReference, isReifiable, mentions, upperBound } from "./type.js";
import type { ClassType, Type } from "./type.js";

/** JLS 5.5. */
export function isCastable(table: ClassTable, s: Type, t: Type): boolean {
  if (s.kind === "error" || t.kind === "error") return true;
  if (s.kind === "void" || t.kind === "void") return false;
  if (s.kind === "primitive") {
    return t.kind === "primitive" ? isNumeric(s) === isNumeric(t) : isSubtype(boxOf(table, s), t);
  }
  if (t.kind !== "primitive") return mayOverlap(s, t);
  const unboxed = primitiveOf(s);
  return unboxed ? isSubtype(unboxed, t) : s.kind !== "null" && mayOverlap(s, boxOf(table, t));
}

/** Whether one object could be of both reference types (JLS 5.1.6.1). */
function mayOverlap(s: Type, t: Type): boolean {
  if (s.kind === "null" || t.kind === "null" || s.kind === "error" || t.kind === "error") return true;
  if (s.kind === "variable" || t.kind === "variable") return mayOverlap(upperBound(s), upperBound(t));
  if (s.kind === "intersection") return s.parts.every((part) => mayOverlap(part, t));
  if (t.kind === "intersection") return mayOverlap(t, s);
  if (s.kind === "array" && t.kind === "array") {
    return isReference(s.element) && isReference(t.element)
      ? mayOverlap(s.element, t.element)
      : s.element === t.element;
  }
  if (s.kind === "array") return t.kind === "class" && isArraySupertype(t.symbol);
  if (t.kind === "array") return mayOverlap(t, s);
  if (s.kind !== "class" || t.kind !== "class" || areDisjoint(s.symbol, t.symbol)) return false;
  // As in javac, the wildcards of the source type are compared exactly only in an upcast or a downcast.
  const areRelated = s.symbol.isSubclassOf(t.symbol) || t.symbol.isSubclassOf(s.symbol);
  const [source, target] = [s, t].map(capture);
  return [...s.symbol.ancestors].every((symbol) => {
    const argumentsOf = (type: Type): readonly Type[] => allArguments(asSuper(type, symbol) ?? symbol.rawType);
    const a = areRelated ? argumentsOf(source).map(asWritten) : argumentsOf(source);
    const b = argumentsOf(target).map(asWritten);
    return a.length !== b.length || !a.some((argument, index) => areProvablyDistinct(argument, b[index]));
  });
}

function asWritten(argument: Type): Type {
  return (argument.kind === "variable" && argument.captured) || argument;
}

function areDisjoint(a: ClassSymbol, b: ClassSymbol): boolean {
  if (a.isSubclassOf(b) || b.isSubclassOf(a)) return false;
  if (!a.isInterface && !b.isInterface) return true;
  // The bodies of an enum's constants implement nothing that the enum does not.
  if ([a, b].some((one) => one.isFinal || one.classKind === "enum")) return true;
  const isClosedTo = (sealed: ClassSymbol, other: ClassSymbol): boolean =>
    sealed.modifiers.has("sealed") && sealed.permitted.every((subclass) => areDisjoint(subclass, other));
  return isClosedTo(a, b) || isClosedTo(b, a);
}

/** JLS 4.5. A type variable may stand for much, so types that mention one are compared by their erasures. */
function areProvablyDistinct(a: Type, b: Type): boolean {
  const isOpen = (type: Type): boolean => type.kind === "variable" || type.kind === "wildcard";
  const isExact = ![a, b].some((type) => mentions(type, (inner) => inner.kind === "variable"));
  const known = (type: Type): Type => (isExact ? type : erasure(type));
  if (!isOpen(a) && !isOpen(b)) return !isSameType(known(a), known(b));
  const upper = (type: Type): Type | undefined => (type.kind === "wildcard" ? type.upper : type);
  const lower = (type: Type): Type | undefined => (type.kind === "wildcard" ? type.lower : type);
  const excludes = (low: Type | undefined, high: Type | undefined): boolean =>
    !!low && !!high && low.kind !== "variable" && !isSubtype(known(low), known(high));
  const [upperA, upperB] = [upper(a), upper(b)];
  if (upperA && upperB && isOpen(a) && isOpen(b) && !mayOverlap(known(upperA), known(upperB))) return true;
  return excludes(lower(a), upperB) || excludes(lower(b), upperA);
}

/** Whether a test of the class alone proves that a value of type `s` is a `t` (JLS 5.1.6.2). */
export function isCheckedCast(s: Type, t: Type): boolean {
  if (isReifiable(t) || isSubtype(s, t)) return true;
  const source = upperBound(s);
  if (source.kind === "array" && t.kind === "array") return isCheckedCast(source.element, t.element);
  return t.kind === "class" && isSubtype(parameterizationWithin(t.symbol, s), t);
}

/** The most that is known of a `symbol` instance's type arguments, given that it is also a `known`. */
function parameterizationWithin(symbol: ClassSymbol, known: Type): ClassType {
  const found = new Map<Type, Type>();
  const match = (pattern: Type, actual: Type | undefined): void => {
    if (!actual) return;
    if (pattern.kind === "variable") found.set(pattern, actual);
    else if (pattern.kind === "array" && actual.kind === "array") match(pattern.element, actual.element);
    else if (pattern.kind === "class" && actual.kind === "class" && isParameterized(actual)) {
      pattern.arguments.forEach((argument, index) => match(argument, actual.arguments[index]));
    }
  };
  for (const ancestor of symbol.ancestors) match(asSuper(symbol.type, ancestor) as ClassType, asSuper(known, ancestor));
  return mapVariables(symbol.type, (variable) => found.get(variable) ?? { kind: "wildcard" }) as ClassType;
}
