import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type * as ast from "../../syntax/ast.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv, Returns } from "../names/env.js";
import { declareLocal } from "../names/locals.js";
import { resolveValueType } from "../names/resolve-type.js";
import { completesNormally, returnsIn } from "../statements/completion.js";
import { labelsAround } from "../statements/jumps.js";
import { checkBlock } from "../statements/statement.js";
import type { LocalSymbol } from "../symbols/symbols.js";
import type { Block, Statement } from "../typed.js";
import { areSameTypes } from "../types/subtyping.js";
import type { Type } from "../types/type.js";
import { prepare } from "./expression.js";
import { abandon, standalone } from "./finish.js";
import type { FunctionBody, FunctionOperand, Operand } from "./operand.js";

type BodyEnv = CodeEnv & { readonly thrown: Type[] };
type CheckedBody = Omit<FunctionBody, "thrown" | "diagnostics">;

/** JLS 15.27. */
export function prepareLambda(env: CodeEnv, node: ast.Lambda): FunctionOperand {
  const { parameters, body } = node;
  const declaredTypes = parameters.flatMap(({ type }) => (type ? resolveValueType(env, type) : []));
  const shape = shapeOf(body);
  return {
    kind: "function",
    at: node.at,
    description: "lambda expression",
    declaredTypes: declaredTypes.length === parameters.length ? declaredTypes : undefined,
    fitsShape: (arity, isVoid) => arity === parameters.length && (isVoid ? shape.mayBeVoid : shape.mayHaveValue),
    bodyFor: oncePerParameterTypes(env, (inside, types) => checkBody(inside, node, types)),
  };
}

export function oncePerParameterTypes(
  env: CodeEnv,
  check: (env: BodyEnv, parameterTypes: readonly Type[]) => CheckedBody,
): FunctionOperand["bodyFor"] {
  const checked: { readonly types: readonly Type[]; readonly body: FunctionBody }[] = [];
  return (types) => {
    const known = checked.find((entry) => areSameTypes(entry.types, types));
    if (known) return known.body;
    const collected = { diagnostics: new Diagnostics(), thrown: [] };
    const body = {
      ...check({ ...env, ...collected, jumps: undefined, outerLabels: labelsAround(env) }, types),
      ...collected,
    };
    checked.push({ types, body });
    return body;
  };
}

/** JLS 15.27.2. */
function shapeOf(body: ast.Lambda["body"]): { readonly mayBeVoid: boolean; readonly mayHaveValue: boolean } {
  if (body.kind !== "block") return { mayBeVoid: isStatementExpression(body), mayHaveValue: true };
  const returns = returnsIn(body);
  if (returns.some(({ value }) => value)) return { mayBeVoid: false, mayHaveValue: true };
  return { mayBeVoid: true, mayHaveValue: returns.length === 0 && !completesNormally(body) };
}

export function isStatementExpression({ kind }: ast.Expression): boolean {
  return kind === "call" || kind === "new" || kind === "assignment" || kind === "increment";
}

function checkBody(outer: BodyEnv, node: ast.Lambda, types: readonly Type[]): CheckedBody {
  const returns: Returns = { kind: "lambda", results: [], bare: [] };
  const parameters: LocalSymbol[] = [];
  let env: CodeEnv = { ...outer, returns };
  for (const [index, parameter] of node.parameters.entries()) {
    parameters.push(declareLocal(env, parameter, types[index], "parameter"));
    env = withVariables(env, [parameters[index]]);
  }
  if (node.body.kind !== "block") {
    return expressionBody(env, parameters, prepare(env, node.body), isStatementExpression(node.body));
  }
  const block = checkBlock(env, node.body);
  const build: FunctionBody["build"] = (finishResult) => {
    for (const { statement, operand } of returns.results) {
      if (!finishResult) report(env, operand.at, "unexpected-return-value");
      statement.value = finishResult ? finishResult(operand) : abandon(env, operand.at, [operand]);
    }
    if (finishResult) for (const { at } of returns.bare) report(env, at, "missing-return-value");
    return block;
  };
  return { parameters, results: returns.results.map(({ operand }) => operand), isResolved: true, build };
}

export function expressionBody(
  env: CodeEnv,
  parameters: readonly LocalSymbol[],
  operand: Operand,
  mayBeDropped: boolean,
): CheckedBody {
  const { at } = operand;
  const build = (finishResult: Parameters<FunctionBody["build"]>[0]): Block => {
    if (!finishResult && !mayBeDropped) report(env, at, "unexpected-return-value");
    const statement: Statement = finishResult
      ? { kind: "return", at, value: finishResult(operand) }
      : { kind: "expression", at, expression: standalone(env, operand) };
    return { kind: "block", at, statements: [statement], closeAt: at };
  };
  return { parameters, results: [operand], isResolved: true, build };
}
