import type { Block, Expression, FunctionExpression, Variable } from "../ast.js";
import { declaredVariables, forEachOperand, forEachPart, loopVariables } from "../walk.js";

const known = new WeakMap<FunctionExpression, ReadonlySet<Variable>>();

/** The variables that a function uses and does not declare, where each variable is declared just once. */
export function freeVariables(root: FunctionExpression): ReadonlySet<Variable> {
  const cached = known.get(root);
  if (cached) return cached;
  const free = new Set<Variable>();
  const declared = [...root.parameters];

  function expression(node: Expression): void {
    if (node.kind === "local") free.add(node.variable);
    else if (node.kind === "function") for (const variable of freeVariables(node)) free.add(variable);
    else forEachOperand(node, expression);
  }

  function block(nodes: Block): void {
    for (const node of nodes) {
      for (const variable of declaredVariables(node)) declared.push(variable);
      for (const variable of loopVariables(node)) declared.push(variable);
      forEachPart(node, expression, block);
    }
  }

  block(root.body);
  for (const variable of declared) free.delete(variable);
  known.set(root, free);
  return free;
}
