import type * as ast from "../../syntax/ast.js";
import { report } from "../names/env.js";
import type { ClassTable } from "../symbols/class-table.js";
import { isCastable } from "../types/casts.js";
import { capture, erasure, hasBrokenAncestor, seenFrom } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { isErroneous, isObject, mentions, partsOf, showType } from "../types/type.js";
import type { ClassType, Type, TypeVariable } from "../types/type.js";
import type { ClassCheck } from "./class-check.js";
import { checkParameterizations, checkRepeatedInterfaces } from "./supertypes.js";

/** JLS 4.4, for a class and its methods. */
export function checkTypeParameters(check: ClassCheck): void {
  const { symbol } = check;
  for (const { declaration, typeParameters } of [symbol, ...symbol.constructors, ...symbol.methods]) {
    declaration?.typeParameters.forEach((node, index) => checkBounds(check, node, typeParameters[index]));
  }
}

function checkBounds(check: ClassCheck, node: ast.TypeParameter, variable: TypeVariable): void {
  const types = partsOf(variable.upper);
  if (types.length !== node.bounds.length) return;
  const bounds = types.map((type, index) => ({ type, at: node.bounds[index].at }));
  for (const [index, { at, type }] of bounds.entries()) {
    if (type.kind === "error") return;
    const fault = faultOfBound(type, index > 0 ? types[0] : undefined);
    if (fault) return check.report(at, "bad-bound", showType(type), fault);
  }
  checkRepeatedInterfaces(check, bounds);
  checkParameterizations(
    check,
    node.at,
    types.filter((type) => type.kind === "class"),
  );
}

function faultOfBound(type: Type, first: Type | undefined): string | undefined {
  if (type.kind === "array") return "it is an array";
  if (!first) return undefined;
  if (first.kind === "variable") return "no bound can follow a type variable";
  return type.kind === "class" && type.symbol.isInterface
    ? undefined
    : "only the first bound can be other than an interface";
}

/** JLS 4.5 and 4.8. */
export function checkTypeArguments({ env, node, type }: ClassTable["writtenTypes"][number]): void {
  const { symbol } = type;
  if (type.arguments.length === 0) return;
  if (node.qualifier && symbol.isInnerMember && symbol.type.outer && !type.outer) {
    return report(env, node.at, "partly-raw-type", symbol.name);
  }
  if (isErroneous(type) || mentions(type, hasBrokenAncestor)) return;
  for (const [index, parameter] of symbol.typeParameters.entries()) {
    if (isObject(parameter.upper) || isWithinBound(env.table, type, index)) continue;
    const { at } = node.typeArguments?.[index] ?? node;
    const declared = `${parameter.name} extends ${showType(parameter.upper)}`;
    return report(env, at, "type-argument-bound", showType(type.arguments[index]), declared);
  }
}

function isWithinBound(table: ClassTable, type: ClassType, index: number): boolean {
  const argument = type.arguments[index];
  const declared = type.symbol.typeParameters[index].upper;
  if (argument.kind !== "wildcard") {
    return [type, capture(type) as ClassType].some((site) => isSubtype(argument, seenFrom(site, declared)));
  }
  // A wildcard is wrong only when no type at all can satisfy both its bound and the declared one.
  return partsOf(seenFrom(type, declared)).every((bound) => {
    if (bound.kind === "wildcard") return true;
    if (argument.upper) return isCastable(table, bound, argument.upper);
    if (!argument.lower) return true;
    if (argument.lower.kind === "variable") return isCastable(table, argument.lower.upper, bound);
    return isSubtype(argument.lower, bound.kind === "variable" ? erasure(bound) : bound);
  });
}
