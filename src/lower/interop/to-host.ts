import { annotationOn, isHostType, luaName, multiReturnOf } from "../../check/interop/annotations.js";
import { isCallback, isDynamic } from "../../check/interop/crossing.js";
import { enumOf } from "../../check/statements/switch.js";
import { fieldTypeIn } from "../../check/symbols/inheritance.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { Type } from "../../check/types/type.js";
import { upperBound } from "../../check/types/type.js";
import { forEachIndex } from "../../ir/array-loop.js";
import {
  arithmetic,
  assign,
  call,
  compare,
  core,
  declare,
  evaluate,
  field,
  int,
  isNull,
  local,
  NULL,
  save,
  text,
  when,
} from "../../ir/build.js";
import { isNonNull, THROWS_OTHER } from "../../ir/effects.js";
import type { Expression, Variable } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { convert, withSaved } from "../expressions/conversions.js";
import { textOf } from "../expressions/strings.js";
import { valueType } from "../program.js";
import { luaFunctionFor } from "./callbacks.js";
import { enumLookup, hostAction, hostValue } from "./host-nodes.js";

/** A Java value of the type as Lua code takes it. docs/interop.md has the rules. */
export function toHost(context: Context, value: Expression, given: Type): Expression {
  const type = upperBound(given);
  const { program } = context;
  if (type.kind === "primitive") {
    if (type.name === "char") return textOf(context, value, type);
    return type.name === "long" ? hostValue("fromLong", "reference", value) : value;
  }
  if (isNull(value) || isHostType(type)) return value;
  if (isDynamic(type)) return call(program.knownFunction("moonbean.internal.Crossing", "toLua"), [value]);
  const [primitive, enumClass] = [primitiveOf(type), enumOf(type)];
  if (primitive?.name === "int") return value;
  if (primitive)
    return unlessNull(context, value, (box) => toHost(context, convert(context, box, type, primitive), primitive));
  if (enumClass) return enumName(context, value, enumClass);
  if (type.kind === "array")
    return value.kind === "arrayLiteral"
      ? hostValue("list", "reference", ...value.operands.map((one) => toHost(context, one, type.element)))
      : unlessNull(context, value, (array) => toSequence(context, array, type.element));
  return isCallback(type) ? luaFunctionFor(context, value, type) : value;
}

/** What a callback returns: the components of a `@MultiReturn` record, or one value. */
export function toHostResults(context: Context, value: Expression, type: Type): Expression {
  const symbol = multiReturnOf(type);
  if (!symbol) return toHost(context, value, type);
  return withSaved(context, [value], ([record]) => {
    const results = symbol.components.map((component) => {
      const held = fieldTypeIn(type, component);
      return toHost(
        context,
        convert(context, field(record, context.program.fieldOf(component)), held, held, component.type),
        held,
      );
    });
    return hostValue("several", "reference", ...results);
  });
}

/** The result may be Lua's `false`, so this is a statement rather than `and` and `or`. */
function unlessNull(context: Context, value: Expression, build: (present: Expression) => Expression): Expression {
  const { origin } = context;
  return withSaved(context, [value], ([saved], body) => {
    if (isNonNull(saved)) return build(saved);
    const result: Variable = { name: "value", type: "reference" };
    const store = assign(local(result), hostValue("same", "reference", build(saved)), origin);
    body.push(declare(result, undefined, origin), when(compare("!=", saved, NULL), [store], [], origin));
    return local(result);
  });
}

function enumName(context: Context, value: Expression, symbol: ClassSymbol): Expression {
  const { program } = context;
  const { enumConstants } = symbol;
  const named = value.kind === "static" ? value.field.symbol : undefined;
  if (named && enumConstants.includes(named)) return text(luaName(named));
  const [name, ordinal] = program.table.known("java.lang.Enum").fields.map((one) => program.fieldOf(one));
  if (!enumConstants.some((one) => annotationOn(one, "Name")))
    return unlessNull(context, value, (present) => field(present, name));
  return unlessNull(context, value, (present) => enumLookup("enumName", symbol, field(present, ordinal)));
}

/** A fresh table with the elements from 1. */
function toSequence(context: Context, array: Expression, element: Type): Expression {
  const { origin } = context;
  return withSaved(context, [array], ([saved], body) => {
    const list = save(body, "list", hostValue("list", "reference"), origin);
    const copy = forEachIndex(saved, { name: "done" }, origin, (index) => {
      const value = toHost(context, { kind: "element", type: valueType(element), array: saved, index }, element);
      return [evaluate(hostAction("operator", "[]=", [list, arithmetic("+", index, int(1)), value]), origin)];
    });
    body.push(copy);
    return list;
  });
}

/** The elements of an array as the last arguments of a call. */
export function spread(context: Context, array: Expression, element: Type): Expression[] {
  if (array.kind === "arrayLiteral") return array.operands.map((operand) => toHost(context, operand, element));
  return [
    withSaved(context, [array], ([saved]) =>
      core("spreadList", "reference", THROWS_OTHER, toSequence(context, saved, element), int(1), {
        kind: "length",
        type: "int",
        operand: saved,
      }),
    ),
  ];
}
