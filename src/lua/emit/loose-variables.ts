import { isNull } from "../../ir/build.js";
import type { Body, Expression, Variable } from "../../ir/nodes.js";
import { countReads, visit } from "../../ir/visit.js";
import { operandsOf, someStatement } from "../../ir/walk.js";

/** The variables that may hold `false` for null, as an array does, because they are only indexed or tested for null. */
export function looseVariables(body: Body): Set<Variable> {
  if (!someStatement(body, (node) => node.kind === "declare" && node.operand?.kind === "element")) return new Set();
  const strictReads = countReads(body);
  const countOff = (variable: Variable): unknown => strictReads.set(variable, (strictReads.get(variable) ?? 0) - 1);
  const excuse = (node: Expression | undefined): void => {
    if (node?.kind === "local" && !node.isNonNull) countOff(node.variable);
  };
  const excuseObject = (node: Expression): void => {
    if (node.kind === "field" || node.kind === "length" || node.kind === "element") excuse(operandsOf(node)[0]);
  };
  visit(body, {
    statement: (node) => {
      if (node.kind === "nullCheck" || (node.kind === "castCheck" && node.of.kind === "class")) excuse(node.operand);
      if (node.kind === "assign") excuseObject(node.target);
    },
    read: (node) => node.isNonNull && countOff(node.variable),
    operation: (node) => {
      excuseObject(node);
      if (node.kind === "dispatch") excuse(node.operands[0]);
      if (node.kind === "compare" && isNull(node.right)) excuse(node.left);
    },
  });
  return new Set([...strictReads].flatMap(([variable, count]) => (count === 0 ? variable : [])));
}
