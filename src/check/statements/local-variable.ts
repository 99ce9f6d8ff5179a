import type * as ast from "../../syntax/ast.js";
import { checkInitializer } from "../expressions/arrays.js";
import { checkValue } from "../expressions/expression.js";
import { errorAt } from "../expressions/operand.js";
import { constantValue } from "../fields.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareLocal } from "../names/locals.js";
import { isVar, resolveValueType } from "../names/resolve-type.js";
import type { Declare, Expression } from "../typed.js";
import { upwardProjection } from "../types/projection.js";
import { voidType } from "../types/type.js";
import type { Scoped } from "./statement.js";

export function checkLocalVariable(
  outer: CodeEnv,
  node: ast.LocalVariable,
  role: "local" | "resource",
): Scoped<Declare> {
  const isInferred = isVar(node.type);
  const variable = declareLocal(outer, node, isInferred ? voidType : resolveValueType(outer, node.type), role);
  const env = withVariables(outer, [variable]);
  const value = isInferred
    ? inferredValue(env, node)
    : node.initializer && checkInitializer(env, node.initializer, variable.type);
  if (isInferred && value) variable.type = upwardProjection(value.type);
  if (variable.isFinal && value) variable.constant = constantValue(value, variable.type);
  return [{ kind: "declare", at: node.at, variable, value }, env];
}

/** JLS 14.4.1. */
function inferredValue(env: CodeEnv, { initializer, name, at }: ast.LocalVariable): Expression {
  const value = initializer && initializer.kind !== "arrayInitializer" ? checkValue(env, initializer) : undefined;
  if (value && value.type.kind !== "null") return value;
  const reason = value
    ? "its initializer is null"
    : initializer
      ? "an array initializer needs a type"
      : "it has no initializer";
  report(env, at, "var-not-inferred", name, reason);
  return errorAt(at);
}
