import { memoize } from "../algorithms/memoize.js";
import { stronglyConnectedComponents } from "../algorithms/strongly-connected-components.js";
import type { Code } from "../ir/code.js";
import type { IrClass, IrFunction, Selector } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import { initializedFirst } from "../lower/initialization-order.js";
import type { Activation, Storage, Written } from "./mod-ref.js";
import { storageOf, triggeredBy } from "./mod-ref.js";
import type { Reachability } from "./reachability.js";

const FEW_TARGETS = 3;
const NOTHING: ReadonlySet<Written> = new Set();

/** The call graph, with the interprocedural part of mod/ref analysis: the storage that each call may modify. */
export class CallGraph {
  /** Each function after those that it calls, except within a cycle. */
  readonly bottomUp: readonly IrFunction[];
  readonly callCounts = new Map<Activation, number>();
  /** The last caller seen of each function, which is its only caller if its call count is 1. */
  readonly lastCallers = new Map<Activation, IrFunction>();

  private readonly written = new Map<Activation, ReadonlySet<Written>>();
  private readonly started = new Map<Activation, readonly IrFunction[]>();

  constructor(private readonly reached: Reachability) {
    // A selector may have hundreds of targets and of callers, so it is a node of its own.
    const callees = new Map<Activation, readonly Activation[]>();
    const own = new Map<Activation, readonly Written[]>();
    for (const one of reached.functions) {
      const called: Activation[] = [];
      const stored: Written[] = [];
      scan(one, reached.codeOf(one), called, stored);
      for (const callee of called) this.count(callee, 1, one);
      callees.set(one, called);
      own.set(one, stored);
    }
    for (const [activation, caller] of [...this.lastCallers]) {
      if (callees.has(activation)) continue;
      const functions = this.startedBy(activation as Selector | IrClass);
      for (const callee of functions) this.count(callee, this.callCounts.get(activation) ?? 0, caller);
      callees.set(activation, functions);
    }
    const groups = stronglyConnectedComponents<Activation>(reached.functions, (one) => callees.get(one) ?? []);
    for (const group of groups) {
      const written = this.writtenBy(group, own, callees);
      for (const one of group) this.written.set(one, written);
    }
    // Virtual calls with many targets make large cycles, so the order within a cycle follows the calls that can be
    // inlined. The JDK subset goes first, so that all of it is optimised before the code that uses it.
    const functions = groups.flat().filter((one) => "role" in one);
    const ordered = [
      ...functions.filter(({ owner }) => isLibrary(owner)),
      ...functions.filter(({ owner }) => !isLibrary(owner)),
    ];
    this.bottomUp = stronglyConnectedComponents(ordered, (one) => this.inlinableCallees(one)).flat();
  }

  mayWrite(activation: Activation, storage: Storage): boolean {
    const written = this.written.get(activation);
    return !written || written.has(storage) || written.has("everything");
  }

  startedBy(activation: Selector | IrClass): readonly IrFunction[] {
    return memoize(this.started, activation, () =>
      "slot" in activation ? [...(this.reached.targets.get(activation) ?? [])] : this.initializers(activation),
    );
  }

  /** Most functions write nothing beyond what one of their callees does, and can share its set. */
  private writtenBy(
    group: readonly Activation[],
    own: ReadonlyMap<Activation, readonly Written[]>,
    callees: ReadonlyMap<Activation, readonly Activation[]>,
  ): ReadonlySet<Written> {
    const sources = new Set<ReadonlySet<Written>>();
    let largest = NOTHING;
    for (const one of group) {
      for (const callee of callees.get(one) ?? []) {
        const written = this.written.get(callee) ?? NOTHING;
        sources.add(written);
        if (written.size > largest.size) largest = written;
      }
    }
    let all: Set<Written> | undefined;
    const add = (storage: Written): unknown => largest.has(storage) || (all ??= new Set(largest)).add(storage);
    for (const one of group) own.get(one)?.forEach(add);
    for (const other of sources) if (other !== largest) other.forEach(add);
    return all ?? largest;
  }

  private count(callee: Activation, calls: number, caller: IrFunction): void {
    this.callCounts.set(callee, (this.callCounts.get(callee) ?? 0) + calls);
    this.lastCallers.set(callee, caller);
  }

  private initializers(irClass: IrClass): IrFunction[] {
    if (!irClass.isLazy) return [];
    const own = this.reached.program.staticInitializers(irClass).map(({ run }) => run);
    return [...initializedFirst(irClass).flatMap((one) => this.initializers(one)), ...own];
  }

  private inlinableCallees(one: IrFunction): IrFunction[] {
    const found: IrFunction[] = [];
    for (const node of this.reached.codeOf(one).mentions) {
      if (node.kind === "call") found.push(node.callee);
      // What is known of the receiver may yet pick one of a few targets.
      if (node.kind !== "dispatch") continue;
      const callees = this.startedBy(node.selector);
      if (callees.length <= FEW_TARGETS) found.push(...callees);
    }
    return isLibrary(one.owner) ? found.filter((callee) => isLibrary(callee.owner)) : found;
  }
}

function scan({ role }: IrFunction, code: Code, called: Activation[], stored: Written[]): void {
  // A constructor's stores to its own object do not count, as only another constructor can have read those fields.
  const fresh = role === "constructor" ? code.parameters[0] : undefined;
  for (const node of code.mentions) {
    const { kind } = node;

    if (kind === "call") called.push(node.callee);
    if (kind === "dispatch") called.push(node.selector);
    const triggered = triggeredBy(node);
    if (triggered) called.push(triggered);
    const object = kind === "assign" && node.target.kind === "field" ? node.target.operand : undefined;
    const storage = object?.kind === "local" && object.variable === fresh ? undefined : storageOf(node);
    if (storage) stored.push(storage);
  }
}
