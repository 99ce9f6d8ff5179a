import { isInt } from "../../ir/build.js";
import type { Arithmetic, Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { exactRange, INT, isWithin, rangeOf } from "../../ir/ranges.js";
import { bodiesOf, expressionsOf, isLoop, operandsOf } from "../../ir/walk.js";

/** The number of iterations that the cost model assumes for a loop. */
const ROUNDS = 8;

/**
 * The `int` variables that are cheaper to wrap where they are read than where they are stored, such as a running total
 * or a hash. Their low 32 bits are right, which takes a VM whose integers wrap around at 64.
 */
export function lazyInts(body: Body): ReadonlySet<Variable> {
  const saved = new Map<Variable, number>();
  eachStatement(body, 1, (node, weight) => {
    const store = storeOf(node);
    if (store) saved.set(store.variable, (saved.get(store.variable) ?? 0) + (needsWrap(store.value) ? weight : 0));
  });
  if (![...saved.values()].some((weight) => weight > 0)) return new Set();
  const lazy = new Set(saved.keys());
  // Removing one variable from the set can make others unprofitable, so repeat until nothing changes.
  for (let size = -1; size !== lazy.size;) {
    size = lazy.size;
    for (const [variable, cost] of costsOfReads(body, lazy))
      if (cost >= (saved.get(variable) ?? 0)) lazy.delete(variable);
  }
  return lazy;
}

function eachStatement(body: Body, weight: number, use: (node: Statement, weight: number) => void): void {
  for (const node of body) {
    use(node, weight);
    for (const inner of bodiesOf(node)) eachStatement(inner, isLoop(node) ? weight * ROUNDS : weight, use);
  }
}

function storeOf(node: Statement): { readonly variable: Variable; readonly value: Expression } | undefined {
  if (node.kind !== "declare" && node.kind !== "assign") return undefined;
  const place = node.kind === "declare" ? node : node.target;
  if (!("variable" in place) || place.variable.type !== "int" || !node.operand) return undefined;
  return { variable: place.variable, value: node.operand };
}

function overflows({ operator, left, right }: Arithmetic): boolean {
  const isRing = operator === "+" || operator === "-" || operator === "*" || operator === "<<";
  return isRing && !isWithin(exactRange(operator, rangeOf(left), rangeOf(right)), INT);
}

function needsWrap(node: Expression): boolean {
  if (node.kind === "convert") return node.type === "int" && node.operand.type === "long";
  if (node.kind !== "arithmetic") return false;
  return overflows(node) || ("^|".includes(node.operator) && (needsWrap(node.left) || needsWrap(node.right)));
}

/** Whether an operation can take an unwrapped operand at no extra cost. */
function tolerates(node: Expression, position: number, isTolerated: boolean): boolean {
  if (node.kind === "convert") return node.type !== "int" && isInt(node.type);
  if (node.kind === "element") return position === 1;
  if (node.kind !== "arithmetic" || node.type !== "int") return false;
  const { operator, left, right } = node;
  if (operator === "/" || operator === "%" || operator === ">>") return false;
  if (operator === ">>>") return position === 0 && rangeOf(left).low < 0;
  return isTolerated || overflows(node) || (operator === "&" && right.kind === "constant" && Number(right.value) >= 0);
}

function costsOfReads(body: Body, lazy: ReadonlySet<Variable>): Map<Variable, number> {
  const costs = new Map<Variable, number>();
  function charge(node: Expression, isTolerated: boolean, weight: number): void {
    if (node.kind === "local" && !isTolerated && lazy.has(node.variable))
      costs.set(node.variable, (costs.get(node.variable) ?? 0) + weight);
    operandsOf(node).forEach((operand, position) => charge(operand, tolerates(node, position, isTolerated), weight));
  }
  eachStatement(body, 1, (node, weight) => {
    const store = storeOf(node);
    const index = node.kind === "assign" && node.target.kind === "element" ? node.target.index : undefined;
    for (const value of expressionsOf(node)) charge(value, store ? lazy.has(store.variable) : value === index, weight);
  });
  return costs;
}
