import { isHostType, luaName, multiReturnOf } from "../../check/interop/annotations.js";
import { isCallback, isDynamic } from "../../check/interop/crossing.js";
import { enumOf } from "../../check/statements/switch.js";
import { fieldTypeIn } from "../../check/symbols/inheritance.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { constructorName } from "../../check/symbols/symbols.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { ArrayType, ClassType, PrimitiveType, Type } from "../../check/types/type.js";
import { isClass, isString, upperBound } from "../../check/types/type.js";
import { forEachIndex } from "../../ir/array-loop.js";
import {
  arithmetic,
  assign,
  call,
  compare,
  conditional,
  core,
  evaluate,
  int,
  local,
  NOTHING,
  NULL,
  save,
  sequence,
  text,
} from "../../ir/build.js";
import { ANYTHING, THROWS } from "../../ir/effects.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { arrayType } from "../expressions/arrays.js";
import { castTo, convert, convertPrimitive, withSaved } from "../expressions/conversions.js";
import { valueType } from "../program.js";
import { convertingFunction, javaObjectFor } from "./callbacks.js";
import { hostAction, hostValue } from "./host-nodes.js";

/** Takes the results of a Lua call as a Java value of the type. docs/interop.md has the rules. */
export function fromHostCall(context: Context, results: Expression, type: Type): Expression {
  if (type.kind === "void") return sequence([evaluate(results, context.origin)], NOTHING);
  const stepping = isClass(type, "lua.LuaIterator") ? ["step", "state", "control"] : undefined;
  const names = multiReturnOf(type)?.components.map(({ name }) => name) ?? stepping;
  if (!names) return fromHost(context, results, type);
  const variables = names.map((name): Variable => ({ name, type: "reference" }));
  const receive: Statement = { kind: "receive", variables, operand: results, origin: context.origin };
  return sequence([receive], fromHostValues(context, variables.map(local), type));
}

/** Several Lua values as one Java value. A type that takes just one takes the first. */
export function fromHostValues(context: Context, values: readonly Expression[], type: Type): Expression {
  const { program } = context;
  const record = multiReturnOf(type);
  if (record) {
    const { components, constructors } = record;
    const canonical = constructors.find(
      ({ parameterNames }) => parameterNames.join() === components.map(({ name }) => name).join(),
    );
    const operands = components.map((one, index) => fromHost(context, values[index] ?? NULL, fieldTypeIn(type, one)));
    return call(program.factoryOf(canonical ?? constructors[0]), operands, context.mayTrigger(record));
  }
  if (!isClass(type, "lua.LuaIterator")) return fromHost(context, values[0], type);
  const element = (type as ClassType).arguments[0] ?? program.table.object;
  const converter = convertingFunction(
    context,
    element.kind === "wildcard" ? (element.upper ?? program.table.object) : element,
  );
  return call(program.factoryOf(program.knownMethod("lua.LuaIterator", constructorName)), [...values, converter]);
}

export function fromHost(context: Context, value: Expression, given: Type): Expression {
  const { program } = context;
  const type = upperBound(given);
  if (type.kind === "primitive") return primitiveFromHost(value, type);
  if (isClass(type, "lua.LuaIterator.Unconverted")) return hostValue("first", "reference", value);
  if (isHostType(type)) return { ...hostValue("present", "reference", value), isForeign: true };
  if (isString(type)) return hostValue("present", "reference", value);
  if (isDynamic(type)) {
    const converted = call(program.knownFunction("moonbean.internal.Crossing", "fromLua"), [
      hostValue("first", "reference", value),
    ]);
    return { ...hostValue("same", "reference", converted), isForeign: true };
  }
  const [primitive, enumClass] = [primitiveOf(type), enumOf(type)];
  if (!primitive && !enumClass && type.kind !== "array" && !isCallback(type)) {
    return castTo(context, hostValue("present", "reference", value), program.table.object, type);
  }
  return withSaved(context, [value], ([saved]) => {
    let present: Expression;
    if (primitive) present = convert(context, primitiveFromHost(saved, primitive), primitive, type);
    else if (enumClass) present = constantNamed(context, saved, enumClass);
    else present = type.kind === "array" ? fromSequence(context, saved, type) : javaObjectFor(context, saved, type);
    // Only a `Boolean` tells `false` from `nil`.
    const isAbsent = primitive?.name === "boolean" ? hostValue("isNil", "boolean", saved) : compare("==", saved, NULL);
    return conditional(isAbsent, NULL, present);
  });
}

function primitiveFromHost(value: Expression, { name }: PrimitiveType): Expression {
  if (name === "boolean") return hostValue("truth", name, value);
  if (name === "char") return core("stringCharAt", name, THROWS, value, int(0));
  if (name === "long") return { ...hostValue("toLong", name, value), effects: THROWS };
  if (name === "double" || name === "float")
    return convertPrimitive({ ...hostValue("toDouble", "double", value), effects: THROWS }, name);
  return convertPrimitive(core("doubleToInt", "int", THROWS, hostValue("first", "double", value)), name);
}

function constantNamed(context: Context, name: Expression, symbol: ClassSymbol): Expression {
  const { program } = context;
  const unknown = call(program.knownFunction("moonbean.internal.Crossing", "noConstant"), [
    text(symbol.qualifiedName),
    name,
  ]);
  return symbol.enumConstants.reduceRight<Expression>((rest, one) => {
    const constant: Expression = {
      kind: "static",
      type: "reference",
      field: program.fieldOf(one),
      triggers: context.mayTrigger(symbol),
    };
    return conditional(compare("==", name, text(luaName(one))), constant, rest);
  }, unknown);
}

function fromSequence(context: Context, list: Expression, type: ArrayType): Expression {
  const { origin } = context;
  const body: Statement[] = [];
  const length: Expression = { ...hostAction("operator", "#", [list]), type: "int", effects: ANYTHING };
  const array = save(
    body,
    "array",
    { kind: "newArray", type: "reference", of: arrayType(context, type), operand: length },
    origin,
  );
  const copy = forEachIndex(array, { name: "done" }, origin, (index) => {
    const value = fromHost(context, hostAction("operator", "[]", [list, arithmetic("+", index, int(1))]), type.element);
    return [assign({ kind: "element", type: valueType(type.element), array, index }, value, origin)];
  });
  body.push(copy);
  return sequence(body, { ...array, isNonNull: true });
}
