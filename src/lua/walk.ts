import { mapList } from "../ir/walk.js";
import type { Block, Expression, Global, Index, Local, Statement, TableEntry, Variable } from "./ast.js";

/** Visits an expression's direct operands from left to right. A function has none. */
export function forEachOperand(node: Expression, visit: (operand: Expression) => void): void {
  switch (node.kind) {
    case "local":
    case "string":
      return;
    case "index":
      visit(node.table);
      return visit(node.key);
    case "call":
      visit(node.callee);
      return forEachOf(node.arguments, visit);
    case "binary":
      visit(node.left);
      return visit(node.right);
    case "number":
    case "nil":
    case "vararg":
    case "boolean":
    case "global":
    case "function":
      return;
    case "table":
      for (const { key, value } of node.entries) {
        if (key) visit(key);
        visit(value);
      }
      return;
    case "unary":
      return visit(node.operand);
    case "single":
      return visit(node.value);
    default:
      return node satisfies never;
  }
}

function forEachOf(nodes: readonly Expression[], visit: (node: Expression) => void): void {
  for (let index = 0; index < nodes.length; index++) visit(nodes[index]);
}

export function operandsOf(node: Expression): Expression[] {
  const operands: Expression[] = [];
  forEachOperand(node, (operand) => operands.push(operand));
  return operands;
}

export function updated<Node extends object>(node: Node, changes: Partial<Node>): Node {
  for (const key in changes) if (changes[key] !== node[key]) return { ...node, ...changes };
  return node;
}

/** Replaces an expression's direct operands, in the order of `forEachOperand`. */
export function mapOperands(node: Expression, map: (operand: Expression) => Expression): Expression {
  switch (node.kind) {
    case "nil":
    case "vararg":
    case "boolean":
    case "number":
    case "string":
    case "local":
    case "global":
    case "function":
      return node;
    case "index":
      return updated(node, { table: map(node.table), key: map(node.key) });
    case "call":
      return updated(node, { callee: map(node.callee), arguments: mapList(node.arguments, map) });
    case "table": {
      const entry = (old: TableEntry): TableEntry =>
        updated(old, { key: old.key && map(old.key), value: map(old.value) });
      return updated(node, { entries: mapList(node.entries, entry) });
    }
    case "unary":
      return updated(node, { operand: map(node.operand) });
    case "binary":
      return updated(node, { left: map(node.left), right: map(node.right) });
    case "single":
      return updated(node, { value: map(node.value) });
  }
}

/** Visits a statement's own expressions, assignment targets included, and its own blocks, in the order of the text. */
export function forEachPart(
  node: Statement,
  expression: (part: Expression) => void,
  block: (part: Block) => void,
): void {
  switch (node.kind) {
    case "declare":
    case "return":
      return forEachOf(node.values, expression);
    case "localFunction":
      return expression(node.value);
    case "assign":
      forEachOf(node.targets, expression);
      return forEachOf(node.values, expression);
    case "callStatement":
      return expression(node.call);
    case "do":
      return block(node.body);
    case "if":
      for (const arm of node.arms) {
        expression(arm.condition);
        block(arm.body);
      }
      return node.otherwise && block(node.otherwise);
    case "while":
      expression(node.condition);
      return block(node.body);
    case "repeat":
      block(node.body);
      return expression(node.condition);
    case "numericFor":
      expression(node.start);
      expression(node.limit);
      if (node.step) expression(node.step);
      return block(node.body);
    case "genericFor":
      forEachOf(node.values, expression);
      return block(node.body);
    case "break":
    case "continue":
    case "goto":
    case "label":
    case "comment":
    case "blank":
      return;
    default:
      return node satisfies never;
  }
}

/** Replaces a statement's parts, in the order of `forEachPart`. Each must stay of a kind that its place allows. */
export function mapParts(
  node: Statement,
  expression: (part: Expression) => Expression,
  block: (part: Block) => Block,
): Statement {
  switch (node.kind) {
    case "declare":
    case "return":
      return updated(node, { values: mapList(node.values, expression) });
    case "localFunction":
      return updated(node, { value: ofKind(expression(node.value), "function") });
    case "assign": {
      const targets = mapList(node.targets, (target) => asTarget(expression(target)));
      return updated(node, { targets, values: mapList(node.values, expression) });
    }
    case "callStatement":
      return updated(node, { call: ofKind(expression(node.call), "call") });
    case "do":
      return updated(node, { body: block(node.body) });
    case "if": {
      const arms = mapList(node.arms, (arm) =>
        updated(arm, { condition: expression(arm.condition), body: block(arm.body) }),
      );
      return updated(node, { arms, otherwise: node.otherwise && block(node.otherwise) });
    }
    case "while":
      return updated(node, { condition: expression(node.condition), body: block(node.body) });
    case "repeat":
      return updated(node, { body: block(node.body), condition: expression(node.condition) });
    case "numericFor": {
      const bounds = { start: expression(node.start), limit: expression(node.limit) };
      return updated(node, { ...bounds, step: node.step && expression(node.step), body: block(node.body) });
    }
    case "genericFor":
      return updated(node, { values: mapList(node.values, expression), body: block(node.body) });
    case "break":
    case "continue":
    case "goto":
    case "label":
    case "comment":
    case "blank":
      return node;
  }
}

export function asTarget(node: Expression): Local | Global | Index {
  return node.kind === "index" || node.kind === "local" ? node : ofKind(node, "global");
}

export function ofKind<Kind extends Expression["kind"]>(
  node: Expression,
  ...kinds: Kind[]
): Extract<Expression, { kind: Kind }> {
  if (!kinds.includes(node.kind as Kind)) throw new Error(`expected a Lua ${kinds.join(" or ")}, not a ${node.kind}`);
  return node as Extract<Expression, { kind: Kind }>;
}

/** Visits every expression at any depth in the order of the text, parents first. It uses no recursion. */
export function forEachExpression(block: Block, visit: (expression: Expression) => void): void {
  const pending: (Expression | Block)[] = [block];
  const found: (Expression | Block)[] = [];
  const add = (node: Expression | Block): void => void found.push(node);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ("kind" in node) {
      visit(node);
      if (node.kind === "function") add(node.body);
      else forEachOperand(node, add);
    } else {
      for (const statement of node) forEachPart(statement, add, add);
    }
    for (let next = found.pop(); next; next = found.pop()) pending.push(next);
  }
}

/** The variables that a statement adds to the block that it stands in. */
export function declaredVariables(node: Statement): readonly Variable[] {
  if (node.kind === "declare") return node.variables;
  return node.kind === "localFunction" ? [node.variable] : [];
}

/** The variables that a statement adds to its own body. */
export function loopVariables(node: Statement): readonly Variable[] {
  if (node.kind === "genericFor") return node.variables;
  return node.kind === "numericFor" ? [node.variable] : [];
}

export function isLoop(node: Statement): boolean {
  return node.kind === "while" || node.kind === "repeat" || node.kind === "numericFor" || node.kind === "genericFor";
}

/** Whether a statement does anything, unlike a comment or a blank line. */
export function isCode(node: Statement): boolean {
  return node.kind !== "comment" && node.kind !== "blank";
}

/** Whether an expression gives any number of values when it ends a list. */
export function isOpenEnded(node: Expression | undefined): boolean {
  return node?.kind === "call" || node?.kind === "vararg";
}
