import type { PrimitiveName } from "../../syntax/ast.js";
import type { ClassSymbol } from "../symbols/symbols.js";

export type Type =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | Wildcard
  | IntersectionType
  | InferenceVariable
  | { readonly kind: "void" }
  | { readonly kind: "null" }
  /** The type of something already reported as wrong. It fits everywhere, so that errors do not cascade. */
  | { readonly kind: "error" };

export interface PrimitiveType {
  readonly kind: "primitive";
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: "class";
  readonly symbol: ClassSymbol;
  /** Empty for a raw type. */
  readonly arguments: readonly Type[];
  /** The enclosing type of an inner class, when that has type arguments. */
  readonly outer?: ClassType;
}

export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

/** A type parameter or a captured wildcard, known by identity. Its bounds may mention it, so they are set later. */
export interface TypeVariable {
  readonly kind: "variable";
  readonly name: string;
  upper: Type;
  lower?: Type;
  readonly captured?: Wildcard;
  /** Set when inference made it up (JLS 18.4). It then counts as the capture of `?`, as it cannot be written either. */
  readonly isInferred?: boolean;
}

export interface Wildcard {
  readonly kind: "wildcard";
  readonly upper?: Type;
  readonly lower?: Type;
}

export interface IntersectionType {
  readonly kind: "intersection";
  readonly parts: readonly Type[];
}

/** Known by identity; its bounds live in a bound set. */
export interface InferenceVariable {
  readonly kind: "inference";
  readonly name: string;
  /** Set when it stands for the capture of a wildcard in a result type (JLS 18.5.2.1). */
  readonly captured?: Wildcard;
}

function primitive(name: PrimitiveName): PrimitiveType {
  return { kind: "primitive", name };
}

/** The only instances, so primitive types compare with `===`. */
export const primitives: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: primitive("boolean"),
  byte: primitive("byte"),
  short: primitive("short"),
  char: primitive("char"),
  int: primitive("int"),
  long: primitive("long"),
  float: primitive("float"),
  double: primitive("double"),
};

export const voidType: Type = { kind: "void" };
export const nullType: Type = { kind: "null" };
export const errorType: Type = { kind: "error" };

export function arrayOf(element: Type): ArrayType {
  return { kind: "array", element };
}

export function isClass(type: Type, qualifiedName: string): boolean {
  return type.kind === "class" && type.symbol.qualifiedName === qualifiedName;
}

export function isObject(type: Type): boolean {
  return isClass(type, "java.lang.Object");
}

export function isString(type: Type): boolean {
  return isClass(type, "java.lang.String");
}

export function isReference(type: Type): boolean {
  return type.kind !== "primitive" && type.kind !== "void";
}

export function isRaw(type: Type): boolean {
  if (type.kind !== "class" || type.arguments.length > 0 || type.outer) return false;
  const declared = type.symbol.type;
  return declared.arguments.length > 0 || declared.outer !== undefined;
}

export function isParameterized(type: Type): boolean {
  return type.kind === "class" && (type.arguments.length > 0 || type.outer !== undefined);
}

export function hasWildcardArguments(type: Type): boolean {
  return type.kind === "class" && type.arguments.length > 0 && type.arguments.some(({ kind }) => kind === "wildcard");
}

/** The type arguments of a class type, after those of its enclosing types. */
export function allArguments(type: ClassType): readonly Type[] {
  return type.outer ? [...allArguments(type.outer), ...type.arguments] : type.arguments;
}

export function isCaptured(type: Type): boolean {
  return type.kind === "variable" && type.captured !== undefined;
}

/** The first upper bound that is not a captured wildcard, or the type itself when it is none. */
export function uncaptured(type: Type): Type {
  return type.kind === "variable" && type.captured && !type.isInferred ? uncaptured(type.upper) : type;
}

/** The parts of an intersection, or the type alone. */
export function partsOf(type: Type): readonly Type[] {
  return type.kind === "intersection" ? type.parts : [type];
}

export function intersectionOf(parts: readonly Type[]): Type {
  return parts.length === 1 ? parts[0] : { kind: "intersection", parts };
}

/** The first bound that is not itself a type variable. */
export function upperBound(type: Type): Type {
  return type.kind === "variable" ? upperBound(type.upper) : type;
}

/** Whether the type or any type written inside it passes the test. The bounds of variables are not entered. */
export function mentions(type: Type, test: (inner: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      for (const inner of type.arguments) if (mentions(inner, test)) return true;
      return !!type.outer && mentions(type.outer, test);
    case "array":
      return mentions(type.element, test);
    case "wildcard": {
      const bound = type.upper ?? type.lower;
      return bound !== undefined && mentions(bound, test);
    }
    case "intersection":
      for (const part of type.parts) if (mentions(part, test)) return true;
      return false;
    default:
      return false;
  }
}

const isInferenceVariable = ({ kind }: Type): boolean => kind === "inference";
const isError = ({ kind }: Type): boolean => kind === "error";

export function isProper(type: Type): boolean {
  return !mentions(type, isInferenceVariable);
}

export function isErroneous(type: Type): boolean {
  return mentions(type, isError);
}

/** JLS 4.7. */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind !== "variable" && type.kind !== "intersection";
  return (
    type.arguments.every(
      (argument) => argument.kind === "wildcard" && !argument.lower && (!argument.upper || isObject(argument.upper)),
    ) &&
    (!type.outer || isReifiable(type.outer))
  );
}

/** The type as a message shows it. */
export function showType(type: Type): string {
  switch (type.kind) {
    case "primitive":
    case "inference":
      return type.name;
    case "variable":
      return type.captured ? `capture of ${showType(type.captured)}` : type.name;
    case "class": {
      const { displayName } = type.symbol;
      const name =
        type.outer && type.outer !== type.symbol.type.outer ? `${showType(type.outer)}.${displayName}` : displayName;
      return type.arguments.length > 0 ? `${name}<${showTypes(type.arguments)}>` : name;
    }
    case "array":
      return `${showType(type.element)}[]`;
    case "wildcard":
      if (type.lower) return `? super ${showType(type.lower)}`;
      return type.upper ? `? extends ${showType(type.upper)}` : "?";
    case "intersection":
      return type.parts.map(showType).join(" & ");
    case "void":
    case "null":
      return type.kind;
    case "error":
      return "?";
  }
}

export function showTypes(types: readonly Type[]): string {
  return types.map(showType).join(", ");
}
