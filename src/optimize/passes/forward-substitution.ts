import type { Usage } from "../../analysis/variable-usage.js";
import { effectsOf, PURE } from "../../ir/effects.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { sizeOf } from "../../ir/visit.js";
import {
  isLoop,
  mapBodies,
  mapExpressions,
  mapStatements,
  rewrite,
  someExpression,
  someStatement,
} from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Forward substitution: a temporary that holds pure arithmetic is replaced by that arithmetic at its only use.
 *
 *     t = a * b;        =>
 *     if (c) use(t);          if (c) use(a * b);
 *
 * Unlike statement merging, it moves the value any distance, but never into a loop. It matters for LuaJIT, which cannot
 * compile a branch at which too many variables are in scope. Only functions that inlining has enlarged need it.
 */
export const forwardSubstitution: FunctionPass = {
  name: "forward-substitution",
  appliesTo: ({ body, counts, originalSize }) =>
    counts.size > originalSize && someStatement(body, isArithmeticTemporary),
  run: ({ body, usage }) => substituteForward(body, usage),
};

/** Keeps expressions readable. */
const MAX_SIZE = 16;

function substituteForward(whole: Body, usage: Usage): Body {
  const isAssigned = (variable: Variable): boolean => !!usage.get(variable)?.stores;
  const moved = new Set<Variable>();

  function isMovable(node: Statement): boolean {
    if (node.kind !== "declare" || node.operand?.kind !== "arithmetic") return false;
    const { variable, operand } = node;
    if (variable.isWritten || isAssigned(variable) || usage.get(variable)?.reads !== 1) return false;
    const isUnstable = (inner: Expression): boolean => inner.kind === "local" && isAssigned(inner.variable);
    return effectsOf(operand) === PURE && sizeOf([node]) <= MAX_SIZE && !someExpression(operand, isUnstable);
  }

  function forwardIn(body: Body, waiting: Map<Variable, Expression>): Body {
    const replace = (node: Expression): Expression => {
      const value = node.kind === "local" ? waiting.get(node.variable) : undefined;
      if (value && node.kind === "local") moved.add(node.variable);
      return value ?? node;
    };
    const mapped = mapStatements(body, (original) => {
      const node = waiting.size > 0 ? mapExpressions(original, (value) => rewrite(value, replace)) : original;
      if (node.kind === "declare" && node.operand && isMovable(node)) waiting.set(node.variable, node.operand);
      return mapBodies(node, (inner) => forwardIn(inner, isLoop(node) ? new Map() : waiting));
    });
    return mapStatements(mapped, (node) => (node.kind === "declare" && moved.has(node.variable) ? [] : node));
  }

  return forwardIn(whole, new Map());
}

function isArithmeticTemporary(node: Statement): boolean {
  return node.kind === "declare" && node.operand?.kind === "arithmetic" && !node.variable.isWritten;
}
