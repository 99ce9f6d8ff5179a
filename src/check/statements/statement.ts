import type * as ast from "../../syntax/ast.js";
import { checkClassCode } from "../bodies.js";
import { checkCondition, checkExpression, checkValue } from "../expressions/expression.js";
import { checkAssignable } from "../expressions/finish.js";
import { bindingsOf } from "../expressions/patterns.js";
import { report, withScope, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareClass } from "../symbols/declare-class.js";
import type { Block, If, Statement } from "../typed.js";
import { throwableType } from "../types/exceptions.js";
import { isReference, showType } from "../types/type.js";
import { completesNormally } from "./completion.js";
import { checkJump, checkLabeled, checkReturn, checkYield } from "./jumps.js";
import { checkLocalVariable } from "./local-variable.js";
import { checkForEach, checkLoop } from "./loops.js";
import { checkSwitchStatement } from "./switch.js";
import { checkTry } from "./try.js";

/** Checked code, with the environment of the code that follows it. */
export type Scoped<T> = readonly [T, CodeEnv];

export function checkBlock(env: CodeEnv, node: ast.Block): Block {
  return { kind: "block", at: node.at, statements: checkStatements(env, node.statements)[0], closeAt: node.closeAt };
}

export function checkStatements(outer: CodeEnv, nodes: readonly ast.Statement[]): Scoped<Statement[]> {
  let env = outer;
  const statements = nodes.map((node) => {
    const [statement, after] = checkScoped(env, node);
    env = after;
    return statement;
  });
  return [statements, env];
}

export function checkStatement(env: CodeEnv, node: ast.Statement): Statement {
  return checkScoped(env, node)[0];
}

export function checkScoped(env: CodeEnv, node: ast.Statement): Scoped<Statement> {
  const { at } = node;
  env.table.activity.moveTo(env.unit.file, at);
  switch (node.kind) {
    case "block":
      return [checkBlock(env, node), env];
    case "local":
      return checkLocalVariable(env, node, "local");
    case "classDeclaration":
      return checkLocalClass(env, node);
    case "expressionStatement":
      return [{ kind: "expression", at, expression: checkExpression(env, node.expression) }, env];
    case "constructorCall":
      report(env, at, "misplaced-constructor-call", node.target);
      return [{ kind: "empty", at }, env];
    case "if":
      return checkIf(env, node);
    case "while":
    case "doWhile":
    case "for":
      return checkLoop(env, node);
    case "forEach":
      return [checkForEach(env, node), env];
    case "switch":
      return [checkSwitchStatement(env, node), env];
    case "labeled":
      return checkLabeled(env, node);
    case "break":
    case "continue":
      return [checkJump(env, node), env];
    case "return":
      return [checkReturn(env, node), env];
    case "yield":
      return [checkYield(env, node), env];
    case "throw": {
      const value = checkAssignable(env, checkValue(env, node.value), throwableType(env.table));
      env.thrown?.push(...((value.kind === "local" && value.variable.rethrown) || [value.type]));
      return [{ kind: "throw", at, value }, env];
    }
    case "try":
      return [checkTry(env, node), env];
    case "synchronized": {
      const lock = checkValue(env, node.lock);
      if (!isReference(lock.type) || lock.kind === "null") report(env, at, "reference-expected", showType(lock.type));
      return [{ kind: "synchronized", at, lock, body: checkBlock(env, node.body) }, env];
    }
    case "assert": {
      const condition = checkCondition(env, node.condition);
      return [{ kind: "assert", at, condition, detail: node.detail && checkValue(env, node.detail) }, env];
    }
    case "empty":
      return [node, env];
  }
}

function checkLocalClass(env: CodeEnv, node: ast.ClassDeclaration): Scoped<Statement> {
  for (let scope = env.scope; scope && scope.kind !== "class"; scope = scope.parent) {
    if (scope.kind === "localClass" && scope.symbol.name === node.name)
      report(env, node.at, "duplicate-class", node.name);
  }
  const symbol = declareClass(node, env, "local");
  checkClassCode(symbol);
  return [
    { kind: "localClass", at: node.at, symbol },
    withScope(env, { kind: "localClass", symbol, parent: env.scope }),
  ];
}

/** JLS 6.3.2.2: if one branch cannot complete normally, the other's pattern variables stay in scope after the `if`. */
function checkIf(outer: CodeEnv, node: ast.If): Scoped<If> {
  let env = outer;
  const arms = node.arms.map((arm) => {
    const condition = checkCondition(env, arm.condition);
    const body = checkStatement(withVariables(env, bindingsOf(condition, true)), arm.body);
    env = withVariables(env, bindingsOf(condition, false));
    return { at: arm.at, condition, body };
  });
  const statement: If = {
    kind: "if",
    at: node.at,
    arms,
    otherwise: node.otherwise && checkStatement(env, node.otherwise),
  };
  const [whenTrue, whenFalse] = [true, false].map((outcome) => bindingsOf(arms[0].condition, outcome));
  if (whenTrue.length + whenFalse.length === 0) return [statement, outer];
  const [first, ...others] = node.arms;
  const restCompletes = completesNormally({ ...node, arms: others }, env.unit.endlessLoops);
  if (completesNormally(first.body, env.unit.endlessLoops) === restCompletes) return [statement, outer];
  return [statement, withVariables(outer, restCompletes ? whenFalse : whenTrue)];
}
