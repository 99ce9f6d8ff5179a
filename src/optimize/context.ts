import { CallGraph } from "../analysis/call-graph.js";
import { reassignedFinals } from "../analysis/descriptions/reassigned-finals.js";
import type { Activation, Storage } from "../analysis/mod-ref.js";
import type { MayName } from "../analysis/module-reach.js";
import type { Reached } from "../analysis/reach-all.js";
import type { Code } from "../ir/code.js";
import type { IrClass, IrField, IrFunction, RuntimeType, Selector, Summary } from "../ir/entities.js";
import { isSubtypeOf } from "../ir/entities.js";
import type { Declarations } from "../lower/program.js";
import type { PassObserver } from "./pass.js";
import { inlinedSize } from "./passes/inlining.js";

/** Everything that a function pass may ask about the rest of the program. Each method is a query of the query cache. */
export interface OptimizerContext {
  readonly declarations: Declarations;
  readonly observer: PassObserver | undefined;
  codeOf(callee: IrFunction): Code;
  /** Undefined until the callee has been optimised. */
  summaryOf(callee: IrFunction): Summary | undefined;
  /** The class of the one object that a static field ever holds, where that is known. */
  soleClassOf(field: IrField): IrClass | undefined;
  /** The method that a virtual call runs, if only one is possible. */
  soleTarget(selector: Selector): IrFunction | undefined;
  /** Like `soleTarget`, for a receiver of the given class or, unless `isExact`, of one of its subclasses. */
  soleTargetOn(irClass: IrClass, isExact: boolean, selector: Selector): IrFunction | undefined;
  /** Whether the field keeps the value that its object was made with. Reflection may set even a final one. */
  isImmutable(field: IrField): boolean;
  hasInstances(irClass: IrClass): boolean;
  /** Whether all instances of the class are of the type. */
  areAll(irClass: IrClass, type: RuntimeType): boolean;
  mayWrite(activation: Activation, storage: Storage): boolean;
  /** Whether the caller may call the method directly or inline it. See `withinModuleReach`. */
  mayBeNamed(callee: IrFunction, caller: IrFunction): boolean;
  /** Whether the function runs only to raise or report an exception. */
  isCold(one: IrFunction): boolean;
  runsOnce(one: IrFunction): boolean;
  isCalledOnce(callee: IrFunction): boolean;
  /** Whether the only call of the callee is in this caller, and Lua code cannot call it either. */
  isOnlyFor(callee: IrFunction, caller: IrFunction): boolean;
  isRecursive(callee: IrFunction): boolean;
  /** The callee's size, if it is ready to be inlined and is no larger than the budget. */
  sizeWithin(callee: IrFunction, budget: number): number | undefined;
}

/** What is known of a function once it has been optimised. */
export interface Optimized {
  readonly code: Code;
  readonly summary: Summary;
  /** The number of IR nodes, or infinity for a function that must not be inlined. */
  readonly size: number;
  readonly isRecursive: boolean;
}

/** The results of the analyses of the whole program. */
export interface Analyses extends Reached {
  readonly graph: CallGraph;
  readonly mayName: MayName;
  readonly runOnce: ReadonlySet<IrFunction>;
  /** The functions that Lua may call. */
  readonly open: ReadonlySet<IrFunction>;
  readonly singletons: ReadonlyMap<IrField, IrClass | undefined>;
  /** This grows as the functions are optimised. */
  readonly optimized: ReadonlyMap<IrFunction, Optimized>;
}

export function newOptimizerContext(analyses: Analyses, observer: PassObserver | undefined): OptimizerContext {
  const { reached, cold, graph, mayName, runOnce, open, singletons, optimized } = analyses;
  const reassigned = reassignedFinals(reached);
  return {
    declarations: reached.program,
    observer,
    codeOf: (callee) => reached.codeOf(callee),
    summaryOf: (callee) => optimized.get(callee)?.summary,
    soleClassOf: (field) => singletons.get(field),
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
    isImmutable: (field) => field.isFinal && !reassigned.has(field),
    hasInstances: (irClass) => reached.instancesOf(irClass).length > 0,
    areAll: (irClass, type) => reached.instancesOf(irClass).every((instance) => isSubtypeOf(instance, type)),
    mayWrite: (activation, storage) => graph.mayWrite(activation, storage),
    mayBeNamed: (callee, caller) => mayName(caller, callee),
    isCold: (one) => cold.has(one),
    runsOnce: (one) => runOnce.has(one),
    isCalledOnce: (callee) => graph.callCounts.get(callee) === 1,
    isOnlyFor: (callee, caller) =>
      graph.callCounts.get(callee) === 1 && graph.lastCallers.get(callee) === caller && !open.has(callee),
    isRecursive: (callee) => optimized.get(callee)?.isRecursive ?? false,
    sizeWithin(callee, budget) {
      // A lambda that calls its enclosing method has not been optimised yet, but is worth inlining as it is.
      const size =
        optimized.get(callee)?.size ??
        (callee.role === "lambda" ? inlinedSize(callee, reached.codeOf(callee)) : Infinity);
      return size <= budget ? size : undefined;
    },
  };
}
