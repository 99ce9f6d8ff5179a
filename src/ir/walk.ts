import type { Arm, Body, Expression, If, Label, Place, Statement } from "./nodes.js";

// Every pass is built on these functions, so they are written for speed. A mapping returns the original node or list
// when nothing in it changes. The common kinds of node come first. A copy lists its properties in the order of
// build.ts, which gives V8 one hidden class for each kind of node, where a spread would make dozens.

/** Makes the type checker insist that a copy lists every property, including the optional ones. */
type Keys<Node> = Record<keyof Node, unknown>;

type MapValue = (value: Expression) => Expression;

const NONE: readonly never[] = [];

/** Gives the list itself when no item changes, as the other mapping functions do with their node. */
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
    if (mapped === body[index] && !out) continue;
    out ??= body.slice(0, index);
    if (Array.isArray(mapped)) append(out, mapped);
    else out.push(mapped as Statement);
  }
  return out ?? body;
}

/** A spread would overflow the stack on a long body. */
export function append(out: Statement[], body: Body): void {
  for (let index = 0; index < body.length; index++) out.push(body[index]);
}

/** In order of evaluation. A sequence's statements are not among them. */
export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "local":
    case "constant":
      return NONE;
    case "field":
      return [node.operand];
    case "arithmetic":
    case "compare":
      return [node.left, node.right];
    case "call":
    case "dispatch":
    case "native":
    case "logical":
    case "allocate":
    case "concat":
    case "arrayLiteral":
      return node.operands;
    case "static":
    case "classTable":
      return NONE;
    case "element":
      return [node.array, node.index];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    default:
      return [node.operand];
  }
}

export function withOperands<Node extends Expression>(node: Node, operands: readonly Expression[]): Node {
  let index = 0;
  return mapOperands(node, () => operands[index++]);
}

export function mapOperands<Node extends Expression>(node: Node, map: MapValue): Node;
export function mapOperands(node: Expression, map: MapValue): Expression {
  const { kind } = node;
  switch (kind) {
    case "local":
    case "constant":
      return node;
    case "field": {
      const operand = map(node.operand);
      if (operand === node.operand) return node;
      return { kind, type: node.type, field: node.field, operand } satisfies Keys<typeof node>;
    }
    case "call": {
      const operands = mapList(node.operands, map);
      if (operands === node.operands) return node;
      const { type, callee, triggers, summary } = node;
      return { kind, type, callee, operands, triggers, summary } satisfies Keys<typeof node>;
    }
    case "arithmetic":
    case "compare": {
      const left = map(node.left);
      const right = map(node.right);
      if (left === node.left && right === node.right) return node;
      return { kind, type: node.type, operator: node.operator, left, right } satisfies Keys<typeof node> as typeof node;
    }
    case "static":
    case "classTable":
      return node;
    case "dispatch": {
      const operands = mapList(node.operands, map);
      if (operands === node.operands) return node;
      const { type, selector, target, argumentType, isOnTable } = node;
      return { kind, type, selector, operands, target, argumentType, isOnTable } satisfies Keys<typeof node>;
    }
    case "allocate": {
      const operands = mapList(node.operands, map);
      if (operands === node.operands) return node;
      return { kind, type: node.type, of: node.of, fields: node.fields, operands } satisfies Keys<typeof node>;
    }
    case "native": {
      const operands = mapList(node.operands, map);
      if (operands === node.operands) return node;
      const { type, native, effects, range, isNonNull, isText, callsBack, isFallback, isForeign } = node;
      const copy = {
        kind,
        type,
        native,
        operands,
        effects,
        range,
        isNonNull,
        isText,
        callsBack,
        isFallback,
        isForeign,
      };
      return copy satisfies Keys<typeof node>;
    }
    case "convert":
    case "length":
    case "not":
    case "negate": {
      const operand = map(node.operand);
      return operand === node.operand ? node : ({ kind, type: node.type, operand } satisfies Keys<typeof node>);
    }
    case "logical":
    case "concat":
    case "arrayLiteral": {
      const operands = mapList(node.operands, map);
      return operands === node.operands ? node : { ...node, operands };
    }
    case "element": {
      const array = map(node.array);
      const index = map(node.index);
      if (array === node.array && index === node.index) return node;
      return { kind, type: node.type, array, index } satisfies Keys<typeof node>;
    }
    case "conditional": {
      const condition = map(node.condition);
      const whenTrue = map(node.whenTrue);
      const whenFalse = map(node.whenFalse);
      const isSame = condition === node.condition && whenTrue === node.whenTrue && whenFalse === node.whenFalse;
      return isSame ? node : { ...node, condition, whenTrue, whenFalse };
    }
    default: {
      const operand = map(node.operand);
      return operand === node.operand ? node : { ...node, operand };
    }
  }
}

/** The expressions that a statement itself evaluates. Of an assignment's target, those are its operands. */
export function expressionsOf(node: Statement): readonly Expression[] {
  switch (node.kind) {
    case "declare":
    case "evaluate":
    case "return":
      return node.operand ? [node.operand] : NONE;
    case "assign":
      return node.target.kind === "local"
        ? [node.operand]
        : node.target.kind === "field"
          ? [node.target.operand, node.operand]
          : [...operandsOf(node.target), node.operand];
    case "if":
      return node.arms.length === 1 ? [node.arms[0].condition] : node.arms.map((arm) => arm.condition);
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
      return [node.operand];
  }
}

