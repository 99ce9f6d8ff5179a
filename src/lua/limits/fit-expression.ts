import type { Block, Call, Expression, Statement, TableEntry, Variable } from "../ast.js";
import { mapOperands, operandsOf } from "../walk.js";
import type { Budget } from "./budget.js";
import { depthAdded, entrySize, expressionCost, type ExpressionCost, registersHeld } from "./cost.js";
import { assign, calledFunction, declare, literal, local, oneValue, returning } from "./nodes.js";
import type { Support } from "./support.js";

export interface Fitter {
  readonly budget: Budget;
  readonly support: Support;
  fitBody(body: Block): Block;
}

/** Brings an expression within the budget, apart from the functions in it. */
export function fitExpression(original: Expression, fitter: Fitter): Expression {
  const { budget } = fitter;
  if (isWithin(expressionCost(original), budget)) return original;
  if (original.kind === "call" && original.arguments.length > budget.arguments) {
    return fitExpression({ ...original, arguments: [spread(original.arguments, fitter.support)] }, fitter);
  }
  const node = mapOperands(original, (operand) => fitExpression(operand, fitter));
  const isTooLarge = expressionCost(node).size > budget.expressionSize;
  if (isTooLarge && node.kind === "table") return calledFunction(fitter.fitBody(inPieces(node.entries, fitter)));
  const share = isTooLarge ? budget.expressionSize / (operandsOf(node).length + 1) : Infinity;
  const heldBefore = registersHeld(node);
  let index = 0;
  return mapOperands(node, (operand) => {
    const { size, temporaries, depth } = expressionCost(operand);
    const hasRegisters = heldBefore(index++) + temporaries <= budget.temporaries;
    const fits = hasRegisters && size <= share && depthAdded(node, operand) + depth <= budget.expressionDepth;
    return fits ? operand : apart(operand);
  });
}

/** Moves an expression into a function of its own, which is called in its place. */
export function apart(node: Expression): Call {
  return calledFunction([returning(node)]);
}

/** One expression that gives all the values of a list, in few registers. */
export function spread(values: readonly Expression[], support: Support): Call {
  const leading = values.slice(0, -1).map((value) => ({ value: oneValue(value) }));
  const count = { key: literal("n"), value: literal(leading.length) };
  return support.call("spread", { kind: "table", entries: [count, ...leading] }, values[values.length - 1]);
}

function isWithin(cost: ExpressionCost, budget: Budget): boolean {
  return (
    cost.size <= budget.expressionSize &&
    cost.temporaries <= budget.temporaries &&
    cost.depth <= budget.expressionDepth &&
    cost.arguments <= budget.arguments
  );
}

/** The body of a function that builds a table from smaller constructors. */
function inPieces(entries: readonly TableEntry[], { budget, support }: Fitter): Block {
  const pieceSize = budget.expressionSize / 2;
  const table: Variable = { name: "result" };
  const steps: Statement[] = [declare(table, { kind: "table", entries: [] })];
  let piece: TableEntry[] = [];
  let [size, offset] = [0, 0];

  function endPiece(): void {
    if (piece.length === 0) return;
    const call = support.call("fill", local(table), literal(offset), { kind: "table", entries: piece });
    steps.push({ kind: "callStatement", call });
    offset += piece.length;
    [piece, size] = [[], 0];
  }

  entries.forEach((entry, index) => {
    const added = entrySize(entry);
    if (entry.key || size + added > pieceSize) endPiece();
    if (entry.key) return void steps.push(assign({ kind: "index", table: local(table), key: entry.key }, entry.value));
    const value = added > pieceSize ? apart(entry.value) : entry.value;
    piece.push({ value: index === entries.length - 1 ? value : oneValue(value) });
    size += added;
  });
  endPiece();
  return [...steps, returning(local(table))];
}
