import type * as ast from "../../syntax/ast.js";
import { standInForImport } from "../missing/stand-ins.js";
import { qualify } from "../symbols/class-table.js";
import { memberClasses, memberFields, memberMethods } from "../symbols/inheritance.js";
import { isStatic } from "../symbols/symbols.js";
import { isBinding } from "../interop/annotations.js";
import type { ClassSymbol, FieldSymbol, Member, MethodSymbol } from "../symbols/symbols.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isAccessible } from "./access.js";
import { type Env, type Unit } from "./env.js";
import { isIgnoredImport } from "./ignored-packages.js";

export function dotted(name: readonly ast.Identifier[]): string {
  return name.map((part) => part.name).join(".");
}

/** A top-level class, as code in `env` may name it. The runtime's internals are hidden from other code. */
export function findTopLevel(env: Env, packageName: string, name: string): ClassSymbol | undefined {
  if (packageName.startsWith("moonbean.internal") && env.unit.provenance !== "runtime") return undefined;
  const symbol = env.table.find(qualify(packageName, name));
  return symbol?.declaration.isImplicit ? undefined : symbol;
}

/** The class that a fully qualified name in an import stands for. */
export function findImportedClass(env: Env, name: readonly ast.Identifier[]): ClassSymbol | undefined {
  let found: ClassSymbol | undefined;
  for (let index = 1; index < name.length; index++) {
    const simple = name[index].name;
    if (found) {
      found = memberClasses(found, simple)[0];
      if (!found) return undefined;
    } else {
      found = findTopLevel(env, dotted(name.slice(0, index)), simple);
    }
  }
  return found;
}

/** The classes that a simple name may mean at the level of the file: more than one is ambiguous (JLS 6.4.1). */
export function findInUnit(env: Env, name: string): readonly ClassSymbol[] {
  const { unit, table, diagnostics } = env;
  let found = unit.typeNames.get(name);
  if (!found) {
    found = [...new Set(searchUnit({ unit, table, diagnostics }, name))];
    if (found.length > 0) unit.typeNames.set(name, found);
  }
  return found;
}

function searchUnit(env: Env, name: string): ClassSymbol[] {
  const { imports } = env.unit.tree;
  const usable = (symbols: readonly (ClassSymbol | undefined)[]): ClassSymbol[] =>
    symbols.filter((symbol): symbol is ClassSymbol => symbol !== undefined && isAccessible(env, symbol));
  const fromPackage = (packageName: string): ClassSymbol | undefined => findTopLevel(env, packageName, name);
  const levels: (() => ClassSymbol[])[] = [
    () =>
      usable([env.table.declared(qualify(env.unit.packageName, name))]).filter(
        (symbol) => symbol.env.unit === env.unit && !symbol.declaration.isImplicit,
      ),
    () =>
      imports
        .filter((node) => node.kind === "single" && node.name.at(-1)?.name === name)
        .flatMap((node) => findImportedClass(env, node.name) ?? standInForImport(env, node.name) ?? [])
        .slice(0, 1),
    () => staticImports(env, "staticSingle", name, memberClasses),
    () => usable([fromPackage(env.unit.packageName)]),
    () =>
      bindingsLast([
        ...usable([fromPackage("java.lang")]),
        ...imports
          .filter((node) => node.kind === "onDemand")
          .flatMap((node) => {
            const owner = findImportedClass(env, node.name);
            return usable(owner ? [owner.memberClasses.get(name)] : [fromPackage(dotted(node.name))]);
          }),
        ...staticImports(env, "staticOnDemand", name, memberClasses),
      ]),
    () => {
      const packages = hasModuleImport(env.unit) ? env.table.packageNames() : [];
      return usable(
        packages.filter((known) => known.startsWith("java.") && importsModuleOf(env.unit, known)).map(fromPackage),
      );
    },
  ];
  for (const level of levels) {
    const found = level();
    if (found.length > 0) return found;
  }
  return [];
}

/** An engine's bindings gain classes from release to release, which must not make a program's names ambiguous. */
function bindingsLast(candidates: ClassSymbol[]): ClassSymbol[] {
  const others = candidates.filter((one) => !isBinding(one));
  return others.length > 0 ? others : candidates;
}

