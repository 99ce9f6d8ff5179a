import { constantOf } from "../../check/fields.js";
import { isHostField } from "../../check/interop/annotations.js";
import { isDynamic } from "../../check/interop/crossing.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { primitiveOf } from "../../check/types/conversions.js";
import { erasure } from "../../check/types/substitution.js";
import { primitives } from "../../check/types/type.js";
import { assign, constant, evaluate, field, isSimple, NOTHING, save, sequence } from "../../ir/build.js";
import type { ArrayType } from "../../ir/entities.js";
import { isBuiltin } from "../../ir/entities.js";
import { keep } from "../../ir/flatten.js";
import type { Expression, Place, Statement } from "../../ir/nodes.js";
import { assignedIn } from "../../ir/visit.js";
import { mapOperands } from "../../ir/walk.js";
import type { Context } from "../context.js";
import { toEntry } from "../interop/entries.js";
import { lowerForHost } from "../interop/host-calls.js";
import { entryOf, readField, readNumberAt, storeEntry, writeField } from "../interop/host-fields.js";
import { hostAction } from "../interop/host-nodes.js";
import { valueType } from "../program.js";
import { convert, convertPrimitive, declaredType, lowerAs, requireNonNull, retype } from "./conversions.js";
import { lowerEffect } from "./expression.js";
import { accessing, blamed } from "./null-messages.js";
import { applyOperator } from "./operators.js";
import { concatenate, lowerText, textOf } from "./strings.js";

/** The object whose member is used, cast where generics hide its class. */
export function lowerReceiver(context: Context, node: typed.Expression, owner: ClassSymbol): Expression {
  const erased = erasure(node.type);
  const hasMember = erased.kind === "class" && erased.symbol.isSubclassOf(owner);
  return lowerAs(context, node, hasMember ? erased : owner.rawType);
}

/** In `String` and `Integer`, the only instance field is the value itself. */
function isValueField(context: Context, node: typed.Variable): boolean {
  return node.kind === "field" && !isStatic(node.field) && isBuiltin(context.program.classOf(node.field.owner));
}

/** The statements that evaluate the receiver of a static field go into `before`. */
function lowerPlace(context: Context, node: typed.Variable, before: Statement[], isStore = false): Expression {
  if (node.kind === "local") return context.read(node.variable);
  if (node.kind === "element") {
    const array = blamed(context, lowerAs(context, node.array, node.array.type), node.array, accessing(node, isStore));
    return { kind: "element", type: valueType(node.type), array, index: lowerAs(context, node.index, primitives.int) };
  }
  const { field: symbol, receiver } = node;
  if (receiver && !isStatic(symbol)) {
    const object = blamed(context, lowerReceiver(context, receiver, symbol.owner), receiver, accessing(node, isStore));
    return isValueField(context, node) ? object : field(object, context.program.fieldOf(symbol));
  }
  if (receiver) before.push(...lowerEffect(context, receiver));
  const type = valueType(symbol.type);
  return { kind: "static", type, field: context.program.fieldOf(symbol), triggers: context.mayTrigger(symbol.owner) };
}

function isInHost(node: typed.Expression): node is typed.Field & { readonly isInHost: true } {
  return node.kind === "field" && isHostField(node.field);
}

/** The table that has a field of the host, or for a static field, nothing. */
function lowerHolder(context: Context, { field: symbol, receiver }: typed.Field, before: Statement[]): Expression {
  if (receiver && !isStatic(symbol)) return lowerReceiver(context, receiver, symbol.owner);
  if (receiver) before.push(...lowerEffect(context, receiver));
  return NOTHING;
}

function assignInHost(
  context: Context,
  node: typed.Assign | typed.Update,
  target: typed.Field,
  isUsed: boolean,
): Expression {
  const { origin } = context;
  const body: Statement[] = [];
  const given = lowerHolder(context, target, body);
  if (node.kind === "assign" && !isUsed) {
    const entry = isDynamic(target.type)
      ? lowerForHost(context, node.value, target.type)
      : toEntry(context, lowerAs(context, node.value, target.type), target.type);
    return sequence([...body, storeEntry(context, given, target.field, entry)], NOTHING);
  }
  const holder = given === NOTHING ? given : keep(body, given, origin);
  const old =
    node.kind === "update" ? keep(body, readField(context, holder, target.field, target.type), origin) : NOTHING;
  const computed =
    node.kind === "update" ? updatedValue(context, node, old) : lowerAs(context, node.value, target.type);
  const value = keep(body, computed, origin);
  body.push(writeField(context, holder, target.field, value, target.type));
  return sequence(body, node.kind === "update" && node.isPostfix ? old : value);
}

/** The Lua sequence, if the array is a field of the host and holds numbers that Java can read from it directly. */
function lowerNumberSequence(context: Context, array: typed.Expression): Expression | undefined {
  const element = array.type.kind === "array" && array.type.element.kind === "primitive" && array.type.element.name;
  if (!element || !isInHost(array) || element === "boolean" || element === "long") return undefined;
  const before: Statement[] = [];
  const entry = entryOf(lowerHolder(context, array, before), array.field);
  return sequence(before, entry);
}

export function lowerLength(context: Context, array: typed.Expression): Expression {
  const numbers = lowerNumberSequence(context, array);
  if (numbers) return { ...hostAction("operator", "#", [numbers]), type: "int" };
  const operand = blamed(context, lowerAs(context, array, array.type), array, () => "read the array length");
  return { kind: "length", type: "int", operand };
}

