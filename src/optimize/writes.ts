import { WRITES } from "../lower/ir/effects.js";
import type { IrClass, IrField, IrFunction, Selector } from "../lower/ir/entities.js";
import { hasField } from "../lower/ir/entities.js";
import type { Body, Expression, Statement } from "../lower/ir/nodes.js";
import { visit } from "../lower/ir/walk.js";
import type { Surroundings } from "./surroundings.js";

/** A field of any object, or the elements of any array. */
export type Storage = IrField | "elements";

/** The host may call back into any Java code. */
export type Written = Storage | "everything";

/** What a node starts: a function, a virtual call, or the initialisation of a class. */
export type Activation = IrFunction | Selector | IrClass;

/** What a node itself changes. */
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

/** Whether a node, apart from its operands, may change some storage. */
export function isWriter(node: Statement | Expression): boolean {
  const { kind } = node;
  if (kind === "local" || kind === "constant" || kind === "field" || kind === "declare") return false;
  return kind === "call" || kind === "dispatch" || storageOf(node) !== undefined || triggeredBy(node) !== undefined;
}

export function writersIn(body: Body): (Statement | Expression)[] {
  const found: (Statement | Expression)[] = [];
  const scan = (node: Statement | Expression): unknown => isWriter(node) && found.push(node);
  visit(body, { statement: scan, expression: scan });
  return found;
}

/** Whether a node, apart from its operands, may change the storage. */
export function mayWrite(around: Surroundings, node: Statement | Expression, storage: Storage): boolean {
  const { kind } = node;
  if (kind === "dispatch") return around.mayWrite(node.selector, storage);
  if (kind === "call") {
    const { callee } = node;
    if (callee.role === "constructor" && storage !== "elements" && hasField(callee.owner, storage)) return true;
    if (around.mayWrite(callee, storage)) return true;
  } else {
    const own = storageOf(node);
    if (own === storage || own === "everything") return true;
  }
  const triggered = triggeredBy(node);
  return triggered !== undefined && around.mayWrite(triggered, storage);
}
