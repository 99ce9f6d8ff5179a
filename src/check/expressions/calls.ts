import type * as ast from "../../syntax/ast.js";
import { reportMissingBase } from "../missing/missing-code.js";
import { checkReceiverAccess } from "../names/access.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { importedMethods } from "../names/imports.js";
import { reportUnknownMember, reportUnknownMethod } from "../names/unknown-names.js";
import { haveSameErasure } from "../symbols/declare-members.js";
import type { Signature } from "../symbols/inheritance.js";
import {
  isInheritedBy,
  isVirtual,
  memberMethods,
  overriddenBy,
  overrides,
  signatureIn,
  withoutOverridden,
} from "../symbols/inheritance.js";
import { isAbstract, isStatic, showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import type { Expression, Invocation } from "../typed.js";
import { capture, classesOf, erasure } from "../types/substitution.js";
import { isObject, isRaw, voidType } from "../types/type.js";
import type { ClassType, Type } from "../types/type.js";
import { abandon, requireValue, standalone } from "./finish.js";
import { instanceOf } from "./instances.js";
import { invoke, prepareArguments } from "./invocation.js";
import type { Request } from "./invocation.js";
import { checkQualifier, receiverType } from "./names.js";
import type { TypeName } from "./names.js";
import { errorAt } from "./operand.js";
import type { Operand } from "./operand.js";
import type { Arguments, Attempt, Candidate } from "./overloads.js";
import { LazyCandidate } from "./overloads.js";

export function checkCall(env: CodeEnv, node: ast.Call): Operand {
  if (!node.target) return callBySimpleName(env, node, prepareArguments(env, node));
  const qualifier = checkQualifier(env, node.target);
  return callMember(env, qualifier, node, prepareArguments(env, node), node.target.kind === "super");
}

/** JLS 15.12.1: only the innermost class with a method of that name is searched. */
function callBySimpleName(env: CodeEnv, { name, at }: ast.Call, given: Arguments): Operand {
  let inner: ClassSymbol | undefined;
  let hidden: ClassSymbol | undefined;
  for (let owner: ClassSymbol | undefined = env.owner; owner && !inner; owner = owner.enclosing) {
    const symbol: ClassSymbol = owner;
    const methods = memberMethods(symbol, name);
    if (methods.some((method) => isInheritedBy(symbol, method))) inner = symbol;
    else if (methods.length > 0) hidden ??= symbol;
  }
  const imported = inner ? [] : importedMethods(env, name);
  const site = imported.length > 0 ? undefined : (inner ?? hidden);
  if (!site && imported.length === 0) {
    if (name === "print") {
      const values = given.operands.map((operand) => requireValue(env, standalone(env, operand)));
      return { kind: "print", at, type: voidType, arguments: values };
    }
    reportUnknownMethod(env, at, name);
    return abandon(env, at, given.operands);
  }
  const methods = site ? candidatesIn(env, site.type, name) : imported.map((method) => ({ method, signature: method }));
  const inherited = methods.filter(({ method }) => !site || isInheritedBy(site, method));
  const candidates = inherited.length > 0 ? inherited : methods;
  return invoke(env, requestFor(given, at, candidates, undefined), (invocation, type) => {
    const { method } = invocation;
    const receiver = site && !isStatic(method) ? instanceOf(env, site, at, `method ${showMethod(method)}`) : undefined;
    if (site && inherited.length === 0)
      report(env, at, "inaccessible", showMethod(method), "private", method.owner.name);
    return callNode(invocation, type, receiver, false);
  });
}

function requestFor(
  { operands, typeArguments }: Arguments,
  at: number,
  candidates: readonly Candidate[],
  site: Type | undefined,
): Request {
  return { operands, typeArguments, at, candidates, site };
}

function callNode(invocation: Invocation, type: Type, receiver: Expression | undefined, isSuper: boolean): Expression {
  const { at, method, parameterTypes, thrown } = invocation;
  return { kind: "call", at, type, method, arguments: invocation.arguments, parameterTypes, thrown, receiver, isSuper };
}

export function candidatesIn(env: CodeEnv, site: Type, name: string): Candidate[] {
  const classes = site.kind === "array" ? [env.table.object.symbol] : classesOf(site);
  const methodsOf = (symbol: ClassSymbol): readonly MethodSymbol[] => memberMethods(symbol, name);
  const methods = classes.length === 1 ? methodsOf(classes[0]) : withoutOverridden(classes.flatMap(methodsOf));
  function signatureOf(method: MethodSymbol): Signature {
    const signature = signatureIn(site, method);
    return isGetClass(method) ? { ...signature, result: classOfType(method, site) } : signature;
  }
  return methods.map((method) => new LazyCandidate(method, signatureOf));
}

/**
 * A raw type also has the methods that its members override with another erasure: a raw `EnumMap` has
 * `put(Object, Object)` beside `put(Enum, Object)`. As in javac, a concrete class gets no abstract
 * ones from interfaces.
 */
function unmaskedByErasure(site: ClassType, members: readonly Candidate[]): Candidate[] {
  const methods = members.map(({ method }) => method);
  for (const other of methods.filter(isVirtual).flatMap(overriddenBy)) {
    const isSearched = site.symbol.isAbstract || !other.owner.isInterface || !isAbstract(other);
    if (isSearched && !methods.some((method) => haveSameErasure(method, other))) methods.push(other);
  }
  return methods.slice(members.length).map((method) => ({ method, signature: signatureIn(site, method) }));
}

function isGetClass(method: MethodSymbol): boolean {
  return method.name === "getClass" && isObject(method.owner.type);
}

/** JLS 4.3.2. */
function classOfType({ result }: MethodSymbol, site: Type): Type {
  return result.kind === "class" ? { ...result, arguments: [{ kind: "wildcard", upper: erasure(site) }] } : result;
}

export function callMember(
  env: CodeEnv,
  qualifier: Expression | TypeName,
  { name, at }: ast.Identifier,
  given: Arguments,
  isSuper = false,
): Operand {
  const receiver = qualifier.kind === "typeName" ? undefined : qualifier;
  const site = receiverType(env, qualifier, at);
  if (receiver && site.kind === "array" && name === "clone" && given.operands.length === 0) {
    return { kind: "arrayClone", at, type: site, array: receiver };
  }
  if (reportMissingBase(env, at, site))
    return abandon(env, at, receiver ? [receiver, ...given.operands] : given.operands);
  const members = candidatesIn(env, site, name);
  const candidates = isRaw(site) && !isSuper ? [...members, ...unmaskedByErasure(site as ClassType, members)] : members;
  if (candidates.length === 0) {
    if (site.kind !== "error") reportUnknownMember(env, at, "method", name, site);
    return abandon(env, at, receiver ? [receiver, ...given.operands] : given.operands);
  }
  if (!receiver && qualifier.type.kind === "variable" && candidates.length === 1) {
    checkReceiverAccess(env, at, qualifier.type, candidates[0].method, showMethod(candidates[0].method));
  }
  return invokeMember(env, requestFor(given, at, candidates, isSuper ? undefined : site), receiver, isSuper);
}

export function invokeMember(
  env: CodeEnv,
  request: Request,
  receiver: Expression | undefined,
  isSuper: boolean,
  found?: readonly Attempt[],
): Operand {
  const build = (invocation: Invocation, type: Type): Expression => {
    const { method, at } = invocation;
    if (!receiver && !isStatic(method)) {
      report(env, at, "static-context", `method ${showMethod(method)}`);
      return errorAt(at, ...invocation.arguments);
    }
    if (receiver && isStatic(method) && method.owner.isInterface) {
      report(env, at, "static-interface-call", showMethod(method), method.owner.name);
    }
    if (isSuper && isAbstract(method)) report(env, at, "abstract-super-call", showMethod(method));
    else if (isSuper && receiver) checkBypass(env, at, receiver.type, method);
    else if (receiver) checkReceiverAccess(env, at, receiver.type, method, showMethod(method));
    return callNode(invocation, capture(type), receiver, isSuper);
  };
  return invoke(env, request, build, found);
}

/** JLS 15.12.1 and 15.12.3: `Interface.super` may not bypass another direct supertype that extends or overrides it. */
function checkBypass(env: CodeEnv, at: number, named: Type, method: MethodSymbol): void {
  if (named.kind !== "class" || !named.symbol.isInterface) return;
  for (const { symbol } of env.owner.supertypes) {
    if (symbol === named.symbol) continue;
    const overrider = memberMethods(symbol, method.name).find(
      (other) => other.owner.isSubclassOf(method.owner) && overrides(other, method, symbol),
    );
    if (symbol.isSubclassOf(named.symbol)) return report(env, at, "bypassed-supertype", named.symbol.name, symbol.name);
    if (overrider && method.owner.isInterface)
      return report(env, at, "bypassed-supertype", showMethod(method), overrider.owner.name);
  }
}
