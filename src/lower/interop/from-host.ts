import { isHostType, luaName, multiReturnOf, plainRecordOf } from "../../check/interop/annotations.js";
import { elementTypesOf, isCallback, isDynamic } from "../../check/interop/crossing.js";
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
  constant,
  core,
  evaluate,
  int,
  local,
  NOTHING,
  NULL,
  save,
  sequence,
  text,
  when,
} from "../../ir/build.js";
import { ANYTHING, PURE, READS, THROWS } from "../../ir/effects.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { arrayType } from "../expressions/arrays.js";
import { castTo, convert, convertPrimitive, withSaved } from "../expressions/conversions.js";
import { valueType } from "../program.js";
import { converter, convertingFunction, javaObjectFor } from "./callbacks.js";
import { asRecord, enumLookup, functionValue, hostAction, hostValue } from "./host-nodes.js";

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
  const converting = convertingFunction(
    context,
    element.kind === "wildcard" ? (element.upper ?? program.table.object) : element,
  );
  return call(program.factoryOf(program.knownMethod("lua.LuaIterator", constructorName)), [...values, converting]);
}

/** `elements` names the conversion of what an array or a collection holds. */
export function fromHost(
  context: Context,
  value: Expression,
  given: Type,
  elements: Elements = "fromHost",
): Expression {
  const { program } = context;
  const type = upperBound(given);
  if (type.kind === "primitive") return primitiveFromHost(value, type);
  if (isClass(type, "lua.LuaIterator.Unconverted")) return hostValue("first", "reference", value);
  const record = plainRecordOf(type);
  if (record) return asRecord(program.classOf(record), hostValue("first", "reference", value));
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
    const object = hostValue("present", "reference", value);
    return castTo(context, copiedIfTable(context, object, type, elements), program.table.object, type);
  }
  return withSaved(context, [value], ([saved]) => {
    let present: Expression;
    if (primitive) present = convert(context, primitiveFromHost(saved, primitive), primitive, type);
    else if (enumClass) present = constantNamed(context, saved, enumClass);
    else
      present =
        type.kind === "array" ? fromSequence(context, saved, type, elements) : javaObjectFor(context, saved, type);
    // Only a `Boolean` tells `false` from `nil`.
    const isAbsent = primitive?.name === "boolean" ? hostValue("isNil", "boolean", saved) : compare("==", saved, NULL);
    return conditional(isAbsent, NULL, present);
  });
}

/** An argument of an `@Export` class's method, which Lua may also pass as the runtime holds it. */
export function fromCaller(context: Context, value: Expression, given: Type): Expression {
  const type = upperBound(given);
  const primitive = type.kind === "primitive" ? type : primitiveOf(type);
  const isConverted = primitive ?? enumOf(type) ?? (type.kind === "array" || isCallback(type));
  if (!isConverted) return fromHost(context, value, type, "fromCaller");
  return withSaved(context, [value], ([saved], body) => {
    const result = save(body, "result", saved, undefined);
    const converted = hostValue("same", "reference", fromHost(context, saved, type, "fromCaller"));
    const isOfLua = core("isLuaForm", "boolean", READS, saved, constant("boolean", primitive?.name === "char"));
    body.push(when(isOfLua, [assign(result, converted, undefined)], [], undefined));
    return hostValue("same", valueType(type), result);
  });
}

const elementConversions = { fromHost, fromCaller };

type Elements = "fromHost" | "fromCaller";

/** For each type of collection that Lua may give a table for, the class of the copy. */
const copyClasses = new Map(
  Object.entries({
    ArrayList: ["Collection", "List", "ArrayList"],
    LinkedHashSet: ["Set", "HashSet", "LinkedHashSet"],
    HashMap: ["Map", "HashMap"],
  }).flatMap(([made, types]) => types.map((type) => [`java.util.${type}`, `java.util.${made}`])),
);

export function takesTable(type: Type): type is ClassType {
  return type.kind === "class" && copyClasses.has(type.symbol.qualifiedName);
}

function copiedIfTable(context: Context, value: Expression, type: Type, elements: Elements): Expression {
  if (!takesTable(type)) return value;
  const { program } = context;
  const made = copyClasses.get(type.symbol.qualifiedName) as string;
  const empty = call(program.factoryOf(program.knownMethod(made, constructorName, "")), []);
  const converters = elementTypesOf(type).map((one) =>
    functionValue(converter(context, elements, elementConversions[elements], one)),
  );
  const fill = program.knownFunction("moonbean.internal.TableCopies", converters.length > 1 ? "fillMap" : "fill");
  return withSaved(context, [value], ([saved]) =>
    conditional(core("isLuaTable", "boolean", PURE, saved), call(fill, [empty, saved, ...converters]), saved),
  );
}

function primitiveFromHost(value: Expression, { name }: PrimitiveType): Expression {
  if (name === "boolean") return hostValue("truth", name, value);
  if (name === "char") return core("stringCharAt", name, THROWS, value, int(0));
  if (name === "long") return { ...hostValue("toLong", name, value), effects: THROWS };
  if (name === "double" || name === "float")
    return convertPrimitive({ ...hostValue("toDouble", "double", value), effects: THROWS }, name);
  return convertPrimitive(core("doubleToInt", "int", THROWS, hostValue("first", "double", value)), name);
}

/** The name of a constant of a larger enum is looked up in a table, rather than compared with each in turn. */
const MAX_COMPARED_CONSTANTS = 8;

function constantNamed(context: Context, name: Expression, symbol: ClassSymbol): Expression {
  const { program } = context;
  const unknown = call(program.knownFunction("moonbean.internal.Crossing", "noConstant"), [
    text(symbol.qualifiedName),
    name,
  ]);
  if (symbol.enumConstants.length > MAX_COMPARED_CONSTANTS) {
    const [values] = symbol.methodsNamed("values").filter(({ implicit }) => implicit);
    const array = call(program.functionOf(values), [], context.mayTrigger(symbol));
    return withSaved(context, [enumLookup("enumOrdinal", symbol, name)], ([index]) =>
      conditional(compare("<", index, int(0)), unknown, { kind: "element", type: "reference", array, index }),
    );
  }
  return symbol.enumConstants.reduceRight<Expression>((rest, one) => {
    const value: Expression = {
      kind: "static",
      type: "reference",
      field: program.fieldOf(one),
      triggers: context.mayTrigger(symbol),
    };
    return conditional(compare("==", name, text(luaName(one))), value, rest);
  }, unknown);
}

function fromSequence(context: Context, list: Expression, type: ArrayType, elements: Elements): Expression {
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
    const entry = hostAction("operator", "[]", [list, arithmetic("+", index, int(1))]);
    const value = elementConversions[elements](context, entry, type.element);
    return [assign({ kind: "element", type: valueType(type.element), array, index }, value, origin)];
  });
  body.push(copy);
  return sequence(body, { ...array, isNonNull: true });
}