function hasModuleImport({ tree }: Unit): boolean {
  return tree.classes[0]?.isImplicit || tree.imports.some((node) => node.kind === "module");
}

/** Whether the file imports the module that has the package. A compact source file imports `java.base` implicitly. */
export function importsModuleOf({ tree }: Unit, packageName: string): boolean {
  const module = packageName === "java.util.logging" ? "java.logging" : "java.base";
  if (module === "java.base" && tree.classes[0]?.isImplicit) return true;
  return tree.imports.some(({ kind, name }) => kind === "module" && [module, "java.se"].includes(dotted(name)));
}

function staticImports<M extends Member>(
  env: Env,
  kind: "staticSingle" | "staticOnDemand",
  name: string,
  members: (owner: ClassSymbol, name: string) => readonly M[],
): M[] {
  const found: M[] = [];
  for (const node of env.unit.tree.imports) {
    if (node.kind !== kind || (kind === "staticSingle" && node.name.at(-1)?.name !== name)) continue;
    const owner = findImportedClass(env, kind === "staticSingle" ? node.name.slice(0, -1) : node.name);
    for (const member of owner ? members(owner, name) : []) {
      if (isStatic(member) && isAccessible(env, member) && !found.includes(member)) found.push(member);
    }
  }
  return found;
}

export function staticMembers(owner: ClassSymbol, name: string): Member[] {
  return [...memberFields(owner, name), ...memberMethods(owner, name), ...memberClasses(owner, name)].filter(isStatic);
}

export function importedFields(env: Env, name: string): FieldSymbol[] {
  const single = staticImports(env, "staticSingle", name, memberFields);
  return single.length > 0 || isImportedFromMissing(env, name)
    ? single
    : staticImports(env, "staticOnDemand", name, memberFields);
}

export function importedMethods(env: Env, name: string): MethodSymbol[] {
  const single = staticImports(env, "staticSingle", name, memberMethods);
  return single.length > 0 || isImportedFromMissing(env, name)
    ? single
    : staticImports(env, "staticOnDemand", name, memberMethods);
}

/** A single import shadows those on demand, even if a library's file makes it from a missing class. */
function isImportedFromMissing(env: Env, name: string): boolean {
  const isFromMissing = ({ kind, name: path }: ast.Import): boolean =>
    kind === "staticSingle" && path.at(-1)?.name === name && !findImportedClass(env, path.slice(0, -1));
  return env.unit.provenance === "sourcepath" && env.unit.tree.imports.some(isFromMissing);
}

/** The classes from which the file may import a static member of this name. In a library, some may be missing. */
export function staticImportOwners(env: Env, name: string): ClassSymbol[] {
  return env.unit.tree.imports.flatMap(({ kind, name: written }) => {
    const isSingle = kind === "staticSingle" && written.at(-1)?.name === name;
    const path = isSingle ? written.slice(0, -1) : written;
    return isSingle || kind === "staticOnDemand"
      ? (findImportedClass(env, path) ?? standInForImport(env, path) ?? [])
      : [];
  });
}

/** Whether a failed import may account for this simple name being unknown. */
export function isImportedInVain(env: Env, name: string, isClass: boolean): boolean {
  if (env.unit.provenance !== "user") return false;
  return env.unit.tree.imports.some((node) => {
    if (isIgnoredImport(node)) return false;
    const isNamed = node.name.at(-1)?.name === name;
    if (node.kind === "single") return isNamed && !findImportedClass(env, node.name);
    if (node.kind === "staticSingle") {
      const owner = isNamed ? findImportedClass(env, node.name.slice(0, -1)) : undefined;
      if (owner?.isResolvingMembers) return false;
      return isNamed && !(owner && staticMembers(owner, name).some((member) => isAccessible(env, member)));
    }
    if (node.kind === "module" || (node.kind === "onDemand" && !isClass)) return false;
    const owner = findImportedClass(env, node.name);
    if (owner) return hasBrokenAncestor(owner.rawType);
    const imported = dotted(node.name);
    return !env.table.hasPackage(imported) || env.table.isUnparsed(qualify(imported, name));
  });
}
