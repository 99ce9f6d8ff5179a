import type { PrimitiveName } from "../../syntax/ast.js";
import { asSuper, capture } from "./substitution.js";
import { hasWildcardArguments, isObject, isParameterized, isProper, isRaw, isReference } from "./type.js";
import type { InferenceVariable, Type } from "./type.js";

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

/** Subtyping with wildcards is undecidable. A question that recurs this deep is taken to hold. */
const deepestQuestion = 24;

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
  if (s.kind === "intersection" && t.kind === "intersection") {
    return s.parts.length === t.parts.length && s.parts.every((a) => t.parts.some((b) => isSameType(a, b)));
  }
  return false;
}

export function areSameTypes(s: readonly Type[], t: readonly Type[], sink?: BoundSink): boolean {
  return s.length === t.length && s.every((type, index) => isSameType(type, t[index], sink));
}

function isBound(type: Type): boolean {
  return isReference(type) && type.kind !== "wildcard";
}

/** JLS 4.10, and JLS 18.2.3 when there is a sink. */
export function isSubtype(s: Type, t: Type, sink?: BoundSink, depth = 0): boolean {
  if (s === t || s.kind === "error" || t.kind === "error" || depth > deepestQuestion) return true;
  if (!isReference(s) || !isReference(t)) {
    return s.kind === "primitive" && t.kind === "primitive" && widerPrimitives[s.name].includes(t.name);
  }
  if (s.kind === "null") return true;
  if (sink && s.kind === "inference") return t.kind !== "null" && sink.add(s, "upper", t);
  if (sink && t.kind === "inference") return sink.add(t, "lower", s);
  switch (t.kind) {
    case "intersection":
      return t.parts.every((part) => isSubtype(s, part, sink, depth));
    case "variable":
      return reaches(s, t) || (!!t.lower && isSubtype(s, t.lower, sink, depth + 1));
    case "array": {
      const array = arrayBound(s);
      if (!array) return false;
      return isReference(array) ? isSubtype(array, t.element, sink, depth + 1) : array === t.element;
    }
    case "class": {
      if (isObject(t)) return true;
      if (!isParameterized(t)) return asSuper(s, t.symbol) !== undefined;
      const source = s.kind === "variable" && s.upper.kind === "class" ? s.upper : s;
      // As in javac, inference takes a bound from an inner type's wildcard itself, which keeps captures out of results.
      const keepsWildcards = !!sink && (depth > 0 || source !== s) && !isProper(t) && !hasUnboundedWildcard(source);
      const captures = hasWildcardArguments(source) && isProper(source) && !keepsWildcards;
      const found = asSuper(captures ? capture(source) : source, t.symbol);
      return (
        found !== undefined &&
        found.arguments.length === t.arguments.length &&
        found.arguments.every((argument, index) => contains(t.arguments[index], argument, sink, depth + 1)) &&
        (!found.outer || !t.outer || isSubtype(found.outer, t.outer, sink, depth + 1))
      );
    }
    default:
      return false;
  }
}

function hasUnboundedWildcard(type: Type): boolean {
  return type.kind === "class" && type.arguments.some((one) => one.kind === "wildcard" && !one.upper && !one.lower);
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

/** JLS 4.5.1. */
function contains(outer: Type, inner: Type, sink: BoundSink | undefined, depth: number): boolean {
  if (outer.kind !== "wildcard") return inner.kind !== "wildcard" && isSameType(inner, outer, sink);
  if (outer.lower) {
    const lower = inner.kind === "wildcard" ? inner.lower : inner;
    return lower !== undefined && isSubtype(outer.lower, lower, sink, depth);
  }
  if (!outer.upper || isObject(outer.upper)) return true;
  const upper = inner.kind === "wildcard" ? inner.upper : inner;
  return upper ? isSubtype(upper, outer.upper, sink, depth) : outer.upper.kind === "inference";
}

/** Whether `s` reaches the parameterized type `t` only as a raw type (JLS 5.1.9). */
export function needsUncheckedConversion(s: Type, t: Type): boolean {
  if (s.kind === "array" && t.kind === "array") return needsUncheckedConversion(s.element, t.element);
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
