import type * as ast from "../../syntax/ast.js";
import { MAX_TYPE_PARTS } from "../../syntax/limits.js";
import type { Bounds } from "../inference/bounds.js";
import { dependsOnGap, doubtAboutCall, possibleTypesOf } from "../missing/doubts.js";
import { blameMissingClass, reportMissingClass } from "../missing/missing-code.js";
import { isAccessible, reportInaccessible } from "../names/access.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { reportLackingOverload } from "../names/outside-subset.js";
import { resolveReferenceType } from "../names/resolve-type.js";
import { reportUnknownOverload } from "../names/unknown-names.js";
import { haveSameErasure } from "../symbols/declare-members.js";
import { showMethod } from "../symbols/symbols.js";
import type { Expression, Invocation } from "../typed.js";
import { capture, erasure, hasBrokenAncestor } from "../types/substitution.js";
import { isErroneous, isProper, mentions, showType } from "../types/type.js";
import type { ArrayType, Type } from "../types/type.js";
import { prepare } from "./expression.js";
import { abandon, finish, infer, requireValue } from "./finish.js";
import { checkNameable } from "./inferred-access.js";
import { errorAt, isTyped } from "./operand.js";
import type { Operand, Pending } from "./operand.js";
import { attempt, formalType, hasArity, resolveOverload } from "./overloads.js";
import type { Arguments, Attempt, Candidate } from "./overloads.js";

/** A call of a method or constructor, before one of its candidates is chosen. */
export interface Request extends Arguments {
  readonly at: number;
  readonly candidates: readonly Candidate[];
  /** The type that a protected member is reached through. */
  readonly site: Type | undefined;
  /** An anonymous class is a subclass, so it may call a protected constructor. */
  readonly allowsProtected?: boolean;
}

export function prepareArguments(env: CodeEnv, node: Pick<ast.Call, "arguments" | "typeArguments">): Arguments {
  return {
    typeArguments: node.typeArguments.map((argument) => resolveReferenceType(env, argument)),
    operands: node.arguments.map((argument) => {
      const operand = prepare(env, argument);
      return isTyped(operand) ? requireValue(env, operand) : operand;
    }),
  };
}

export function choose(env: CodeEnv, request: Request): Attempt[] {
  const accessible = request.candidates.filter(
    ({ method }) =>
      isAccessible(env, method, request.site) || (request.allowsProtected && method.modifiers.has("protected")),
  );
  return resolveOverload(env.table, accessible, request);
}

/** Chooses the method and infers its type. `build` makes the node once the arguments are finished. */
export function invoke(
  env: CodeEnv,
  request: Request,
  build: (invocation: Invocation, result: Type) => Expression,
  found: readonly Attempt[] = choose(env, request),
): Operand {
  const { at, operands } = request;
  if (isGap(env, request, found))
    return { ...abandon(env, at, operands), method: request.candidates[0]?.method } as Expression;
  const isBroken = operands.some((operand) => isTyped(operand) && isErroneous(operand.type));
  if (found.length !== 1) {
    const isExplained = isBroken || operands.some((operand) => isTyped(operand) && hasBrokenAncestor(operand.type));
    return isExplained ? abandon(env, at, operands) : reportUnresolved(env, request, found);
  }
  const [chosen] = found;
  if (isBroken && chosen.signature.typeParameters.length > 0) return abandon(env, at, operands);
  env.thrown?.push(...chosen.thrown.filter(isProper));
  const complete = (solution: Bounds): Expression => {
    const result = solution.apply(chosen.result);
    if (isTooLarge(result)) {
      report(env, at, "type-too-large", MAX_TYPE_PARTS);
      return abandon(env, at, operands);
    }
    return build(
      finishArguments(env, request, chosen, solution),
      chosen.isUnchecked ? erasure(result) : capture(result),
    );
  };
  if (chosen.bounds.variables.size === 0) return complete(chosen.bounds);
  const pending: Pending = { kind: "pending", at, bounds: chosen.bounds, result: chosen.result, build: complete };
  return isProper(chosen.result) || chosen.isUnchecked ? infer(env, pending, undefined) : pending;
}

/** Whether something that is missing keeps the call from being resolved for certain. If so, it has been reported. */
function isGap(env: CodeEnv, request: Request, found: readonly Attempt[]): boolean {
  const { at, operands, candidates } = request;
  const { table } = env;
  if (table.missing.texts.length === 0) return false;
  const isUncertain = found.length !== 1 || candidates.length > 1 || found[0].signature.typeParameters.length > 0;
  if (isUncertain && table.missing.lacks.has(env.unit.file) && operands.some(dependsOnGap)) return true;
  if (found.length === 1) {
    const doubt = doubtAboutCall(table, request, found[0]);
    if (doubt) reportMissingClass(env, at, doubt);
    return doubt !== undefined;
  }
  const given = operands.flatMap(typesOf);
  const wanted = candidates.flatMap(({ signature }) => signature.parameterTypes);
  return blameMissingClass(env, at, ...given, ...wanted, erasure(request.site ?? env.owner.rawType));
}

