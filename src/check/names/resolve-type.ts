import type * as ast from "../../syntax/ast.js";
import { isUnknown, toleratesMissing } from "../missing/missing-code.js";
import { isSpeltAsClass, standInFor, standInForMember } from "../missing/stand-ins.js";
import { qualify } from "../symbols/class-table.js";
import { isInheritedBy, memberClasses } from "../symbols/inheritance.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { asSuper, classesOf } from "../types/substitution.js";
import { arrayOf, errorType, intersectionOf, isParameterized, primitives, showType, voidType } from "../types/type.js";
import type { ClassType, Type, TypeVariable } from "../types/type.js";
import { isAccessible, reportInaccessible } from "./access.js";
import { noteAnnotations, report } from "./env.js";
import type { Env } from "./env.js";
import { findInUnit, findTopLevel } from "./imports.js";
import { scopingStep } from "./scoping-step.js";
import { reportUnknownClass, reportUnknownMember } from "./unknown-names.js";

/** JVMS 4.3.2. */
const MAX_DIMENSIONS = 255;

export interface PackageName {
  readonly kind: "package";
  readonly name: string;
}

export function resolveType(env: Env, node: ast.TypeArgumentNode): Type {
  noteAnnotations(env, node.annotations, "a type");
  switch (node.kind) {
    case "primitiveType":
      return node.name === "void" ? voidType : primitives[node.name];
    case "arrayType": {
      const element = resolveValueType(env, node.element);
      if (dimensionsOf(element) < MAX_DIMENSIONS) return element.kind === "error" ? element : arrayOf(element);
      report(env, node.at, "too-many-dimensions", MAX_DIMENSIONS);
      return errorType;
    }
    case "wildcard":
      return {
        kind: "wildcard",
        upper: node.upper && resolveReferenceType(env, node.upper),
        lower: node.lower && resolveReferenceType(env, node.lower),
      };
    case "namedType": {
      const found = resolveTypeOrPackage(env, node);
      if (node.qualifier) noteQualifierAnnotations(env, node, found.kind === "package" ? errorType : found);
      if (found.kind !== "package") return found;
      const packageName = node.qualifier && found.name.slice(0, -node.name.length - 1);
      if (node.name === "var" && !node.qualifier) report(env, node.at, "restricted-type-name", "var");
      else if (toleratesMissing(env)) return standInFor(env, packageName, node.name).rawType;
      else reportUnknownClass(env, node.at, node.name, packageName);
      return errorType;
    }
  }
}

function dimensionsOf(type: Type): number {
  return type.kind === "array" ? 1 + dimensionsOf(type.element) : 0;
}

function noteQualifierAnnotations(env: Env, node: ast.NamedTypeNode, type: Type): void {
  const step = scopingStep(node, type);
  let isScoping = false;
  for (let part = node; part.qualifier; part = part.qualifier) {
    isScoping ||= part === step;
    const { annotations } = part.qualifier;
    if (annotations && step && isScoping) report(env, step.at, "annotated-qualifier", step.name);
    else noteAnnotations(env, annotations, "a type");
  }
}

/** The type of a variable, which cannot be `void`. */
export function resolveValueType(env: Env, node: ast.TypeNode): Type {
  const type = resolveType(env, node);
  if (type.kind !== "void") return type;
  report(env, node.at, "misplaced-void");
  return errorType;
}

export function resolveReferenceType(env: Env, node: ast.TypeArgumentNode): Type {
  const type = resolveType(env, node);
  if (type.kind !== "primitive" && type.kind !== "void") return type;
  report(env, node.at, "reference-expected", showType(type));
  return errorType;
}

export function isVar(node: ast.TypeNode): boolean {
  return node.kind === "namedType" && node.name === "var" && !node.qualifier && !node.typeArguments;
}

