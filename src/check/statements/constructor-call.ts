import type * as ast from "../../syntax/ast.js";
import { constructorsOf } from "../expressions/creation.js";
import { checkAs } from "../expressions/expression.js";
import { abandon, standalone } from "../expressions/finish.js";
import { impliedOuter, recordCreation } from "../expressions/instances.js";
import { invoke, prepareArguments } from "../expressions/invocation.js";
import { errorAt } from "../expressions/operand.js";
import { reportMissingBase } from "../missing/missing-code.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type { Expression, Statement } from "../typed.js";
import { voidType } from "../types/type.js";

/** JLS 8.8.7.1. */
export function checkConstructorCall(env: CodeEnv, node: ast.ConstructorCall): Statement {
  const { at } = node;
  const { owner } = env;
  const isSuper = node.target === "super";
  const type = isSuper ? owner.superclass : owner.type;
  const outer = type && isSuper ? superOuter(env, node, type.symbol) : undefined;
  const given = prepareArguments(env, node);
  const isForbidden = isSuper && owner.classKind === "enum";
  if (isForbidden) report(env, at, "misplaced-constructor-call", "super");
  if (!type || isForbidden || (isSuper && owner.hasBrokenSupertype) || reportMissingBase(env, at, owner.rawType)) {
    return { kind: "expression", at, expression: abandon(env, at, given.operands) };
  }
  if (isSuper) recordCreation(env, type.symbol, at);
  let statement: Statement | undefined;
  const request = { ...given, at, candidates: constructorsOf(env, type, false), site: undefined };
  const result = invoke(env, request, (invocation) => {
    statement = { ...invocation, kind: "constructorCall", isSuper, outer };
    return { ...errorAt(at), type: voidType } as Expression;
  });
  const expression = standalone(env, result);
  return statement ?? { kind: "expression", at, expression };
}

function superOuter(env: CodeEnv, node: ast.ConstructorCall, superclass: ClassSymbol): Expression | undefined {
  if (superclass.isInnerMember && superclass.enclosing) {
    if (!node.outer) return impliedOuter(env, superclass, node.at, env.owner.enclosing);
    const outer = checkAs(env, node.outer, superclass.enclosing.rawType);
    if (outer.type.kind === "null") report(env, outer.at, "reference-expected", "null");
    return outer;
  }
  if (node.outer && !env.owner.hasBrokenSupertype) report(env, node.at, "not-inner-class", superclass.name);
  return undefined;
}
