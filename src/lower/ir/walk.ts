import type { Body, Expression, Label, Place, Statement, Variable } from "./nodes.js";

// Every pass is made of these, so they avoid copies: a mapping gives the very node or list when nothing in it changes.

const NONE: readonly never[] = [];

export function mapList<Item>(items: readonly Item[], map: (item: Item) => Item): readonly Item[] {
  let mapped: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = map(items[index]);
    if (item !== items[index]) (mapped ??= items.slice())[index] = item;
  }
  return mapped ?? items;
}

/** Replaces each statement of a list with any number. */
export function mapStatements(body: Body, map: (node: Statement) => Statement | Body): Body {
  let out: Statement[] | undefined;
  for (let index = 0; index < body.length; index++) {
    const mapped = map(body[index]);
    if (mapped !== body[index]) out ??= body.slice(0, index);
    if (!Array.isArray(mapped)) out?.push(mapped as Statement);
    else for (const node of mapped as Body) out?.push(node);
  }
  return out ?? body;
}

/** In order of evaluation. A sequence's statements are not among them. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "local":
    case "constant":
    case "static":
    case "classTable":
      return NONE;
    case "call":
    case "dispatch":
    case "native":
    case "logical":
    case "allocate":
    case "concat":
    case "arrayLiteral":
      return node.operands;
    case "arithmetic":
    case "compare":
      return [node.left, node.right];
    case "element":
      return [node.array, node.index];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    default:
      return [node.operand];
  }
}

function replaceOperands<Node extends Expression>(node: Node, operands: readonly Expression[]): Node {
  switch (node.kind) {
    case "arithmetic":
    case "compare":
      return { ...node, left: operands[0], right: operands[1] };
    case "element":
      return { ...node, array: operands[0], index: operands[1] };
    case "conditional":
      return { ...node, condition: operands[0], whenTrue: operands[1], whenFalse: operands[2] };
    default:
      return "operands" in node ? { ...node, operands } : { ...node, operand: operands[0] };
  }
}

export function withOperands<Node extends Expression>(node: Node, operands: readonly Expression[]): Node {
  return operandsOf(node).every((operand, index) => operand === operands[index])
    ? node
    : replaceOperands(node, operands);
}

export function mapOperands<Node extends Expression>(node: Node, map: (operand: Expression) => Expression): Node {
  const old = operandsOf(node);
  const operands = mapList(old, map);
  return operands === old ? node : replaceOperands(node, operands);
}

/** The expressions that a statement itself evaluates. Of an assignment's target, those are its operands. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "assign":
      return node.target.kind === "local" ? [node.operand] : [...operandsOf(node.target), node.operand];
    case "if":
      return node.arms.map((arm) => arm.condition);
    case "count":
      return [node.start, node.limit, node.step];
    case "block":
    case "loop":
    case "break":
    case "catch":
    case "finally":
    case "initialize":
      return NONE;
    default:
      return node.operand ? [node.operand] : NONE;
  }
}

export function withExpressions(node: Statement, values: readonly Expression[]): Statement {
  switch (node.kind) {
    case "assign":
      return { ...node, target: withOperands<Place>(node.target, values), operand: values[values.length - 1] };
    case "if":
      return { ...node, arms: node.arms.map((arm, index) => ({ ...arm, condition: values[index] })) };
    case "count":
      return { ...node, start: values[0], limit: values[1], step: values[2] };
    default:
      return "operand" in node && node.operand ? { ...node, operand: values[0] } : node;
  }
}

export function mapExpressions(node: Statement, map: (value: Expression) => Expression): Statement {
  const old = expressionsOf(node);
  const values = mapList(old, map);
  return values === old ? node : withExpressions(node, values);
}

export function bodiesOf(node: Statement): readonly Body[] {
  switch (node.kind) {
    case "if":
      return node.arms.length === 1
        ? [node.arms[0].body, node.otherwise]
        : [...node.arms.map((arm) => arm.body), node.otherwise];
    case "block":
    case "loop":
    case "count":
      return [node.body];
    case "catch":
    case "finally":
      return [node.body, node.handler];
    default:
      return NONE;
  }
}

export function mapBodies(node: Statement, map: (body: Body) => Body): Statement {
  const old = bodiesOf(node);
  const bodies = mapList(old, map);
  if (bodies === old) return node;
  if (node.kind === "if") {
    return {
      ...node,
      arms: node.arms.map((arm, index) => ({ ...arm, body: bodies[index] })),
      otherwise: bodies[node.arms.length],
    };
  }
  if ("handler" in node) return { ...node, body: bodies[0], handler: bodies[1] };
  return "body" in node ? { ...node, body: bodies[0] } : node;
}

export interface Visitor {
  readonly statement?: (node: Statement) => void;
  readonly expression?: (node: Expression) => void;
}

/** Visits every node at any depth, parents first. An assignment's target is not visited as an expression. */
export function visit(body: Body, { statement = ignore, expression = ignore }: Visitor): void {
  visitBody(body, statement, expression);
}

