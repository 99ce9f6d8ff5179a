import type * as ast from "../../syntax/ast.js";
import { isAccessible } from "../names/access.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { temporary } from "../names/locals.js";
import { resolveReferenceType } from "../names/resolve-type.js";
import { reportUnknownMember } from "../names/unknown-names.js";
import { isStatic, showMethod } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { asSuper, capture, erasure } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { isRaw, isReference, primitives, showType, showTypes, upperBound } from "../types/type.js";
import type { ArrayType, Type } from "../types/type.js";
import { newArray } from "./arrays.js";
import { callMember, candidatesIn, invokeMember } from "./calls.js";
import { constructorsOf, create, isInstantiable } from "./creation.js";
import { checkAssignable } from "./finish.js";
import { choose } from "./invocation.js";
import type { Request } from "./invocation.js";
import { expressionBody, oncePerParameterTypes } from "./lambda.js";
import { checkQualifier, receiverType } from "./names.js";
import type { TypeName } from "./names.js";
import { errorAt, readLocal } from "./operand.js";
import type { FunctionOperand, Operand } from "./operand.js";
import type { Arguments, Attempt, Candidate } from "./overloads.js";

interface Values extends Arguments {
  readonly operands: readonly Expression[];
}

/** What differs between the forms of method reference. `call` is the body of the lambda that it stands for. */
interface Form extends Pick<FunctionOperand, "exact" | "bound"> {
  readonly takes: (arity: number) => boolean;
  readonly call: (env: CodeEnv, given: Values) => Operand;
}

/** JLS 15.13. */
export function prepareMethodReference(outer: CodeEnv, node: ast.MethodReference): Operand {
  const { at, target } = node;
  const isType = target.kind === "namedType" || target.kind === "arrayType" || target.kind === "primitiveType";
  const qualifier: Expression | TypeName = isType
    ? { kind: "typeName", type: resolveReferenceType(outer, target) }
    : checkQualifier(outer, target);
  const typeArguments = node.typeArguments.map((argument) => resolveReferenceType(outer, argument));
  const form = node.name === "new" ? constructorForm(outer, qualifier, at) : methodForm(outer, qualifier, node);
  if (!form) return errorAt(at);
  const bodyFor = oncePerParameterTypes(outer, (env, types) => {
    const parameters = types.map((type) => temporary(env, "value", type, at));
    const operands = parameters.map((parameter) => readLocal(parameter, at, capture(parameter.type)));
    const body = expressionBody(env, parameters, form.call(env, { operands, typeArguments }), true);
    return { ...body, isResolved: env.diagnostics.count === 0 };
  });
  const { exact, bound, takes: fitsShape } = form;
  return {
    kind: "function",
    at,
    description: "method reference",
    declaredTypes: undefined,
    exact,
    bound,
    fitsShape,
    bodyFor,
  };
}

function takes({ method }: Candidate, count: number): boolean {
  return method.isVarargs ? count >= method.parameterTypes.length - 1 : count === method.parameterTypes.length;
}

/** Whether a search by the number of arguments alone finds a static method, or an instance method (JLS 15.12.2.1). */
function findsByArity(candidates: readonly Candidate[], count: number, wantsStatic: boolean): boolean {
  const fixed = candidates.filter(({ method }) => method.parameterTypes.length === count);
  const found = fixed.length > 0 ? fixed : candidates.filter((candidate) => takes(candidate, count));
  return found.some(({ method }) => isStatic(method) === wantsStatic);
}

/** JLS 15.13.1. As in javac, a reference through a raw type is inexact. */
function exactOf(env: CodeEnv, candidates: readonly Candidate[], site: Type, isUnbound: boolean): Form["exact"] {
  const [only, other] = candidates.filter(({ method }) => isAccessible(env, method));
  if (!only || other || only.method.isVarargs || only.signature.typeParameters.length > 0) return undefined;
  if (isUnbound && isRaw(site)) return undefined;
  return { ...only.signature, receiver: isUnbound && !isStatic(only.method) ? site : undefined };
}

function constructorForm(env: CodeEnv, qualifier: Expression | TypeName, at: number): Form | undefined {
  const { type } = qualifier;
  if (qualifier.kind !== "typeName") {
    if (type.kind !== "error") report(env, at, "not-instantiable", showType(type), "a value stands where a class must");
    return undefined;
  }
  if (type.kind === "array") return arrayForm(type, at);
  if (!isInstantiable(env, type, at, false)) return undefined;
  const isDiamond = type.arguments.length < type.symbol.typeParameters.length;
  const candidates = constructorsOf(env, type, isDiamond);
  return {
    exact: exactOf(env, candidates, type, false),
    takes: (arity) => candidates.some((candidate) => takes(candidate, arity)),
    call: (inside, given) => create(inside, { ...given, at, type, isDiamond }),
  };
}

