import { memoize } from "../../algorithms/memoize.js";
import type { Usage } from "../../analysis/variable-usage.js";
import { isNull } from "../../ir/build.js";
import type { Body, Expression, NativeCall, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { rewriteStatements } from "../../ir/walk.js";
import { hostValue } from "../../lower/interop/host-nodes.js";
import type { FunctionPass } from "../pass.js";

/**
 * Record class elimination: the class of a `@Plain` record is kept in a weak table, which is slow to add to. A record
 * that does not escape, as only its fields are used, needs no entry there.
 *
 *     node = asRecord(getNode(p), Node);    =>    node = getNode(p);
 *     return node["name"];                        return node["name"];
 */
export const recordClassElimination: FunctionPass = {
  name: "record-class-elimination",
  appliesTo: ({ code }) => code.mentions.some((node) => node.kind === "native" && givesClass(node)),
  run: ({ body, usage }) => eliminate(body, usage),
};

function givesClass(node: Expression): node is NativeCall {
  return node.kind === "native" && node.native.kind === "core" && node.native.name === "asRecord";
}

function withoutClass(node: NativeCall): Expression {
  return { ...hostValue("present", "reference", node.operands[0]), isNonNull: node.isNonNull, isForeign: true };
}

function readsField(node: Expression): node is NativeCall {
  return node.kind === "native" && node.native.kind === "host" && node.native.name === "[]";
}

function eliminate(body: Body, usage: Usage): Body {
  const harmlessReads = new Map<Variable, Expression[]>();
  function note(operand: Expression): void {
    if (operand.kind === "local") memoize(harmlessReads, operand.variable, () => []).push(operand);
  }
  visit(body, {
    statement: (node) => node.kind === "nullCheck" && note(node.operand),
    operation: (node) => {
      if (node.kind === "compare" && isNull(node.right)) note(node.left);
      else if (readsField(node)) note(node.operands[0]);
    },
  });

  return rewriteStatements(body, (node) => {
    if (node.kind !== "declare" || !node.operand || !givesClass(node.operand)) return node;
    const escapes = harmlessReads.get(node.variable)?.length !== usage.get(node.variable)?.reads;
    return escapes ? node : { ...node, operand: withoutClass(node.operand) };
  });
}
