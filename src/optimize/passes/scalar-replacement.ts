import { assign, declare, defaultValue, local } from "../../ir/build.js";
import type { IrClass, IrField } from "../../ir/entities.js";
import { hasField } from "../../ir/entities.js";
import type { Body, Expression, Place, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { rewriteExpressions, rewriteStatements } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Scalar replacement: an object that never escapes becomes one variable per field.
 *
 *     v = new Vec(a, b);    =>    v_x = a; v_y = b;
 *     return v.x + v.y;           return v_x + v_y;
 *
 * It runs after inlining, because a call that takes the object counts as an escape.
 */
export const scalarReplacement: FunctionPass = {
  name: "scalar-replacement",
  appliesTo: ({ counts }) => counts.objects > 0,
  run: ({ body }) => replaceWithScalars(body),
};

/** An object with more fields is left alone, because a Lua function can have only 200 locals. */
const MAX_FIELDS = 16;

function replaceWithScalars(body: Body): Body {
  const classes = new Map<Variable, IrClass>();
  const parts = new Map<Variable, Map<IrField, Variable>>();
  /** For each object, the number of uses that are not an access to one of its fields. */
  const escapes = new Map<Variable, number>();
  const escape = (variable: Variable, by: number): void => {
    if (classes.has(variable)) escapes.set(variable, (escapes.get(variable) ?? 0) + by);
  };
  const count = (node: Expression): void => {
    if (node.kind === "field" && node.operand.kind === "local") {
      const { variable } = node.operand;
      const [irClass, own] = [classes.get(variable), parts.get(variable)];
      // After a cast that will fail, the code may name a field that the object lacks.
      if (!irClass || !own || !hasField(irClass, node.field)) return;
      escape(variable, -1);
      if (!own.has(node.field)) own.set(node.field, partOf(variable, node.field));
    }
  };
  visit(body, {
    operation: count,
    read: ({ variable }) => escape(variable, 1),
    statement: (node) => {
      if (node.kind === "assign")
        return node.target.kind === "local" ? escape(node.target.variable, 1) : count(node.target);
      if (node.kind !== "declare" || node.operand?.kind !== "allocate") return;
      classes.set(node.variable, node.operand.of);
      parts.set(node.variable, new Map(node.operand.fields.map((field) => [field, partOf(node.variable, field)])));
    },
  });
  for (const [variable, { size }] of parts) {
    if (size > MAX_FIELDS || escapes.get(variable)) parts.delete(variable);
  }

  if (parts.size === 0) return body;

  function replace(node: Expression): Expression {
    const part =
      node.kind === "field" && node.operand.kind === "local"
        ? parts.get(node.operand.variable)?.get(node.field)
        : undefined;
    return part && node.kind === "field" ? { ...local(part), range: node.field.range } : node;
  }

  return rewriteStatements(rewriteExpressions(body, replace), (node) => {
    if (node.kind === "assign") return assign(replace(node.target) as Place, node.operand, node.origin, node.checkedAs);
    const own = node.kind === "declare" ? parts.get(node.variable) : undefined;
    if (!own || node.kind !== "declare" || node.operand?.kind !== "allocate") return node;
    const { operands } = node.operand;
    return [...own].map(([field, variable], index) =>
      declare(variable, operands[index] ?? defaultValue(field.type), node.origin),
    );
  });
}

function partOf(object: Variable, { name, type }: IrField): Variable {
  return { name: object.isWritten ? `${object.name}_${name}` : name, type };
}
