import { overriddenBy } from "../../check/symbols/inheritance.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import { Code } from "../../ir/code.js";
import { Context } from "../context.js";
import { bridgeCasts } from "../expressions/conversions.js";
import { LambdaNames } from "../lambda-names.js";
import type { Program } from "../program.js";
import { lowerStatements } from "../statements/statement.js";
import { lowerImplicitMethod } from "./implicit-methods.js";
import type { MethodSource } from "./method-source.js";

export function lowerMethod(program: Program, method: MethodSymbol, source: MethodSource): Code {
  const { owner } = method;
  const context = new Context(
    program,
    owner,
    method.name === "fillInStackTrace" ? "" : method.name,
    LambdaNames.inMethod(method),
  );
  context.resultType = method.result;
  context.isPublic = method.modifiers.has("public");
  context.enter(source.file, source.at);
  for (const type of [owner.type, method.result, ...method.parameterTypes]) context.notice(type);
  const self = isStatic(method) ? [] : [context.introduce(owner.self)];
  const checked = source.body;
  if (!checked) return lowerImplicitMethod(context, method, self);
  const overridden = isStatic(method) || checked.parameters.length === 0 ? [] : allOverriddenBy(method);
  const parameters = checked.parameters.map((parameter) => context.introduce(parameter, overridden.length === 0));
  const bridge = bridgeCasts(context, overridden, parameters, method.parameterTypes, "written");
  return context.finish([...self, ...parameters], [...bridge, ...lowerStatements(context, checked.block.statements)]);
}

/** Past a raw supertype, a method may override another only by way of a third. */
function allOverriddenBy(method: MethodSymbol): MethodSymbol[] {
  const found = new Set(overriddenBy(method));
  for (const one of found) for (const other of overriddenBy(one)) found.add(other);
  return [...found];
}
