import { mapList } from "../../ir/walk.js";
import { memoize } from "../../algorithms/memoize.js";
import type { Block, Expression, FunctionExpression, Statement, Variable } from "../ast.js";
import { forEachOperand, forEachPart, isLoop } from "../walk.js";
import { type Budget, everyVm } from "./budget.js";
import { list, local, returning } from "./nodes.js";
import { surveyChunk } from "./survey.js";
import { functionWeight, greatestWeight, weightInside } from "./usage.js";

// Most functions at the top of a chunk fit whatever happens around them. While the chunk is fitted and named, each is
// replaced with a stand-in, which only returns a list of the outer names that the function uses.

/** For each function, its stand-in, or itself if it can have none. */
export type StandIns = WeakMap<FunctionExpression, FunctionExpression>;

/** The other half of the nesting is left to the chunk. */
const alone: Budget = { ...everyVm, depth: everyVm.depth / 2 };

export function withStandIns(chunk: Block, known: StandIns): Block {
  const replaced = (node: FunctionExpression): FunctionExpression => memoize(known, node, () => standInFor(node));
  return mapList(chunk, (node) => {
    if (node.kind === "localFunction") return { ...node, value: replaced(node.value) };
    if (node.kind !== "assign" || node.values.length !== 1 || node.values[0].kind !== "function") return node;
    return { kind: "assign", targets: node.targets, values: [replaced(node.values[0])], origin: node.origin };
  });
}

function standInFor(node: FunctionExpression): FunctionExpression {
  if (node.body.length === 0 || !surveyChunk([returning(node)], alone).fits) return node;
  const { weights, globals, strings, assignsOuter } = outerUses(node);
  if (assignsOuter || globals.size > alone.upvalues) return node;
  const upvalues = [...weights.keys()];
  return {
    kind: "function",
    parameters: [],
    body: [returning(list([...upvalues.map(local), ...globals.values()]))],
    standsFor: { original: node, upvalues, weights: [...weights.values()], strings, depth: alone.depth },
  };
}

interface OuterUses {
  readonly weights: Map<Variable, number>;
  readonly globals: Map<string, Expression>;
  readonly strings: string[];
  assignsOuter: boolean;
}

/** Each variable inside must be declared just once. */
function outerUses(root: FunctionExpression): OuterUses {
  const uses: OuterUses = { weights: new Map(), globals: new Map(), strings: [], assignsOuter: false };
  const own = new Set<Variable>();
  let weight = 1;

  function expression(node: Expression): void {
    const { kind } = node;
    if (kind === "local") {
      if (own.has(node.variable)) return;
      uses.weights.set(node.variable, (uses.weights.get(node.variable) ?? 0) + Math.min(weight, greatestWeight));
    } else if (kind === "string") {
      uses.strings.push(node.bytes);
    } else if (kind === "global") {
      uses.globals.set(node.name, node);
    } else if (kind === "function") {
      for (const parameter of node.parameters) own.add(parameter);
      weight *= functionWeight;
      block(node.body);
      weight /= functionWeight;
    } else {
      forEachOperand(node, expression);
    }
  }

  function statement(node: Statement): void {
    const { kind } = node;
    if (kind === "declare" || kind === "genericFor") for (const variable of node.variables) own.add(variable);
    else if (kind === "localFunction" || kind === "numericFor") own.add(node.variable);
    else if (kind === "assign")
      for (const target of node.targets) uses.assignsOuter ||= target.kind === "local" && !own.has(target.variable);
    if (isLoop(node)) loop(node);
    else forEachPart(node, expression, block);
  }

  function loop(node: Statement): void {
    const [outer, inner] = [weight, weightInside(weight)];
    if (node.kind === "while" || node.kind === "repeat") weight = inner;
    forEachPart(node, expression, (body) => {
      weight = inner;
      block(body);
    });
    weight = outer;
  }

  function block(body: Block): void {
    for (const node of body) statement(node);
  }

  expression(root);
  return uses;
}
