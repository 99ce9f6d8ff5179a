import { showMethod } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import { showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { isImportedInVain } from "./imports.js";

export type MemberKind = "field" | "method" | "class" | "static member";

/** `packageName` is undefined for a simple name. */
export function reportUnknownClass(env: Env, at: number, name: string, packageName?: string): void {
  if (packageName === undefined && mayBeHiddenByError(env, name)) return;
  if (packageName && !env.table.hasPackage(packageName)) reportUnknownPackage(env, at, packageName);
  else report(env, at, "unknown-class", packageName ? `${packageName}.${name}` : name, undefined);
}

export function reportUnknownPackage(env: Env, at: number, name: string): void {
  report(env, at, "unknown-package", name);
}

export function reportUnknownVariable(env: Env, at: number, name: string): void {
  if (!mayBeHiddenByError(env, name)) report(env, at, "unknown-variable", name, undefined);
}

export function reportUnknownMethod(env: Env, at: number, name: string): void {
  if (!mayBeHiddenByError(env, name)) report(env, at, "unknown-method", name, undefined);
}

export function reportUnknownMember(env: Env, at: number, kind: MemberKind, name: string, site: Type): void {
  if (!hasBrokenAncestor(site)) report(env, at, "unknown-member", kind, name, showType(site), undefined);
}

/** `methods` have the right name, and none takes the arguments. */
export function reportUnknownOverload(env: Env, at: number, methods: readonly MethodSymbol[], given: string[]): void {
  if (hasBrokenAncestor(methods[0].owner.rawType)) return;
  report(env, at, "no-applicable-method", methods.map(showMethod), given.join(", "));
}

function mayBeHiddenByError(env: Env, name: string): boolean {
  for (let owner = env.owner; owner; owner = owner.enclosing) if (hasBrokenAncestor(owner.rawType)) return true;
  return isImportedInVain(env, name);
}

function hasBrokenAncestor(type: Type): boolean {
  return classesOf(type).some((symbol) => [...symbol.ancestors].some((ancestor) => ancestor.hasBrokenSupertype));
}
