import type * as typed from "../../check/typed.js";
import { primitives } from "../../check/types/type.js";
import type * as types from "../../check/types/type.js";
import { core, defaultValue, FALSE } from "../../ir/build.js";
import { THROWS_OTHER } from "../../ir/effects.js";
import type { ArrayType, RuntimeType } from "../../ir/entities.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { lowerAs } from "./conversions.js";

export function arrayType(context: Context, type: types.ArrayType): ArrayType {
  return { kind: "array", element: context.program.runtimeType(type.element) };
}

/** What a new array holds. Null is `false` there. */
export function emptyElement(element: RuntimeType): Expression {
  return element.kind === "primitive" ? defaultValue(element.name) : FALSE;
}

export function lowerNewArray(context: Context, type: types.ArrayType, sizes: readonly typed.Expression[]): Expression {
  const of = arrayType(context, type);
  const lengths = sizes.map((size) => lowerAs(context, size, primitives.int));
  if (lengths.length === 1) return { kind: "newArray", type: "reference", of, operand: lengths[0] };
  const innermost = lengths.reduce<RuntimeType>((outer) => (outer.kind === "array" ? outer.element : outer), of);
  const table: Expression = { kind: "classTable", type: "reference", of };
  return { ...core("newGrid", "reference", THROWS_OTHER, table, emptyElement(innermost), ...lengths), isNonNull: true };
}

export function lowerArrayLiteral(
  context: Context,
  type: types.ArrayType,
  elements: readonly typed.Expression[],
): Expression {
  const operands = elements.map((element) => lowerAs(context, element, type.element));
  return { kind: "arrayLiteral", type: "reference", of: arrayType(context, type), operands };
}
