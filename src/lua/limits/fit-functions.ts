import { mapList } from "../../ir/walk.js";
import type { Block, Expression, FunctionExpression, Statement } from "../ast.js";
import { forEachPart, isCode, isLoop, mapOperands, mapParts, updated } from "../walk.js";
import type { Budget } from "./budget.js";
import { blockCost, expressionCost, statementCost, statementRegisters } from "./cost.js";
import { apart, fitExpression, type Fitter, spread } from "./fit-expression.js";
import { exitsOf, outline } from "./outline.js";
import { splitBlock } from "./split-block.js";
import { splitArms, splitAssignment, splitDeclaration, splitParameters } from "./split-statements.js";
import type { Support } from "./support.js";
import type { Survey } from "./survey.js";

/**
 * Brings the size, nesting and temporaries of each function within the budget, mostly by moving code into further
 * functions. Locals, upvalues and the nesting of functions are left to the next pass.
 */
export function fitFunctions(chunk: Block, budget: Budget, support: Support, small: Survey["small"]): Block {
  const fitter = new FunctionFitter(budget, support);
  const statement = (node: Statement): Statement => mapParts(node, expression, block);
  const block = (nodes: Block): Block => mapList(nodes, statement);

  function expression(node: Expression): Expression {
    if (node.kind !== "function") return mapOperands(node, expression);
    return small.has(node) ? node : fitter.fitFunction(updated(node, { body: block(node.body) }));
  }

  const inner = block(chunk);
  return fitter.fitBody(inner, chunkAllowance(inner, budget));
}

export function chunkAllowance(chunk: Block, budget: Budget): number {
  return isSpannedByJump(chunk) ? budget.blockSize : budget.chunkSize;
}

/** LuaJIT may turn an early `return` into a jump to the function's end. */
function isSpannedByJump(chunk: Block): boolean {
  return exitsOf(chunk.slice(0, chunk.findLastIndex(isCode))).length > 0 || chunk.some(({ kind }) => kind === "label");
}

class FunctionFitter implements Fitter {
  constructor(
    readonly budget: Budget,
    readonly support: Support,
  ) {}

  fitFunction(original: FunctionExpression): FunctionExpression {
    const isWide = original.parameters.length > this.budget.parameters && !original.isVararg;
    const node = isWide ? splitParameters(original, this.budget.parameters) : original;
    return updated(node, { body: this.fitBody(node.body) });
  }

  fitBody(body: Block, size: number = this.budget.blockSize): Block {
    return this.fitSize(this.statements(body), size);
  }

  private fitSize(block: Block, size: number, until?: Expression): Block {
    return blockCost(block).size <= size ? block : splitBlock(block, until, this.budget.blockSize, this.support);
  }

  private statements(nodes: Block): Block {
    const fitted: Statement[] = [];
    for (const wide of nodes) {
      for (const node of this.narrow(wide)) fitted.push(this.fitNesting(this.fitArms(this.fitParts(node))));
    }
    return fitted.every((node, index) => node === nodes[index]) ? nodes : fitted;
  }

  private narrow(node: Statement): Block {
    const isWide = (...lists: (readonly unknown[])[]): boolean =>
      lists.some((list) => list.length > this.budget.targets);
    if (node.kind === "assign" && isWide(node.targets, node.values)) return [splitAssignment(node)];
    if (node.kind === "declare" && node.values.length > 0 && isWide(node.variables, node.values)) {
      return splitDeclaration(node);
    }
    if (node.kind === "return" && node.values.length > this.budget.arguments) {
      return [{ ...node, values: [spread(node.values, this.support)] }];
    }
    return [node];
  }

  private fitParts(node: Statement): Statement {
    const { temporaries, expressionSize, blockSize } = this.budget;
    const until = node.kind === "repeat" ? node.condition : undefined;
    const registers = temporaries - statementRegisters(node);
    const share = expressionSize / (node.kind === "if" ? 1 : valueCount(node));

    const fitValue = (value: Expression): Expression => {
      const fitted = fitExpression(value, this);
      const cost = expressionCost(fitted);
      return cost.size <= share && cost.temporaries <= registers ? fitted : apart(fitted);
    };
    // An index may be the target of an assignment, and must then stay an index.
    const fitPart = (part: Expression): Expression =>
      part.kind === "index" ? mapOperands(part, fitValue) : fitValue(part);
    return mapParts(node, fitPart, (body) => this.fitSize(this.statements(body), blockSize, until));
  }

  private fitArms(node: Statement): Statement {
    if (node.kind !== "if") return node;
    const fits = node.arms.length <= this.budget.arms && statementCost(node).size <= this.budget.blockSize;
    const tests = fits ? undefined : splitArms(node, this.budget);
    return tests ? { kind: "do", body: this.fitSize(tests, this.budget.blockSize), origin: node.origin } : node;
  }

  private fitNesting(node: Statement): Statement {
    if (node.kind !== "do" && node.kind !== "if" && !isLoop(node)) return node;
    const { depth, loopLocals } = statementCost(node);
    const fits = depth <= this.budget.blockDepth && loopLocals <= this.budget.loopLocals;
    return fits ? node : outline([node], () => false, this.support)[0];
  }
}

function valueCount(node: Statement): number {
  let count = 0;
  forEachPart(
    node,
    (part) => (count += part.kind === "index" ? 2 : 1),
    () => {},
  );
  return count;
}
