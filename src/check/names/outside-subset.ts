import { isTyped } from "../expressions/operand.js";
import type { Operand } from "../expressions/operand.js";
import { type Lack, reportLack, toleratesMissing } from "../missing/missing-code.js";
import { lookupOrder } from "../symbols/inheritance.js";
import { ClassSymbol, isConstructor } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { boxed, isCompatible } from "../types/conversions.js";
import { classesOf, erasure } from "../types/substitution.js";
import { primitives, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import type { Env } from "./env.js";
import { isJdkPackage, jdkMembersOf } from "./jdk/names.js";

// Distinguishes a real JDK name that the runtime lacks from a misspelling.

const reasons: readonly (readonly [RegExp, string])[] = [
  [
    /^java\.(lang\.(\w*Thread|Object\.(wait|notify))|util\.(concurrent(?!\.(atomic|Concurrent|CopyOnWrite))|Timer))/,
    "Lua has no threads",
  ],
  [
    /^java\.(io\.(File|RandomAccessFile)|nio\.(file|channels))/,
    "there is no access to files; call the engine's through @lua.Extern",
  ],
  [/^javax?\.net\b/, "there is no access to the network; call the engine's through @lua.Extern"],
  [/^java\.lang\.(reflect\.(Proxy|InvocationH)|invoke|ClassLoader)/, "no class can be made or loaded at run time"],
];

export function reasonForLack(name: string): string | undefined {
  return reasons.find(([pattern]) => pattern.test(name))?.[1];
}

export function reportOutsideSubset(env: Env, at: number, name: string, kind: Lack["kind"] = "class"): void {
  reportLack(env, at, { kind, name, isInJdk: true });
}

/** The runtime's classes that a member of the site could come from. */
function runtimeOwners(env: Env, site: Type): ClassSymbol[] {
  const owners = [...classesOf(site).flatMap(lookupOrder), env.table.object.symbol];
  return owners.filter((owner) => owner.provenance === "runtime");
}

/** The table lists no members outside `java.base`. A library that names one is taken at its word. */
function isUnlisted({ isInterface, isMissing, packageName, qualifiedName }: ClassSymbol): boolean {
  return !isInterface && !isMissing && isJdkPackage(packageName) && jdkMembersOf(qualifiedName).length === 0;
}

/** Reports a field, class or method that the site has in the JDK, and says whether there is one. */
export function reportLackingMember(env: Env, at: number, site: Type, name: string, isMethod: boolean): boolean {
  const matches = (entry: string): boolean => (isMethod ? entry.startsWith(`${name}(`) : entry === name);
  const owners = runtimeOwners(env, site);
  const owner =
    owners.find((symbol) => jdkMembersOf(symbol.qualifiedName).some(matches)) ??
    (toleratesMissing(env) ? owners.find(isUnlisted) : undefined);
  if (owner)
    reportOutsideSubset(
      env,
      at,
      `${owner.qualifiedName}.${name}${isMethod ? "()" : ""}`,
      isMethod ? "method" : "field",
    );
  return owner !== undefined;
}

/** Reports an overload of the JDK that is not among `methods` and looks as if it took the operands. */
export function reportLackingOverload(
  env: Env,
  at: number,
  site: Type | undefined,
  methods: readonly MethodSymbol[],
  operands: readonly Operand[],
): boolean {
  const [first] = methods;
  const name = isConstructor(first) ? "new" : first.name;
  const present = methods.map(({ parameterTypes }) => parameterTypes.map((type) => showType(erasure(type))).join());
  const owners = isConstructor(first) ? [first.owner] : runtimeOwners(env, site ?? first.owner.rawType);
  for (const { qualifiedName } of owners) {
    const entry = jdkMembersOf(qualifiedName).find((one) => one.startsWith(`${name}(`) && one.endsWith(")"));
    const lists = entry?.slice(name.length + 1, -1).split(";") ?? [];
    const list = lists.find((one) => !present.includes(one.replace("*", "[]")) && mayTake(env, one, operands));
    if (list === undefined) continue;
    const parameters = list.replaceAll(",", ", ").replace("*", "...");
    reportOutsideSubset(env, at, `${qualifiedName}${isConstructor(first) ? "" : `.${name}`}(${parameters})`, "method");
    return true;
  }
  return false;
}

function mayTake(env: Env, list: string, operands: readonly Operand[]): boolean {
  const names = list.split(",").filter(Boolean);
  const isVarargs = list.endsWith("*");
  if (isVarargs ? operands.length < names.length - 1 : operands.length !== names.length) return false;
  return operands.every((operand, index) =>
    mayFit(env, operand, names[Math.min(index, names.length - 1)].replace("*", "")),
  );
}

/** The table has only the simple names of parameter types. */
function mayFit(env: Env, operand: Operand, name: string): boolean {
  const primitive = Object.values(primitives).find((type) => type.name === name);
  if (!isTyped(operand) || operand.type.kind === "null") return !primitive;
  const { type } = operand;
  if (primitive) return isCompatible(env.table, type, primitive);
  if (type.kind === "array") return [showType(erasure(type)), "Object[]", "Object"].includes(name);
  return classesOf(boxed(env.table, type))
    .flatMap(lookupOrder)
    .some((symbol) => symbol.name === name);
}