function typesOf(operand: Operand): Type[] {
  if (operand.kind === "choice") return operand.results.flatMap(typesOf);
  if (operand.kind === "function") return [...(operand.declaredTypes ?? [])];
  return operand.kind === "pending" ? possibleTypesOf(operand) : [operand.type];
}

/** A call can double the size of a type, so a chain of them could take exponential time. */
function isTooLarge(type: Type): boolean {
  let parts = 0;
  return mentions(type, () => ++parts > MAX_TYPE_PARTS);
}

function finishArguments(env: CodeEnv, { at, operands }: Request, chosen: Attempt, solution: Bounds): Invocation {
  const solved = (types: readonly Type[]): readonly Type[] =>
    solution.variables.size === 0 ? types : types.map((type) => solution.apply(type));
  const parameterTypes = solved(chosen.parameterTypes);
  const values = operands.map((operand, index) => {
    // A raw type that met a bound by unchecked conversion may still not fit the parameter that was inferred from it.
    if (isTyped(operand) && !solution.failed && !solution.isUnchecked) return operand;
    return finish(env, operand, formalType(parameterTypes, index, chosen.phase), solution);
  });
  if (chosen.phase === "variableArity") {
    const elements = values.splice(parameterTypes.length - 1);
    checkNameable(env, at, [erasure(parameterTypes[parameterTypes.length - 1])]);
    values.push({ kind: "arrayLiteral", at, type: parameterTypes.at(-1) as ArrayType, elements });
  }
  const thrown = chosen.isUnchecked ? solved(chosen.thrown).map(erasure) : solved(chosen.thrown);
  env.thrown?.push(...thrown);
  return { at, method: chosen.method, arguments: values, parameterTypes, thrown };
}

function reportUnresolved(env: CodeEnv, request: Request, found: readonly Attempt[]): Expression {
  const { at, operands, candidates } = request;
  const [hidden] = found.length === 0 ? resolveOverload(env.table, candidates, request) : [];
  if (found.length > 1) {
    const [{ method: first }, { method: second }] = found;
    // A method that is declared twice is reported where it is declared.
    const areTwins =
      first.owner === second.owner && first.owner.provenance === "user" && haveSameErasure(first, second);
    if (!areTwins && !found.some(({ method }) => method.parameterTypes.some(isErroneous))) {
      report(env, at, "ambiguous-call", showMethod(first), showMethod(second));
    }
  } else if (hidden) {
    reportInaccessible(env, at, hidden.method, showMethod(hidden.method));
  } else if (
    !reportLackingOverload(
      env,
      at,
      request.site,
      candidates.map(({ method }) => method),
      operands,
    )
  ) {
    const blamed = blameArgument(env, request);
    if (blamed) return errorAt(at, blamed);
    const methods = candidates.map(({ method }) => method);
    reportUnknownOverload(env, at, methods, operands.map(showOperand));
  }
  return abandon(env, at, operands);
}

/** If only one candidate has the right arity, the error is reported at the argument that does not fit. */
function blameArgument(env: CodeEnv, request: Request): Expression | undefined {
  const attempts = request.candidates.flatMap((candidate) => {
    const phase = candidate.method.isVarargs ? "variableArity" : "loose";
    return hasArity(candidate.method, request.operands.length, phase)
      ? [attempt(env.table, candidate, request, phase)]
      : [];
  });
  const [{ mismatch = -1, parameterTypes = [], phase = "loose" } = {} as Partial<Attempt>] = attempts;
  if (attempts.length !== 1 || mismatch < 0) return undefined;
  const formal = formalType(parameterTypes, mismatch, phase);
  if (!isProper(formal)) return undefined;
  const errors = env.diagnostics.count;
  const operand = request.operands[mismatch];
  const blamed = finish(env, operand, formal);
  if (env.diagnostics.count === errors) {
    report(env, operand.at, "incompatible-types", showOperand(operand), showType(formal));
  }
  return blamed;
}

function showOperand(operand: Operand): string {
  if (operand.kind === "function") return operand.description;
  if (operand.kind === "choice") return [...new Set(operand.results.map(showOperand))].join(" or ");
  return showType(operand.kind === "pending" ? operand.bounds.apply(operand.result) : operand.type);
}
