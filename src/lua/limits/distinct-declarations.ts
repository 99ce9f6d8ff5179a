import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { loopVariables, mapOperands, mapParts } from "../walk.js";

/**
 * Gives each declaration a variable or label of its own. A tree may use one statement in several places, as for a
 * `finally` block, while naming and the other passes know a declaration by its variable.
 */
export function distinctDeclarations(chunk: Block): Block {
  const copies = new Map<Variable | Label, Variable | Label>();
  const hidden: [original: Variable | Label, copy: Variable | Label][] = [];
  const copyOf = (original: Variable | Label): Variable | Label => copies.get(original) ?? original;

  function declare(original: Variable | Label): Variable | Label {
    const copy = { name: original.name };
    hidden.push([original, copyOf(original)]);
    copies.set(original, copy);
    return copy;
  }

  function closeScopes(count: number): void {
    for (const [original, copy] of hidden.splice(count).reverse()) copies.set(original, copy);
  }

  function expression(node: Expression): Expression {
    if (node.kind === "local") return { ...node, variable: copyOf(node.variable) };
    if (node.kind !== "function") return mapOperands(node, expression);
    const count = hidden.length;
    const copy = { ...node, parameters: node.parameters.map(declare), body: statements(node.body) };
    closeScopes(count);
    return copy;
  }

  function statement(node: Statement): Statement {
    if (node.kind === "goto" || node.kind === "label") return { ...node, label: copyOf(node.label) };
    if (node.kind === "declare") {
      return { ...node, values: node.values.map(expression), variables: node.variables.map(declare) };
    }
    if (node.kind === "localFunction") {
      return mapParts({ ...node, variable: declare(node.variable) }, expression, statements);
    }
    const count = hidden.length;
    let variables: Variable[] = [];
    const copy = mapParts(node, expression, (body) => {
      variables = loopVariables(node).map(declare);
      const copied = statements(body);
      // The condition of a `repeat` is inside the scope of its body.
      if (node.kind !== "repeat") closeScopes(count);
      return copied;
    });
    closeScopes(count);
    if (copy.kind === "numericFor") return { ...copy, variable: variables[0] };
    return copy.kind === "genericFor" ? { ...copy, variables } : copy;
  }

  function statements(body: Block): Block {
    for (const node of body) if (node.kind === "label") declare(node.label);
    return body.map(statement);
  }

  return statements(chunk);
}
