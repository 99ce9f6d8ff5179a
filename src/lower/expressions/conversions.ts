import { convertConstant } from "../../check/constants.js";
import { isHostField, isHostMethod, plainRecordOf } from "../../check/interop/annotations.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { isCheckedCast } from "../../check/types/casts.js";
import { boxOf, primitiveOf } from "../../check/types/conversions.js";
import { classesOf, erasure } from "../../check/types/substitution.js";
import type { PrimitiveType, Type } from "../../check/types/type.js";
import { partsOf } from "../../check/types/type.js";
import { call, constant, defaultValue, evaluate, field, isInt, local, save, sequence } from "../../ir/build.js";
import { isNonNull } from "../../ir/effects.js";
import type { RuntimeType } from "../../ir/entities.js";
import { isSubtypeOf } from "../../ir/entities.js";
import { keep } from "../../ir/flatten.js";
import type { CastCause, Expression, Statement, ValueType, Variable } from "../../ir/nodes.js";
import { isWithin, rangeOfType } from "../../ir/ranges.js";
import type { Context } from "../context.js";
import { throwForGap } from "../gaps.js";
import { valueType } from "../program.js";
import { asRecord } from "../interop/host-nodes.js";
import { lower } from "./expression.js";
import { blamed, unboxing } from "./null-messages.js";

/** The type that a value is sure to have at run time: a generic member gives only its erasure. */
export function declaredType(node: typed.Expression): Type {
  if (node.type.kind === "primitive" || node.type.kind === "void") return node.type;
  if (node.kind === "assign") return declaredType(node.target);
  // A value from the host is converted to the type that the code sees.
  if (node.kind === "field" && !isHostField(node.field)) return node.field.type;
  return node.kind === "call" && !isHostMethod(node.method) ? node.method.result : node.type;
}

/** Whether the argument is a new `Object[]`, as for varargs. An array of another class may have converted its elements. */
export function isObjectVarargs({ program }: Context, node: typed.Expression): node is typed.ArrayLiteral {
  if (node.kind !== "arrayLiteral") return false;
  const { element } = node.type;
  return element.kind === "class" && element.symbol === program.table.object.symbol;
}

/** Lowers an expression and converts it as an assignment, an argument or an operand would. */
export function lowerAs(context: Context, node: typed.Expression, type: Type, unerased = type): Expression {
  const failure = throwForGap(context, node);
  if (failure) return sequence([failure], defaultValue(valueType(type)));
  context.noticeConversion(node.type, unerased);
  return convert(context, lowerToConvert(context, node, type), node.type, type, declaredType(node));
}

function lowerToConvert(context: Context, node: typed.Expression, to: Type): Expression {
  const value = lower(context, node);
  const isUnboxed = to.kind === "primitive" && node.type.kind !== "primitive";
  return isUnboxed ? blamed(context, value, node, unboxing(context, node.type, to)) : value;
}

/**
 * Like `lowerAs`, for the places where javac first casts a generic value to its own type, though a wider one would do.
 */
export function lowerExactlyAs(context: Context, node: typed.Expression, type: Type): Expression {
  context.noticeConversion(node.type, type);
  return convert(context, lowerAs(context, node, node.type), node.type, type);
}

export function convert(context: Context, value: Expression, from: Type, to: Type, declared = from): Expression {
  if (from.kind === "error" || to.kind === "error" || to.kind === "void") return value;
  if (from.kind === "primitive") {
    if (to.kind === "primitive") return convertPrimitive(value, to.name);
    return box(context, value, primitiveOf(to) ?? from);
  }
  if (to.kind === "primitive")
    return convertPrimitive(unbox(context, value, primitiveOf(from) ?? to, declared), to.name);
  // The JDK subset is trusted not to pollute the heap.
  return context.isLibrary || from.kind === "null" ? value : castTo(context, value, declared, to, "erasure");
}

export function convertPrimitive(value: Expression, to: Exclude<ValueType, "reference" | "void">): Expression {
  if (value.type === to) return value;
  if (value.kind === "constant" && value.value !== null) return constant(to, convertConstant(value.value, to));
  if (isInt(value.type) && isInt(to) && isWithin(rangeOfType(value.type), rangeOfType(to))) return value;
  return { kind: "convert", type: to, operand: value };
}

/** The same Lua value under another type. */
export function retype(value: Expression, type: ValueType): Expression {
  return value.type === type ? value : { kind: "convert", type, operand: value };
}

function box(context: Context, value: Expression, type: PrimitiveType): Expression {
  const { program } = context;
  const primitive = convertPrimitive(value, type.name);
  if (type.name === "int") return retype(primitive, "reference");
  const valueOf = program.knownFunction(boxOf(program.table, type).symbol.qualifiedName, "valueOf", type.name);
  return call(valueOf, [primitive]);
}

