import type { Gap } from "../check/missing/gaps.js";
import { byPath } from "../diagnostics/source-file.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { initializedFirst } from "../lower/initialization-order.js";
import { triggeredBy } from "./mod-ref.js";
import { Reachability } from "./reachability.js";
import { reachRoots, type Roots } from "./roots.js";

export interface ReachedGap extends Gap {
  /** A shortest chain of calls, from a root to the function that has the gap. */
  readonly route: readonly IrFunction[];
}

/** The places where reachable code needs something that is missing, in the order of the source. */
export function reachedGaps(reached: Reachability, roots: Roots): ReachedGap[] {
  const gapsIn = (one: IrFunction): readonly Gap[] => reached.program.gaps.get(reached.codeOf(one)) ?? [];
  if (reached.program.table.missing.lacks.size === 0) return [];
  const callers = shortestRoutes(reached, roots);
  const found = new Map<string, ReachedGap>();
  for (const one of new Set([...callers.keys(), ...reached.functions])) {
    for (const gap of gapsIn(one)) {
      const route = [one];
      for (let caller = callers.get(one); caller; caller = callers.get(caller)) route.unshift(caller);
      const key = `${gap.file.path}:${gap.at}:${gap.skipped?.name}`;
      if (!found.has(key)) found.set(key, { ...gap, route });
    }
  }
  return [...found.values()].sort((a, b) => byPath(a.file, b.file) || a.at - b.at);
}

/** Each function with its caller, by a breadth-first search. */
function shortestRoutes(reached: Reachability, roots: Roots): Map<IrFunction, IrFunction | undefined> {
  const start = new Reachability(reached);
  reachRoots(start, roots);
  const callers = new Map<IrFunction, IrFunction | undefined>([...start.functions].map((one) => [one, undefined]));
  for (const caller of callers.keys()) {
    for (const callee of calleesOf(reached, caller)) if (!callers.has(callee)) callers.set(callee, caller);
  }
  return callers;
}

function calleesOf(reached: Reachability, caller: IrFunction): IrFunction[] {
  const initializers = (irClass: IrClass): IrFunction[] => [
    ...initializedFirst(irClass).flatMap(initializers),
    ...reached.program.staticInitializers(irClass).map(({ run }) => run),
  ];
  const callees = reached.codeOf(caller).mentions.flatMap((node) => {
    const triggered = triggeredBy(node);
    const first = triggered ? initializers(triggered) : [];
    if (node.kind === "dispatch") return [...(reached.targets.get(node.selector) ?? [])];
    if (node.kind === "native" && node.native.kind === "function") return [node.native.callee];
    return node.kind === "call" ? [...first, node.callee] : first;
  });
  return callees.filter((callee) => reached.functions.has(callee));
}
