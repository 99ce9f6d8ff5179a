import type { Binary, Block, Expression, Statement, TableEntry } from "../ast.js";
import { forEachOperand, forEachPart, isLoop, loopVariables } from "../walk.js";
import { everyVm } from "./budget.js";
import { freeVariables } from "./free-variables.js";

/**
 * Upper bounds on the instructions, registers and nesting that code needs in its own function. They hold on every VM,
 * even if all the locals are spilled to tables, and never depend on the content of a string.
 */
export interface ExpressionCost {
  /** In LuaJIT's instructions, and at least two for each constant. */
  readonly size: number;
  readonly temporaries: number;
  /** Levels of the parser's recursion. */
  readonly depth: number;
  /** The most arguments in one call. */
  readonly arguments: number;
}

export interface BlockCost {
  readonly size: number;
  readonly depth: number;
  readonly loopLocals: number;
}

/** Lua stores a constructor's positional values in batches of this many. */
const tableBatch = 50;

/** Luau's parser allows five times the recursion of the others, and is the only one to spend it on `elseif`. */
const armDepth = 1 / 5;

const branchingOperators = new Set(["or", "and", "<", "<=", ">", ">=", "==", "~="]);

export function expressionCost(node: Expression): ExpressionCost {
  let size = ownSize(node);
  let temporaries = 1;
  let depth = 1;
  let widest = node.kind === "call" ? node.arguments.length : 0;
  const heldBefore = registersHeld(node);
  let index = 0;
  forEachOperand(node, (operand) => {
    const cost = expressionCost(operand);
    size += cost.size;
    temporaries = Math.max(temporaries, heldBefore(index++) + cost.temporaries);
    depth = Math.max(depth, depthAdded(node, operand) + cost.depth);
    widest = Math.max(widest, cost.arguments);
  });
  return { size, temporaries, depth, arguments: widest };
}

/** How many registers an expression holds while its operand at an index is evaluated. */
export function registersHeld(node: Expression): (index: number) => number {
  if (node.kind === "call") return heldByCall;
  // Luau sets aside a register for each operand of a run of `..` before it evaluates the first.
  if (isConcatenation(node)) return (index) => (index === 0 ? runLength(node) : 1);
  if (node.kind !== "table") return heldByOperator;
  const positionalCount = node.entries.filter(({ key }) => !key).length;
  return () => 3 + Math.min(positionalCount, tableBatch);
}

const heldByCall = (index: number): number => (index === 0 ? 1 : index + 2);
export const heldByOperator = (index: number): number => index + 1;

export function isConcatenation(node: Expression): node is Binary & { operator: ".." } {
  return node.kind === "binary" && node.operator === "..";
}

/** The operands that one instruction joins. */
export function runLength(node: Expression): number {
  if (node.kind === "single") return runLength(node.value);
  return isConcatenation(node) ? 1 + runLength(node.right) : 1;
}

/** An operator's operand may need parentheses, which are a level of their own. */
export function depthAdded(node: Expression, operand: Expression): number {
  if (operand.kind !== "binary") return 1;
  if (node.kind === "unary") return 2;
  if (node.kind !== "binary" || operand !== node.right) return 1;
  return isConcatenation(node) && isConcatenation(operand) ? 1 : 2;
}

/** How many registers a statement may hold while one of its expressions is evaluated. */
export function statementRegisters(node: Statement): number {
  if (node.kind === "assign") return 3 * node.targets.length + node.values.length;
  if (node.kind === "declare") return node.values.length > 0 ? 3 * node.variables.length + node.values.length : 0;
  return node.kind === "return" || node.kind === "genericFor" ? node.values.length : 4;
}

/** A loop's variables, its hidden ones, and one for a table of the locals in its body. */
export function loopLocals(node: Statement): number {
  const hidden = node.kind === "genericFor" ? 4 : node.kind === "numericFor" ? 3 : 0;
  return isLoop(node) ? loopVariables(node).length + hidden + 1 : 0;
}

export function bodyDepth(node: Statement): number {
  return node.kind === "if" ? 1 + node.arms.length * armDepth : 1;
}

const knownCosts = new WeakMap<Statement, BlockCost>();

export function statementCost(node: Statement): BlockCost {
  const known = knownCosts.get(node);
  if (known) return known;
  const cost = { size: ownStatementSize(node), depth: 0, loopLocals: 0 };
  forEachPart(
    node,
    (part) => (cost.size += expressionCost(part).size),
    (body) => {
      const inner = blockCost(body);
      cost.size += inner.size;
      cost.depth = Math.max(cost.depth, bodyDepth(node) + inner.depth);
      cost.loopLocals = Math.max(cost.loopLocals, loopLocals(node) + inner.loopLocals);
    },
  );
  if (cost.depth > 2) knownCosts.set(node, cost);
  return cost;
}

export function blockCost(block: Block): BlockCost {
  const total = { size: 0, depth: 0, loopLocals: 0 };
  for (const cost of block.map(statementCost)) {
    total.size += cost.size;
    total.depth = Math.max(total.depth, cost.depth);
    total.loopLocals = Math.max(total.loopLocals, cost.loopLocals);
  }
  return total;
}

export function entrySize(entry: TableEntry): number {
  return ownEntrySize(entry) + (entry.key ? expressionCost(entry.key).size : 0) + expressionCost(entry.value).size;
}

/**
 * LuaJIT needs no instruction for a number in a constructor. The other VMs do, but their jumps reach four times as far.
 */
function ownEntrySize({ key, value }: TableEntry): number {
  return !key && (value.kind === "number" || value.kind === "boolean") ? 0.5 - ownSize(value) : 2;
}

function ownSize(node: Expression): number {
  switch (node.kind) {
    case "single":
      return 0;
    case "nil":
    case "vararg":
    case "boolean":
    case "index":
    case "unary":
      return 1;
    case "number":
    case "string":
    case "global":
      return 2;
    case "local":
      return 3;
    case "call":
      return node.method === undefined ? 2 : 4;
    case "binary":
      return branchingOperators.has(node.operator) ? 5 : 1;
    case "table":
      return node.entries.reduce((size, entry) => size + ownEntrySize(entry), 2);
    case "function":
      return closureSize(freeVariables(node).size);
  }
}

/** Lua 5.1 spends an instruction on each upvalue. With too many, a table of copies is built as well. */
export function closureSize(upvalues: number): number {
  return 16 + (upvalues > everyVm.upvalues ? 5 * Math.min(upvalues, everyVm.locals) : 0);
}

function ownStatementSize(node: Statement): number {
  switch (node.kind) {
    case "comment":
    case "blank":
    case "label":
    case "callStatement":
    case "assign":
      return 0;
    case "do":
      return 1;
    case "localFunction":
      return 4;
    case "declare":
      return 4 * Math.min(node.variables.length, 200);
    case "if":
      return 4 * node.arms.length;
    case "return":
    case "break":
    case "continue":
    case "goto":
      return 6;
    case "while":
    case "repeat":
    case "numericFor":
    case "genericFor":
      return 8 + 4 * loopVariables(node).length;
  }
}
