import { isInheritedBy, isPackagePrivate, ownerOf } from "../symbols/inheritance.js";
import { isConstructor, isStatic } from "../symbols/symbols.js";
import type { ClassSymbol, Member } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import type { Type } from "../types/type.js";
import { report } from "./env.js";
import type { Env } from "./env.js";

/** The runtime's packages that make objects of a package of the JDK, which must have no public way to make them. */
const friendPackages = new Map([
  ["moonbean.internal.reflect", "java.lang.reflect"],
  ["moonbean.internal.stream", "java.util"],
]);

/** JLS 6.6. `site` is the type of the expression that an instance member is selected from. */
export function isAccessible(env: Env, member: Member, site?: Type): boolean {
  if (member.modifiers.has("public") || env.unit.ignoresAccess) return true;
  const owner = ownerOf(member) ?? (member as ClassSymbol);
  const isConstructing = member.kind === "method" && isConstructor(member);
  if (site && !isConstructing && !classesOf(site).some((symbol) => isInheritedBy(symbol, member))) return false;
  if (member.modifiers.has("private")) return env.owner?.topLevel === owner.topLevel;
  if (owner.packageName === env.unit.packageName) return true;
  if (friendPackages.get(env.unit.packageName) === owner.packageName) return true;
  if (isPackagePrivate(member)) return false;
  const needsOwnInstance = site !== undefined && member.kind !== "class" && !isStatic(member);
  for (let from = env.owner; from; from = from.enclosing) {
    const subclass = from;
    if (!subclass.isSubclassOf(owner) || (subclass.isInterface && !owner.isInterface)) continue;
    if (!needsOwnInstance || classesOf(site).some((symbol) => symbol.isSubclassOf(subclass))) return true;
  }
  return false;
}

export function reportInaccessible(env: Env, at: number, member: Member, description: string): void {
  const level = (["private", "protected"] as const).find((modifier) => member.modifiers.has(modifier));
  const place = ownerOf(member)?.displayName ?? `package ${(member as ClassSymbol).packageName}`;
  report(env, at, "inaccessible", description, level ?? "package", place);
}

/** Reports an accessible member that cannot be used through the declared type of its receiver (JLS 4.4, 6.6.1). */
export function checkReceiverAccess(env: Env, at: number, type: Type, member: Member, description: string): void {
  if (type.kind === "variable" && !type.captured && member.modifiers.has("private")) {
    reportInaccessible(env, at, member, description);
  } else if (type.kind === "class" && type.symbol.provenance !== "runtime" && !isAccessible(env, type.symbol)) {
    reportInaccessible(env, at, type.symbol, type.symbol.name);
  }
}
