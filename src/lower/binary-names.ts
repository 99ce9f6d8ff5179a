import type { ClassSymbol } from "../check/symbols/symbols.js";
import type { Block, ClassDeclaration } from "../syntax/ast.js";
import { memoize } from "../algorithms/memoize.js";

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

function declaredInCode(outer: ClassDeclaration): ClassDeclaration[] {
  const found: ClassDeclaration[] = [];
  const pending: unknown[] = [outer.constants, outer.members.filter(({ kind }) => kind !== "classDeclaration")];
  for (const node of pending) {
    if (typeof node !== "object" || node === null) continue;
    const { kind } = node as { kind?: string };
    if (kind === "classDeclaration") found.push(node as ClassDeclaration);
    // A block may not have parsed its statements yet.
    else if (kind === "block") pending.push((node as Block).statements);
    else for (const child of Object.values(node)) pending.push(child);
  }
  return found;
}
