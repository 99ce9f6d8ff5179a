import type { ClassSymbol } from "../symbols/symbols.js";
import { isSameType } from "./subtyping.js";
import { arrayOf, hasWildcardArguments, intersectionOf, isErroneous, isObject, isRaw, partsOf } from "./type.js";
import type { ClassType, Type, TypeVariable, Wildcard } from "./type.js";

/** Rebuilds a type with each type variable and inference variable replaced, where `replace` gives a type for it. */
export function mapVariables(type: Type, replace: (variable: Type) => Type | undefined): Type {
  const map = (inner: Type): Type => mapVariables(inner, replace);
  switch (type.kind) {
    case "variable":
    case "inference":
      return replace(type) ?? type;
    case "class": {
      if (type.arguments.length === 0 && !type.outer) return type;
      const outer = type.outer && (map(type.outer) as ClassType);
      return { kind: "class", symbol: type.symbol, arguments: type.arguments.map(map), outer };
    }
    case "array": {
      const element = map(type.element);
      return element.kind === "wildcard" ? { kind: "wildcard" } : arrayOf(element);
    }
    case "wildcard":
      return boundedWildcard(type.upper && map(type.upper), type.lower && map(type.lower));
    case "intersection":
      return intersectionOf(type.parts.map(map));
    default:
      return type;
  }
}

/** A bound that substitution turned into a wildcard gives way to that wildcard's own bound. */
function boundedWildcard(upper: Type | undefined, lower: Type | undefined): Wildcard {
  return {
    kind: "wildcard",
    upper: upper?.kind === "wildcard" ? upper.upper : upper,
    lower: lower?.kind === "wildcard" ? lower.lower : lower,
  };
}

export function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type {
  return from.length === 0 ? type : mapVariables(type, (variable) => to[from.indexOf(variable)]);
}

/** A type written inside the site's class, as seen through the site. */
export function seenFrom(site: ClassType, type: Type): Type {
  if (isRaw(site)) return erasure(type);
  if (site.arguments.length === 0 && !site.outer) return type;
  return mapVariables(type, (variable) => {
    for (let level: ClassType | undefined = site; level; level = level.outer) {
      const index = level.symbol.typeParameters.indexOf(variable as TypeVariable);
      if (index >= 0) return level.arguments[index];
    }
    return undefined;
  });
}

/** JLS 4.6. */
export function erasure(type: Type): Type {
  switch (type.kind) {
    case "class":
      return type.symbol.rawType;
    case "array":
      return arrayOf(erasure(type.element));
    case "variable":
      return erasure(type.upper);
    case "intersection":
      return erasure(type.parts[0]);
    default:
      return type;
  }
}

/** The supertype of `type` whose class is `symbol`. */
export function asSuper(type: Type, symbol: ClassSymbol): ClassType | undefined {
  switch (type.kind) {
    case "class": {
      if (type.symbol === symbol) return type;
      if (!type.symbol.isSubclassOf(symbol)) return undefined;
      // All the supertypes of a raw type are raw, even those above a class that is not generic (JLS 4.8).
      if (symbol.type === symbol.rawType || isRaw(type)) return symbol.rawType;
      const next = type.symbol.supertypes.find((supertype) => supertype.symbol.isSubclassOf(symbol));
      return next ? asSuper(seenFrom(type, next), symbol) : symbol.rawType;
    }
    case "variable":
      return asSuper(type.upper, symbol);
    case "intersection":
      return type.parts.map((part) => asSuper(part, symbol)).find((found) => found !== undefined);
    case "array":
      return isArraySupertype(symbol) ? symbol.rawType : undefined;
    default:
      return undefined;
  }
}

export function isArraySupertype(symbol: ClassSymbol): boolean {
  return ["java.lang.Object", "java.lang.Cloneable", "java.io.Serializable"].includes(symbol.qualifiedName);
}

/** The classes that a value of this type is known to be an instance of, without their superclasses. */
export function classesOf(type: Type): ClassSymbol[] {
  if (type.kind === "class") return [type.symbol];
  if (type.kind === "variable") return classesOf(type.upper);
  return type.kind === "intersection" ? type.parts.flatMap(classesOf) : [];
}

/** Whether a supertype is missing after an error, so that any member or supertype may be missing with it. */
export function hasBrokenAncestor(type: Type): boolean {
  for (const symbol of classesOf(type))
    for (const ancestor of symbol.ancestors) if (ancestor.hasBrokenSupertype) return true;
  return false;
}

/** JLS 5.1.10. */
export function capture(type: Type): Type {
  if (type.kind !== "class") return type;
  const outer = type.outer && (capture(type.outer) as ClassType);
  const inner = outer === type.outer ? type : { ...type, outer };
  return hasWildcardArguments(inner) ? withCaptures(inner) : inner;
}

function withCaptures(type: ClassType): ClassType {
  const parameters = type.symbol.typeParameters;
  const fresh = type.arguments.map((argument, index): Type => {
    if (argument.kind !== "wildcard") return argument;
    return { kind: "variable", name: "?", upper: parameters[index].upper, lower: argument.lower, captured: argument };
  });
  const captured: ClassType = { ...type, arguments: fresh };
  type.arguments.forEach((argument, index) => {
    if (argument.kind !== "wildcard") return;
    const declared = seenFrom(captured, parameters[index].upper);
    const variable = fresh[index] as TypeVariable;
    variable.upper = argument.upper ? meet([argument.upper, declared]) : declared;
    // Only one type lies between two bounds that are the same, as in `List<? super Object>`.
    if (argument.lower && !isErroneous(declared) && isSameType(argument.lower, declared)) fresh[index] = declared;
  });
  return captured;
}

/** The intersection of some types (glb in JLS 5.1.10), less those whose class another part already extends. */
export function meet(types: readonly Type[]): Type {
  const kept: Type[] = [];
  const implies = (part: Type, other: Type): boolean =>
    part === other ||
    isObject(other) ||
    (other.kind === "class" && asSuper(part, other.symbol) !== undefined) ||
    (part.kind === "variable" && implies(part.upper, other)) ||
    (part.kind === "array" && other.kind === "array" && implies(part.element, other.element));
  for (const part of types.flatMap(partsOf)) {
    if (kept.some((other) => implies(other, part))) continue;
    kept.splice(0, kept.length, ...kept.filter((other) => !implies(part, other)), part);
  }
  const isInterface = (part: Type): number => Number(part.kind === "class" && part.symbol.isInterface);
  return intersectionOf(kept.sort((a, b) => isInterface(a) - isInterface(b)));
}
