import type * as ast from "../../syntax/ast.js";
import { isUnknown } from "../missing/missing-code.js";
import { headerEnv, permitsEnv, report } from "../names/env.js";
import type { Env, Unit } from "../names/env.js";
import { resolveBounds, resolveType } from "../names/resolve-type.js";
import { hasWildcardArguments, showType } from "../types/type.js";
import type { ClassType, TypeVariable } from "../types/type.js";
import type { ClassHeader, ClassSymbol } from "./symbols.js";

/** Resolves a class's type parameter bounds and supertypes. A wrong supertype is reported and left out. */
export function resolveHeader(symbol: ClassSymbol): ClassHeader {
  const { declaration } = symbol;
  const env = headerEnv(symbol);
  // A type argument may name a class that this one inherits, as in `class A extends B<A.Inherited>`.
  if (symbol.provenance !== "runtime" && [declaration.superclass, ...declaration.interfaces].some(hasArguments)) {
    symbol.setHeader(resolveSupertypes(env, symbol, withoutArguments));
  }
  const header = resolveSupertypes(env, symbol, (node) => node);
  symbol.setHeader(header);
  resolveBounds(env, declaration.typeParameters, symbol.type.arguments as TypeVariable[]);
  return header;
}

function hasArguments(node: ast.TypeNode | undefined): boolean {
  return node?.kind === "namedType" && node.typeArguments !== undefined;
}

function withoutArguments<N extends ast.TypeNode>(node: N): N {
  if (node.kind !== "namedType") return node;
  return { ...node, qualifier: node.qualifier && withoutArguments(node.qualifier), typeArguments: undefined };
}

function resolveSupertypes(env: Env, symbol: ClassSymbol, view: (node: ast.TypeNode) => ast.TypeNode): ClassHeader {
  const { declaration } = symbol;
  const written = declaration.superclass && resolveSupertype(env, symbol, view(declaration.superclass), false);
  const interfaces = declaration.interfaces.flatMap((node) => resolveSupertype(env, symbol, view(node), true) ?? []);
  if (written && isUnknown(written.symbol)) {
    symbol.unknownSuperclass = written.symbol;
    return { superclass: env.table.object, interfaces: [written, ...interfaces] };
  }
  if (symbol.classKind === "annotation") interfaces.push(env.table.known("java.lang.annotation.Annotation").rawType);
  return { superclass: written ?? impliedSuperclass(symbol), interfaces };
}

function impliedSuperclass(symbol: ClassSymbol): ClassType | undefined {
  const { table } = symbol.env;
  if (symbol.isInterface || symbol.qualifiedName === "java.lang.Object") return undefined;
  if (symbol.classKind === "enum") {
    return { kind: "class", symbol: table.known("java.lang.Enum"), arguments: [symbol.rawType] };
  }
  return symbol.classKind === "record" ? table.known("java.lang.Record").rawType : table.object;
}

function resolveSupertype(
  env: Env,
  symbol: ClassSymbol,
  node: ast.TypeNode,
  wantsInterface: boolean,
): ClassType | undefined {
  const type = resolveType(env, node);
  if (type.kind === "error") {
    symbol.hasBrokenSupertype = true;
    return undefined;
  }
  if (type.kind !== "class" || hasWildcardArguments(type)) {
    report(env, node.at, "bad-supertype", showType(type));
  } else if (type.symbol.isInterface !== wantsInterface && !isUnknown(type.symbol)) {
    report(env, node.at, wantsInterface ? "interface-expected" : "class-expected", showType(type));
  } else if (dependsOn(type.symbol, symbol)) {
    report(env, symbol.declaration.at, "cyclic-inheritance", symbol.name);
  } else {
    return type;
  }
  symbol.hasBrokenSupertype = true;
  return undefined;
}

/** JLS 8.1.4: a class depends on its supertypes and on the classes that enclose them. */
function dependsOn(start: ClassSymbol, symbol: ClassSymbol): boolean {
  const found = new Set([start]);
  for (const next of found) {
    if (next === symbol) return true;
    for (const supertype of next.supertypes) found.add(supertype.symbol);
    if (next.nesting === "member" && next.enclosing && !symbol.enclosing?.isWithin(next.enclosing))
      found.add(next.enclosing);
  }
  return false;
}

/** The direct subclasses that a sealed class allows (JLS 8.1.6). */
export function resolvePermitted(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.declaration.permits.length > 0) {
    const types = symbol.declaration.permits.map((node) => resolveType(permitsEnv(symbol), node));
    return types.flatMap((type) => (type.kind === "class" ? type.symbol : []));
  }
  return namedClassesOf(symbol.env.unit).filter((other) =>
    other.supertypes.some((supertype) => supertype.symbol === symbol),
  );
}

export function withMemberClasses(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...[...symbol.memberClasses.values()].flatMap(withMemberClasses)];
}

/** The classes that code outside the file can name. */
export function namedClassesOf(unit: Unit): ClassSymbol[] {
  return unit.classes.flatMap(withMemberClasses);
}
