import type { PrimitiveName } from "../../syntax/ast.js";
import { asSuper, capture, erasure, seenFrom } from "./substitution.js";
import { isObject, isParameterized, isProper, isRaw, isReference, partsOf, upperBound } from "./type.js";
import type { ClassType, InferenceVariable, Type } from "./type.js";

export type BoundKind = "equal" | "upper" | "lower";

/** Takes the bounds that a relation between types with inference variables reduces to (JLS 18.2). */
export interface BoundSink {
  add(variable: InferenceVariable, kind: BoundKind, bound: Type): boolean;
}

const widerPrimitives: Record<PrimitiveName, readonly PrimitiveName[]> = {
  boolean: [],
  byte: ["short", "int", "long", "float", "double"],
  short: ["int", "long", "float", "double"],
  char: ["int", "long", "float", "double"],
  int: ["long", "float", "double"],
  long: ["float", "double"],
  float: ["double"],
  double: [],
};

/** Subtyping with wildcards is undecidable. A question that passes through this many `? super` is taken to fail. */
const mostReversals = 24;

export function isSameType(s: Type, t: Type, sink?: BoundSink): boolean {
  if (s === t || s.kind === "error" || t.kind === "error") return true;
  if (sink && s.kind === "inference") return isBound(t) && sink.add(s, "equal", t);
  if (sink && t.kind === "inference") return isBound(s) && sink.add(t, "equal", s);
  if (s.kind === "class" && t.kind === "class") {
    return (
      s.symbol === t.symbol &&
      areSameTypes(s.arguments, t.arguments, sink) &&
      (!s.outer || !t.outer || isSameType(s.outer, t.outer, sink))
    );
  }
  if (s.kind === "array" && t.kind === "array") return isSameType(s.element, t.element, sink);
  if (s.kind === "wildcard" && t.kind === "wildcard") {
    if (s.lower || t.lower) return !!s.lower && !!t.lower && isSameType(s.lower, t.lower, sink);
    if (s.upper && t.upper) return isSameType(s.upper, t.upper, sink);
    const bound = s.upper ?? t.upper;
    return !bound || isObject(bound) || (!!sink && bound.kind === "inference");
  }
  // `? super Object` contains only `Object`.
  if (s.kind === "wildcard" || t.kind === "wildcard") return [s, t].every(isOnlyObject);
  if (s.kind === "intersection" && t.kind === "intersection") {
    const matches = (a: Type, b: Type): boolean => isSameType(erasure(a), erasure(b)) && isSameType(a, b, sink);
    return s.parts.length === t.parts.length && s.parts.every((a) => t.parts.some((b) => matches(a, b)));
  }
  return false;
}

export function areSameTypes(s: readonly Type[], t: readonly Type[], sink?: BoundSink): boolean {
  return s.length === t.length && s.every((type, index) => isSameType(type, t[index], sink));
}

function isOnlyObject(type: Type): boolean {
  return isObject(type.kind === "wildcard" ? (type.lower ?? type) : type);
}

function isBound(type: Type): boolean {
  return isReference(type) && type.kind !== "wildcard";
}

/** JLS 4.10, and JLS 18.2.3 when there is a sink. */
export function isSubtype(s: Type, t: Type, sink?: BoundSink): boolean {
  return isBelow(s, t, sink, true, 0);
}

/** Subtyping in which inference takes its bounds from the wildcards of `s` themselves, and not from their captures. */
export function isSubtypeWithoutCapture(s: Type, t: Type, sink?: BoundSink): boolean {
  return isBelow(s, t, sink, false, 0);
}

function isBelow(s: Type, t: Type, sink: BoundSink | undefined, mayCapture: boolean, reversals: number): boolean {
  if (s === t || s.kind === "error" || t.kind === "error") return true;
  if (!isReference(s) || !isReference(t)) {
    return s.kind === "primitive" && t.kind === "primitive" && widerPrimitives[s.name].includes(t.name);
  }
  if (s.kind === "null") return true;
  if (sink && s.kind === "inference") return t.kind !== "null" && sink.add(s, "upper", t);
  if (sink && t.kind === "inference") return sink.add(t, "lower", s);
  switch (t.kind) {
    case "intersection":
      return t.parts.every((part) => isBelow(s, part, sink, mayCapture, reversals));
    case "variable":
      return reaches(s, t) || (!!t.lower && isBelow(s, t.lower, sink, false, reversals));
    case "array": {
      const element = arrayBound(s);
      if (!element) return false;
      return isReference(element) ? isBelow(element, t.element, sink, false, reversals) : element === t.element;
    }
    case "class":
      if (isObject(t)) return true;
      if (!isParameterized(t)) return asSuper(s, t.symbol) !== undefined;
      return reversals <= mostReversals && isBelowParameterized(s, t, sink, mayCapture, reversals);
    default:
      return false;
  }
}

