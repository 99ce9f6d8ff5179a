import { memberEnv } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import { lookupOrder } from "../symbols/inheritance.js";
import { isAbstract } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isSameType } from "../types/subtyping.js";
import { arrayOf, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { findAnnotation, listedConstants, valuesOf } from "./annotation-lookup.js";
import type { ClassCheck } from "./class-check.js";
import { repeated } from "./duplicates.js";
import { checkElementValue, isElementType } from "./element-values.js";

const retentions = ["SOURCE", "CLASS", "RUNTIME"];

/** What an annotation without `@Target` applies to (JLS 9.6.4.1). For a container, javac leaves out type parameters. */
const declarationTargets =
  "TYPE FIELD METHOD PARAMETER CONSTRUCTOR LOCAL_VARIABLE PACKAGE MODULE RECORD_COMPONENT".split(" ");

/** The targets that one target includes (JLS 9.6.3). */
const includedTargets: Readonly<Partial<Record<string, readonly string[]>>> = {
  TYPE: ["ANNOTATION_TYPE"],
  TYPE_USE: ["TYPE", "ANNOTATION_TYPE", "TYPE_PARAMETER"],
};

/** JLS 9.6. */
export function checkAnnotationInterface(check: ClassCheck): void {
  const { symbol, report } = check;
  if (symbol.classKind !== "annotation") return;
  if (symbol.isWithinLocal) report(symbol.declaration.at, "local-annotation-interface");
  for (const method of symbol.methods) checkElement(check, method);

  const target = findAnnotation(symbol, "java.lang.annotation.Target");
  const listed = target ? valuesOf(target).filter((value) => value.kind === "name" || value.kind === "select") : [];
  for (const { at, name } of repeated(listed)) report(at, "repeated-target", name);

  const repeatable = findAnnotation(symbol, "java.lang.annotation.Repeatable");
  const container = containerOf(symbol);
  const fault = container && faultOfContainer(container, symbol);
  if (repeatable && fault) report(repeatable.at, "bad-container", container.name, symbol.name, fault);
}

function checkElement({ symbol, report }: ClassCheck, { declaration, name, at, result }: MethodSymbol): void {
  if (!declaration?.result) return;
  const wrong = (where: number, fault: string): void => report(where, "bad-element-declaration", name, fault);
  const { parameters, typeParameters, throws, defaultValue } = declaration;
  const parameter = declaration.receiver?.name ?? parameters.at(0);
  if (parameter) wrong(parameter.at, "cannot have parameters");
  if (typeParameters.length > 0) wrong(typeParameters[0].at, "cannot have type parameters");
  if (throws.length > 0) wrong(throws[0].at, "cannot have a throws clause");
  if (!isElementType(result)) wrong(declaration.result.at, `cannot have the type ${showType(result)}`);
  for (const owner of lookupOrder(symbol).slice(1)) {
    const isTaken = owner.methodsNamed(name).some((other) => other.parameterTypes.length === 0);
    if (isTaken) wrong(at, `cannot be named after a method of ${owner.name}`);
  }
  if (defaultValue) checkElementValue(memberEnv(symbol, false), defaultValue, result);
  if (annotationsWithin(result).has(symbol)) wrong(at, `cannot contain ${symbol.name} itself`);
}

/** The annotation interfaces that a value of the type holds, at any depth. */
function annotationsWithin(type: Type): Set<ClassSymbol> {
  const found = new Set<ClassSymbol>();
  const add = (next: Type): void => {
    if (next.kind === "array") add(next.element);
    else if (next.kind === "class" && next.symbol.classKind === "annotation") found.add(next.symbol);
  };
  add(type);
  for (const symbol of found) for (const method of symbol.methods) add(method.result);
  return found;
}

/** The annotation interface that `@Repeatable` names. */
export function containerOf(symbol: ClassSymbol): ClassSymbol | undefined {
  const repeatable = findAnnotation(symbol, "java.lang.annotation.Repeatable");
  const value = repeatable && valuesOf(repeatable).at(0);
  const type = value?.kind === "classLiteral" ? resolveType(symbol.env, value.type) : undefined;
  return type?.kind === "class" && type.symbol.classKind === "annotation" ? type.symbol : undefined;
}

/** JLS 9.6.3. */
function faultOfContainer(container: ClassSymbol, symbol: ClassSymbol): string | undefined {
  const value = container.methodsNamed("value").at(0);
  if (!value || !isSameType(value.result, arrayOf(symbol.rawType)))
    return `it needs an element ${symbol.name}[] value()`;
  const required = container.methods.find(
    (method) => method !== value && isAbstract(method) && !method.declaration?.defaultValue,
  );
  if (required) return `its element ${required.name} needs a default`;
  const retentionOf = (owner: ClassSymbol): number =>
    retentions.indexOf(listedConstants(owner, "Retention")?.[0] ?? "CLASS");
  if (retentionOf(container) < retentionOf(symbol)) return "its retention is shorter";
  const lacking = ["Documented", "Inherited"].find((name) => {
    const qualifiedName = `java.lang.annotation.${name}`;
    return findAnnotation(symbol, qualifiedName) && !findAnnotation(container, qualifiedName);
  });
  if (lacking) return `it is not @${lacking}`;
  return hasWiderTargets(container, symbol) ? "it has more targets" : undefined;
}

function hasWiderTargets(container: ClassSymbol, symbol: ClassSymbol): boolean {
  const [wide, narrow] = [container, symbol].map((owner) => listedConstants(owner, "Target"));
  const allowed = (narrow ?? declarationTargets).flatMap((target) => [target, ...(includedTargets[target] ?? [])]);
  return (wide ?? declarationTargets).some((target) => !allowed.includes(target));
}
