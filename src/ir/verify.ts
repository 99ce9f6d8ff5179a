import { isInt } from "./build.js";
import { Code } from "./code.js";
import type { Body, Expression, Label, Statement, ValueType, Variable } from "./nodes.js";
import { bodiesOf, expressionsOf, rewrite } from "./walk.js";

function agree(a: ValueType, b: ValueType): boolean {
  return a === b || (isInt(a) && isInt(b));
}

/** Throws unless the code is flat, and its variables, labels and operand types are in order. */
export function verify(code: Pick<Code, "parameters" | "body">, context: string): void {
  const declared = new Set<Variable>(code.parameters);
  const inScope = new Set<Variable | Label>(code.parameters);

  function require(holds: boolean, problem: string): void {
    if (!holds) throw new Error(`invalid IR in ${context}: ${problem}`);
  }

  function checkExpression(node: Expression): void {
    require(node.kind !== "sequence", "a sequence is left");
    if (node.kind === "local") require(inScope.has(node.variable), `${node.variable.name} is not in scope`);
    if (node.kind === "compare") require(agree(node.left.type, node.right.type), "unlike values are compared");
    if (node.kind === "arithmetic") require(agree(node.type, node.left.type), "an operand is not converted");
  }

  function introduce(variable: Variable): void {
    require(!declared.has(variable), `${variable.name} is declared twice`);
    declared.add(variable);
    inScope.add(variable);
  }

  function checkStatement(node: Statement): void {
    for (const value of expressionsOf(node)) rewrite(value, (inner) => (checkExpression(inner), inner));
    if (node.kind === "break") return require(inScope.has(node.label), `no ${node.label.name} encloses a break`);
    if (node.kind === "assign") {
      checkExpression(node.target);
      require(agree(node.target.type, node.operand.type), "an assigned value is not converted");
    }
    if (node.kind === "receive") node.variables.forEach(introduce);
    if ("variable" in node) introduce(node.variable);
    if ("label" in node) inScope.add(node.label);
    bodiesOf(node).forEach(checkBody);
    if ("label" in node) inScope.delete(node.label);
    if ("variable" in node && node.kind !== "declare") inScope.delete(node.variable);
  }

  function checkBody(body: Body): void {
    body.forEach(checkStatement);
    for (const node of body) if (node.kind === "declare") inScope.delete(node.variable);
  }

  checkBody(code.body);
}