function isBelowParameterized(
  s: Type,
  t: ClassType,
  sink: BoundSink | undefined,
  mayCapture: boolean,
  reversals: number,
): boolean {
  const written = s.kind === "class" ? s : partsOf(upperBound(s)).find((part) => asSuper(part, t.symbol));
  if (!written) return false;
  // As in javac, only the outermost type is captured, which keeps captures out of what is inferred.
  const source = mayCapture && written === s && (!sink || isProper(s)) ? capture(s) : written;
  const found = asSuper(source, t.symbol);
  return (
    found !== undefined &&
    found.arguments.length === t.arguments.length &&
    found.arguments.every((argument, index) => contains(t.arguments[index], argument, source, sink, reversals)) &&
    (!found.outer || !t.outer || isBelow(found.outer, t.outer, sink, false, reversals))
  );
}

function reaches(s: Type, variable: Type): boolean {
  if (s === variable) return true;
  if (s.kind === "variable") return reaches(s.upper, variable);
  return s.kind === "intersection" && s.parts.some((part) => reaches(part, variable));
}

/** The element type, when the type is an array or is bounded by one. */
function arrayBound(type: Type): Type | undefined {
  if (type.kind === "array") return type.element;
  if (type.kind === "variable") return arrayBound(type.upper);
  return type.kind === "intersection" ? type.parts.map(arrayBound).find((found) => found !== undefined) : undefined;
}

/** JLS 4.5.1. `inner` is a type argument of a supertype of `source`. */
function contains(outer: Type, inner: Type, source: Type, sink: BoundSink | undefined, reversals: number): boolean {
  if (outer.kind !== "wildcard") return inner.kind !== "wildcard" && isSameType(inner, outer, sink);
  if (outer.lower) {
    const lower = inner.kind === "wildcard" ? inner.lower : inner;
    return lower !== undefined && isBelow(outer.lower, lower, sink, false, reversals + 1);
  }
  if (!outer.upper || isObject(outer.upper)) return true;
  if (inner.kind !== "wildcard") return isBelow(inner, outer.upper, sink, false, reversals);
  if (inner.upper) return isBelow(inner.upper, outer.upper, sink, false, reversals);
  return isBelow(declaredBound(source as ClassType, inner), outer.upper, sink, false, reversals);
}

/** The bound of the type parameter that a wildcard in `type` stands for. */
function declaredBound(type: ClassType, wildcard: Type): Type {
  const index = type.arguments.indexOf(wildcard);
  if (index < 0) return type.outer ? declaredBound(type.outer, wildcard) : type.symbol.env.table.object;
  const bound = seenFrom(type, type.symbol.typeParameters[index].upper);
  return bound.kind === "wildcard" ? (bound.upper ?? type.symbol.env.table.object) : bound;
}

/** Whether `s` reaches the parameterized type `t` only as a raw type (JLS 5.1.9). */
export function needsUncheckedConversion(s: Type, t: Type): boolean {
  if (t.kind === "array") {
    const element = arrayBound(s);
    return element !== undefined && needsUncheckedConversion(element, t.element);
  }
  if (t.kind !== "class" || !isParameterized(t)) return false;
  const found = asSuper(s, t.symbol);
  return found !== undefined && isRaw(found);
}

export function isSubtypeUnchecked(s: Type, t: Type, sink?: BoundSink): boolean {
  if (t.kind === "intersection" && s.kind !== "inference") {
    return t.parts.every((part) => isSubtypeUnchecked(s, part, sink));
  }
  return needsUncheckedConversion(s, t) || isSubtype(s, t, sink);
}
