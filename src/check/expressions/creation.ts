import type * as ast from "../../syntax/ast.js";
import { checkClassCode } from "../bodies.js";
import { reportMissingBase } from "../missing/missing-code.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { resolveInnerClass, resolveType } from "../names/resolve-type.js";
import { declareClass } from "../symbols/declare-class.js";
import { implyMethod } from "../symbols/declare-members.js";
import type { Signature } from "../symbols/inheritance.js";
import { overriddenBy, signatureIn } from "../symbols/inheritance.js";
import { ClassSymbol, constructorName, showMethod } from "../symbols/symbols.js";
import type { FieldSymbol, LocalSymbol, MethodSymbol } from "../symbols/symbols.js";
import type { Expression, Invocation, New } from "../typed.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import {
  hasWildcardArguments,
  isCaptured,
  isErroneous,
  mentions,
  showType,
  uncaptured,
  voidType,
} from "../types/type.js";
import type { ClassType, Type } from "../types/type.js";
import { checkValue } from "./expression.js";
import { abandon, standalone } from "./finish.js";
import { checkNameable } from "./inferred-access.js";
import { impliedOuter, recordCreation } from "./instances.js";
import { invoke, prepareArguments } from "./invocation.js";
import { readLocal } from "./operand.js";
import type { Operand } from "./operand.js";
import type { Arguments, Candidate } from "./overloads.js";
import { LazyCandidate } from "./overloads.js";

export interface Creation extends Arguments {
  readonly at: number;
  readonly type: ClassType;
  readonly isDiamond: boolean;
  readonly outer?: Expression;
  readonly body?: ast.ClassDeclaration;
  readonly enumConstant?: FieldSymbol;
}

/** JLS 15.9. */
export function checkNew(env: CodeEnv, node: ast.New): Operand {
  const { at, body } = node;
  const outer = node.outer && checkValue(env, node.outer);
  const type = outer ? resolveInnerClass(env, outer.type, node.type) : resolveType(env, node.type);
  const given = prepareArguments(env, node);
  if (!isInstantiable(env, type, at, body !== undefined)) return abandon(env, at, given.operands);
  if (outer && !type.symbol.isInnerMember) report(env, at, "not-inner-class", type.symbol.name);
  if (outer && body && !isDenotable(uncaptured(outer.type))) {
    report(env, at, "not-instantiable", showType(type), "the type of its enclosing instance cannot be written");
  }
  const isDiamond = node.type.typeArguments?.length === 0;
  if (given.typeArguments.length > 0 && (isDiamond || type.symbol.isInterface)) {
    report(
      env,
      at,
      "not-instantiable",
      showType(type),
      `type arguments after 'new' do not go with ${isDiamond ? "<>" : "an interface"}`,
    );
  }
  return create(env, { ...given, at, type, outer, body, isDiamond });
}

export function isInstantiable(env: CodeEnv, type: Type, at: number, hasBody: boolean): type is ClassType {
  if (reportMissingBase(env, at, type)) return false;
  const obstacle = obstacleToCreating(type, hasBody);
  if (obstacle && type.kind !== "error") report(env, at, "not-instantiable", showType(type), obstacle);
  return obstacle === undefined;
}

function obstacleToCreating(type: Type, hasBody: boolean): string | undefined {
  if (type.kind !== "class") return "it is not a class";
  if (hasWildcardArguments(type)) return "a type argument is a wildcard";
  if (type.symbol.classKind === "enum") return "it is an enum";
  return type.symbol.isAbstract && !hasBody ? "it is abstract" : undefined;
}

export function constructorsOf(env: CodeEnv, type: ClassType, isDiamond: boolean): Candidate[] {
  const { symbol } = type;
  const site = isDiamond ? { ...type, arguments: symbol.typeParameters } : type;
  function signatureOf(method: MethodSymbol): Signature {
    const { typeParameters: own, parameterTypes, thrown } = signatureIn(site, method);
    return {
      typeParameters: isDiamond ? [...symbol.typeParameters, ...own] : own,
      parameterTypes,
      result: site,
      thrown,
    };
  }
  return (symbol.isInterface ? env.table.object.symbol : symbol).constructors.map(
    (method) => new LazyCandidate(method, signatureOf),
  );
}

