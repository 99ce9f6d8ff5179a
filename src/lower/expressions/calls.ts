import { isHostClass, isHostMethod } from "../../check/interop/annotations.js";
import { implementationIn, isVirtual } from "../../check/symbols/inheritance.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { boxOf } from "../../check/types/conversions.js";
import { classesOf, erasure } from "../../check/types/substitution.js";
import type { Type } from "../../check/types/type.js";
import type { Origin } from "../../diagnostics/origin.js";
import { call, evaluate, sequence } from "../../ir/build.js";
import { isNonNull } from "../../ir/effects.js";
import type { IrFunction, RuntimeType, Summary } from "../../ir/entities.js";
import { isBuiltin } from "../../ir/entities.js";
import { keep } from "../../ir/flatten.js";
import type { ArgumentType, Dispatch, Expression, Statement } from "../../ir/nodes.js";
import { assignedIn } from "../../ir/visit.js";
import type { Context } from "../context.js";
import { lowerSavingCall } from "../descriptions/saving-calls.js";
import { lowerHostCall } from "../interop/host-calls.js";
import { hasHint } from "../library-hints.js";
import { selectMethod } from "../method-selection.js";
import { valueType } from "../program.js";
import { lowerComparatorChain } from "./comparators.js";
import { declaredType, lowerAs } from "./conversions.js";
import { lowerObjectsHash } from "./equality.js";
import { lowerPlainFormat } from "./formats.js";
import { lowerMembership } from "./membership.js";
import { lowerNativeCall } from "./natives.js";
import { blamed, invoking } from "./null-messages.js";
import { lowerSimpleRegex } from "./regexes.js";
import { lowerReceiver } from "./variables.js";

/** As javac does, an argument is cast to the erasure of its parameter's type as seen from the call. */
export function lowerArguments(context: Context, { arguments: given, parameterTypes }: typed.Invocation): Expression[] {
  return given.map((argument, index) =>
    lowerAs(context, argument, erasure(parameterTypes[index]), parameterTypes[index]),
  );
}

export function lowerCall(context: Context, node: typed.Call): Expression {
  const { program } = context;
  const { method, receiver } = node;
  const idiom =
    lowerPlainFormat(context, node) ??
    lowerComparatorChain(context, node) ??
    lowerObjectsHash(context, node) ??
    lowerMembership(context, node);
  if (idiom) return idiom;
  if (hasHint(method, "CallerSensitive")) return lowerCall(context, withCaller(context, node));
  if (!receiver || isStatic(method)) {
    const before = receiver ? [evaluate(lowerAs(context, receiver, receiver.type), context.origin)] : [];
    if (isHostMethod(method)) return sequence(before, lowerHostCall(context, node, undefined, node.type));
    const operands = lowerArguments(context, node);
    if (method.modifiers.has("native"))
      return sequence(before, lowerSavingCall(context, node, operands) ?? lowerNativeCall(node, operands));
    return sequence(before, call(program.functionOf(method), operands, context.mayTrigger(method.owner)));
  }
  const object = blamed(context, lowerReceiver(context, receiver, method.owner), receiver, invoking(method, receiver));
  if (isHostMethod(method)) return lowerHostCall(context, node, object, node.type);
  const operands = [object, ...lowerArguments(context, node)];
  if (method.modifiers.has("native")) return lowerNativeCall(node, operands);
  const site = classesOf(receiver.type).find((symbol) => symbol.isSubclassOf(method.owner)) ?? method.owner;
  if (node.isSuper) return call(program.functionOf(selectMethod([site], method) ?? method), operands);
  const isOnTable = context.isLibrary && receiver.kind === "call" && receiver.method.name === "asTable";
  return (
    lowerSimpleRegex(context, method, operands) ??
    callVirtual(context, method, site, operands, { argumentType: argumentTypeOf(context, node), isOnTable })
  );
}

/** Reflection checks access, and finds classes by name, on behalf of the class that calls it. */
function withCaller({ owner, program }: Context, node: typed.Call): typed.Call {
  const { name, parameterTypes } = node.method;
  const [method] = node.method.owner
    .methodsNamed(`${name}From`)
    .filter((one) => one.parameterTypes.length === parameterTypes.length + 1);
  const type = program.table.known("java.lang.Class").rawType;
  const caller = { kind: "classLiteral", at: node.at, type, of: owner.rawType } as const;
  return { ...node, method, arguments: [...node.arguments, caller], parameterTypes: [...node.parameterTypes, type] };
}

function argumentTypeOf(
  { program, isLibrary }: Context,
  { method, arguments: given }: typed.Call,
): ArgumentType | undefined {
  const [first] = given;
  if (isLibrary || !first || method.owner.packageName !== "java.util") return undefined;
  const boxed = (type: Type): RuntimeType =>
    program.runtimeType(type.kind === "primitive" ? boxOf(program.table, type) : type);
  return { checked: boxed(declaredType(first)), generic: boxed(first.type) };
}

export function callVirtual(
  context: Context,
  method: MethodSymbol,
  site: ClassSymbol,
  operands: readonly Expression[],
  { argumentType, isOnTable }: Pick<Dispatch, "argumentType" | "isOnTable"> = {},
): Expression {
  const { program, origin } = context;
  if (isHostClass(site)) {
    // A value of the host has no table of Java methods, other than those that all such values share.
    const own = isVirtual(method) ? implementationIn(site, method) : method;
    if (own && isHostClass(own.owner) && !isHostMethod(own))
      return callChecked(program.functionOf(own), operands, origin);
  }
  const receiver = program.classOf(isHostClass(site) ? program.slotOf(method).owner : site);
  if (!isVirtual(method)) return callChecked(program.functionOf(method), operands, origin);
  const fixed = isBuiltin(receiver) ? program.implementation(receiver, program.slotOf(method)) : undefined;
  if (fixed) return callChecked(fixed, operands, origin);
  return {
    kind: "dispatch",
    type: valueType(method.result),
    selector: program.selector(method, receiver),
    operands,
    target: undefined,
    argumentType,
    isOnTable,
  };
}

/** A direct call that checks its receiver once all the operands are evaluated (JLS 15.12.4). */
export function callChecked(
  callee: IrFunction,
  operands: readonly Expression[],
  origin: Origin | undefined,
  summary?: Summary,
): Expression {
  if (isNonNull(operands[0])) return call(callee, operands, false, summary);
  const body: Statement[] = [];
  const assigned = assignedIn(operands.map((operand) => ({ kind: "evaluate", operand, origin })));
  const saved = operands.map((operand) => {
    const isSettled = operand.kind === "constant" || (operand.kind === "local" && !assigned.has(operand.variable));
    return isSettled ? operand : keep(body, operand, origin);
  });
  return sequence([...body, { kind: "nullCheck", operand: saved[0], origin }], call(callee, saved, false, summary));
}
