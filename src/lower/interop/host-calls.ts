import { annotationOn, annotationText, assignedKey, luaName } from "../../check/interop/annotations.js";
import { isDynamic } from "../../check/interop/crossing.js";
import { isConstructor, isStatic } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import type { Type } from "../../check/types/type.js";
import { core, text } from "../../ir/build.js";
import { ANYTHING } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/conversions.js";
import { fromHostCall } from "./from-host.js";
import { hostAction, hostPath, hostValue, staticPath } from "./host-nodes.js";
import { spread, toHost } from "./to-host.js";

/** Converts an argument for Lua. If the parameter accepts any object, the argument's own type picks the conversion. */
export function lowerForHost(context: Context, node: typed.Expression, parameter: Type): Expression {
  const type = isDynamic(parameter) && node.type.kind !== "null" ? node.type : parameter;
  return toHost(context, lowerAs(context, node, type), type);
}

function lowerHostArguments(
  context: Context,
  { method, arguments: given, parameterTypes }: typed.Invocation,
): Expression[] {
  return given.flatMap((argument, index) => {
    const type = parameterTypes[index];
    if (!method.isVarargs || index < given.length - 1 || type.kind !== "array")
      return lowerForHost(context, argument, type);
    if (argument.kind === "arrayLiteral")
      return argument.elements.map((element) => lowerForHost(context, element, type.element));
    if (annotationOn(method, "TableVarargs")) return lowerForHost(context, argument, type);
    return spread(context, lowerAs(context, argument, type), type.element);
  });
}

/** A call of a native method, or of a constructor, of an `@Extern` class. */
export function lowerHostCall(
  context: Context,
  node: typed.Invocation,
  receiver: Expression | undefined,
  result: Type,
): Expression {
  const { method } = node;
  const key = assignedKey(method);
  const operands = [
    ...(receiver ? [receiver] : []),
    ...(key === undefined ? [] : [text(key)]),
    ...lowerHostArguments(context, node),
  ];
  const operator = annotationText(method, "Operator");
  const name = isConstructor(method) ? (annotationText(method, "Name") ?? "new") : luaName(method);
  let results: Expression;
  if (operator !== undefined) {
    results = applyOperator(operator, operands);
  } else if (isStatic(method) || isConstructor(method)) {
    results = hostAction("call", "", [staticPath(method.owner, name), ...operands]);
  } else if (annotationOn(method, "NoSelf") ?? annotationOn(method.owner, "NoSelf")) {
    results = hostAction("call", "", [hostAction("operator", "[]", [operands[0], text(name)]), ...operands.slice(1)]);
  } else {
    results = hostAction("method", name, operands);
  }
  if (annotationOn(method, "MultiReturn")) results = hostValue("list", "reference", results);
  return fromHostCall(context, results, result);
}

function applyOperator(operator: string, operands: readonly Expression[]): Expression {
  switch (operator) {
    case "()":
      return hostAction("call", "", operands);
    case "{}":
      return hostValue("list", "reference");
    case "pairs":
    case "ipairs":
      return hostAction("call", "", [hostPath([operator]), ...operands]);
    case "values":
      return core("valuesOf", "reference", ANYTHING, ...operands);
    default:
      return hostAction("operator", operator, operands);
  }
}
