import type { ClassTable } from "../symbols/class-table.js";
import type { Expression } from "../typed.js";
import { boxed, isNumeric, narrowsTo, primitiveOf, promote } from "../types/conversions.js";
import { leastUpperBound } from "../types/least-upper-bound.js";
import { capture } from "../types/substitution.js";
import { isSameType, isSubtype } from "../types/subtyping.js";
import { errorType, primitives } from "../types/type.js";
import type { Type } from "../types/type.js";

/** The type of a standalone conditional or switch expression (JLS 15.25, 15.28.1). */
export function choiceType(table: ClassTable, values: readonly Expression[]): Type {
  const types = values.map((value) => value.type);
  if (types.length === 0 || types.some((type) => type.kind === "error")) return errorType;
  if (types.every((type) => isSameType(type, types[0]))) return types[0];
  const unboxed = types.map(primitiveOf);
  if (unboxed.every((type) => type === primitives.boolean)) return primitives.boolean;
  if (unboxed.every(isNumeric)) {
    const fits = (narrow: Type): boolean =>
      values.every(
        (value, index) =>
          isSubtype(unboxed[index], narrow) ||
          (value.kind === "constant" && value.type === primitives.int && narrowsTo(value.value, value.type, narrow)),
      );
    const narrow = [primitives.byte, primitives.short, primitives.char];
    return narrow.find((type) => unboxed.includes(type) && fits(type)) ?? promote(...new Set(unboxed));
  }
  const references = types.map((type) => boxed(table, type));
  return capture(leastUpperBound(table, references));
}
