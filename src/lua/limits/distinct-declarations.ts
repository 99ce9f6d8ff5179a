import { mapList } from "../../ir/walk.js";
import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { loopVariables, mapOperands, mapParts, updated } from "../walk.js";

/**
 * Gives each repeated declaration a variable or label of its own. A tree may use one statement in several places, as for a
 * `finally` block, while naming and the other passes know a declaration by its variable.
 */
export function distinctDeclarations(chunk: Block): Block {
  const copies = new Map<Variable | Label, Variable | Label>();
  const functions = new Set<Expression>();
  const hidden: [original: Variable | Label, copy: Variable | Label][] = [];
  const copyOf = (original: Variable | Label): Variable | Label => copies.get(original) ?? original;

  function declare(original: Variable | Label): Variable | Label {
    const copy = copies.has(original) ? { name: original.name } : original;
    hidden.push([original, copyOf(original)]);
    copies.set(original, copy);
    return copy;
  }

  function closeScopes(count: number): void {
    for (const [original, copy] of hidden.splice(count).reverse()) copies.set(original, copy);
  }

  function expression(node: Expression): Expression {
    if (node.kind === "local") return updated(node, { variable: copyOf(node.variable) });
    if (node.kind !== "function") return mapOperands(node, expression);
    // Storage is planned by function and by body.
    const own = functions.has(node) ? { ...node, body: [...node.body] } : node;
    functions.add(node);
    const count = hidden.length;
    const copy = updated(own, { parameters: mapList(own.parameters, declare), body: statements(own.body) });
    closeScopes(count);
    return copy;
  }

  function statement(node: Statement): Statement {
    if (node.kind === "goto" || node.kind === "label") return updated(node, { label: copyOf(node.label) });
    if (node.kind === "declare") {
      return updated(node, { values: mapList(node.values, expression), variables: mapList(node.variables, declare) });
    }
    if (node.kind === "localFunction") {
      return mapParts(updated(node, { variable: declare(node.variable) }), expression, statements);
    }
    const count = hidden.length;
    let variables: readonly Variable[] = [];
    const copy = mapParts(node, expression, (body) => {
      variables = mapList(loopVariables(node), declare);
      const copied = statements(body);
      // The condition of a `repeat` is inside the scope of its body.
      if (node.kind !== "repeat") closeScopes(count);
      return copied;
    });
    closeScopes(count);
    if (copy.kind === "numericFor") return updated(copy, { variable: variables[0] });
    return copy.kind === "genericFor" ? updated(copy, { variables }) : copy;
  }

  function statements(body: Block): Block {
    for (const node of body) if (node.kind === "label") declare(node.label);
    return mapList(body, statement);
  }

  return statements(chunk);
}
