import { isNeverThrown } from "../../check/statements/try.js";
import type * as typed from "../../check/typed.js";
import { throwableType } from "../../check/types/exceptions.js";
import { call, compare, declare, evaluate, local, logical, NULL, TRUE, when } from "../../ir/build.js";
import type { Arm, Body, Local, Statement, Variable } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { lowerAs } from "../expressions/conversions.js";
import { lowerEffect } from "../expressions/expression.js";
import { testType } from "../expressions/patterns.js";
import { lowerStatements } from "./statement.js";

function exception(name: string): Variable {
  return { name, type: "reference" };
}

/** JLS 14.20.2. */
export function lowerTry(context: Context, node: typed.Try): Body {
  const { origin } = context;
  let body = lowerResources(context, node, 0);
  const catches = node.catches.filter(({ types }) => !types.every(({ type }) => isNeverThrown(type)));
  if (catches.length > 0) {
    const variable = exception("thrown");
    const thrown: Local = { ...local(variable), isNonNull: true };
    const arms = catches.map((clause) => lowerCatch(context, clause, thrown));
    const otherwise: Body = [{ kind: "throw", operand: thrown, origin }];
    const last = arms[arms.length - 1];
    const choice: Statement =
      last.condition === TRUE
        ? { kind: "if", arms: arms.slice(0, -1), otherwise: last.body, origin }
        : { kind: "if", arms, otherwise, origin };
    const handler = arms.length === 1 && last.condition === TRUE ? last.body : [choice];
    body = [{ kind: "catch", body, variable, handler, origin }];
  }
  if (!node.finalizer) return body;
  const handler = lowerStatements(context, node.finalizer.statements);
  return [{ kind: "finally", body, variable: exception("thrown"), handler, origin }];
}

function lowerCatch(context: Context, clause: typed.Catch, thrown: Local): Arm {
  context.moveTo(clause.at);
  const { origin } = context;
  const throwable = throwableType(context.program.table);
  const tests = clause.types.map(({ type }) => testType(context, thrown, throwable, type));
  const condition = tests.some(({ kind }) => kind !== "isInstance") ? TRUE : logical("||", tests);
  const binding = declare(context.introduce(clause.variable), thrown, origin);
  return { condition, body: [binding, ...lowerStatements(context, clause.body.statements)], origin };
}

/** JLS 14.20.3.1. */
function lowerResources(context: Context, node: typed.Try, index: number): Body {
  const resource = node.resources.at(index);
  if (!resource) return lowerStatements(context, node.body.statements);
  const { program } = context;
  context.moveTo(resource.at);
  const value = lowerAs(context, resource.value, resource.variable.type);
  const declaration = declare(context.introduce(resource.variable), value, context.origin);
  const body = lowerResources(context, node, index + 1);
  context.moveTo(node.body.closeAt);
  const { origin } = context;
  const close = (): Body => (resource.close ? lowerEffect(context, resource.close) : []);
  const [thrown, suppressed] = [exception("thrown"), exception("suppressed")];
  const addSuppressed = program.knownFunction("java.lang.Throwable", "addSuppressed");
  const suppress = [evaluate(call(addSuppressed, [local(thrown), local(suppressed)]), origin)];
  const closeQuietly: Statement = { kind: "catch", body: close(), variable: suppressed, handler: suppress, origin };
  const closing = when(compare("==", local(thrown), NULL), close(), [closeQuietly], origin);
  const handler = [when(compare("!=", local(declaration.variable), NULL), [closing], [], origin)];
  return [declaration, { kind: "finally", body, variable: thrown, handler, origin }];
}
