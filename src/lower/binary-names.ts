import { memoize } from "../algorithms/memoize.js";
import type { ClassSymbol } from "../check/symbols/symbols.js";
import type { ClassDeclaration } from "../syntax/ast.js";
import { classesDeclaredIn } from "../syntax/local-classes.js";

const localClasses = new WeakMap<ClassDeclaration, ClassDeclaration[]>();

/** JLS 13.1. Local and anonymous classes of one name are numbered in the order of the source. */
export function binaryName(symbol: ClassSymbol): string {
  const { enclosing, declaration } = symbol;
  if (!enclosing) return symbol.qualifiedName;
  if (!symbol.isLocal) return `${binaryName(enclosing)}$${symbol.name}`;
  const siblings = memoize(localClasses, enclosing.declaration, () => declaredInCode(enclosing.declaration));
  const number = siblings.filter(({ name, at }) => name === declaration.name && at < declaration.at).length + 1;
  return `${binaryName(enclosing)}$${number}${symbol.nesting === "local" ? symbol.name : ""}`;
}

function declaredInCode({ constants, members }: ClassDeclaration): ClassDeclaration[] {
  return classesDeclaredIn([constants, members.filter(({ kind }) => kind !== "classDeclaration")]);
}
