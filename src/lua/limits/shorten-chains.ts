import { mapList } from "../../ir/walk.js";
import type { Binary, Block, Expression, Statement, Variable } from "../ast.js";
import { forEachOperand, isOpenEnded, mapOperands, mapParts, operandsOf, updated } from "../walk.js";
import { isConcatenation, runLength } from "./cost.js";
import { assign, calledFunction, declare, local, returning } from "./nodes.js";
import type { Support } from "./support.js";
import type { Survey } from "./survey.js";

/** A step on the way down to the deepest operand of an expression. */
interface Link {
  readonly node: Expression;
  readonly operands: Expression[];
  readonly next: number;
}

/**
 * Cuts a long chain of operators, calls or fields into steps of `length` links, in a function that is called on the
 * spot. This pass takes a chain of any length without recursion, so that the later ones may recurse.
 */
export function shortenChains(chunk: Block, length: number, support: Support, small: Survey["small"]): Block {
  const heights = new Map<Expression, number>();
  const statement = (node: Statement): Statement => mapParts(node, part, block);
  const block = (nodes: Block): Block => mapList(nodes, statement);

  // An index may be the target of an assignment, and must then stay an index.
  function part(node: Expression): Expression {
    return node.kind === "index" ? mapOperands(node, expression) : expression(node);
  }

  function expression(node: Expression): Expression {
    return isHigherThan(node, 2 * length) ? shorten(node) : enterFunctions(node);
  }

  function enterFunctions(node: Expression): Expression {
    if (node.kind !== "function") return mapOperands(node, enterFunctions);
    return small.has(node) ? node : updated(node, { body: block(node.body) });
  }

  function shorten(root: Expression): Expression {
    const links: Link[] = [];
    let node = root;
    while (heightOf(node, heights) > length) {
      if (isAssociative(node) && !hasOperator(links.at(-1)?.node, node)) node = regroup(node, length);
      const operands = operandsOf(node);
      // The right of `and` and `or` may not run, so nothing can be taken out of it.
      const next = isLogical(node) ? 0 : indexOfHighest(operands, heights);
      const shortened = operands.map((operand, index) => (index === next ? operand : expression(operand)));
      links.push({ node, operands: shortened, next });
      node = operands[next];
    }
    const start = enterFunctions(node);
    return links.length <= length
      ? links.reduceRight(attach, start)
      : calledFunction(inSteps(start, links, length, support));
  }

  return block(chunk);
}

function inSteps(start: Expression, links: readonly Link[], length: number, support: Support): Block {
  const steps = saveEarlierOperands(links);
  const value: Variable = { name: "value" };
  let pending = start;
  let count = 0;
  let isDeclared = false;
  for (const link of links.toReversed()) {
    if (count >= length) {
      const isList = takesAllValues(link, pending);
      const saved = isList ? support.call("pack", pending) : pending;
      steps.push(isDeclared ? assign(local(value), saved) : declare(value, saved));
      pending = isList ? support.call("spread", local(value)) : local(value);
      [count, isDeclared] = [0, true];
    }
    pending = attach(pending, link);
    count += isConcatenation(link.node) ? runLength(link.operands[1 - link.next]) : 1;
  }
  return [...steps, returning(pending)];
}

/** The deepest operand will run first, so whatever Lua evaluates before it is put in locals. */
function saveEarlierOperands(links: readonly Link[]): Statement[] {
  const saves: Statement[] = [];
  const currentCopies = new Map<Variable, Variable>();

  function save(operand: Expression): Expression {
    if (["nil", "boolean", "number", "string"].includes(operand.kind)) return operand;
    const known = operand.kind === "local" && currentCopies.get(operand.variable);
    if (known) return local(known);
    const copy = { name: operand.kind === "local" ? operand.variable.name : "operand" };
    if (operand.kind === "local") currentCopies.set(operand.variable, copy);
    else currentCopies.clear();
    saves.push(declare(copy, operand));
    return local(copy);
  }

  for (const { operands, next } of links) {
    for (let index = 0; index < next; index++) operands[index] = save(operands[index]);
  }
  return saves;
}

function takesAllValues({ node, operands, next }: Link, operand: Expression): boolean {
  const endsList = next === operands.length - 1 && (node.kind === "table" || (node.kind === "call" && next > 0));
  return endsList && isOpenEnded(operand);
}

function attach(operand: Expression, { node, operands, next }: Link): Expression {
  let index = -1;
  return mapOperands(node, () => (++index === next ? operand : operands[index]));
}

function isLogical(node: Expression): boolean {
  return node.kind === "binary" && (node.operator === "and" || node.operator === "or");
}

function isAssociative(node: Expression): node is Binary & { operator: "and" | "or" | ".." } {
  return isLogical(node) || isConcatenation(node);
}

function hasOperator(node: Expression | undefined, { operator }: Binary): boolean {
  return node?.kind === "binary" && node.operator === operator;
}

/** Nests a chain to the left. Lua joins a run of `..` in one instruction, so that keeps runs of `length` operands. */
function regroup(chain: Binary, length: number): Expression {
  const operands: Expression[] = [];
  const pending: Expression[] = [chain];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.kind === "binary" && hasOperator(node, chain)) pending.push(node.right, node.left);
    else operands.push(node);
  }
  const join = (left: Expression, right: Expression): Expression => ({ ...chain, left, right });
  const width = isLogical(chain) ? 1 : length;
  const runs: Expression[] = [];
  for (let start = 0; start < operands.length; start += width) {
    runs.push(operands.slice(start, start + width).reduceRight((right, left) => join(left, right)));
  }
  return runs.reduce(join);
}

function isHigherThan(node: Expression, height: number): boolean {
  let isHigher = height === 0;
  forEachOperand(node, (operand) => {
    isHigher ||= isHigherThan(operand, height - 1);
  });
  return isHigher;
}

function indexOfHighest(nodes: readonly Expression[], known: Map<Expression, number>): number {
  return nodes.reduce((best, node, index) => (heightOf(node, known) > heightOf(nodes[best], known) ? index : best), 0);
}

function heightOf(root: Expression, known: Map<Expression, number>): number {
  const parentsFirst = known.has(root) ? [] : [root];
  for (const node of parentsFirst) {
    forEachOperand(node, (operand) => {
      if (!known.has(operand)) parentsFirst.push(operand);
    });
  }
  for (const node of parentsFirst.reverse()) {
    known.set(node, 1 + operandsOf(node).reduce((height, operand) => Math.max(height, known.get(operand) ?? 0), 0));
  }
  return known.get(root) ?? 0;
}
