import { childrenOf } from "../flow/children.js";
import type { CodeNode } from "../flow/children.js";
import { initializerCode, methodCode } from "../flow/class-code.js";
import { ClassSymbol } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";

export function bodiesOf(methods: readonly MethodSymbol[]): CodeNode[] {
  return methodCode(methods).map(({ block }) => block);
}

/** All the code of a class, without that of the classes inside it. */
export function codeOf(symbol: ClassSymbol): CodeNode[] {
  const bodies = bodiesOf([...symbol.constructors, ...symbol.methods]);
  return [...initializerCode(symbol, true), ...initializerCode(symbol, false), ...bodies];
}

/** The roots and every node beneath them, level by level. The nodes beneath one that fails `enters` are left out. */
export function nodesIn(roots: readonly CodeNode[], enters: (node: CodeNode) => boolean = () => true): CodeNode[] {
  const found = [...roots];
  for (const node of found) if (enters(node)) for (const child of childrenOf(node)) found.push(child);
  return found;
}
