import { defaultValue, evaluate, sequence } from "../lower/ir/build.js";
import { isNonNull } from "../lower/ir/effects.js";
import type { IrField } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import type { Statement } from "../lower/ir/nodes.js";
import { rewriteExpressions, visit } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";

/** A field that nothing stores to always has its default value. `open` holds the fields that Lua may set. */
export function foldUnsetFields(reached: Reachability, open: readonly IrField[]): void {
  const stored = new Set(open);
  for (const { code } of reached.functions) {
    visit(code.body, {
      statement: (node) => node.kind === "assign" && node.target.kind === "field" && stored.add(node.target.field),
      expression: (node) => node.kind === "allocate" && node.fields.forEach((field) => stored.add(field)),
    });
  }
  for (const one of reached.functions) {
    const body = rewriteExpressions(one.code.body, (node, origin) => {
      if (node.kind !== "field" || stored.has(node.field)) return node;
      const { operand } = node;
      const check: Statement = isNonNull(operand) ? evaluate(operand, origin) : { kind: "nullCheck", operand, origin };
      return operand.kind === "local" && isNonNull(operand)
        ? defaultValue(node.type)
        : sequence([check], defaultValue(node.type));
    });
    if (body !== one.code.body) one.code = { ...one.code, body: flatten(body) };
  }
}
