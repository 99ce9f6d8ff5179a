import type * as ast from "../../syntax/ast.js";
import type { Type } from "../types/type.js";

/**
 * Finds the last step of a qualified type name whose qualifier is only a scope, not the type of an enclosing instance.
 * No type annotation may be written in that qualifier (JLS 9.7.4). In `java.util.Map.Entry` the step is `Entry`, and
 * `Outer.Inner` has none. `type` is what the node resolves to.
 */
export function scopingStep(node: ast.TypeNode, type: Type): ast.NamedTypeNode | undefined {
  if (node.kind === "arrayType") return type.kind === "array" ? scopingStep(node.element, type.element) : undefined;
  if (node.kind !== "namedType" || !node.qualifier || type.kind !== "class") return undefined;
  const { isInnerMember, enclosing } = type.symbol;
  return isInnerMember && enclosing ? scopingStep(node.qualifier, enclosing.rawType) : node;
}
