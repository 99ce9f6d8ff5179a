import { hasReceiver, type IrFunction } from "../../ir/entities.js";
import type { ArgumentConversion } from "../../lower/interop/arguments.js";
import type { Expression, FunctionExpression, Statement } from "../ast.js";
import { assign, binary, call, index, local, number, returning } from "../build.js";
import { emitInitialization } from "../emit/initialization.js";
import type { FileEmitter } from "./settings.js";

// What a function does for a caller in Lua, which `LuaEntries` has decided.

/** Whether the function itself starts its class's initialisation. Not every VM lets the class's metatable yield. */
export function initializesItself({ entries, facts }: FileEmitter, one: IrFunction): boolean {
  const isStaticMember = !hasReceiver(one) && one.symbol?.implicit !== "values";
  return isStaticMember && entries.conversions.has(one) && facts.mayPause(one.owner);
}

/** The function, with what it must do first because Lua may call it. */
export function withPrologue(emitter: FileEmitter, one: IrFunction, code: FunctionExpression): FunctionExpression {
  const hasWrapper = emitter.names.forLua(one) !== emitter.names.of(one);
  const conversions = (hasWrapper ? [] : convertedArguments(emitter, one, code)).flatMap((value, position) =>
    value.kind === "local" ? [] : assign(local(code.parameters[position]), value),
  );
  const start: Statement[] = initializesItself(emitter, one) ? [emitInitialization(emitter, one.owner)] : [];
  return conversions.length + start.length > 0 ? { ...code, body: [...conversions, ...start, ...code.body] } : code;
}

/** What Lua calls in place of a function that has moved to another name. */
export function wrapperOf(emitter: FileEmitter, one: IrFunction, code: FunctionExpression): Expression {
  const inner = index(emitter.references.classTable(one.owner), emitter.names.of(one));
  if (!emitter.entries.conversions.get(one)?.length) return inner;
  const parameters = code.parameters.map((parameter) => ({ ...parameter }));
  const wrapper: FunctionExpression = { kind: "function", parameters, body: [] };
  return { ...wrapper, body: [returning(call(inner, ...convertedArguments(emitter, one, wrapper)))] };
}

/** A receiver and any hidden parameters come before the declared ones. */
function convertedArguments(emitter: FileEmitter, one: IrFunction, { parameters }: FunctionExpression): Expression[] {
  const conversions = emitter.entries.conversions.get(one) ?? [];
  const hidden = parameters.length - conversions.length;
  return parameters.map((parameter, position) => converted(emitter, local(parameter), conversions[position - hidden]));
}

function converted({ references, names }: FileEmitter, value: Expression, conversion: ArgumentConversion): Expression {
  if (conversion === undefined) return value;
  if (conversion === "double") return binary("and", value, binary("*", value, number("1.0")));
  if (typeof conversion === "string") return references.callCore(`${conversion}Argument`, value);
  return call(index(references.members(conversion.owner), names.of(conversion)), value);
}
