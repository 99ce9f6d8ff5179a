import type * as ast from "../../syntax/ast.js";
import { headerEnv } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { throwableType } from "../types/exceptions.js";
import { asSuper } from "../types/substitution.js";
import { isSameType } from "../types/subtyping.js";
import { isClass, isErroneous, isParameterized, showType } from "../types/type.js";
import type { ClassType, Type } from "../types/type.js";
import type { ClassCheck } from "./class-check.js";

/** A type with the place where it is written. */
export interface Written {
  readonly at: number;
  readonly type: Type;
}

/** The types of a clause of the class's header, wrong ones included. */
function clauseOf(symbol: ClassSymbol, nodes: readonly ast.TypeNode[]): Written[] {
  return nodes.map((node) => ({ at: node.at, type: resolveType(headerEnv(symbol), node) }));
}

/** JLS 8.1.2, 8.1.4, 8.1.5 and 9.1.3. */
export function checkSupertypes(check: ClassCheck, createdAt: number): void {
  const { symbol } = check;
  const { declaration, superclass } = symbol;
  if (superclass && symbol.classKind === "class") {
    checkSuperclass(check, superclass, declaration.superclass?.at ?? createdAt);
  }
  checkRepeatedInterfaces(check, clauseOf(symbol, declaration.interfaces));
  checkParameterizations(check, declaration.at, symbol.supertypes);
}

function checkSuperclass({ symbol, report }: ClassCheck, superclass: ClassType, at: number): void {
  const { classKind, name, modifiers } = superclass.symbol;
  if (classKind === "enum") {
    if (symbol.nesting !== "anonymous") report(symbol.declaration.at, "final-supertype", "enum", name);
  } else if (modifiers.has("final")) {
    report(at, "final-supertype", classKind === "record" ? "record" : "final class", name);
  } else if (isClass(superclass, "java.lang.Enum") || isClass(superclass, "java.lang.Record")) {
    report(symbol.declaration.at, "reserved-supertype", name);
  } else if (isParameterized(symbol.type) && symbol.isSubclassOf(throwableType(symbol.env.table).symbol)) {
    report(at, "generic-throwable", symbol.displayName, symbol.typeParameters.length === 0);
  }
}

export function checkRepeatedInterfaces({ report }: ClassCheck, written: readonly Written[]): void {
  const seen = new Set<ClassSymbol>();
  for (const { at, type } of written) {
    if (type.kind !== "class" || !type.symbol.isInterface) continue;
    if (seen.has(type.symbol)) report(at, "repeated-interface", type.symbol.name);
    seen.add(type.symbol);
  }
}

/** A conflict within one of the supertypes is left to that type's own declaration. */
export function checkParameterizations({ report }: ClassCheck, at: number, supertypes: readonly ClassType[]): void {
  if (supertypes.length < 2) return;
  const seen = new Map<ClassSymbol, ClassType>();
  for (const supertype of supertypes) {
    if (supertypes.find((other) => other.symbol === supertype.symbol) !== supertype) continue;
    for (const ancestor of supertype.symbol.ancestors) {
      const type = ancestor.typeParameters.length > 0 ? asSuper(supertype, ancestor) : undefined;
      if (!type || isErroneous(type)) continue;
      const other = seen.get(ancestor) ?? type;
      if (!isSameType(other, type)) report(at, "conflicting-parameterizations", showType(other), showType(type));
      seen.set(ancestor, other);
    }
  }
}
