import type * as ast from "../../syntax/ast.js";
import { missingAncestorOf } from "../missing/missing-code.js";
import { memberEnv, report } from "../names/env.js";
import type { CodeEnv, DeclaredType, Env, InnerAnnotations, Unit } from "../names/env.js";
import { scopingStep } from "../names/scoping-step.js";
import { reportUnknownOverridden } from "../names/unknown-names.js";
import type { ClassTable } from "../symbols/class-table.js";
import { methodEnv } from "../symbols/declare-members.js";
import { functionTypeOf } from "../symbols/function-type.js";
import { overriddenBy } from "../symbols/inheritance.js";
import { isConstructor, isStatic, showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { containerOf } from "./annotation-interfaces.js";
import { listedConstants } from "./annotation-lookup.js";
import { hasKnownParameters } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { resolveAnnotation } from "./element-values.js";

/** The constants of `ElementType` that let an annotation stand on each kind of declaration (JLS 9.6.4.1, 9.7.4). */
const targets = {
  "a class or interface": ["TYPE", "TYPE_USE"],
  "an annotation interface": ["TYPE", "ANNOTATION_TYPE", "TYPE_USE"],
  "a field": ["FIELD", "TYPE_USE"],
  "a record component": ["RECORD_COMPONENT", "FIELD", "METHOD", "PARAMETER", "TYPE_USE"],
  "a method": ["METHOD", "TYPE_USE"],
  "a void method": ["METHOD"],
  "a constructor": ["CONSTRUCTOR", "TYPE_USE"],
  "a parameter": ["PARAMETER", "TYPE_USE"],
  "a local variable": ["LOCAL_VARIABLE", "TYPE_USE"],
  "a local variable declared with var": ["LOCAL_VARIABLE"],
  "a package": ["PACKAGE"],
  "a type": ["TYPE_USE"],
  "a type parameter": ["TYPE_PARAMETER", "TYPE_USE"],
} satisfies Record<string, readonly string[]>;

type Place = keyof typeof targets;

/** The annotations of a declaration that are applicable to it, by qualified name. */
type Present = ReadonlyMap<string, ast.Annotation>;

/** JLS 9.7, for a class and its members. */
export function checkAnnotations(check: ClassCheck): void {
  const { symbol } = check;
  const place = symbol.classKind === "annotation" ? "an annotation interface" : "a class or interface";
  const functional = checkList(symbol.env, symbol.declaration.modifiers, place).get("java.lang.FunctionalInterface");
  if (functional && !functionTypeOf(symbol.type) && !hasBrokenAncestor(symbol.type)) {
    check.report(functional.at, "not-functional-interface", symbol.name);
  }
  const components = new Set(symbol.components);
  for (const field of symbol.fields) {
    const { declaration, type } = field;
    if (declaration.modifiers.annotations.length === 0) continue;
    const place = components.has(field) ? "a record component" : "a field";
    const declared = "type" in declaration ? { node: declaration.type, type } : undefined;
    const env = { ...memberEnv(symbol, isStatic(field)), initializing: { at: field.at } };
    const present = checkList(env, declaration.modifiers, place, declared);
    // A component's annotation passes to its accessor, which takes no arguments.
    if (present.has("java.lang.SafeVarargs")) check.report(field.at, "bad-safe-varargs", `${field.name}()`, false);
  }
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    if (method.declaration) checkMethod(check, method, method.declaration);
  }
}

export function checkInnerAnnotations({ env, annotations, place, declared }: InnerAnnotations): void {
  checkList(env, { annotations }, place, declared);
}

/** JLS 7.4.1. */
export function checkPackageAnnotations(table: ClassTable, unit: Unit): void {
  const { packageAnnotations: annotations } = unit.tree;
  if (!annotations) return;
  const env: Env = { table, diagnostics: table.diagnostics, unit };
  checkList(env, { annotations }, "a package");
  const first = table.userUnits.find((one) => one.packageName === unit.packageName && one.tree.packageAnnotations);
  if (first !== unit) report(env, annotations[0].at, "repeated-annotation", annotations[0].type.name);
}

function fits(symbol: ClassSymbol, allowed: readonly string[]): boolean {
  const listed = listedConstants(symbol, "Target");
  return listed ? listed.some((target) => allowed.includes(target)) : allowed.some((target) => target !== "TYPE_USE");
}

/** `declared` is the type that follows the annotations, when they are a declaration's. */
function checkList(
  outer: Env,
  { annotations }: Pick<ast.Modifiers, "annotations">,
  place: Place,
  declared?: DeclaredType,
): Present {
  // Element values are checked as code, which needs an enclosing class. `Object` is used, as it grants no special
  // access.
  const env: CodeEnv = { ...outer, owner: outer.owner ?? outer.table.object.symbol };
  const present = new Map<string, ast.Annotation>();
  const repeats = new Map<ClassSymbol, ClassSymbol>();
  const step = declared && scopingStep(declared.node, declared.type);
  const ofDeclaration = targets[place].filter((target) => target !== "TYPE_USE");
  for (const node of annotations) {
    const symbol = resolveAnnotation(env, node);
    if (!symbol) continue;
    if (!fits(symbol, targets[place])) {
      report(env, node.at, "annotation-target", symbol.name, place);
    } else if (step && !fits(symbol, ofDeclaration)) {
      report(env, step.at, "annotated-qualifier", step.name);
    } else if (!present.has(symbol.qualifiedName)) {
      present.set(symbol.qualifiedName, node);
    } else {
      const container = containerOf(symbol);
      if (container && fits(container, targets[place])) repeats.set(container, symbol);
      else report(env, node.at, "repeated-annotation", symbol.name);
    }
  }
  for (const [container, symbol] of repeats) {
    const written = present.get(container.qualifiedName);
    if (written) report(env, written.at, "container-beside-repeats", container.name, symbol.name);
  }
  return present;
}

function checkMethod(check: ClassCheck, method: MethodSymbol, declaration: ast.MethodDeclaration): void {
  for (const [index, { modifiers, type: node }] of declaration.parameters.entries()) {
    if (modifiers.annotations.length === 0) continue;
    checkList(methodEnv(method), modifiers, "a parameter", { node, type: method.parameterTypes[index] });
  }
  if (declaration.modifiers.annotations.length === 0) return;
  const env = methodEnv(method);
  const asMethod = method.result.kind === "void" ? "a void method" : "a method";
  const declared = declaration.result && { node: declaration.result, type: method.result };
  const present = checkList(env, declaration.modifiers, isConstructor(method) ? "a constructor" : asMethod, declared);
  const override = present.get("java.lang.Override");
  if (override && overridesNothing(method)) reportUnknownOverridden(env, override.at, method);
  if (present.has("java.lang.SafeVarargs")) {
    const isFixed =
      isConstructor(method) || (["static", "final", "private"] as const).some((word) => method.modifiers.has(word));
    if (!method.isVarargs || !isFixed)
      check.report(method.at, "bad-safe-varargs", showMethod(method), method.isVarargs);
  }
}

/** JLS 9.6.4.4. */
function overridesNothing(method: MethodSymbol): boolean {
  const { owner, name, parameterTypes } = method;
  if (isStatic(method)) return !overriddenBy(method).some((other) => !isStatic(other));
  if (parameterTypes.length === 0 && owner.components.some((component) => component.name === name)) return false;
  return (
    hasKnownParameters(method) &&
    !hasBrokenAncestor(owner.type) &&
    !missingAncestorOf(owner) &&
    overriddenBy(method).length === 0
  );
}