function resolveTypeOrPackage(env: Env, node: ast.NamedTypeNode): Type | PackageName {
  const found = node.qualifier
    ? selectTypeOrPackage(env, resolveTypeOrPackage(env, node.qualifier), node)
    : findTypeOrPackage(env, node);
  // javac does not hold an annotated name to these rules.
  if (found.kind === "class" && node.qualifier?.typeArguments && !node.annotations && !found.symbol.isMissing) {
    const { isInnerMember, type, name } = found.symbol;
    if (!isInnerMember) report(env, node.at, "static-member-of-parameterized", name);
    else if (type.arguments.length > 0 && !node.typeArguments)
      report(env, node.at, "type-argument-count", name, type.arguments.length);
  }
  return found.kind === "package" ? found : applyTypeArguments(env, found, node);
}

/** The first step of a dotted name (JLS 6.5.4.1). */
export function findTypeOrPackage(env: Env, node: ast.Identifier): Type | PackageName {
  return findSimpleType(env, node) ?? missingClassOrPackage(env, undefined, node.name);
}

function missingClassOrPackage(env: Env, packageName: string | undefined, name: string): Type | PackageName {
  if (toleratesMissing(env) && isSpeltAsClass(name)) return standInFor(env, packageName, name).rawType;
  return { kind: "package", name: qualify(packageName ?? "", name) };
}

/** A diamond leaves the type raw, for inference to fill. */
function applyTypeArguments(env: Env, type: Type, node: ast.NamedTypeNode): Type {
  if (type.kind === "error") return type;
  if (type.kind === "class" && isUnknown(type.symbol)) {
    if (node.typeArguments) env.table.missing.generic.add(type.symbol);
    return type;
  }
  const expected = type.kind === "class" ? type.symbol.type.arguments.length : 0;
  if (!node.typeArguments) return type.kind === "class" && expected > 0 ? type.symbol.rawType : type;
  if (type.kind !== "class" || expected === 0 || ![0, expected].includes(node.typeArguments.length)) {
    report(env, node.at, "type-argument-count", showType(type), expected);
    return errorType;
  }
  const applied = { ...type, arguments: node.typeArguments.map((argument) => resolveReferenceType(env, argument)) };
  if (env.unit.provenance === "user") env.table.writtenTypes.push({ env, node, type: applied });
  return applied;
}

/** One step of a dotted name (JLS 6.5.4). */
export function selectTypeOrPackage(
  env: Env,
  qualifier: Type | PackageName,
  { name, at }: ast.Identifier,
): Type | PackageName {
  if (qualifier.kind === "error") return qualifier;
  if (qualifier.kind === "package") {
    const symbol = findTopLevel(env, qualifier.name, name);
    if (toleratesMissing(env) && env.table.isUnparsed(qualify(qualifier.name, name))) return errorType;
    return symbol ? classType(env, at, [symbol], undefined) : missingClassOrPackage(env, qualifier.name, name);
  }
  // javac looks in the bounds of a type variable, which the JLS does not allow.
  const site = qualifier.kind === "variable" ? siteOf(env, withBounds(env, qualifier), name) : qualifier;
  const found = [...new Set(classesOf(qualifier).flatMap((symbol) => memberClasses(symbol, name)))];
  if (site?.kind === "class" && found.length > 0) return classType(env, at, found, site);
  const missing = qualifier.kind === "class" && standInForMember(env, qualifier.symbol, name);
  if (missing) return missing.rawType;
  if (site?.kind === "class" && !site.symbol.hasSettledAncestors && site.symbol.env.unit === env.unit) {
    // The lookup needs the supertypes that are being resolved, so the inheritance is cyclic (JLS 8.1.4).
    report(env, site.symbol.declaration.at, "cyclic-inheritance", site.symbol.name);
  } else {
    reportUnknownMember(env, at, "class", name, qualifier);
  }
  return errorType;
}

/** An enclosing class's type parameter gets its bounds with that class's header, which may not be resolved yet. */
function withBounds(env: Env, variable: TypeVariable): TypeVariable {
  for (let owner = env.owner; owner; owner = owner.enclosing) if (owner.typeParameters.includes(variable)) break;
  return variable;
}

