import { declare, defaultValue, local } from "../lower/ir/build.js";
import type { IrField } from "../lower/ir/entities.js";
import { allFields } from "../lower/ir/entities.js";
import type { Body, Expression, Place, Variable } from "../lower/ir/nodes.js";
import {
  assignedIn,
  countReads,
  rewriteExpressions,
  rewriteStatements,
  someStatement,
  visit,
} from "../lower/ir/walk.js";

/** More would crowd Lua's 200 locals. */
const MAX_FIELDS = 16;

/** Scalar replacement: an object that is used only for its fields becomes one variable for each. */
export function splitObjects(body: Body): Body {
  if (!someStatement(body, (node) => node.kind === "declare" && node.operand?.kind === "allocate")) return body;
  const parts = new Map<Variable, Map<IrField, Variable>>();
  const accesses = new Map<Variable, number>();
  const count = (node: Expression): void => {
    if (node.kind === "field" && node.operand.kind === "local") {
      const { variable } = node.operand;
      // After a cast that will fail, the code may name a field that the object lacks.
      if (parts.get(variable)?.has(node.field)) accesses.set(variable, (accesses.get(variable) ?? 0) + 1);
    }
  };
  visit(body, {
    expression: count,
    statement: (node) => {
      if (node.kind === "assign") count(node.target);
      if (node.kind !== "declare" || node.operand?.kind !== "allocate") return;
      const fields = allFields(node.operand.of);
      const prefix = node.variable.isWritten ? `${node.variable.name}_` : "";
      if (fields.length <= MAX_FIELDS)
        parts.set(
          node.variable,
          new Map(fields.map((field) => [field, { name: prefix + field.name, type: field.type }])),
        );
    },
  });
  const [reads, assigned] = [countReads(body), assignedIn(body)];
  for (const variable of parts.keys())
    if (assigned.has(variable) || reads.get(variable) !== accesses.get(variable)) parts.delete(variable);

  if (parts.size === 0) return body;

  function replace(node: Expression): Expression {
    const part =
      node.kind === "field" && node.operand.kind === "local"
        ? parts.get(node.operand.variable)?.get(node.field)
        : undefined;
    return part && node.kind === "field" ? { ...local(part), range: node.field.range } : node;
  }

  return rewriteStatements(rewriteExpressions(body, replace), (node) => {
    if (node.kind === "assign") return { ...node, target: replace(node.target) as Place };
    const own = node.kind === "declare" ? parts.get(node.variable) : undefined;
    if (!own || node.kind !== "declare" || node.operand?.kind !== "allocate") return node;
    const { fields, operands } = node.operand;
    const position = (field: IrField): number => (fields.includes(field) ? fields.indexOf(field) : fields.length);
    return [...own]
      .sort(([a], [b]) => position(a) - position(b))
      .map(([field, variable]) =>
        declare(variable, operands[position(field)] ?? defaultValue(field.type), node.origin),
      );
  });
}
