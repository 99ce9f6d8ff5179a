import type * as ast from "../../syntax/ast.js";
import { memberEnv, report } from "../names/env.js";
import type { CodeEnv, InnerAnnotations } from "../names/env.js";
import { reportUnknownOverridden } from "../names/unknown-names.js";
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
  "a type": ["TYPE_USE"],
  "a type parameter": ["TYPE_PARAMETER", "TYPE_USE"],
} satisfies Record<string, readonly string[]>;

type Place = keyof typeof targets;

/** The well-placed annotations of a declaration, by qualified name. */
type Present = ReadonlyMap<string, ast.Annotation>;

/** JLS 9.7, for a class and its members. */
export function checkAnnotations(check: ClassCheck): void {
  const { symbol } = check;
  const outside: CodeEnv = { ...symbol.env, owner: symbol.enclosing ?? symbol };
  const place = symbol.classKind === "annotation" ? "an annotation interface" : "a class or interface";
  const functional = checkList(outside, symbol.declaration.modifiers, place).get("java.lang.FunctionalInterface");
  if (functional && !functionTypeOf(symbol.type) && !hasBrokenAncestor(symbol.type)) {
    check.report(functional.at, "not-functional-interface", symbol.name);
  }
  const components = new Set(symbol.components);
  for (const field of symbol.fields) {
    const { modifiers } = field.declaration;
    if (modifiers.annotations.length === 0) continue;
    checkList(memberEnv(symbol, isStatic(field)), modifiers, components.has(field) ? "a record component" : "a field");
  }
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    if (method.declaration) checkMethod(check, method, method.declaration);
  }
}

export function checkInnerAnnotations({ env, annotations, place }: InnerAnnotations): void {
  // The header of a top-level class has no class around it.
  checkList({ ...env, owner: env.owner ?? env.unit.classes[0] }, { annotations }, place);
}

function checkList(env: CodeEnv, modifiers: Pick<ast.Modifiers, "annotations">, place: Place): Present {
  const present = new Map<string, ast.Annotation>();
  const fits = (symbol: ClassSymbol): boolean =>
    listedConstants(symbol, "Target")?.some((target) => targets[place].includes(target)) ?? place !== "a type";
  for (const node of modifiers.annotations) {
    const symbol = resolveAnnotation(env, node);
    if (!symbol) continue;
    if (!fits(symbol)) {
      report(env, node.at, "annotation-target", symbol.name, place);
    } else if (!present.has(symbol.qualifiedName)) {
      present.set(symbol.qualifiedName, node);
    } else {
      const container = containerOf(symbol);
      if (!container || !fits(container)) report(env, node.at, "repeated-annotation", symbol.name);
    }
  }
  return present;
}

function checkMethod(check: ClassCheck, method: MethodSymbol, declaration: ast.MethodDeclaration): void {
  for (const { modifiers } of declaration.parameters)
    if (modifiers.annotations.length > 0) checkList(methodEnv(method), modifiers, "a parameter");
  if (declaration.modifiers.annotations.length === 0) return;
  const env = methodEnv(method);
  const asMethod = method.result.kind === "void" ? "a void method" : "a method";
  const present = checkList(env, declaration.modifiers, isConstructor(method) ? "a constructor" : asMethod);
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
  return hasKnownParameters(method) && !hasBrokenAncestor(owner.type) && overriddenBy(method).length === 0;
}
