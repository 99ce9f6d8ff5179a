import type * as ast from "../../syntax/ast.js";
import { reportMissingBase } from "../missing/missing-code.js";
import { report } from "../names/env.js";
import type { CodeEnv, Scope } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import type { ClassSymbol, LocalSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { errorType, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { errorAt } from "./operand.js";

/** The current instance of `symbol`, a class that encloses the code. `what` is the thing that needs it. */
export function instanceOf(env: CodeEnv, symbol: ClassSymbol, at: number, what: string): Expression {
  for (let scope = env.scope; scope && scope.kind !== "static"; scope = scope.parent) {
    if (scope.kind !== "class" || scope.symbol !== symbol) continue;
    if (scope.isEarly) report(env, at, "early-reference", what);
    recordCapture(env, symbol.self);
    return { kind: "this", at, type: symbol.type, symbol };
  }
  report(env, at, "static-context", what);
  return errorAt(at);
}

/** Each local class between the code and the variable's declaration keeps a copy of it. */
export function recordCapture(env: CodeEnv, variable: LocalSymbol): void {
  for (let owner: ClassSymbol | undefined = env.owner; owner && owner !== variable.owner; owner = owner.enclosing) {
    if (owner.isLocal) owner.captured.add(variable);
  }
}

export function recordCreation(env: CodeEnv, created: ClassSymbol, at: number): void {
  if (!created.isLocal) return;
  for (let owner: ClassSymbol | undefined = env.owner; owner; owner = owner.enclosing) {
    if (owner.isLocal) owner.created.add(created);
  }
  if (created.nesting !== "local" || created.modifiers.has("static")) return;
  // A class of a static method that captures nothing can also be created by the instances of a static class there.
  const needsNothing = created.env.isStatic && created.captured.size + created.created.size === 0;
  if (needsNothing && !env.isStatic && !env.owner.isWithin(created)) return;
  for (let scope = env.scope; scope && !declares(scope, created); scope = scope.parent) {
    if (scope.kind === "static") report(env, at, "static-context", `local class ${created.name}`);
  }
}

function declares(scope: Scope, symbol: ClassSymbol): boolean {
  return scope.kind === "localClass" && scope.symbol === symbol;
}

/** The enclosing instance that an unqualified `new` or `super` gives an inner class (JLS 15.9.2, 8.8.7.1). */
export function impliedOuter(env: CodeEnv, inner: ClassSymbol, at: number, from?: ClassSymbol): Expression {
  for (let owner = from; owner; owner = owner.enclosing) {
    if (inner.enclosing && owner.isSubclassOf(inner.enclosing))
      return instanceOf(env, owner, at, `inner class ${inner.name}`);
  }
  report(env, at, "enclosing-instance-needed", inner.name, inner.enclosing?.name ?? "");
  return errorAt(at);
}

export function checkThis(env: CodeEnv, node: ast.This): Expression {
  const type = node.qualifier ? resolveType(env, node.qualifier) : env.owner.type;
  return enclosingInstance(env, type, node.at, "this");
}

function enclosingInstance(env: CodeEnv, type: Type, at: number, what: string): Expression {
  if (type.kind === "class" && env.owner.isWithin(type.symbol)) return instanceOf(env, type.symbol, at, what);
  if (type.kind !== "error") report(env, at, "not-enclosing-class", showType(type));
  return errorAt(at);
}

/** The instance, with the type of the superclass or superinterface that `super` selects from. */
export function checkSuper(env: CodeEnv, node: ast.Super): Expression {
  const named = node.qualifier ? resolveType(env, node.qualifier) : env.owner.type;
  const direct = env.owner.interfaces.find(({ symbol }) => named.kind === "class" && symbol === named.symbol);
  const instance = enclosingInstance(env, direct ? env.owner.type : named, node.at, "super");
  if (instance.kind !== "this") return instance;
  if (!direct && (instance.symbol.hasBrokenSupertype || reportMissingBase(env, node.at, instance.type)))
    return errorAt(node.at);
  const type = direct ?? instance.symbol.superclass;
  if (!type) report(env, node.at, "no-superclass", instance.symbol.name);
  return { ...instance, type: type ?? errorType };
}
