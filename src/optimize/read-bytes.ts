import { arithmetic, core, declare, int, local } from "../lower/ir/build.js";
import { PURE } from "../lower/ir/effects.js";
import type { Body, Expression, Statement, Variable } from "../lower/ir/nodes.js";
import { rangeOf } from "../lower/ir/ranges.js";
import { assignedIn, isLoop, mapBodies, mapStatements, rewriteExpressions, visit } from "../lower/ir/walk.js";
import { remembered } from "../lower/remembered.js";

/** A loop that calls `charAt` on one string asks once whether that is ASCII, and then reads its bytes. */
export function readBytes(body: Body): Body {
  return mapStatements(body, (node) => {
    const [before, loop] = isLoop(node) ? rewriteLoop(node) : [[], node];
    const mapped = mapBodies(loop, readBytes);
    return before.length > 0 ? [...before, mapped] : mapped;
  });
}

function isCharAt(node: Expression): node is Extract<Expression, { kind: "native" }> {
  return node.kind === "native" && node.native.kind === "core" && node.native.name === "stringCharAt";
}

function rewriteLoop(loop: Statement): readonly [Body, Statement] {
  const changing = new Set<Variable>();
  let readsText = false;
  visit([loop], {
    statement: (node) =>
      ("variables" in node ? node.variables : "variable" in node ? [node.variable] : []).forEach((one) =>
        changing.add(one),
      ),
    expression: (node) => (readsText ||= isCharAt(node)),
  });
  if (!readsText) return [[], loop];
  for (const variable of assignedIn([loop])) changing.add(variable);
  const flags = new Map<Variable, Variable>();
  const rewritten = mapBodies(loop, (body) =>
    rewriteExpressions(body, (node) => {
      const [text, index] = isCharAt(node) ? node.operands : [];
      if (
        !isCharAt(node) ||
        text?.kind !== "local" ||
        changing.has(text.variable) ||
        index.kind !== "local" ||
        rangeOf(index).low < 0
      )
        return node;
      const flag = remembered(flags, text.variable, (): Variable => ({ name: "isAscii", type: "boolean" }));
      return {
        ...node,
        native: { kind: "operator", name: "charAt" },
        operands: [local(flag), text, arithmetic("+", index, int(1)), index],
      };
    }),
  );
  return [
    Array.from(flags, ([text, flag]) => declare(flag, core("isAsciiText", "boolean", PURE, local(text)), loop.origin)),
    rewritten,
  ];
}