export function withExpressions(node: Statement, values: readonly Expression[]): Statement {
  let index = 0;
  return mapExpressions(node, () => values[index++]);
}

export function mapExpressions(node: Statement, map: MapValue): Statement {
  const { kind } = node;
  switch (kind) {
    case "declare": {
      const operand = node.operand && map(node.operand);
      if (operand === node.operand) return node;
      return { kind, variable: node.variable, operand, origin: node.origin } satisfies Keys<typeof node>;
    }
    case "assign": {
      const target = mapOperands<Place>(node.target, map);
      const operand = map(node.operand);
      if (target === node.target && operand === node.operand) return node;
      return { kind, target, operand, origin: node.origin, checkedAs: node.checkedAs } satisfies Keys<typeof node>;
    }
    case "if":
      return withArms(node, mapArms(node.arms, map), node.otherwise);
    case "evaluate":
    case "return":
    case "nullCheck":
    case "throw": {
      const operand = node.operand && map(node.operand);
      if (!operand || operand === node.operand) return node;
      return { kind, operand, origin: node.origin } satisfies Keys<typeof node>;
    }
    case "block":
    case "loop":
    case "break":
    case "catch":
    case "finally":
    case "initialize":
      return node;
    case "count": {
      const start = map(node.start);
      const limit = map(node.limit);
      const step = map(node.step);
      return start === node.start && limit === node.limit && step === node.step
        ? node
        : { ...node, start, limit, step };
    }
    default: {
      const operand = map(node.operand);
      return operand === node.operand ? node : { ...node, operand };
    }
  }
}

function mapArms(arms: readonly Arm[], inCondition?: MapValue, inBody?: (body: Body) => Body): readonly Arm[] {
  let mapped: Arm[] | undefined;
  for (let index = 0; index < arms.length; index++) {
    const arm = arms[index];
    const condition = inCondition ? inCondition(arm.condition) : arm.condition;
    const body = inBody ? inBody(arm.body) : arm.body;
    if (condition === arm.condition && body === arm.body) continue;
    (mapped ??= arms.slice())[index] = { condition, body, origin: arm.origin } satisfies Keys<Arm>;
  }
  return mapped ?? arms;
}

function withArms(node: If, arms: readonly Arm[], otherwise: Body): If {
  if (arms === node.arms && otherwise === node.otherwise) return node;
  return { kind: node.kind, arms, otherwise, origin: node.origin } satisfies Keys<If>;
}

export function bodiesOf(node: Statement): readonly Body[] {
  switch (node.kind) {
    case "declare":
    case "assign":
      return NONE;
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
  const { kind } = node;
  switch (kind) {
    case "declare":
    case "assign":
      return node;
    case "if":
      return withArms(node, mapArms(node.arms, undefined, map), map(node.otherwise));
    case "block":
    case "loop": {
      const body = map(node.body);
      if (body === node.body) return node;
      return { kind, label: node.label, body, origin: node.origin } satisfies Keys<typeof node>;
    }
    case "count": {
      const body = map(node.body);
      return body === node.body ? node : { ...node, body };
    }
    case "catch":
    case "finally": {
      const body = map(node.body);
      const handler = map(node.handler);
      return body === node.body && handler === node.handler ? node : { ...node, body, handler };
    }
    default:
      return node;
  }
}

/** Visits every statement of a flat body, parents first. */
export function forEachStatement(body: Body, use: (node: Statement) => void): void {
  for (let index = 0; index < body.length; index++) {
    use(body[index]);
    const bodies = bodiesOf(body[index]);
    for (let inner = 0; inner < bodies.length; inner++) forEachStatement(bodies[inner], use);
  }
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

/** Like `rewrite`, for all of a flat body. The map also learns where the expression stands, and its old node. */
export function rewriteExpressions(
  body: Body,
  map: (node: Expression, origin: Statement["origin"], old: Expression) => Expression,
): Body {
  let statement: Statement;
  let origin: Statement["origin"];
  let index = 0;
  const inside = (inner: Expression): Expression => map(mapOperands(inner, inside), origin, inner);
  function inValue(value: Expression): Expression {
    origin = statement.kind === "if" ? statement.arms[index++].origin : statement.origin;
    return inside(value);
  }
  return rewriteStatements(body, (node) => {
    statement = node;
    index = 0;
    return mapExpressions(node, inValue);
  });
}

export function someExpression(node: Expression, test: (inner: Expression) => boolean): boolean {
  if (test(node)) return true;
  if (node.kind === "field") return someExpression(node.operand, test);
  const operands = operandsOf(node);
  for (let index = 0; index < operands.length; index++) if (someExpression(operands[index], test)) return true;
  return false;
}

export function someStatement(body: Body, test: (node: Statement) => boolean): boolean {
  for (let index = 0; index < body.length; index++) {
    if (test(body[index])) return true;
    const bodies = bodiesOf(body[index]);
    for (let inner = 0; inner < bodies.length; inner++) if (someStatement(bodies[inner], test)) return true;
  }
  return false;
}

export function isLoop({ kind }: Statement): boolean {
  return kind === "loop" || kind === "count";
}

/** Whether a flat body has a `break` to the label. */
export function breaksTo(body: Body, label: Label): boolean {
  return someStatement(body, (node) => node.kind === "break" && node.label === label);
}

/** False only when control cannot reach the end of a flat body. */
export function canComplete(body: Body): boolean {
  if (body.length === 0) return true;
  const last = body[body.length - 1];
  switch (last.kind) {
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
