import type * as ast from "../../syntax/ast.js";
import { resolveType } from "../names/resolve-type.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { isClass } from "../types/type.js";

/** The annotation of that type on a class. One of that simple name that cannot be resolved counts too. */
export function findAnnotation(symbol: ClassSymbol, qualifiedName: string): ast.Annotation | undefined {
  return symbol.declaration.modifiers.annotations.find((node) => {
    if (!qualifiedName.endsWith(`.${node.type.name}`)) return false;
    const type = resolveType(symbol.env, node.type);
    return type.kind === "error" || isClass(type, qualifiedName);
  });
}

/** The values of an annotation's only element, be they in braces or not. */
export function valuesOf(node: ast.Annotation): readonly ast.ElementValue[] {
  return node.elements.flatMap(({ value }) => (value.kind === "elementArray" ? value.values : [value]));
}

/** The enum constants that a meta-annotation lists. Undefined when the class has no such annotation. */
export function listedConstants(symbol: ClassSymbol, metaAnnotation: "Target" | "Retention"): string[] | undefined {
  const node = findAnnotation(symbol, `java.lang.annotation.${metaAnnotation}`);
  return node && valuesOf(node).flatMap(nameOfConstant);
}

function nameOfConstant(value: ast.ElementValue): string[] {
  if (value.kind === "parenthesized") return nameOfConstant(value.expression);
  return "name" in value ? [value.name] : [];
}
