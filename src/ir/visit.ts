import type { Body, Expression, Local, Statement, Variable } from "./nodes.js";
import { bodiesOf, expressionsOf, operandsOf } from "./walk.js";

export interface Visitor {
  readonly statement?: (node: Statement) => void;
  /** Called for each expression that is neither a variable nor a constant. */
  readonly operation?: (node: Expression) => void;
  readonly read?: (node: Local) => void;
}

/** Visits every node at any depth, parents first, and counts them. An assignment's target is not one of them. */
export function visit(body: Body, { statement, operation, read }: Visitor): number {
  return visitBody(body, statement, operation, read);
}

// Most of a build's calls are made here, so the callbacks are separate arguments and the common nodes come first.

type OnStatement = Visitor["statement"];
type OnOperation = Visitor["operation"];
type OnRead = Visitor["read"];

function visitBody(body: Body, statement: OnStatement, operation: OnOperation, read: OnRead): number {
  const { length } = body;
  let size = length;
  for (let index = 0; index < length; index++) {
    const node = body[index];
    statement?.(node);
    const { kind } = node;
    if (kind === "assign") {
      const { target } = node;
      if (target.kind === "field") size += visitValue(target.operand, statement, operation, read);
      else if (target.kind !== "local") size += visitValues(operandsOf(target), statement, operation, read);
      size += visitValue(node.operand, statement, operation, read);
    } else if (kind === "declare" || kind === "evaluate" || kind === "return" || kind === "throw") {
      if (node.operand) size += visitValue(node.operand, statement, operation, read);
    } else if (kind === "if") {
      for (const arm of node.arms) size += visitValue(arm.condition, statement, operation, read);
      for (const arm of node.arms) size += visitBody(arm.body, statement, operation, read);
      size += visitBody(node.otherwise, statement, operation, read);
    } else {
      size += visitValues(expressionsOf(node), statement, operation, read);
      for (const inner of bodiesOf(node)) size += visitBody(inner, statement, operation, read);
    }
  }
  return size;
}

function visitValue(node: Expression, statement: OnStatement, operation: OnOperation, read: OnRead): number {
  const { kind } = node;
  if (kind === "local") {
    read?.(node);
    return 1;
  }
  if (kind === "constant") return 1;
  operation?.(node);
  if (kind === "field") return 1 + visitValue(node.operand, statement, operation, read);
  if (kind === "arithmetic" || kind === "compare") {
    return 1 + visitValue(node.left, statement, operation, read) + visitValue(node.right, statement, operation, read);
  }
  if (kind === "call" || kind === "native" || kind === "allocate" || kind === "dispatch")
    return 1 + visitValues(node.operands, statement, operation, read);
  if (kind === "element")
    return 1 + visitValue(node.array, statement, operation, read) + visitValue(node.index, statement, operation, read);
  if (kind === "convert" || kind === "length") return 1 + visitValue(node.operand, statement, operation, read);
  const size = kind === "sequence" ? visitBody(node.body, statement, operation, read) : 0;
  return 1 + size + visitValues(operandsOf(node), statement, operation, read);
}

function visitValues(
  nodes: readonly Expression[],
  statement: OnStatement,
  operation: OnOperation,
  read: OnRead,
): number {
  let size = 0;
  for (let index = 0; index < nodes.length; index++) size += visitValue(nodes[index], statement, operation, read);
  return size;
}

export function sizeOf(body: Body): number {
  return visitBody(body, undefined, undefined, undefined);
}

export function assignedIn(body: Body): Set<Variable> {
  const found = new Set<Variable>();
  visit(body, {
    statement: (node) => node.kind === "assign" && node.target.kind === "local" && found.add(node.target.variable),
  });
  return found;
}

/** Like `assignedIn`, but quicker, for a flat body. */
export function assignedInFlat(body: Body, found = new Set<Variable>()): Set<Variable> {
  for (const node of body) {
    if (node.kind !== "assign") for (const inner of bodiesOf(node)) assignedInFlat(inner, found);
    else if (node.target.kind === "local") found.add(node.target.variable);
  }
  return found;
}

export function countReads(body: Body): Map<Variable, number> {
  const counts = new Map<Variable, number>();
  visit(body, { read: ({ variable }) => counts.set(variable, (counts.get(variable) ?? 0) + 1) });
  return counts;
}