function unbox(context: Context, value: Expression, type: PrimitiveType, declared: Type): Expression {
  const boxType = boxOf(context.program.table, type);
  const checked = context.isLibrary ? value : castTo(context, value, declared, boxType, "erasure");
  const held = boxType.symbol.fieldNamed("value");
  if (type.name === "int" || !held) return retype(requireNonNull(context, checked), "int");
  return field(checked, context.program.fieldOf(held));
}

export function requireNonNull(context: Context, value: Expression): Expression {
  if (isNonNull(value)) return value;
  return checking(context, value, (operand) => ({ kind: "nullCheck", operand, origin: context.origin }));
}

function checking(context: Context, value: Expression, check: (operand: Expression) => Statement): Expression {
  const body: Statement[] = [];
  const operand = value.kind === "local" ? value : keep(body, value, context.origin);
  return sequence([...body, check(operand)], operand);
}

/** A cast that is checked unless a value of type `from` is sure to pass. */
export function castTo(
  context: Context,
  value: Expression,
  from: Type,
  to: Type,
  given: CastCause = "written",
): Expression {
  const { program, origin } = context;
  const of = program.runtimeType(to);
  const known: RuntimeType[] = [program.runtimeType(from)];
  if (from.kind === "intersection") known.push(...classesOf(from).map((symbol) => program.classOf(symbol)));
  if (from.kind === "null" || known.some((type) => isSubtypeOf(type, of))) return value;
  // Generic varargs can make an array of references of the wrong class without any unchecked cast.
  const cause = of.kind === "array" && of.element.kind !== "primitive" ? "written" : given;
  return checking(context, value, (operand) => ({ kind: "castCheck", operand, of, from: known[0], cause, origin }));
}

/**
 * The casts that javac's bridge methods would make. A call through an overridden generic method may pass any value of
 * the erased parameter type.
 */
export function bridgeCasts(
  context: Context,
  overridden: readonly MethodSymbol[],
  parameters: readonly Variable[],
  types: readonly Type[],
  cause: CastCause,
): Statement[] {
  const { program, origin } = context;
  return types.flatMap((type, index) => {
    if (type.kind === "primitive") return [];
    const wider = overridden
      .map(({ parameterTypes }) => parameterTypes[index])
      .find((declared) => !isSubtypeOf(program.runtimeType(declared), program.runtimeType(type)));
    return wider ? evaluate(castTo(context, local(parameters[index]), wider, type, cause), origin) : [];
  });
}

/** JLS 5.5. */
export function lowerCast(context: Context, operand: typed.Expression, to: Type): Expression {
  const from = operand.type;
  const value = lowerToConvert(context, operand, to);
  context.noticeConversion(from, to);
  if (from.kind === "primitive") return convert(context, value, from, to.kind === "primitive" ? to : erasure(to));
  if (to.kind !== "primitive") {
    if (!context.isLibrary && from.kind !== "null" && !isCheckedCast(from, to)) context.mayPolluteHeap = true;
    const record = plainRecordOf(to);
    if (record) return asRecord(context.program.classOf(record), value);
    // javac tests the additional bounds of an intersection before its first type.
    const [first, ...bounds] = partsOf(to);
    return [...bounds, first].reduce((checked, part) => castTo(context, checked, declaredType(operand), part), value);
  }
  const boxType = boxOf(context.program.table, primitiveOf(from) ?? to);
  return convert(context, castTo(context, value, declaredType(operand), boxType), boxType, to);
}

/** Evaluates the operands once, in order, and builds a value that may read them more than once. */
export function withSaved(
  context: Context,
  values: readonly Expression[],
  build: (saved: Expression[], body: Statement[]) => Expression,
): Expression {
  const body: Statement[] = [];
  const saved = values.map((value) => (value.kind === "constant" ? value : keep(body, value, context.origin)));
  const result = build(saved, body);
  return sequence(body, result);
}

/**
 * Puts a call in a statement of its own if it is on a later line than its statement, so that a stack trace shows its
 * line.
 */
export function onOwnLine(context: Context, at: number, build: () => Expression): Expression {
  const outer = context.origin;
  if (!outer || context.file.lineOf(at) === outer.line) return build();
  const origin = context.originWithin(at);
  context.origin = origin;
  const value = build();
  context.origin = outer;
  if (value.type === "void") return sequence([{ kind: "evaluate", operand: value, origin }], constant("void", null));
  const body: Statement[] = [];
  return sequence(body, save(body, "value", value, origin));
}
