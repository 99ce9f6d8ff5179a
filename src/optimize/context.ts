import type { IrClass, IrFunction, RuntimeType, Selector } from "../ir/entities.js";
import { isSubtypeOf } from "../ir/entities.js";
import type { Reached } from "../analysis/reach-all.js";
import { CallGraph } from "../analysis/call-graph.js";
import { inlinedSize } from "./passes/inlining.js";
import type { MayName } from "../analysis/module-reach.js";
import type { Activation, Storage } from "../analysis/mod-ref.js";

/** All that the passes on one function may ask about the others, beside a callee's code and summary. */
export interface OptimizerContext {
  /** The one method that a virtual call can run. */
  soleTarget(selector: Selector): IrFunction | undefined;
  /** The same for a receiver of that class or, unless `isExact`, of a subclass. */
  soleTargetOn(irClass: IrClass, isExact: boolean, selector: Selector): IrFunction | undefined;
  hasInstances(irClass: IrClass): boolean;
  /** Whether all instances of the class are of the type. */
  areAll(irClass: IrClass, type: RuntimeType): boolean;
  mayWrite(activation: Activation, storage: Storage): boolean;
  /** Whether the caller may call a method's code directly, or hold a copy of it. */
  mayBeNamed(callee: IrFunction, caller: IrFunction): boolean;
  /** Whether it only raises or reports exceptions. */
  isCold(one: IrFunction): boolean;
  runsOnce(one: IrFunction): boolean;
  isCalledOnce(callee: IrFunction): boolean;
  /** Whether nothing else calls it, not even Lua code. */
  isOnlyFor(callee: IrFunction, caller: IrFunction): boolean;
  isRecursive(callee: IrFunction): boolean;
  /** Its size, if it is ready to be inlined and within the budget. */
  sizeWithin(callee: IrFunction, budget: number): number | undefined;
}

/** What has been found out about the whole program. The last two grow as functions are optimised. */
export interface Findings extends Reached {
  readonly graph: CallGraph;
  readonly mayName: MayName;
  readonly setUp: ReadonlySet<IrFunction>;
  /** The functions that Lua may call. */
  readonly open: ReadonlySet<IrFunction>;
  readonly sizes: ReadonlyMap<IrFunction, number>;
  readonly recursive: ReadonlySet<IrFunction>;
}

export function newOptimizerContext({
  reached,
  cold,
  graph,
  mayName,
  setUp,
  open,
  sizes,
  recursive,
}: Findings): OptimizerContext {
  return {
    soleTarget(selector) {
      const targets = graph.startedBy(selector);
      return targets.length === 1 ? targets[0] : undefined;
    },
    soleTargetOn(irClass, isExact, { slot, receiver }) {
      const instances = isExact ? [irClass] : reached.instancesOf(irClass).filter((one) => one.ancestors.has(receiver));
      const targetOn = (instance: IrClass): IrFunction | undefined => reached.instantiated.get(instance)?.get(slot);
      const target = instances.length > 0 ? targetOn(instances[0]) : undefined;
      return target && instances.every((instance) => targetOn(instance) === target) ? target : undefined;
    },
    hasInstances: (irClass) => reached.instancesOf(irClass).length > 0,
    areAll: (irClass, type) => reached.instancesOf(irClass).every((instance) => isSubtypeOf(instance, type)),
    mayWrite: (activation, storage) => graph.mayWrite(activation, storage),
    mayBeNamed: (callee, caller) => mayName(caller, callee),
    isCold: (one) => cold.has(one),
    runsOnce: (one) => setUp.has(one),
    isCalledOnce: (callee) => graph.callCounts.get(callee) === 1,
    isOnlyFor: (callee, caller) =>
      graph.callCounts.get(callee) === 1 && graph.lastCallers.get(callee) === caller && !open.has(callee),
    isRecursive: (callee) => recursive.has(callee),
    sizeWithin(callee, budget) {
      // A lambda that calls back into its method is not ready yet, but is worth taking as it is.
      const size = sizes.get(callee) ?? (callee.role === "lambda" ? inlinedSize(callee, callee.code) : Infinity);
      return size <= budget ? size : undefined;
    },
  };
}
