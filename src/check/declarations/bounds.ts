import type * as ast from "../../syntax/ast.js";
import { report } from "../names/env.js";
import type { ClassTable } from "../symbols/class-table.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isErroneous, mentions, partsOf, showType } from "../types/type.js";
import type { Type, TypeVariable } from "../types/type.js";
import { argumentOutsideBound } from "../types/well-formed.js";
import type { ClassCheck } from "./class-check.js";
import { checkIntersection } from "./intersections.js";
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
  if (variable.upper.kind === "intersection") checkIntersection(check.report, node.at, variable.upper);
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
  if (symbol.isInnerMember && symbol.type.outer && !type.outer) {
    return report(env, node.at, "partly-raw-type", symbol.name);
  }
  if (type.arguments.length === 0 || isErroneous(type) || mentions(type, hasBrokenAncestor)) return;
  const index = argumentOutsideBound(env.table, type);
  if (index < 0) return;
  const { name, upper } = symbol.typeParameters[index];
  const { at } = node.typeArguments?.[index] ?? node;
  report(env, at, "type-argument-bound", showType(type.arguments[index]), `${name} extends ${showType(upper)}`);
}
