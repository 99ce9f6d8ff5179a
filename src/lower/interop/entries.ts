import { elementTypesOf, isCallback, isDynamic, isTableCollection } from "../../check/interop/crossing.js";
import { primitiveOf } from "../../check/types/conversions.js";
import { type ClassType, showType, type Type, upperBound } from "../../check/types/type.js";
import { call, constant, core, text } from "../../ir/build.js";
import { ANYTHING, isNonNull, PURE } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { arrayType } from "../expressions/arrays.js";
import { castTo } from "../expressions/conversions.js";
import { converter } from "./callbacks.js";
import { fromHost } from "./from-host.js";
import { classTable, functionValue, hostValue } from "./host-nodes.js";
import { toHost } from "./to-host.js";

// A field of a Lua table crosses like an argument or a result, except that an array, a list or a map is not copied.
// Java gets a view of the Lua table instead. runtime/lua/views.lua has the details.

/** The value of an entry as Java sees it. */
export function fromEntry(context: Context, entry: Expression, given: Type): Expression {
  const type = upperBound(given);
  if (type.kind === "array") {
    const of = classTable(arrayType(context, type));
    return core("arrayView", "reference", ANYTHING, entry, of, conversion(context, type.element));
  }
  if (!isTableCollection(type)) return fromHost(context, entry, type);
  const view = callView(context, "of", hostValue("present", "reference", entry), type);
  return castTo(context, view, context.program.table.object, type);
}

/** What an entry must hold for Java to see this value. */
export function toEntry(context: Context, value: Expression, given: Type): Expression {
  const type = upperBound(given);
  if (isTableCollection(type)) return callView(context, "tableOf", value, type);
  if (type.kind !== "array") return toHost(context, value, type);
  // No variable holds a literal, so it needs no view yet, unless the table could not give all of it back.
  if (value.kind === "arrayLiteral" && value.operands.every(isNonNull) && !isLossy(type.element))
    return hostValue("list", "reference", ...value.operands.map((one) => toEntry(context, one, type.element)));
  return core("sharedSequence", "reference", ANYTHING, value, conversion(context, type.element));
}

function callView(context: Context, method: "of" | "tableOf", operand: Expression, type: ClassType): Expression {
  const { program } = context;
  const elements = elementTypesOf(type);
  const keyClass = elements.length > 1 ? [classTable(program.runtimeType(elements[0]))] : [];
  const callee = program.knownFunction(`moonbean.internal.${type.symbol.name}View`, method);
  return call(callee, [operand, ...keyClass, ...elements.map((one) => conversion(context, one))]);
}

function conversion(context: Context, element: Type): Expression {
  const operands = [
    text(showType(element)),
    functionValue(converter(context, "fromEntry", fromEntry, element)),
    functionValue(converter(context, "toEntry", toEntry, element)),
    constant("boolean", isLossy(element)),
  ];
  return { ...core("conversion", "reference", PURE, ...operands), isNonNull: true };
}

/** Whether a value may come back from Lua as another: a large `long`, a `Double` of 2.0, or a lambda. */
function isLossy(type: Type): boolean {
  if (type.kind === "primitive") return type.name === "long";
  return primitiveOf(type)?.name === "long" || isDynamic(type) || isCallback(type);
}
