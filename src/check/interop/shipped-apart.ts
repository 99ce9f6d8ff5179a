import type { ClassCheck } from "../declarations/class-check.js";
import type { CodeNode } from "../flow/children.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import { isHostClass, isHostField, isHostMethod } from "./annotations.js";

/** For a top-level package, the others whose modules may be missing where its code runs. */
export type ShippedApart = ReadonlyMap<string, readonly string[]>;

/** Warns once for each class whose module this class needs but may not find. */
export function checkShippedApart({ symbol, report }: ClassCheck, nodes: readonly CodeNode[]): void {
  const missing = symbol.env.table.shippedApart.get(rootPackageOf(symbol));
  if (!missing) return;
  const uses = [
    ...symbol.supertypes.map((type) => ({ at: symbol.declaration.at, used: type.symbol })),
    ...nodes.flatMap((node) => neededBy(node).map((used) => ({ at: node.at, used }))),
  ];
  const reported = new Set<ClassSymbol>();
  for (const { at, used } of uses.sort((a, b) => a.at - b.at)) {
    if (!missing.includes(rootPackageOf(used)) || reported.has(used.topLevel)) continue;
    reported.add(used.topLevel);
    report(at, "class-not-shipped", used.topLevel.qualifiedName, symbol.topLevel.qualifiedName);
  }
}

function rootPackageOf(symbol: ClassSymbol): string {
  return symbol.packageName.split(".")[0];
}

/** A constant is copied into the code that uses it, and a binding is no module, so neither needs a class. */
function neededBy(node: CodeNode): readonly ClassSymbol[] {
  if (node.kind === "call" || node.kind === "new") return isHostMethod(node.method) ? [] : [node.method.owner];
  if (node.kind === "field") return isHostField(node.field) ? [] : [node.field.owner];
  if (node.kind === "classLiteral") return classesOf(node.of);
  if (node.kind === "instanceOf") return classesOf(node.pattern.type);
  return node.kind === "cast" ? classesOf(node.type).filter((one) => !isHostClass(one)) : [];
}
