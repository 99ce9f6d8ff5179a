import { closestName } from "../../diagnostics/closest-name.js";
import { splitName } from "../symbols/class-table.js";
import { lookupOrder } from "../symbols/inheritance.js";
import { ClassSymbol, isStatic } from "../symbols/symbols.js";
import type { Member } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import type { Type } from "../types/type.js";
import { isAccessible } from "./access.js";
import type { Env, Scope } from "./env.js";
import { dotted, findTopLevel } from "./imports.js";
import type { MemberKind } from "./unknown-names.js";

/** Past this many errors nobody reads the hints, and looking for them would take quadratic time. */
const mostErrorsWithHints = 200;

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(name, candidates);
  return closest && `did you mean ${closest}?`;
}

function scopesOf(env: Env): Scope[] {
  const scopes: Scope[] = [];
  for (let scope = env.scope; scope; scope = scope.parent) scopes.push(scope);
  return scopes;
}

export function memberNames(env: Env, site: Type, kind: MemberKind): string[] {
  if (env.table.diagnostics.count > mostErrorsWithHints) return [];
  const own = (symbol: ClassSymbol): readonly Member[] => {
    if (kind === "class") return [...symbol.memberClasses.values()];
    if (symbol.isResolvingMembers) return [];
    if (kind === "static member") return [...symbol.fields, ...symbol.methods].filter(isStatic);
    return kind === "field" ? symbol.fields : symbol.methods;
  };
  const members = classesOf(site).flatMap(lookupOrder).flatMap(own);
  const names = members.filter((member) => isAccessible(env, member)).map(({ name }) => name);
  return site.kind === "array" && kind === "field" ? ["length"] : names;
}

/** The names of that kind that need no qualifier, innermost first. A local variable counts as a field. */
export function namesInScope(env: Env, kind: "field" | "method" | "class"): string[] {
  if (env.table.diagnostics.count > mostErrorsWithHints) return [];
  const declared = scopesOf(env).flatMap((scope) => {
    if (scope.kind === "class") return memberNames(env, scope.symbol.rawType, kind);
    if (scope.kind === "variable") return kind === "field" ? [scope.variable.name] : [];
    if (scope.kind === "static" || kind !== "class") return [];
    return scope.kind === "localClass" ? [scope.symbol.name] : scope.variables.map(({ name }) => name);
  });
  const single = env.unit.tree.imports.filter((node) => node.kind === (kind === "class" ? "single" : "staticSingle"));
  const inPackages = kind === "class" ? classesIn(env, openPackages(env)) : [];
  return [...declared, ...single.map((node) => node.name[node.name.length - 1].name), ...inPackages];
}

/** The packages whose classes the file sees without naming them. */
export function openPackages({ unit }: Env): string[] {
  const onDemand = unit.tree.imports.filter((node) => node.kind === "onDemand").map((node) => dotted(node.name));
  return [unit.packageName, "java.lang", ...onDemand];
}

export function classesIn(env: Env, packages: readonly string[]): string[] {
  return env.table
    .classNames()
    .map(splitName)
    .flatMap(([packageName, name]) => (packages.includes(packageName) ? [name] : []));
}

/** The qualified names of the classes of that name that could be imported. */
export function importableClasses(env: Env, name: string): string[] {
  const symbols = env.table
    .packageNames()
    .flatMap((packageName) => (packageName && findTopLevel(env, packageName, name)) || []);
  return symbols
    .filter((symbol) => symbol.modifiers.has("public"))
    .map((symbol) => symbol.qualifiedName)
    .sort();
}
