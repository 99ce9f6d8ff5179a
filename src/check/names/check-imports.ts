import type * as ast from "../../syntax/ast.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { isAccessible, reportInaccessible } from "./access.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { dotted, findImportedClass, staticMembers } from "./imports.js";
import { reportUnknownClass, reportUnknownMember, reportUnknownPackage } from "./unknown-names.js";

/** JLS 7.5. Names are looked up in the imports lazily, so this is the one place that reports a wrong import. */
export function checkImports(env: Env): void {
  const taken = new Map<string, ClassSymbol>(env.unit.classes.map((symbol) => [symbol.name, symbol]));
  for (const node of env.unit.tree.imports) {
    const last = node.name[node.name.length - 1];
    switch (node.kind) {
      case "single": {
        const symbol = importedClass(env, node.name);
        if (symbol && (taken.get(last.name) ?? symbol) !== symbol) report(env, node.at, "import-clash", last.name);
        else if (symbol) taken.set(last.name, symbol);
        break;
      }
      case "onDemand":
        if (!findImportedClass(env, node.name) && !env.table.hasPackage(dotted(node.name))) {
          reportUnknownPackage(env, node.at, dotted(node.name));
        }
        break;
      case "staticOnDemand":
        importedClass(env, node.name);
        break;
      case "staticSingle": {
        const owner = importedClass(env, node.name.slice(0, -1));
        if (owner) checkStaticImport(env, owner, last);
        break;
      }
      case "module":
        if (!["java.base", "java.se"].includes(dotted(node.name)))
          report(env, node.at, "unknown-module", dotted(node.name));
        break;
    }
  }
}

function importedClass(env: Env, name: readonly ast.Identifier[]): ClassSymbol | undefined {
  const symbol = findImportedClass(env, name);
  const last = name[name.length - 1];
  if (!symbol) {
    const owner = findImportedClass(env, name.slice(0, -1));
    if (owner) reportUnknownMember(env, last.at, "class", last.name, owner.rawType);
    else reportUnknownClass(env, last.at, last.name, dotted(name.slice(0, -1)));
  } else if (!isAccessible(env, symbol)) {
    reportInaccessible(env, last.at, symbol, symbol.name);
  } else if (symbol.qualifiedName !== dotted(name)) {
    report(env, last.at, "non-canonical-import", symbol.qualifiedName);
  }
  return symbol;
}

function checkStaticImport(env: Env, owner: ClassSymbol, { name, at }: ast.Identifier): void {
  const members = staticMembers(owner, name);
  if (members.length === 0) reportUnknownMember(env, at, "static member", name, owner.rawType);
  else if (!members.some((member) => isAccessible(env, member))) reportInaccessible(env, at, members[0], name);
}