function arrayForm(type: ArrayType, at: number): Form {
  return {
    exact: { typeParameters: [], parameterTypes: [primitives.int], result: type, thrown: [], receiver: undefined },
    takes: (arity) => arity === 1,
    call: (env, { operands }) => {
      if (operands.length === 1) return newArray(env, at, type, [checkAssignable(env, operands[0], primitives.int)]);
      report(env, at, "no-applicable-method", [`${showType(type)}(int)`], showTypes(operands.map((one) => one.type)));
      return errorAt(at);
    },
  };
}

function methodForm(env: CodeEnv, qualifier: Expression | TypeName, node: ast.MethodReference): Form | undefined {
  const { at, name } = node;
  const site = receiverType(env, qualifier, at);
  const candidates = candidatesIn(env, site, name);
  if (candidates.length === 0) {
    if (site.kind !== "error") reportUnknownMember(env, at, "method", name, site);
    return undefined;
  }
  if (qualifier.kind === "typeName") {
    return {
      exact: site.kind === "array" ? undefined : exactOf(env, candidates, qualifier.type, true),
      takes: (arity) =>
        findsByArity(candidates, arity, true) || (arity > 0 && findsByArity(candidates, arity - 1, false)),
      call: (inside, given) => callThroughType(inside, qualifier.type, node, { ...given, at, candidates, site }),
    };
  }
  // `this` and a class literal have the same value inside the lambda, so they need no variable.
  const isFixed = qualifier.kind === "this" || qualifier.kind === "classLiteral";
  const variable = isFixed ? undefined : temporary(env, "receiver", qualifier.type, at);
  return {
    bound: variable && { variable, value: qualifier },
    exact: exactOf(env, candidates, site, false),
    takes: (arity) => findsByArity(candidates, arity, false),
    call: (inside, given) => {
      const receiver = variable ? readLocal(variable, at) : qualifier;
      const [chosen] = choose(inside, { ...given, at, candidates, site: undefined });
      if (chosen && isStatic(chosen.method)) report(inside, at, "bound-static-reference", showMethod(chosen.method));
      return callMember(inside, receiver, node, given, node.target.kind === "super");
    },
  };
}

/** `Type::name` names a static method, or an instance method of its first argument. */
function callThroughType(
  env: CodeEnv,
  type: Type,
  node: ast.MethodReference,
  request: Omit<Request, "operands"> & Values,
): Operand {
  const [first, ...operands] = request.operands;
  const asStatic = choose(env, request);
  if (type.kind === "class" && type.arguments.length > 0 && asStatic.length === 1 && isStatic(asStatic[0].method)) {
    report(env, node.at, "static-member-of-parameterized", node.name);
  }
  if (!first || !isReference(first.type) || !isSubtype(first.type, erasure(type))) {
    return invokeMember(env, request, undefined, false, asStatic);
  }
  const parameterized = type.kind === "class" && isRaw(type) ? asSuper(first.type, type.symbol) : undefined;
  const site = capture(upperBound(parameterized ?? type));
  const second = { ...request, operands, site, candidates: candidatesIn(env, site, node.name) };
  const asInstance = choose(env, second);
  const [staticRival, instanceRival] = [
    applicable(env, request, asStatic, true),
    applicable(env, second, asInstance, false),
  ];
  if (staticRival && instanceRival) {
    report(env, node.at, "ambiguous-call", showMethod(staticRival), showMethod(instanceRival));
    return errorAt(node.at);
  }
  if (staticRival || (!instanceRival && site.kind !== "array"))
    return invokeMember(env, request, undefined, false, asStatic);
  if (asInstance.length === 1 && isStatic(asInstance[0].method)) {
    report(env, node.at, "bound-static-reference", showMethod(asInstance[0].method));
  }
  const receiver = parameterized ? first : checkAssignable(env, first, type);
  return callMember(env, { kind: "cast", at: node.at, type: site, operand: receiver }, node, second);
}

/** A static method, or an instance method, that is applicable in the phase of a search that gave `found`. */
function applicable(
  env: CodeEnv,
  request: Request,
  found: readonly Attempt[],
  wantsStatic: boolean,
): MethodSymbol | undefined {
  const isWanted = ({ method }: Candidate): boolean => isStatic(method) === wantsStatic;
  if (found.length === 0 || found.some(isWanted)) return found.find(isWanted)?.method;
  const others = choose(env, { ...request, candidates: request.candidates.filter(isWanted) });
  return others.find(({ phase }) => phase === found[0].phase)?.method;
}
