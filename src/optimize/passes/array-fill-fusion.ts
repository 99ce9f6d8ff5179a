import { core } from "../../ir/build.js";
import { THROWS_OTHER } from "../../ir/effects.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { rangeOf } from "../../ir/ranges.js";
import { mapBodies } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Array fill fusion: a new array and the loop that fills it with a constant become one allocation.
 *
 *     a = new int[n];                              =>    a = newArray(n, -1);
 *     for (i = 0; i < a.length; i++) a[i] = -1;
 *
 * It runs after inlining and counted-loop conversion, so it also covers `Arrays.fill`.
 */
export const arrayFillFusion: FunctionPass = {
  name: "array-fill-fusion",
  appliesTo: ({ counts }) => counts.loops > 0,
  run: ({ body }) => fuseArrayFills(body),
};

function fuseArrayFills(body: Body): Body {
  const out: Statement[] = [];
  for (const node of body) {
    const last = out.at(-1);
    const value = last?.kind === "declare" ? filledValue(node, last.variable) : undefined;
    if (value && last?.kind === "declare" && last.operand?.kind === "newArray") {
      const table: Expression = { kind: "classTable", type: "reference", of: last.operand.of };
      const operand = {
        ...core("newArray", "reference", THROWS_OTHER, table, last.operand.operand, value),
        isNonNull: true,
      };
      out[out.length - 1] = { ...last, operand };
    } else {
      out.push(mapBodies(node, fuseArrayFills));
    }
  }
  return out.length === body.length && out.every((node, index) => node === body[index]) ? body : out;
}

function filledValue(node: Statement, array: Variable): Expression | undefined {
  if (node.kind !== "count" || rangeOf(node.step).high !== 1 || node.includesLimit || node.body.length !== 1)
    return undefined;
  const { start, limit, body } = node;
  const [store] = body;
  const reads = (value: Expression, variable: Variable): boolean =>
    value.kind === "local" && value.variable === variable;
  const isWhole =
    start.kind === "constant" && start.value === 0 && limit.kind === "length" && reads(limit.operand, array);
  if (!isWhole || store.kind !== "assign" || store.target.kind !== "element" || store.operand.kind !== "constant")
    return undefined;
  const isEach = reads(store.target.array, array) && reads(store.target.index, node.variable);
  // The Lua core caches its lists of elements by value, and Lua's `==` does not tell -0.0 from 0.0.
  return isEach && store.operand.type !== "reference" && !Object.is(store.operand.value, -0)
    ? store.operand
    : undefined;
}
