import type { ClassCheck } from "../declarations/class-check.js";
import type { CodeNode } from "../flow/children.js";
import type { FieldSymbol, LocalSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { classesOf } from "../types/substitution.js";
import { showType, type Type } from "../types/type.js";
import { isHostField, plainRecordOf } from "./annotations.js";
import { isTableCollection } from "./crossing.js";

/** The methods of `List` and `Map` that change the collection. */
const CHANGING = /^(add|put|remove|retain|replace|compute|merge$|set$|clear$|sort$)/;

/** Warns where a collection in a field of a Lua table is not shared as it seems to be. */
export function checkCollectionFields({ symbol, report }: ClassCheck, nodes: readonly CodeNode[]): void {
  for (const { type, at } of symbol.fields.filter(isHostField)) {
    if (isCollection(type) && !isTableCollection(type)) report(at, "field-not-table", showType(type));
  }
  const stored = nodes.flatMap(storedBy);
  for (const node of stored.length > 0 ? nodes : []) {
    if (node.kind !== "call" || !node.receiver || !CHANGING.test(node.method.name)) continue;
    const variable = variableOf(node.receiver);
    const isStored = stored.some((value) => variableOf(value) === variable && value.at < node.at);
    if (variable && isStored) report(node.at, "change-not-shared", variable.name);
  }
}

function isCollection(type: Type): boolean {
  const ancestors = classesOf(type).flatMap((one) => [...one.ancestors]);
  return ancestors.some(({ qualifiedName }) => /^java\.util\.(Collection|Map)$/.test(qualifiedName));
}

/** The collections that the node stores in tables. */
function storedBy(node: CodeNode): readonly Expression[] {
  if (node.kind === "new" && plainRecordOf(node.type))
    return node.arguments.filter((_, index) => isTableCollection(node.parameterTypes[index]));
  if (node.kind !== "assign" || node.target.kind !== "field") return [];
  return isHostField(node.target.field) && isTableCollection(node.target.type) ? [node.value] : [];
}

function variableOf(node: Expression): LocalSymbol | FieldSymbol | undefined {
  if (node.kind === "local") return node.variable;
  return node.kind === "field" && !isHostField(node.field) ? node.field : undefined;
}
