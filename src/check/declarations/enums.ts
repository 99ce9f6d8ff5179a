import { constantOf } from "../fields.js";
import { initializerCode } from "../flow/class-code.js";
import { isStatic } from "../symbols/symbols.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { showOwned } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";
import { bodiesOf, nodesIn } from "./code-walk.js";
import { firstUnimplemented } from "./inherited-methods.js";

/** JLS 8.9. */
export function checkEnum(check: ClassCheck): void {
  const { symbol, report } = check;
  const enumClass = symbol.nesting === "anonymous" ? symbol.superclass?.symbol : symbol;
  if (enumClass?.classKind !== "enum") return;
  checkStaticReferences(check, enumClass);
  const missing = symbol === enumClass && !symbol.modifiers.has("final") && firstUnimplemented(symbol);
  if (!missing) return;
  for (const { at, name, body } of symbol.declaration.constants) {
    if (!body) report(at, "abstract-enum-constant", name, showOwned(missing));
  }
}

/** The constants are created before any other static field is set (JLS 8.9.2). */
function checkStaticReferences({ symbol, report }: ClassCheck, enumClass: ClassSymbol): void {
  for (const node of nodesIn([...bodiesOf(symbol.constructors), ...initializerCode(symbol, false)])) {
    if (node.kind !== "field" || !isStatic(node.field)) continue;
    const { field } = node;
    const isOwn = field.owner === enumClass || field.owner === symbol;
    if (isOwn && constantOf(field) === undefined) report(node.at, "enum-static-reference", field.name);
  }
}
