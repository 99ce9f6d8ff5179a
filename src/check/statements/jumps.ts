import type * as ast from "../../syntax/ast.js";
import { checkAs, checkExpression, prepare } from "../expressions/expression.js";
import { abandon } from "../expressions/finish.js";
import { errorAt } from "../expressions/operand.js";
import { report } from "../names/env.js";
import type { CodeEnv, Jumps } from "../names/env.js";
import type { Return, Statement, Yield } from "../typed.js";
import { isJumpedTo, isLoop } from "./completion.js";
import { checkScoped } from "./statement.js";
import type { Scoped } from "./statement.js";

function enclosingJumps(env: CodeEnv): Jumps[] {
  const found: Jumps[] = [];
  for (let jumps = env.jumps; jumps; jumps = jumps.parent) found.push(jumps);
  return found;
}

export function labelsAround(env: CodeEnv): string[] {
  const own = enclosingJumps(env).flatMap((jumps) => (jumps.kind === "label" ? jumps.label : []));
  return [...own, ...(env.outerLabels ?? [])];
}

export function checkLabeled(env: CodeEnv, node: ast.Labeled): Scoped<Statement> {
  const { at, label } = node;
  if (labelsAround(env).includes(label)) {
    report(env, at, "duplicate-label", label);
  }
  const target = { name: label };
  const loop = isLoop(node.body) ? { node: node.body, target: { name: label } } : undefined;
  const inside: CodeEnv = { ...env, jumps: { kind: "label", label, target, loop, parent: env.jumps } };
  const [body, after] = checkScoped(inside, node.body);
  const keepsScope = after.scope !== env.scope && !isJumpedTo(node, "break");
  return [{ kind: "labeled", at, target, body }, keepsScope ? { ...env, scope: after.scope } : env];
}

/** JLS 14.15 and 14.16. */
export function checkJump(env: CodeEnv, { kind, label, at }: ast.Jump): Statement {
  const enclosing = enclosingJumps(env);
  const index = enclosing.findIndex((jumps) => {
    if (label !== undefined) return jumps.kind === "label" && jumps.label === label;
    return jumps.kind === "loop" || (jumps.kind === "switch" && kind === "break");
  });
  const found = enclosing[index] as Jumps | undefined;
  const target = found?.kind === "label" && kind === "continue" ? found.loop?.target : found?.target;
  const passed = found ? enclosing.slice(0, index) : enclosing;
  if (passed.some((jumps) => jumps.kind === "switchExpression")) report(env, at, "jump-out-of-switch", kind);
  else if (target) return { kind, at, target };
  else if (label !== undefined && !found) report(env, at, "unknown-label", label);
  else report(env, at, "jump-without-target", kind);
  return { kind: "throw", at, value: errorAt(at) };
}

export function checkYield(env: CodeEnv, { at, value }: Pick<ast.ValueStatement, "at" | "value">): Statement {
  const found = enclosingJumps(env).find((jumps) => jumps.kind === "switchExpression");
  const operand = prepare(env, value);
  if (!found) {
    report(env, at, "jump-without-target", "yield");
    return { kind: "throw", at, value: abandon(env, at, [operand]) };
  }
  const statement: Yield = { kind: "yield", at, target: found.target, value: errorAt(at) };
  found.results.push({ statement, operand });
  return statement;
}

/** JLS 14.17. */
export function checkReturn(env: CodeEnv, { at, value }: ast.Return): Statement {
  const { returns } = env;
  const statement: Return = { kind: "return", at, value: undefined };
  if (enclosingJumps(env).some((jumps) => jumps.kind === "switchExpression")) {
    report(env, at, "jump-out-of-switch", "return");
  } else if (returns?.kind === "lambda") {
    if (value) returns.results.push({ statement, operand: prepare(env, value) });
    else returns.bare.push(statement);
  } else if (returns?.kind !== "method") {
    report(env, at, "jump-without-target", "return");
  } else if (returns.type.kind !== "void") {
    if (!value) report(env, at, "missing-return-value");
    statement.value = value && checkAs(env, value, returns.type);
  } else if (value) {
    report(env, value.at, "unexpected-return-value");
    statement.value = checkExpression(env, value);
  }
  return statement;
}
