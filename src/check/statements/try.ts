import type * as ast from "../../syntax/ast.js";
import { nodesIn } from "../declarations/code-walk.js";
import { callMember } from "../expressions/calls.js";
import { checkValue } from "../expressions/expression.js";
import { checkAssignable, standalone } from "../expressions/finish.js";
import { errorAt, readLocal } from "../expressions/operand.js";
import type { CodeNode } from "../flow/children.js";
import { testable } from "../missing/doubts.js";
import { missingBaseOf, toleratesMissing } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareLocal, temporary } from "../names/locals.js";
import { resolveValueType } from "../names/resolve-type.js";
import type { Catch, Resource, Try } from "../typed.js";
import { rethrownTypes, throwableType } from "../types/exceptions.js";
import { leastUpperBound } from "../types/least-upper-bound.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { errorType, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { completesNormally } from "./completion.js";
import { checkLocalVariable } from "./local-variable.js";
import { checkBlock } from "./statement.js";
import type { Scoped } from "./statement.js";

/** JLS 14.20. */
export function checkTry(outer: CodeEnv, node: ast.Try): Try {
  const thrown: Type[] = [];
  let env: CodeEnv = { ...outer, thrown };
  const resources = node.resources.map((written) => {
    const [resource, after] = checkResource(env, written);
    env = after;
    return resource;
  });
  const body = checkBlock(env, node.body);
  let uncaught = thrown;
  // A `finally` block that cannot complete cancels what the rest throws.
  const cancels = outer.thrown && node.finalizer && !completesNormally(node.finalizer);
  const around = cancels ? { ...outer, thrown: [] } : outer;
  const catches = node.catches.map((written) => {
    const clause = checkCatch(around, written, uncaught);
    uncaught = uncaught.filter((type) => !clause.types.some((other) => isSubtype(type, other.type)));
    return clause;
  });
  around.thrown?.push(...uncaught);
  return {
    kind: "try",
    at: node.at,
    resources,
    body,
    catches,
    finalizer: node.finalizer && checkBlock(outer, node.finalizer),
  };
}

function checkResource(outer: CodeEnv, node: ast.LocalVariable | ast.Expression): Scoped<Resource> {
  const { at } = node;
  const [declared, env] = node.kind === "local" ? checkLocalVariable(outer, node, "resource") : [undefined, outer];
  const value = node.kind === "local" ? (declared?.value ?? errorAt(at)) : checkValue(env, node);
  const variable = declared?.variable ?? temporary(env, "resource", value.type, at);
  const closeable = checkAssignable(env, readLocal(variable, at), env.table.known("java.lang.AutoCloseable").rawType);
  const close = standalone(env, callMember(env, closeable, { name: "close", at }, { operands: [], typeArguments: [] }));
  return [{ at, variable, value, close: close.kind === "call" ? close : undefined }, env];
}

function checkCatch(env: CodeEnv, node: ast.Catch, arriving: readonly Type[]): Catch {
  const types = node.types.map((written) => {
    const type = testable(env, written.at, resolveValueType(env, written));
    if (type.kind !== "variable" && isSubtype(type, throwableType(env.table))) return { at: written.at, type };
    if (toleratesMissing(env) && isNeverThrown(type)) return { at: written.at, type };
    if (!hasBrokenAncestor(type)) report(env, written.at, "not-catchable", showType(type));
    return { at: written.at, type: errorType };
  });
  // The supertypes of a missing class may be unknown, and would make the union wider than it is.
  const caught = types.map(({ type }) => type).filter((type) => !isNeverThrown(type));
  const union = caught.length > 0 ? leastUpperBound(env.table, caught) : types[0].type;
  const declared = { ...node.variable, modifiers: node.modifiers, type: node.types[0] };
  const variable = declareLocal(env, declared, union, types.length > 1 ? "multiCatch" : "catch");
  variable.rethrown = rethrownTypes(
    types.map(({ type }) => type),
    arriving,
  );
  const body = checkBlock(withVariables(env, [variable]), node.body);
  // An assignment, even after the `throw`, makes it throw the declared type.
  const throwsIt = (one: CodeNode): boolean =>
    one.kind === "throw" && one.value.kind === "local" && one.value.variable === variable;
  if (!variable.rethrown && nodesIn([body]).some(throwsIt)) env.thrown?.push(union);
  return { at: node.at, types, variable, body };
}

/** A class that is missing, or extends one that is, has no instances. */
export function isNeverThrown(type: Type): boolean {
  return type.kind === "class" && missingBaseOf(type.symbol) !== undefined;
}
