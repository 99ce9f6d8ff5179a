import type * as ast from "../../syntax/ast.js";
import { bodyOf } from "../bodies.js";
import { resolveType } from "../names/resolve-type.js";
import { methodEnv } from "../symbols/declare-members.js";
import { memberMethods } from "../symbols/inheritance.js";
import { isAbstract, isConstructor, isStatic, showMethod } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import type { ConstructorCall } from "../typed.js";
import { throwableType } from "../types/exceptions.js";
import { erasure, hasBrokenAncestor } from "../types/substitution.js";
import { isSameType, isSubtype } from "../types/subtyping.js";
import { arrayOf, showType } from "../types/type.js";
import { findAnnotation } from "./annotation-lookup.js";
import type { ClassCheck } from "./class-check.js";

/** The bodies and `throws` clauses of methods and constructors (JLS 8.4.6 and 8.4.7). */
export function checkMethods(check: ClassCheck): void {
  const { symbol, report } = check;
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    const { declaration } = method;
    if (!declaration) continue;
    checkBody(check, method, declaration);
    if (declaration.receiver) checkReceiver(check, method, declaration.receiver);
    if (declaration.defaultValue && symbol.classKind !== "annotation") report(method.at, "misplaced-default-value");
    method.thrown.forEach((type, index) => {
      if (isSubtype(type, throwableType(symbol.env.table)) || hasBrokenAncestor(type)) return;
      report(declaration.throws[index].at, "not-throwable", showType(type));
    });
  }
}

function checkBody({ symbol, report }: ClassCheck, method: MethodSymbol, { body }: ast.MethodDeclaration): void {
  const { at, modifiers } = method;
  const isNative = modifiers.has("native");
  if (!isNative && !isAbstract(method)) {
    if (!body) report(at, "missing-body", showMethod(method));
  } else if (!body) {
    // Lowering supplies the code of the native methods in `lua.data`.
    const isSupplied = symbol.provenance === "runtime" && symbol.packageName === "lua.data";
    if (isNative && !isSupplied && !findAnnotation(symbol, "lua.Extern"))
      report(at, "native-without-extern", showMethod(method));
  } else if (symbol.isInterface && !isNative && !modifiers.has("default") && !modifiers.has("static")) {
    report(body.at, "forbidden-body", "abstract", symbol.classKind === "interface");
  } else {
    report(at, "forbidden-body", isNative ? "native" : "abstract", false);
  }
}

/** JLS 8.4. */
function checkReceiver({ symbol, report }: ClassCheck, method: MethodSymbol, { type, name }: ast.Receiver): void {
  const hasOuter = !isStatic(symbol) && !symbol.env.isStatic;
  const instance = isConstructor(method) ? hasOuter && symbol.enclosing : !isStatic(method) && symbol;
  if (!instance) return report(type.at, "bad-receiver", undefined);
  const env = methodEnv(method);
  const named = name.qualifier ? resolveType(env, name.qualifier) : symbol.type;
  if (!isSameType(resolveType(env, type), instance.type)) report(type.at, "bad-receiver", showType(instance.type));
  else if (!isSameType(erasure(named), instance.rawType)) report(name.at, "bad-receiver", showType(instance.type));
}

/** The `this(...)` that a constructor makes, if any. */
function delegationOf(constructor: MethodSymbol): ConstructorCall | undefined {
  const call = bodyOf(constructor)?.block.statements.find((statement) => statement.kind === "constructorCall");
  return call?.isSuper ? undefined : call;
}

/** JLS 8.8.7. */
export function checkConstructorCycles({ symbol, report }: ClassCheck): void {
  const startOf = new Map<MethodSymbol, MethodSymbol>();
  for (const start of symbol.constructors) {
    let next: MethodSymbol | undefined = start;
    while (next && !startOf.has(next)) {
      startOf.set(next, start);
      next = delegationOf(next)?.method;
    }
    if (!next || startOf.get(next) !== start) continue;
    const call = symbol.constructors.map(delegationOf).find((other) => other?.method === next);
    report((call ?? next).at, "recursive-constructor", showMethod(next));
  }
}

/** JLS 8.1.8 and 12.1.4. */
export function checkMain({ symbol, report }: ClassCheck): void {
  if (!symbol.declaration.isImplicit) return;
  const strings = arrayOf(symbol.env.table.string);
  const canLaunch = ({ modifiers, result, parameterTypes }: MethodSymbol): boolean =>
    !modifiers.has("private") &&
    result.kind === "void" &&
    parameterTypes.length <= 1 &&
    parameterTypes.every((type) => isSameType(type, strings));
  if (!memberMethods(symbol, "main").some(canLaunch)) report(symbol.declaration.at, "missing-main");
}
