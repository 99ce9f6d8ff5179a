import { bodyOf } from "../../check/bodies.js";
import { overriddenBy } from "../../check/symbols/inheritance.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import { Context } from "../context.js";
import { castTo } from "../expressions/conversions.js";
import { evaluate, local } from "../ir/build.js";
import { Code } from "../ir/code.js";
import type { Body, Variable } from "../ir/nodes.js";
import { LambdaNames } from "../lambda-names.js";
import type { Program } from "../program.js";
import { lowerStatements } from "../statements/statement.js";
import { lowerImplicitMethod } from "./implicit-methods.js";

export function lowerMethod(program: Program, method: MethodSymbol): Code {
  const { owner } = method;
  const context = new Context(
    program,
    owner,
    method.name === "fillInStackTrace" ? "" : method.name,
    LambdaNames.inMethod(method),
  );
  context.resultType = method.result;
  context.isPublic = method.modifiers.has("public");
  context.enter(method);
  for (const type of [owner.type, method.result, ...method.parameterTypes]) context.notice(type);
  const self = isStatic(method) ? [] : [context.introduce(owner.self)];
  const checked = bodyOf(method);
  if (!checked) return lowerImplicitMethod(context, method, self);
  const overridden = isStatic(method) || checked.parameters.length === 0 ? [] : overriddenBy(method);
  const parameters = checked.parameters.map((parameter) => context.introduce(parameter, overridden.length === 0));
  const bridge = bridgeCasts(context, method, overridden.at(-1), parameters);
  return context.finish([...self, ...parameters], [...bridge, ...lowerStatements(context, checked.block.statements)]);
}

/** What a bridge method would check: a call through a generic supertype may pass anything that fits the erasure. */
function bridgeCasts(
  context: Context,
  method: MethodSymbol,
  widest: MethodSymbol | undefined,
  parameters: readonly Variable[],
): Body {
  if (!widest || !method.parameterTypes.some(({ kind }) => kind !== "primitive")) return [];
  return widest.parameterTypes.flatMap((declared, index) => {
    if (declared.kind === "primitive") return [];
    return evaluate(castTo(context, local(parameters[index]), declared, method.parameterTypes[index]), context.origin);
  });
}
