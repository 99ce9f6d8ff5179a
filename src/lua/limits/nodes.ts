import type { Block, Call, Expression, Index, Local, Statement, Variable } from "../ast.js";
import { asTarget, forEachOperand, forEachPart, isOpenEnded } from "../walk.js";

export function local(variable: Variable): Local {
  return { kind: "local", variable };
}

/** A number, or a string of ASCII. */
export function literal(value: string | number): Expression {
  return typeof value === "string" ? { kind: "string", bytes: value } : { kind: "number", text: String(value) };
}

export function element(table: Expression, key: string | number): Index {
  return { kind: "index", table, key: literal(key) };
}

export function call(callee: Expression, ...values: Expression[]): Call {
  return { kind: "call", callee, arguments: values };
}

export function list(values: readonly Expression[]): Expression {
  return { kind: "table", entries: values.map((value) => ({ value })) };
}

export function oneValue(value: Expression): Expression {
  return isOpenEnded(value) ? { kind: "single", value } : value;
}

export function declare(variable: Variable, value: Expression): Statement {
  return { kind: "declare", variables: [variable], values: [value] };
}

export function assign(target: Expression, value: Expression): Statement {
  return { kind: "assign", targets: [asTarget(target)], values: [value] };
}

export function returning(...values: Expression[]): Statement {
  return { kind: "return", values };
}

export function when(condition: Expression, body: Block): Statement {
  return { kind: "if", arms: [{ condition, body }] };
}

/** `(function() body end)()`: code with limits of its own. It passes on `...` when the body reads that. */
export function calledFunction(body: Block): Call {
  let isVararg = false;
  const expression = (node: Expression): void => {
    isVararg ||= node.kind === "vararg";
    forEachOperand(node, expression);
  };
  const block = (nodes: Block): void => nodes.forEach((node) => forEachPart(node, expression, block));
  block(body);
  const callee: Expression = { kind: "function", parameters: [], isVararg, body };
  return isVararg ? call(callee, { kind: "vararg" }) : call(callee);
}
