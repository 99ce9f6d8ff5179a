import type { Origin } from "../diagnostics/origin.js";
import { int, local } from "./build.js";
import type { Body, Count, Expression, Label, Variable } from "./nodes.js";
import { INDEX } from "./ranges.js";

/** A loop over the indices of an array that is held in a variable. */
export function forEachIndex(
  array: Expression,
  label: Label,
  origin: Origin | undefined,
  round: (index: Expression) => Body,
): Count {
  const variable: Variable = { name: "index", type: "int" };
  const limit: Expression = { kind: "length", type: "int", operand: array };
  const body = round({ ...local(variable), range: INDEX });
  return { kind: "count", label, variable, start: int(0), limit, includesLimit: false, step: int(1), body, origin };
}
