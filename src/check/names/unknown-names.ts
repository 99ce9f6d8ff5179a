import { inheritableMethods } from "../declarations/overriding.js";
import { blameMissingClass, reportMissingBase } from "../missing/missing-code.js";
import { qualify, splitName } from "../symbols/class-table.js";
import { isVirtual, lookupOrder } from "../symbols/inheritance.js";
import { ClassSymbol, isStatic, showMethod } from "../symbols/symbols.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { erasure, hasBrokenAncestor } from "../types/substitution.js";
import { showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { dotted, findImportedClass, importsModuleOf, isImportedInVain, staticImportOwners } from "./imports.js";
import { isJdkClass, isJdkPackage, jdkPackagesWith } from "./jdk/names.js";
import { reportLackingJunit, reportLackingJunitClass } from "./outside-junit.js";
import { reportLackingMember, reportOutsideSubset } from "./outside-subset.js";
import { classesIn, didYouMean, importableClasses, memberNames, namesInScope, openPackages } from "./suggestions.js";

export type MemberKind = "field" | "method" | "class" | "static member";

/** `packageName` is undefined for a simple name. */
export function reportUnknownClass(env: Env, at: number, name: string, packageName?: string): void {
  if (packageName === undefined) {
    if (isExplainedClass(env, at, name)) return;
    return report(env, at, "unknown-class", name, classHint(env, name) ?? didYouMean(name, namesInScope(env, "class")));
  }
  const qualifiedName = qualify(packageName, name);
  if (isExplainedPath(env, at, qualifiedName) || reportLackingJunit(env, at, qualifiedName)) return;
  if (packageName && !env.table.hasPackage(packageName) && !isJdkPackage(packageName)) {
    return reportUnknownPackage(env, at, packageName);
  }
  const [elsewhere] = importableClasses(env, name);
  const hint = elsewhere ? `did you mean ${elsewhere}?` : didYouMean(name, classesIn(env, [packageName]));
  report(env, at, "unknown-class", qualifiedName, hint);
}

export function reportUnknownPackage(env: Env, at: number, name: string): void {
  if (isJdkPackage(name)) return reportOutsideSubset(env, at, name);
  if (isExplainedPath(env, at, name) || reportLackingJunit(env, at, name)) return;
  const [first] = name.split(".");
  if (first === "lombok") return report(env, at, "needs-delombok");
  // Outside an import, a misspelt variable or an unimported class before two dots reads as a package.
  if (env.scope && isClassLike(first)) return reportUnknownQualifier(env, at, first);
  if (env.scope && mayBeHiddenByError(env, first, false)) return;
  const hint =
    didYouMean(name, env.table.packageNames()) ?? (env.scope && didYouMean(first, namesInScope(env, "field")));
  report(env, at, "unknown-package", name, hint);
}

function isClassLike(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
}

export function reportUnknownVariable(env: Env, at: number, name: string): void {
  if (mayBeHiddenByError(env, name, false) || isLackingInScope(env, at, name, false)) return;
  report(env, at, "unknown-variable", name, didYouMean(name, namesInScope(env, "field")));
}

/** A name before a dot, which could have been a variable or a class. */
export function reportUnknownQualifier(env: Env, at: number, name: string): void {
  if (isExplainedClass(env, at, name) || isLackingInScope(env, at, name, false)) return;
  const hint = classHint(env, name) ?? didYouMean(name, [...namesInScope(env, "field"), ...namesInScope(env, "class")]);
  report(env, at, isClassLike(name) ? "unknown-class" : "unknown-variable", name, hint);
}

export function reportUnknownMethod(env: Env, at: number, name: string): void {
  if (mayBeHiddenByError(env, name, false) || isLackingInScope(env, at, name, true)) return;
  report(env, at, "unknown-method", name, didYouMean(name, namesInScope(env, "method")));
}

export function reportUnknownMember(env: Env, at: number, kind: MemberKind, name: string, site: Type): void {
  const forms = kind === "static member" ? [true, false] : [kind === "method"];
  if (hasBrokenAncestor(site) || reportMissingBase(env, at, site)) return;
  if (forms.some((isMethod) => reportLackingMember(env, at, site, name, isMethod))) return;
  if (blameMissingClass(env, at, erasure(site))) return;
  const hint = otherKindHint(env, kind, name, site) ?? didYouMean(name, memberNames(env, site, kind));
  report(env, at, "unknown-member", kind, name, showType(site), hint);
}

/** `methods` have the right name, and none takes the arguments. */
export function reportUnknownOverload(env: Env, at: number, methods: readonly MethodSymbol[], given: string[]): void {
  if (hasBrokenAncestor(methods[0].owner.rawType)) return;
  report(env, at, "no-applicable-method", methods.map(showMethod), given.join(", "));
}

/** `method` is marked `@Override`. */
export function reportUnknownOverridden(env: Env, at: number, method: MethodSymbol): void {
  const { owner, name } = method;
  const [namesake] = inheritableMethods(owner, name);
  if (!namesake && reportLackingMember(env, at, owner.rawType, name, true)) return;
  const inherited = lookupOrder(owner)
    .slice(1)
    .flatMap((ancestor) => ancestor.methods.filter(isVirtual));
  const hint = namesake
    ? `${namesake.owner.name} declares ${showMethod(namesake)}`
    : didYouMean(
        name,
        inherited.map((other) => other.name),
      );
  report(env, at, "overrides-nothing", showMethod(method), isStatic(method), isStatic(method) ? undefined : hint);
}

export function reportUnknownElement(env: Env, at: number, name: string, annotation: ClassSymbol): void {
  const hint = didYouMean(
    name,
    annotation.methods.map((element) => element.name),
  );
  report(env, at, "unknown-member", "element", name, `@${annotation.name}`, hint);
}

/** The hint for a method that is used as a field, as in `text.length`, or the reverse, as in `array.length()`. */
function otherKindHint(env: Env, kind: MemberKind, name: string, site: Type): string | undefined {
  if (kind === "field" && memberNames(env, site, "method").includes(name)) return `did you mean ${name}()?`;
  return kind === "method" && memberNames(env, site, "field").includes(name)
    ? `did you mean the field ${name}?`
    : undefined;
}

function classHint(env: Env, name: string): string | undefined {
  const imports = importableClasses(env, name).map((qualifiedName) => `import ${qualifiedName};`);
  if (imports.length > 0) return `add ${imports.join(" or ")}`;
  const [packageName] = jdkPackagesWith(name);
  return packageName && `${packageName}.${name} is outside the JDK subset`;
}

/** Whether an earlier error accounts for the simple name, or it is a class of the JDK, which is then reported. */
function isExplainedClass(env: Env, at: number, name: string): boolean {
  if (mayBeHiddenByError(env, name, true) || reportIgnoredImport(env, at, name, "single")) return true;
  const open = openPackages(env);
  const packageName = jdkPackagesWith(name).find((one) => importsModuleOf(env.unit, one) || open.includes(one));
  if (packageName) reportOutsideSubset(env, at, `${packageName}.${name}`);
  return packageName !== undefined || reportLackingJunitClass(env, at, name);
}

/** An import from a package of annotations is not checked, so a missing class of it is reported where it is used. */
function reportIgnoredImport(env: Env, at: number, name: string, kind: "single" | "staticSingle"): boolean {
  const node = env.unit.tree.imports.find((one) => one.kind === kind && one.name.at(-1)?.name === name);
  const path = node?.name.slice(0, kind === "single" ? undefined : -1);
  if (!path || findImportedClass(env, path)) return false;
  const [packageName, className] = splitName(dotted(path));
  reportUnknownClass({ ...env, scope: undefined }, at, className, packageName);
  return true;
}

/** The same for a dotted name, any prefix of which may be the class. */
function isExplainedPath(env: Env, at: number, path: string): boolean {
  if (isJdkPackage(path)) return false;
  const [qualifier, name] = splitName(path);
  if (env.table.isUnparsed(path)) return true;
  if (!isJdkClass(qualifier, name) || env.table.find(path))
    return qualifier !== "" && isExplainedPath(env, at, qualifier);
  reportOutsideSubset(env, at, path);
  return true;
}

/** A member of the JDK that an enclosing class would inherit, or that a static import would supply. */
export function isLackingInScope(env: Env, at: number, name: string, isMethod: boolean): boolean {
  const sites = staticImportOwners(env, name);
  if (sites.some((site) => site.isMissing && reportMissingBase(env, at, site.rawType))) return true;
  if (reportIgnoredImport(env, at, name, "staticSingle")) return true;
  for (let owner = env.owner; owner; owner = owner.enclosing) sites.push(owner);
  if (sites.some((site) => reportLackingMember(env, at, site.rawType, name, isMethod))) return true;
  return blameMissingClass(env, at, ...sites.map(({ rawType }) => rawType));
}

function mayBeHiddenByError(env: Env, name: string, isClass: boolean): boolean {
  for (let owner = env.owner; owner; owner = owner.enclosing) if (hasBrokenAncestor(owner.rawType)) return true;
  return isImportedInVain(env, name, isClass);
}