export function create(env: CodeEnv, creation: Creation): Operand {
  const { at, type, body, enumConstant } = creation;
  const { symbol } = type;
  const outer = creation.outer ?? (symbol.isInnerMember ? impliedOuter(env, symbol, at, env.owner) : undefined);
  recordCreation(env, symbol, at);
  const candidates = constructorsOf(env, type, creation.isDiamond);
  const request = { ...creation, candidates, site: env.table.object, allowsProtected: body !== undefined };
  return invoke(env, request, (invocation, result) => {
    const node: New = { ...invocation, kind: "new", type: result, outer, anonymous: undefined, enumConstant };
    if (!body) return node;
    const created = declareAnonymous(env, body, node);
    if (creation.isDiamond) checkAnonymousDiamond(env, node, created.anonymous);
    return created;
  });
}

/** JLS 15.9.5. The constructor hands its parameters on, and the superclass's enclosing instance comes first. */
function declareAnonymous(
  env: CodeEnv,
  body: ast.ClassDeclaration,
  node: New,
): New & { readonly anonymous: ClassSymbol } {
  const { at, outer, thrown } = node;
  const supertype = node.type as ClassType;
  const owner = declareClass(body, env, "anonymous");
  const { isInterface } = supertype.symbol;
  owner.setHeader({
    superclass: isInterface ? env.table.object : supertype,
    interfaces: isInterface ? [supertype] : [],
  });
  if (supertype.symbol.isLocal) owner.created.add(supertype.symbol);
  recordCreation(env, owner, at);

  const parameterTypes = [...(outer ? [outer.type] : []), ...node.parameterTypes];
  const parameterNames = [...(outer ? ["outer"] : []), ...node.method.parameterNames];
  const details = { name: constructorName, result: voidType, parameterTypes, parameterNames, thrown };
  const method = implyMethod(owner, "anonymousConstructor", details);
  owner.setConstructor(method);
  const parameters = parameterTypes.map((type, index): LocalSymbol => {
    return { kind: "local", role: "parameter", name: parameterNames[index], type, at, isFinal: true, owner };
  });
  const values = parameters.map((parameter) => readLocal(parameter, at));
  const superOuter = outer && values.shift();
  const superCall: Invocation = {
    at,
    method: node.method,
    arguments: values,
    parameterTypes: node.parameterTypes,
    thrown,
  };
  const statements = [{ ...superCall, kind: "constructorCall", isSuper: true, outer: superOuter } as const];
  env.table.bodies.set(method, { parameters, block: { kind: "block", at, statements, closeAt: at } });
  checkClassCode(owner);

  const given = outer ? [outer, ...node.arguments] : node.arguments;
  return { ...node, type: owner.type, method, parameterTypes, arguments: given, outer: undefined, anonymous: owner };
}

/**
 * JLS 15.9.3 and 15.9.5: the inferred supertype must be denotable, and each method that is not private must override.
 */
function checkAnonymousDiamond(env: CodeEnv, { at, type }: New, anonymous: ClassSymbol): void {
  if (isErroneous(type) || hasBrokenAncestor(type)) return;
  if (!isDenotable(type)) {
    const reason = "an anonymous class cannot extend a captured or an intersection type";
    return report(env, at, "not-instantiable", showType(type), reason);
  }
  checkNameable(env, at, [type]);
  for (const method of anonymous.methods) {
    const isMarked = method.declaration?.modifiers.annotations.some((node) => node.type.name === "Override");
    if (method.modifiers.has("private") || isMarked || overriddenBy(method).length > 0) continue;
    report(env, method.at, "diamond-method", showMethod(method));
  }
}

function isDenotable(type: Type): boolean {
  return !mentions(type, (inner) => isCaptured(inner) || inner.kind === "intersection");
}

/** JLS 8.9.1. */
export function checkEnumConstant(env: CodeEnv, enumConstant: FieldSymbol, node: ast.EnumConstant): Expression {
  const { at, body } = node;
  const given = prepareArguments(env, { arguments: node.arguments, typeArguments: [] });
  return standalone(env, create(env, { ...given, at, type: env.owner.rawType, isDiamond: false, body, enumConstant }));
}
