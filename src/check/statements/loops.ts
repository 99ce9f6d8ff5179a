import type * as ast from "../../syntax/ast.js";
import { checkCondition, checkValue } from "../expressions/expression.js";
import { checkAssignable } from "../expressions/finish.js";
import { errorAt } from "../expressions/operand.js";
import { bindingsOf } from "../expressions/patterns.js";
import { isConstantly } from "../flow/children.js";
import { blameMissingClass } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareLocal } from "../names/locals.js";
import { isVar, resolveValueType } from "../names/resolve-type.js";
import type { Expression, ForEach, JumpTarget, Loop } from "../typed.js";
import { upwardProjection } from "../types/projection.js";
import { asSuper, capture, hasBrokenAncestor } from "../types/substitution.js";
import { errorType, showType, upperBound } from "../types/type.js";
import type { Type } from "../types/type.js";
import { isJumpedTo } from "./completion.js";
import { checkStatement, checkStatements } from "./statement.js";
import type { Scoped } from "./statement.js";

/** A label directly before the loop has already chosen its target. */
function enterLoop(env: CodeEnv, node: ast.Statement): readonly [JumpTarget, CodeEnv] {
  const { jumps } = env;
  const target = jumps?.kind === "label" && jumps.loop?.node === node ? jumps.loop.target : { name: "loop" };
  return [target, { ...env, jumps: { kind: "loop", target, parent: jumps } }];
}

export function checkLoop(outer: CodeEnv, node: ast.While | ast.For): Scoped<Loop> {
  const isDoWhile = node.kind === "doWhile";
  const [init, env] = checkStatements(outer, node.kind === "for" ? node.init : []);
  const condition = node.condition && checkCondition(env, node.condition);
  if (isConstantly(true, condition)) env.unit.endlessLoops.add(node);
  const [target, inside] = enterLoop(
    withVariables(env, condition && !isDoWhile ? bindingsOf(condition, true) : []),
    node,
  );
  const [update] = checkStatements(inside, node.kind === "for" ? node.update : []);
  const body = checkStatement(inside, node.body);
  const introduced = condition ? bindingsOf(condition, false) : [];
  const after = introduced.length === 0 || isJumpedTo(node, "break") ? outer : withVariables(outer, introduced);
  return [{ kind: "loop", at: node.at, target, init, condition, isDoWhile, update, body }, after];
}

/** JLS 14.14.2. */
export function checkForEach(env: CodeEnv, node: ast.ForEach): ForEach {
  const iterable = checkValue(env, node.iterable);
  const offered = elementTypeOf(env, iterable);
  const written = node.variable.type;
  const type = isVar(written) ? upwardProjection(offered) : resolveValueType(env, written);
  const elementType = checkAssignable(env, { ...errorAt(iterable.at), type: offered } as Expression, type).type;
  const variable = declareLocal(env, node.variable, type, "local");
  const [target, inside] = enterLoop(withVariables(env, [variable]), node);
  return {
    kind: "forEach",
    at: node.at,
    target,
    variable,
    iterable,
    elementType,
    body: checkStatement(inside, node.body),
  };
}

function elementTypeOf(env: CodeEnv, iterable: Expression): Type {
  const type = capture(upperBound(iterable.type));
  if (type.kind === "array") return type.element;
  const view = asSuper(type, env.table.known("java.lang.Iterable"));
  if (view) return (capture(view) as typeof view).arguments[0] ?? env.table.object;
  if (type.kind !== "error" && !hasBrokenAncestor(type) && !blameMissingClass(env, iterable.at, type))
    report(env, iterable.at, "not-iterable", showType(type));
  return errorType;
}
