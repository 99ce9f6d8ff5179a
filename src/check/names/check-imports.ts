import type * as ast from "../../syntax/ast.js";
import { memberClasses } from "../symbols/inheritance.js";
import { isStatic } from "../symbols/symbols.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { isAccessible, reportInaccessible } from "./access.js";
import { report } from "./env.js";
import type { Env } from "./env.js";
import { isIgnoredImport } from "./ignored-packages.js";
import { dotted, findImportedClass, staticMembers } from "./imports.js";
import { reportOutsideSubset } from "./outside-subset.js";
import { reportUnknownClass, reportUnknownMember, reportUnknownPackage } from "./unknown-names.js";

/** The modules of the platform of which the subset has nothing, without `java.`. */
const otherModules = (
  "compiler datatransfer desktop instrument management management.rmi naming net.http prefs rmi scripting " +
  "security.jgss security.sasl smartcardio sql sql.rowset transaction.xa xml xml.crypto"
).split(" ");

/** JLS 7.5. Names are looked up in the imports lazily, so this is the one place that reports a wrong import. */
export function checkImports(env: Env): void {
  const taken = new Map<string, ClassSymbol>(env.unit.classes.map((symbol) => [symbol.name, symbol]));
  // Two static imports may bring classes of one name, which is then ambiguous.
  const takenStatically = new Map<string, ClassSymbol>();
  for (const node of env.unit.tree.imports) {
    const last = node.name[node.name.length - 1];
    if (isIgnoredImport(node) && !findImportedClass(env, node.name)) continue;
    switch (node.kind) {
      case "single": {
        const symbol = importedClass(env, node.name);
        const other = taken.get(last.name) ?? takenStatically.get(last.name);
        if (symbol && other && other !== symbol) report(env, node.at, "import-clash", last.name);
        else if (symbol) taken.set(last.name, symbol);
        break;
      }
      case "onDemand":
        if (findImportedClass(env, node.name)) checkAccess(env, node.name);
        else if (!env.table.hasPackage(dotted(node.name))) reportUnknownPackage(env, node.at, dotted(node.name));
        break;
      case "staticOnDemand":
        importedClass(env, node.name);
        break;
      case "staticSingle": {
        const owner = importedClass(env, node.name.slice(0, -1));
        if (owner) checkStaticImport(env, owner, last);
        const symbol = owner && memberClasses(owner, last.name).find((one) => isStatic(one) && isAccessible(env, one));
        if (symbol && (taken.get(last.name) ?? symbol) !== symbol) report(env, node.at, "import-clash", last.name);
        else if (symbol) takenStatically.set(last.name, symbol);
        break;
      }
      case "module":
        checkModuleImport(env, node.at, dotted(node.name));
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
  } else if (checkAccess(env, name) && symbol.qualifiedName !== dotted(name)) {
    report(env, last.at, "non-canonical-import", symbol.qualifiedName);
  }
  return symbol;
}

/** Whether each class along the name is accessible. */
function checkAccess(env: Env, name: readonly ast.Identifier[]): boolean {
  return name.every(({ at }, index) => {
    const symbol = findImportedClass(env, name.slice(0, index + 1));
    if (!symbol || isAccessible(env, symbol)) return true;
    reportInaccessible(env, at, symbol, symbol.name);
    return false;
  });
}

function checkModuleImport(env: Env, at: number, name: string): void {
  if (otherModules.some((other) => name === `java.${other}`)) reportOutsideSubset(env, at, `module ${name}`);
  else if (!["java.base", "java.logging", "java.se"].includes(name)) report(env, at, "unknown-module", name);
}

/** JLS 7.1: a package cannot have both a class and a subpackage of one name. */
export function checkPackageName(env: Env): void {
  const { packageName } = env.unit.tree;
  for (let length = 2; length <= packageName.length; length++) {
    const name = dotted(packageName.slice(0, length));
    if (env.table.find(name)) report(env, packageName[0].at, "package-named-as-class", name);
  }
}

function checkStaticImport(env: Env, owner: ClassSymbol, { name, at }: ast.Identifier): void {
  const members = staticMembers(owner, name);
  if (members.length === 0) reportUnknownMember(env, at, "static member", name, owner.rawType);
  else if (!members.some((member) => isAccessible(env, member))) reportInaccessible(env, at, members[0], name);
}
