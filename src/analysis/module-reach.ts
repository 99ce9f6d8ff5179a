import { memoize } from "../algorithms/memoize.js";
import type { ClassSymbol } from "../check/symbols/symbols.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import type { Expression, Statement } from "../ir/nodes.js";
import type { Reachability } from "./reachability.js";

/** Whether the caller may call the method directly or inline it. */
export type MayName = (caller: IrFunction, callee: IrFunction) => boolean;

function classNamedBy(node: Statement | Expression): IrClass | undefined {
  if (node.kind === "call") return node.callee.owner;
  if (node.kind === "dispatch") return node.selector.receiver;
  return node.kind === "static" ? node.field.owner : node.kind === "allocate" ? node.of : undefined;
}

/**
 * Without `--bundle`, a direct call makes one module require another. That is allowed only if the caller's Java already
 * refers to the callee's class, directly or through other classes, because modules may be shipped apart, as a game's
 * client and server are.
 */
export function withinModuleReach(reached: Reachability): MayName {
  const named = new Map<ClassSymbol, Set<ClassSymbol>>();
  for (const one of reached.functions) {
    const { owner } = one;
    if (isLibrary(owner)) continue;
    const own = memoize(named, owner.host, () => new Set<ClassSymbol>());
    for (const { host } of owner.ancestors) own.add(host);
    for (const node of reached.codeOf(one).mentions) own.add(classNamedBy(node)?.host ?? owner.host);
  }
  const closures = new Map<ClassSymbol, Set<ClassSymbol>>();
  function closureOf(start: ClassSymbol): Set<ClassSymbol> {
    const found = new Set([start]);
    for (const host of found) for (const next of named.get(host) ?? []) found.add(next);
    return found;
  }

  return ({ owner: { host } }, { owner }) =>
    isLibrary(owner) ||
    named.get(host)?.has(owner.host) === true ||
    memoize(closures, host, () => closureOf(host)).has(owner.host);
}
