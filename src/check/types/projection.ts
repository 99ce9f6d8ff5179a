import { isSubtype } from "./subtyping.js";
import { arrayOf, intersectionOf, isCaptured, isObject, mentions } from "./type.js";
import type { ClassType, Type, TypeVariable, Wildcard } from "./type.js";

/**
 * The nearest supertype that mentions no captured variable: the type of a `var` (JLS 4.10.5). `visiting` holds the
 * variables whose bounds are being projected, since a bound may mention its own variable.
 */
export function upwardProjection(type: Type, visiting: readonly Type[] = []): Type {
  if (!mentions(type, isCaptured)) return type;
  switch (type.kind) {
    case "variable":
      return upwardProjection(type.upper, [...visiting, type]);
    case "array":
      return arrayOf(upwardProjection(type.element, visiting));
    case "intersection":
      return intersectionOf(type.parts.map((part) => upwardProjection(part, visiting)));
    case "class":
      return {
        ...type,
        arguments: type.arguments.map((_, index) => widenArgument(type, index, visiting)),
        outer: type.outer && (upwardProjection(type.outer, visiting) as ClassType),
      };
    default:
      return type;
  }
}

function widenArgument(type: ClassType, index: number, visiting: readonly Type[]): Type {
  const argument = type.arguments[index];
  if (!mentions(argument, isCaptured)) return argument;
  const { upper, lower } = argument.kind === "wildcard" ? argument : { upper: argument, lower: argument };
  const projected = upper && !isCyclic(upper, visiting) ? upwardProjection(upper, visiting) : undefined;
  if (projected && !isObject(projected) && !isImplied(type.symbol.typeParameters, index, projected)) {
    return { kind: "wildcard", upper: projected };
  }
  return { kind: "wildcard", lower: lower && downwardProjection(lower, visiting) };
}

function isCyclic(type: Type, visiting: readonly Type[]): boolean {
  return type.kind === "array" ? isCyclic(type.element, visiting) : visiting.includes(type);
}

/** Whether the declared bound of a type parameter says all that `bound` does. */
function isImplied(parameters: readonly TypeVariable[], index: number, bound: Type): boolean {
  const declared = parameters[index].upper;
  return !mentions(declared, (inner) => parameters.includes(inner as TypeVariable)) && isSubtype(declared, bound);
}

/** The nearest subtype that mentions no captured variable, if there is one. */
function downwardProjection(type: Type, visiting: readonly Type[]): Type | undefined {
  if (!mentions(type, isCaptured)) return type;
  switch (type.kind) {
    case "variable":
      return type.lower && downwardProjection(type.lower, visiting);
    case "array": {
      const element = downwardProjection(type.element, visiting);
      return element && arrayOf(element);
    }
    case "intersection": {
      const parts = type.parts.flatMap((part) => downwardProjection(part, visiting) ?? []);
      return parts.length === type.parts.length ? intersectionOf(parts) : undefined;
    }
    case "class": {
      const narrowed = type.arguments.flatMap((argument) => narrowArgument(argument, visiting) ?? []);
      const outer = type.outer && (downwardProjection(type.outer, visiting) as ClassType | undefined);
      const isComplete = narrowed.length === type.arguments.length && !outer === !type.outer;
      return isComplete ? { ...type, arguments: narrowed, outer } : undefined;
    }
    default:
      return undefined;
  }
}

function narrowArgument(argument: Type, visiting: readonly Type[]): Type | undefined {
  if (!mentions(argument, isCaptured)) return argument;
  if (argument.kind !== "wildcard") return undefined;
  const upper = argument.upper && downwardProjection(argument.upper, visiting);
  const lower =
    argument.lower && !isCyclic(argument.lower, visiting) ? upwardProjection(argument.lower, visiting) : undefined;
  return upper || lower ? ({ kind: "wildcard", upper, lower } satisfies Wildcard) : undefined;
}
