import { WRITES } from "../ir/effects.js";
import type { IrClass, IrField, IrFunction, Selector } from "../ir/entities.js";
import { hasField } from "../ir/entities.js";
import type { Body, Expression, Statement } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";

// Mod/ref analysis: which fields and array elements a piece of code may modify. This file covers single nodes, and
// `call-graph.ts` adds what their calls may do.

/** A field of any object, or the elements of any array. */
export type Storage = IrField | "elements";

/** A call of the host may modify `everything`, because it may call back into any Java code. */
export type Written = Storage | "everything";

/** Code that a node may run: a function, the targets of a virtual call, or the initialisation of a class. */
export type Activation = IrFunction | Selector | IrClass;

/** The storage that a node itself modifies, leaving out its operands and the functions that it calls. */
export function storageOf(node: Statement | Expression): Written | undefined {
  if (node.kind === "native" && !(node.effects & WRITES)) return undefined;
  if (node.kind === "native") return node.native.kind === "host" || node.callsBack ? "everything" : "elements";
  if (node.kind !== "assign" || node.target.kind === "local") return undefined;
  return node.target.kind === "element" ? "elements" : node.target.field;
}

/** The class whose initialisation a node may start. */
export function triggeredBy(node: Statement | Expression): IrClass | undefined {
  const { kind } = node;
  if (kind === "assign") return triggeredBy(node.target);
  let irClass = kind === "initialize" ? node.of : undefined;
  if (kind === "call" && node.triggers) irClass = node.callee.owner;
  if (kind === "static" && node.triggers) irClass = node.field.owner;
  return irClass?.isLazy ? irClass : undefined;
}

/** What a node itself may run: the initialisation that it triggers, and what it calls. */
export function activatedBy(node: Statement | Expression): Activation[] {
  const called = node.kind === "call" ? node.callee : node.kind === "dispatch" ? node.selector : undefined;
  return [triggeredBy(node), called].filter((one) => one !== undefined);
}

/** A node that, apart from its operands, may change some storage. */
export interface Writer {
  readonly node: Statement | Expression;
  readonly own: Written | undefined;
  readonly called: IrFunction | Selector | undefined;
  readonly triggered: IrClass | undefined;
  /** For a call of a constructor, its class. The call graph leaves out a constructor's stores to its own object. */
  readonly made: IrClass | undefined;
}

export function asWriter(node: Statement | Expression): Writer | undefined {
  const { kind } = node;
  if (
    kind !== "assign" &&
    kind !== "call" &&
    kind !== "dispatch" &&
    kind !== "native" &&
    kind !== "static" &&
    kind !== "initialize"
  )
    return undefined;
  const [own, triggered] = [storageOf(node), triggeredBy(node)];
  const called = kind === "call" ? node.callee : kind === "dispatch" ? node.selector : undefined;
  const made = kind === "call" && node.callee.role === "constructor" ? node.callee.owner : undefined;
  return own || called || triggered ? { node, own, called, triggered, made } : undefined;
}

export function writersIn(body: Body): Writer[] {
  const found: Writer[] = [];
  function scan(node: Statement | Expression): void {
    const writer = asWriter(node);
    if (writer) found.push(writer);
  }
  visit(body, { statement: scan, operation: scan });
  return found;
}

/** Says what a call or an initialisation may change, with all that it leads to. */
export interface ModRef {
  mayWrite(activation: Activation, storage: Storage): boolean;
}

export function mayWrite(context: ModRef, { own, called, triggered, made }: Writer, storage: Storage): boolean {
  if (own === storage || own === "everything") return true;
  if (made && storage !== "elements" && hasField(made, storage)) return true;
  return (!!called && context.mayWrite(called, storage)) || (!!triggered && context.mayWrite(triggered, storage));
}