/** The supertype that has a member class of the name. */
function siteOf(env: Env, type: Type, name: string): Type | undefined {
  const site = classesOf(type).find((symbol) => memberClasses(symbol, name).length > 0);
  return site && asSuper(type, site);
}

/** The inner class in `outer.new Name()`. */
export function resolveInnerClass(env: Env, outer: Type, node: ast.NamedTypeNode): Type {
  noteAnnotations(env, node.annotations, "a type");
  const found = selectTypeOrPackage(env, siteOf(env, outer, node.name) ?? outer, node) as Type;
  const isPrivate = found.kind === "class" && found.symbol.modifiers.has("private");
  if (isPrivate && (outer.kind === "variable" ? !outer.captured : !isAccessible(env, found.symbol, outer)))
    reportInaccessible(env, node.at, found.symbol, node.name);
  return applyTypeArguments(env, found, node);
}

/** JLS 6.5.5.1. A generic class comes back without its own type arguments. */
export function findSimpleType(env: Env, { name, at }: ast.Identifier): Type | undefined {
  let isStatic = false;
  for (let scope = env.scope; scope; scope = scope.parent) {
    if (scope.kind === "static") {
      isStatic = true;
    } else if (scope.kind === "localClass" && scope.symbol.name === name) {
      return { ...scope.symbol.type, arguments: [] };
    } else if (scope.kind === "typeParameters") {
      const variable = scope.variables.find((candidate) => candidate.name === name);
      if (variable && isStatic) report(env, at, "static-context", `type variable ${name}`);
      if (variable) return isStatic ? errorType : variable;
    } else if (scope.kind === "class") {
      const { symbol } = scope;
      const isShadowed =
        !symbol.memberClasses.has(name) && symbol.declaration.typeParameters.some((node) => node.name === name);
      const found = isShadowed ? [] : memberClasses(symbol, name).filter((member) => isInheritedBy(symbol, member));
      if (isStatic && found[0]?.isInnerMember && isParameterized(symbol.type) && found[0].type.outer) {
        report(env, at, "static-context", `inner class ${name} of a generic class`);
        return errorType;
      }
      if (found.length > 0) return classType(env, at, found, symbol.type);
    }
  }
  if (env.table.isUnparsed(qualify(env.unit.packageName, name))) return errorType;
  const found = findInUnit(env, name);
  return found.length > 0 ? classType(env, at, found, undefined) : undefined;
}

function classType(env: Env, at: number, found: readonly ClassSymbol[], site: Type | undefined): Type {
  const [symbol, other] = found;
  if (other) {
    report(env, at, "ambiguous-name", symbol.name, symbol.qualifiedName, other.qualifiedName);
    return errorType;
  }
  if (!isAccessible(env, symbol)) reportInaccessible(env, at, symbol, symbol.name);
  const outer = symbol.isInnerMember && site && symbol.enclosing ? asSuper(site, symbol.enclosing) : undefined;
  return outer && isParameterized(outer) ? ({ ...symbol.rawType, outer } satisfies ClassType) : symbol.rawType;
}

export function declareTypeParameters(nodes: readonly ast.TypeParameter[]): TypeVariable[] {
  return nodes.map(({ name }) => ({ kind: "variable", name, upper: errorType }));
}

export function resolveBounds(env: Env, nodes: readonly ast.TypeParameter[], variables: readonly TypeVariable[]): void {
  nodes.forEach((node, index) => {
    const variable = variables[index];
    noteAnnotations(env, node.annotations, "a type parameter");
    const bounds = node.bounds.map((bound) => resolveReferenceType(env, bound));
    const leadsBack = (bound: Type): boolean =>
      bound === variable || (bound.kind === "variable" && leadsBack(bound.upper));
    if (bounds.some(leadsBack)) report(env, node.at, "cyclic-inheritance", node.name);
    else variable.upper = bounds.length > 0 ? intersectionOf(bounds) : env.table.object;
  });
}
