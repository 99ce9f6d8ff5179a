import type { Body, Expression, Label, Place, Statement, Variable } from "./nodes.js";

/** In order of evaluation. A sequence's statements are not among them. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "constant":
    case "local":
    case "static":
    case "classTable":
      return [];
    case "element":
      return [node.array, node.index];
    case "arithmetic":
    case "compare":
      return [node.left, node.right];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    default:
      return "operands" in node ? node.operands : [node.operand];
  }
}

export function withOperands<Node extends Expression>(node: Node, operands: readonly Expression[]): Node {
  const old = operandsOf(node);
  if (old.every((operand, index) => operand === operands[index])) return node;
  const [first, second, third] = operands;
  switch (node.kind) {
    case "element":
      return { ...node, array: first, index: second };
    case "arithmetic":
    case "compare":
      return { ...node, left: first, right: second };
    case "conditional":
      return { ...node, condition: first, whenTrue: second, whenFalse: third };
    default:
      return "operands" in node ? { ...node, operands } : { ...node, operand: first };
  }
}

export function mapOperands<Node extends Expression>(node: Node, map: (operand: Expression) => Expression): Node {
  const operands = operandsOf(node);
  return operands.length === 0
    ? node
    : withOperands(
        node,
        operands.map((operand) => map(operand)),
      );
}

/** The expressions that a statement itself evaluates. Of an assignment's target, those are its operands. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "assign":
      return [...operandsOf(node.target), node.operand];
    case "if":
      return node.arms.map((arm) => arm.condition);
    case "count":
      return [node.start, node.limit];
    default:
      return "operand" in node && node.operand ? [node.operand] : [];
  }
}

export function withExpressions(node: Statement, values: readonly Expression[]): Statement {
  switch (node.kind) {
    case "assign":
      return { ...node, target: withOperands<Place>(node.target, values), operand: values[values.length - 1] };
    case "if":
      return { ...node, arms: node.arms.map((arm, index) => ({ ...arm, condition: values[index] })) };
    case "count":
      return { ...node, start: values[0], limit: values[1] };
    default:
      return "operand" in node && node.operand ? { ...node, operand: values[0] } : node;
  }
}

export function mapExpressions(node: Statement, map: (value: Expression) => Expression): Statement {
  const old = expressionsOf(node);
  const values = old.map((value) => map(value));
  return values.every((value, index) => value === old[index]) ? node : withExpressions(node, values);
}

export function bodiesOf(node: Statement): readonly Body[] {
  if (node.kind === "if") return [...node.arms.map((arm) => arm.body), node.otherwise];
  if ("handler" in node) return [node.body, node.handler];
  return "body" in node ? [node.body] : [];
}

export function mapBodies(node: Statement, map: (body: Body) => Body): Statement {
  if (node.kind === "if") {
    return { ...node, arms: node.arms.map((arm) => ({ ...arm, body: map(arm.body) })), otherwise: map(node.otherwise) };
  }
  if ("handler" in node) return { ...node, body: map(node.body), handler: map(node.handler) };
  return "body" in node ? { ...node, body: map(node.body) } : node;
}

export interface Visitor {
  readonly statement?: (node: Statement) => void;
  readonly expression?: (node: Expression) => void;
}

/** Visits every node at any depth, parents first. An assignment's target is not visited as an expression. */
export function visit(body: Body, visitor: Visitor): void {
  for (const node of body) {
    visitor.statement?.(node);
    for (const value of expressionsOf(node)) visitExpression(value, visitor);
    for (const inner of bodiesOf(node)) visit(inner, visitor);
  }
}

export function visitExpression(node: Expression, visitor: Visitor): void {
  visitor.expression?.(node);
  if (node.kind === "sequence") visit(node.body, visitor);
  for (const operand of operandsOf(node)) visitExpression(operand, visitor);
}

/** Replaces every statement of a flat body, each after those inside it. */
export function rewriteStatements(body: Body, map: (node: Statement) => Statement | Body): Body {
  return body.flatMap((node) => map(mapBodies(node, (inner) => rewriteStatements(inner, map))));
}

/** Replaces every expression, each after its operands. */
export function rewrite(node: Expression, map: (node: Expression) => Expression): Expression {
  return map(mapOperands(node, (operand) => rewrite(operand, map)));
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

export function sizeOf(body: Body): number {
  let size = 0;
  visit(body, { statement: () => size++, expression: () => size++ });
  return size;
}
