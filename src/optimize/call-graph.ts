import { groupCycles } from "../lower/cycles.js";
import { WRITES } from "../lower/ir/effects.js";
import type { IrClass, IrField, IrFunction, Selector } from "../lower/ir/entities.js";
import { allFields, isLibrary } from "../lower/ir/entities.js";
import type { Body, Expression, Statement } from "../lower/ir/nodes.js";
import { visit } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";
import { initializedFirst } from "../lower/reachability.js";
import { remembered } from "../lower/remembered.js";

/** A field of any object, or the elements of any array. */
export type Storage = IrField | "elements";

/** The host may call back into any Java code. */
type Written = Storage | "everything";

const FEW_TARGETS = 3;
const NONE: readonly IrFunction[] = [];

/** Who calls whom, and what each call may change. */
export class CallGraph {
  /** Each function after those that it calls, except within a cycle. */
  readonly bottomUp: readonly IrFunction[];
  readonly callCounts = new Map<IrFunction, number>();
  /** For a function that is called in one place, that place's function. */
  readonly lastCallers = new Map<IrFunction, IrFunction>();

  private readonly written = new Map<IrFunction, ReadonlySet<Written>>();
  private readonly targets = new Map<Selector, readonly IrFunction[]>();
  /** A selector may have hundreds of targets. */
  private readonly writtenThrough = new Map<Selector, Map<Storage, boolean>>();

  constructor(readonly reached: Reachability) {
    const callees = new Map<IrFunction, Set<IrFunction>>();
    const own = new Map<IrFunction, Set<Written>>();
    for (const one of reached.functions) {
      const [called, stored] = [new Set<IrFunction>(), new Set<Written>()];
      // No caller but a constructor can have read the object that is being made.
      const fresh = one.role === "constructor" ? one.code.parameters[0] : undefined;
      const scan = (node: Statement | Expression): void => {
        if (!mayAct(node)) return;
        for (const callee of this.calleesOf(node)) {
          called.add(callee);
          this.callCounts.set(callee, (this.callCounts.get(callee) ?? 0) + 1);
          this.lastCallers.set(callee, one);
        }
        const object = node.kind === "assign" && node.target.kind === "field" ? node.target.operand : undefined;
        const storage = object?.kind === "local" && object.variable === fresh ? undefined : storageOf(node);
        if (storage) stored.add(storage);
      };
      visit(one.code.body, { statement: scan, expression: scan });
      callees.set(one, called);
      own.set(one, stored);
    }
    const groups = groupCycles(reached.functions, (one) => callees.get(one) ?? []);
    for (const group of groups) {
      const sources = new Set(
        group.flatMap((one) => [
          own.get(one),
          ...[...(callees.get(one) ?? [])].map((callee) => this.written.get(callee)),
        ]),
      );
      const all = new Set<Written>();
      for (const source of sources) for (const storage of source ?? []) all.add(storage);
      for (const one of group) this.written.set(one, all);
    }
    // Calls with several targets make large cycles, within which the calls that can be inlined still give an order.
    // The JDK subset goes first, so that all of it is ready for the program's own code.
    const ordered = groups.flat().sort((a, b) => Number(isLibrary(b.owner)) - Number(isLibrary(a.owner)));
    const earlier = (one: IrFunction): IrFunction[] =>
      this.inlinableCallees(one.code.body).filter((callee) => isLibrary(callee.owner) || !isLibrary(one.owner));
    this.bottomUp = groupCycles(ordered, earlier).flat();
  }

  /** Whether a node, apart from its operands, may change the storage. */
  mayWrite(node: Statement | Expression, storage: Storage): boolean {
    const own = storageOf(node);
    if (own === storage || own === "everything") return true;
    if (node.kind === "call" && node.callee.role === "constructor" && storage !== "elements") {
      if (allFields(node.callee.owner).includes(storage)) return true;
    }
    if (node.kind !== "dispatch") return this.anyWrites(this.calleesOf(node), storage);
    const answers = remembered(this.writtenThrough, node.selector, () => new Map<Storage, boolean>());
    return remembered(answers, storage, () => this.anyWrites(this.calleesOf(node), storage));
  }

  private anyWrites(callees: readonly IrFunction[], storage: Storage): boolean {
    for (let index = 0; index < callees.length; index++) {
      const written = this.written.get(callees[index]);
      if (!written || written.has(storage) || written.has("everything")) return true;
    }
    return false;
  }

  /** The nodes of a body that may change some storage. */
  writersIn(body: Body): (Statement | Expression)[] {
    const found: (Statement | Expression)[] = [];
    const scan = (node: Statement | Expression): unknown => this.isWriter(node) && found.push(node);
    visit(body, { statement: scan, expression: scan });
    return found;
  }

  isWriter(node: Statement | Expression): boolean {
    return mayAct(node) && (storageOf(node) !== undefined || this.calleesOf(node).length > 0);
  }

  targetsOf(selector: Selector): readonly IrFunction[] {
    return remembered(this.targets, selector, () => [...(this.reached.targets.get(selector) ?? [])]);
  }

  private calleesOf(node: Statement | Expression): readonly IrFunction[] {
    switch (node.kind) {
      case "call":
        return node.triggers ? [node.callee, ...this.initializers(node.callee.owner)] : [node.callee];
      case "dispatch":
        return this.targetsOf(node.selector);
      case "static":
        return node.triggers ? this.initializers(node.field.owner) : NONE;
      case "assign":
        return this.calleesOf(node.target);
      case "initialize":
        return this.initializers(node.of);
      default:
        return NONE;
    }
  }

  private initializers(irClass: IrClass): IrFunction[] {
    if (!irClass.isLazy) return [];
    const own = this.reached.program.staticInitializers(irClass).map(({ run }) => run);
    return [...initializedFirst(irClass).flatMap((one) => this.initializers(one)), ...own];
  }

  private inlinableCallees(body: Body): IrFunction[] {
    const found: IrFunction[] = [];
    visit(body, {
      expression: (node) => {
        if (node.kind === "call") found.push(node.callee);
        // What is known of the receiver may yet pick one of a few targets.
        if (node.kind !== "dispatch") return;
        const callees = this.targetsOf(node.selector);
        if (callees.length <= FEW_TARGETS) found.push(...callees);
      },
    });
    return found;
  }
}

/** Rules out the commonest nodes at once. */
function mayAct({ kind }: Statement | Expression): boolean {
  return kind !== "local" && kind !== "constant" && kind !== "field" && kind !== "declare";
}

function storageOf(node: Statement | Expression): Written | undefined {
  if (node.kind === "native" && !(node.effects & WRITES)) return undefined;
  if (node.kind === "native") return node.native.kind === "host" || node.callsBack ? "everything" : "elements";
  if (node.kind !== "assign" || node.target.kind === "local") return undefined;
  return node.target.kind === "element" ? "elements" : node.target.field;
}
