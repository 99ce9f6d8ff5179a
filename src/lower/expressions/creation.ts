import { isHostMethod } from "../../check/interop/annotations.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { call, int, isSimple, sequence, text } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { capturesOf } from "../captures.js";
import type { Context } from "../context.js";
import { lowerHostCall } from "../interop/host-calls.js";
import { lowerArguments } from "./calls.js";
import { lowerAs, requireNonNull } from "./conversions.js";

/** The enclosing instance and the captured variables, which a constructor takes before its declared parameters. */
export function hiddenArguments(
  context: Context,
  symbol: ClassSymbol,
  outer: typed.Expression | undefined,
): Expression[] {
  const enclosing = outer && symbol.isInnerMember ? [requireNonNull(context, lowerAs(context, outer, outer.type))] : [];
  return [...enclosing, ...capturesOf(symbol).map((variable) => context.read(variable))];
}

/** An anonymous class takes its superclass's enclosing instance as its first argument, which is checked at once. */
function lowerCreationArguments(context: Context, node: typed.New): Expression[] {
  const given = lowerArguments(context, node);
  if (!node.anonymous?.superclass?.symbol.isInnerMember) return given;
  return [requireNonNull(context, given[0]), ...given.slice(1)];
}

/** JLS 15.9.4. */
export function lowerNew(context: Context, node: typed.New): Expression {
  const { program, origin } = context;
  const { method, enumConstant } = node;
  const { owner } = method;
  if (isHostMethod(method)) return lowerHostCall(context, node, undefined, node.type);
  const identity = enumConstant ? [text(enumConstant.name), int(enumConstant.owner.fields.indexOf(enumConstant))] : [];
  const operands = [
    ...identity,
    ...hiddenArguments(context, owner, node.outer),
    ...lowerCreationArguments(context, node),
  ];
  const factory = program.factoryOf(method);
  const triggers = context.mayTrigger(owner);
  if (!triggers || operands.every(isSimple)) return call(factory, operands, triggers);
  return sequence([{ kind: "initialize", of: factory.owner, origin }], call(factory, operands));
}