function ignore(): void {}

function visitBody(body: Body, statement: (node: Statement) => void, expression: (node: Expression) => void): void {
  for (let index = 0; index < body.length; index++) {
    const node = body[index];
    statement(node);
    const values = expressionsOf(node);
    for (let position = 0; position < values.length; position++) visitValue(values[position], statement, expression);
    const bodies = bodiesOf(node);
    for (let position = 0; position < bodies.length; position++) visitBody(bodies[position], statement, expression);
  }
}

function visitValue(
  node: Expression,
  statement: (node: Statement) => void,
  expression: (node: Expression) => void,
): void {
  expression(node);
  if (node.kind === "sequence") visitBody(node.body, statement, expression);
  const operands = operandsOf(node);
  for (let index = 0; index < operands.length; index++) visitValue(operands[index], statement, expression);
}

/** Replaces every statement of a flat body, each after those inside it. */
export function rewriteStatements(body: Body, map: (node: Statement) => Statement | Body): Body {
  const inStatement = (node: Statement): Statement | Body => map(mapBodies(node, inBody));
  const inBody = (nodes: Body): Body => mapStatements(nodes, inStatement);
  return inBody(body);
}

/** Replaces every expression, each after its operands. */
export function rewrite(node: Expression, map: (node: Expression) => Expression): Expression {
  const inside = (inner: Expression): Expression => map(mapOperands(inner, inside));
  return inside(node);
}

/** Like `rewrite`, for all of a flat body. The map also learns where the expression stands. */
export function rewriteExpressions(
  body: Body,
  map: (node: Expression, origin: Statement["origin"]) => Expression,
): Body {
  return rewriteStatements(body, (node) => {
    let index = 0;
    return mapExpressions(node, (value) => {
      const { origin } = node.kind === "if" ? node.arms[index++] : node;
      return rewrite(value, (inner) => map(inner, origin));
    });
  });
}

export function assignedIn(body: Body): Set<Variable> {
  const found = new Set<Variable>();
  visit(body, {
    statement: (node) => {
      if (node.kind === "assign" && node.target.kind === "local") found.add(node.target.variable);
    },
  });
  return found;
}

export function countReads(body: Body): Map<Variable, number> {
  const counts = new Map<Variable, number>();
  visit(body, {
    expression: (node) => {
      if (node.kind === "local") counts.set(node.variable, (counts.get(node.variable) ?? 0) + 1);
    },
  });
  return counts;
}

export function someExpression(node: Expression, test: (inner: Expression) => boolean): boolean {
  return test(node) || operandsOf(node).some((operand) => someExpression(operand, test));
}

export function someStatement(body: Body, test: (node: Statement) => boolean): boolean {
  return body.some((node) => test(node) || bodiesOf(node).some((inner) => someStatement(inner, test)));
}

export function isLoop({ kind }: Statement): boolean {
  return kind === "loop" || kind === "count";
}

/** For a flat body. */
export function breaksTo(body: Body, label: Label): boolean {
  return someStatement(body, (node) => node.kind === "break" && node.label === label);
}

/** False only when control cannot reach the end of a flat body. */
export function canComplete(body: Body): boolean {
  const last = body.at(-1);
  switch (last?.kind) {
    case "return":
    case "throw":
    case "break":
      return false;
    case "if":
    case "catch":
      return bodiesOf(last).some(canComplete);
    case "finally":
      return bodiesOf(last).every(canComplete);
    case "block":
      return canComplete(last.body) || breaksTo(last.body, last.label);
    case "loop":
      return breaksTo(last.body, last.label);
    default:
      return true;
  }
}

const sizes = new WeakMap<Body, number>();

export function sizeOf(body: Body): number {
  let size = sizes.get(body) ?? 0;
  const count = (): number => size++;
  if (size === 0) visitBody(body, count, count);
  sizes.set(body, size);
  return size;
}
