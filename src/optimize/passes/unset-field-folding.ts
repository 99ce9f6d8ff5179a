import { defaultValue, evaluate, isNull, sequence } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import { isNonNull } from "../../ir/effects.js";
import type { IrField } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Statement } from "../../ir/nodes.js";
import { rewriteExpressions } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Unset-field folding: a read of a field in which neither Java nor Lua code ever stores anything but null becomes the
 * default value.
 *
 *     if (this.listener != null) notify();    =>    if (null != null) notify();
 *
 * Constant propagation then removes the code that depends on the field.
 */
export const unsetFieldFolding: ProgramPass = {
  name: "unset-field-folding",
  run: foldUnsetFields,
};

function foldUnsetFields({ working, reached, open }: ProgramUnit): void {
  const stored = new Set(open.fields);
  for (const one of reached.functions) {
    for (const node of working.codeOf(one).mentions) {
      if (node.kind === "assign" && node.target.kind === "field" && !isNull(node.operand))
        stored.add(node.target.field);
      if (node.kind === "allocate") for (const field of node.fields) stored.add(field);
    }
  }
  const unset = new Set([...reached.fieldsRead].filter((field) => !field.isStatic && !stored.has(field)));
  if (unset.size === 0) return;
  const isUnset = (field: IrField): boolean => unset.has(field);
  working.rewrite(reached.functions, fold, { isUnset }, (code) => code.fieldsRead.some(isUnset));
}

function fold(code: Code, { isUnset }: { readonly isUnset: (field: IrField) => boolean }): Code {
  const body = rewriteExpressions(code.body, (node, origin) => {
    if (node.kind !== "field" || !isUnset(node.field)) return node;
    const { operand } = node;
    const check: Statement = isNonNull(operand) ? evaluate(operand, origin) : { kind: "nullCheck", operand, origin };
    return operand.kind === "local" && isNonNull(operand)
      ? defaultValue(node.type)
      : sequence([check], defaultValue(node.type));
  });
  return code.withBody(flatten(body));
}
