import type * as ast from "../../syntax/ast.js";
import { checkAs } from "../expressions/expression.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { isIgnoredAnnotation } from "../names/ignored-annotations.js";
import { resolveType } from "../names/resolve-type.js";
import { reportUnknownElement } from "../names/unknown-names.js";
import { isAbstract } from "../symbols/symbols.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { isClass, isString, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { repeated } from "./duplicates.js";

/** JLS 9.6.1. */
export function isElementType(type: Type): boolean {
  const single = type.kind === "array" ? type.element : type;
  if (single.kind !== "class") return single.kind === "primitive" || single.kind === "error";
  return (
    isString(single) || isClass(single, "java.lang.Class") || ["enum", "annotation"].includes(single.symbol.classKind)
  );
}

/** Checks an annotation's type and elements (JLS 9.7.1), and gives its interface unless it is ignored. */
export function resolveAnnotation(env: CodeEnv, node: ast.Annotation): ClassSymbol | undefined {
  if (isIgnoredAnnotation(env, node)) return undefined;
  const type = resolveType(env, node.type);
  if (type.kind !== "class" || type.symbol.classKind !== "annotation") {
    if (type.kind !== "error") report(env, node.type.at, "not-an-annotation", showType(type));
    return undefined;
  }
  const { symbol } = type;
  const declared = symbol.methods.filter(isAbstract);
  let hasUnknown = false;
  for (const { at, name, value } of node.elements) {
    const element = declared.find((method) => method.name === name);
    if (element) checkElementValue(env, value, element.result);
    else reportUnknownElement(env, at, name, symbol);
    hasUnknown ||= !element;
  }
  for (const { at, name } of repeated(node.elements)) report(env, at, "duplicate-element", name);
  const missing = declared
    .filter((method) => !method.declaration?.defaultValue && !node.elements.some(({ name }) => name === method.name))
    .map((method) => method.name);
  if (missing.length > 0 && !hasUnknown) report(env, node.at, "missing-element", symbol.name, missing.join(", "));
  return symbol;
}

export function checkElementValue(env: CodeEnv, node: ast.ElementValue, type: Type): void {
  if (type.kind === "error" || !isElementType(type)) return;
  const wrong = (): void => report(env, node.at, "bad-element-value", expectedValue(type));
  if (type.kind === "array") {
    for (const value of node.kind === "elementArray" ? node.values : [node])
      checkElementValue(env, value, type.element);
  } else if (node.kind === "elementArray") {
    wrong();
  } else if (node.kind === "annotation") {
    const symbol = resolveAnnotation(env, node);
    if (symbol && (type.kind !== "class" || symbol !== type.symbol)) wrong();
  } else if (type.kind === "class" && type.symbol.classKind === "annotation") {
    wrong();
  } else {
    const value = checkAs(env, node, type);
    if (value.kind !== "error" && value.type.kind !== "error" && !isFixedValue(value, node)) wrong();
  }
}

function isFixedValue(value: Expression, node: ast.Expression): boolean {
  if (value.kind !== "field") return value.kind === "constant" || node.kind === "classLiteral";
  return !value.receiver && value.field.owner.enumConstants.includes(value.field);
}

function expectedValue(type: Type): string {
  if (type.kind !== "class" || isString(type)) return `a constant of type ${showType(type)}`;
  if (type.symbol.classKind === "annotation") return `an annotation @${type.symbol.name}`;
  return type.symbol.classKind === "enum" ? `a constant of the enum ${type.symbol.name}` : "a class literal";
}