export function lowerRead(context: Context, node: typed.Variable): Expression {
  const before: Statement[] = [];
  if (node.kind === "element") {
    const numbers = lowerNumberSequence(context, node.array);
    if (numbers) return readNumberAt(context, numbers, lowerAs(context, node.index, primitives.int), node.type);
  }
  if (isInHost(node)) {
    const value = readField(context, lowerHolder(context, node, before), node.field, node.type);
    return sequence(before, value);
  }
  const place = lowerPlace(context, node, before);
  const type = valueType(node.type);
  if (isValueField(context, node)) return retype(requireNonNull(context, place), type);
  const value = node.kind === "field" ? constantOf(node.field) : undefined;
  if (value === undefined) return sequence(before, place);
  if (place.kind === "field") before.push(evaluate(requireNonNull(context, place.operand), context.origin));
  return sequence(before, constant(type, value));
}

/** Saves the operands of a place, so that it can be named twice with `value` evaluated in between. */
function settle(context: Context, place: Place, value: Expression, body: Statement[]): Place {
  const assigned = assignedIn([evaluate(place, undefined), evaluate(value, undefined)]);
  return mapOperands(place, (operand) => {
    const isSettled = isSimple(operand) && !(operand.kind === "local" && assigned.has(operand.variable));
    return isSettled ? operand : keep(body, operand, context.origin);
  });
}

/** The JDK subset never misuses its own arrays, so it checks stores only into those that a caller passes to it. */
function storeCheck(context: Context, target: typed.Variable): ArrayType | undefined {
  if (target.kind !== "element" || target.type.kind === "primitive") return undefined;
  const { array } = target;
  const isGiven = array.kind === "local" && array.variable.role === "parameter" && context.isPublic;
  return context.isLibrary && !isGiven
    ? undefined
    : { kind: "array", element: context.program.runtimeType(target.type) };
}

export function lowerAssign(context: Context, node: typed.Assign, isUsed: boolean): Expression {
  if (isInHost(node.target)) return assignInHost(context, node, node.target, isUsed);
  const { origin } = context;
  const body: Statement[] = [];
  const place = lowerPlace(context, node.target, body, true) as Place;
  // A generic field takes whatever fits its erasure.
  const stored = node.value.type.kind === "primitive" ? node.target.type : declaredType(node.target);
  const converted = lowerAs(context, node.value, stored, node.target.type);
  const value = isValueField(context, node.target) ? retype(converted, "reference") : converted;
  const checkedAs = storeCheck(context, node.target);
  if (!isUsed || place.kind === "local") {
    body.push(assign(place, value, origin, checkedAs));
    return sequence(body, isUsed ? place : NOTHING);
  }
  const target = settle(context, place, value, body);
  const operand = value.kind === "constant" ? value : keep(body, value, origin);
  return sequence([...body, assign(target, operand, origin, checkedAs)], operand);
}

/** JLS 15.26.2, 15.14.2 and 15.15.1. */
export function lowerUpdate(context: Context, node: typed.Update, isUsed: boolean): Expression {
  if (isInHost(node.target)) return assignInHost(context, node, node.target, isUsed);
  const { origin } = context;
  const body: Statement[] = [];
  const place = lowerPlace(context, node.target, body) as Place;
  // The new value is built first, from a placeholder for the old one, because it decides which operands must be saved.
  const old = { name: "old", type: place.type };
  const updated = updatedValue(context, node, { kind: "local", type: old.type, variable: old });
  const target = settle(context, place, updated, body);
  const keepsOld = isUsed && node.isPostfix;
  const operand = keepsOld ? updated : replaceFirst(updated, old, target);
  if (keepsOld || operand === updated) body.push({ kind: "declare", variable: old, operand: target, origin });
  const checkedAs = storeCheck(context, node.target);
  const store = (value: Expression): Statement => assign(target, value, origin, checkedAs);
  if (keepsOld) return sequence([...body, store(operand)], { kind: "local", type: old.type, variable: old });
  if (!isUsed || target.kind === "local") return sequence([...body, store(operand)], isUsed ? target : NOTHING);
  const result = save(body, "value", operand, origin);
  return sequence([...body, store(result)], result);
}

/** Puts `value` where the variable is read, if that is the first thing evaluated and it is read nowhere else. */
function replaceFirst(node: Expression, variable: { readonly name: string }, value: Expression): Expression {
  if (node.kind === "local") return node.variable === variable ? value : node;
  if (node.kind === "sequence" || node.kind === "conditional" || node.kind === "logical") return node;
  let index = 0;
  return mapOperands(node, (operand) => (index++ === 0 ? replaceFirst(operand, variable, value) : operand));
}

function updatedValue(context: Context, node: typed.Update, old: Expression): Expression {
  const { target, operandType } = node;
  const declared = declaredType(target);
  if (operandType.kind !== "primitive") {
    return concatenate([textOf(context, old, target.type, declared), lowerText(context, node.value)]);
  }
  const left = convert(context, old, target.type, operandType, declared);
  const result = applyOperator(context, node.operator, operandType, left, node.value);
  const narrowed = primitiveOf(target.type) ?? operandType;
  return convert(context, convertPrimitive(result, narrowed.name), narrowed, target.type);
}
