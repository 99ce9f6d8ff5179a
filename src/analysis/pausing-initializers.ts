import { memoize } from "../algorithms/memoize.js";
import type { IrClass } from "../ir/entities.js";
import type { Expression, Statement } from "../ir/nodes.js";
import { initializedFirst } from "../lower/initialization-order.js";
import { type Activation, activatedBy } from "./mod-ref.js";
import type { Reachability } from "./reachability.js";

/** The classes whose initialisation may call a function of the host, and so may yield. */
export function findPausingInitializers(reached: Reachability): ReadonlySet<IrClass> {
  if (!reached.callsHost) return new Set();
  const lazy = [...reached.used].filter(({ isLazy }) => isLazy);
  const callers = new Map<Activation, Activation[]>();
  const pausing = new Set<Activation>();
  const started = new Set<Activation>(lazy);
  for (const activation of started) {
    if ("role" in activation && reached.codeOf(activation).mentions.some(callsHost)) pausing.add(activation);
    for (const callee of pausing.has(activation) ? [] : startedBy(reached, activation)) {
      memoize(callers, callee, () => []).push(activation);
      started.add(callee);
    }
  }
  for (const activation of pausing) for (const caller of callers.get(activation) ?? []) pausing.add(caller);
  return new Set(lazy.filter((irClass) => pausing.has(irClass)));
}

function callsHost(node: Statement | Expression): boolean {
  return node.kind === "native" && node.native.kind === "host" && ["call", "method"].includes(node.native.form);
}

function startedBy(reached: Reachability, activation: Activation): Activation[] {
  if ("slot" in activation) return [...(reached.targets.get(activation) ?? [])];
  if (!("role" in activation)) {
    const own = reached.program.staticInitializers(activation).map(({ run }) => run);
    return [...initializedFirst(activation), ...own.filter((run) => reached.functions.has(run))];
  }
  return reached.codeOf(activation).mentions.flatMap(activatedBy);
}
