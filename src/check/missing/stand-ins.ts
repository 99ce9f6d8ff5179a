// A stand-in is a class without members. For the JDK it has the real class's type parameters and supertypes. Of any
// other class only the name is known, and it is declared as an interface, so that any class may implement it.
import { memoize } from "../../algorithms/memoize.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import type { CompilationUnit, Identifier } from "../../syntax/ast.js";
import { parseUnit } from "../../syntax/parse.js";
import { type Env, newUnit } from "../names/env.js";
import { dotted, findImportedClass } from "../names/imports.js";
import { jdkHeaderOf, jdkSubclassesOf } from "../names/jdk/names.js";
import { type ClassTable, qualify } from "../symbols/class-table.js";
import { declareClass } from "../symbols/declare-class.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { isUnknown, missingAncestorOf, toleratesMissing } from "./missing-code.js";

/** Only its spelling tells a missing class from a package. */
export function isSpeltAsClass(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The name of a member class has `$` in it, and its stand-in is a top-level class of that name. */
function standIn(table: ClassTable, packageName: string, name: string, key?: string): ClassSymbol {
  return memoize(table.missing.standIns, key ?? qualify(packageName, name), () => {
    const header = jdkHeaderOf(qualify(packageName, name));
    const declaration = header ? header.replace(/^\w+/, (keyword) => `${keyword} ${name}`) : `interface ${name}`;
    const text = `${packageName && `package ${packageName};`} public ${declaration} {}`;
    const path = `${qualify(packageName, name).replaceAll(".", "/")}.java`;
    const tree = parseUnit(new SourceFile(path, text), table.diagnostics) as CompilationUnit;
    const unit = { ...newUnit(tree, "runtime", false), standsIn: header ? "jdk" : "unknown" } as const;
    return declareClass(tree.classes[0], { table, diagnostics: table.diagnostics, unit }, "topLevel");
  });
}

/** The stand-in for what an import names, given that it names no class of the build. */
export function standInForImport(env: Env, path: readonly Identifier[]): ClassSymbol | undefined {
  if (!toleratesMissing(env) || env.table.isUnparsed(dotted(path))) return undefined;
  const names = path.map(({ name }) => name);
  const first = names.findIndex((name, index) => isSpeltAsClass(name) || index === names.length - 1);
  return standIn(env.table, names.slice(0, first).join("."), names.slice(first).join("$"));
}

/** The stand-in for a member class that `owner` would declare or inherit, if missing code can explain its absence. */
export function standInForMember(env: Env, owner: ClassSymbol, name: string): ClassSymbol | undefined {
  if (!toleratesMissing(env)) return undefined;
  const inJdk = [...owner.ancestors].find((one) => jdkHeaderOf(qualify(one.packageName, nestedName(one, name))));
  const source = inJdk ?? missingAncestorOf(owner);
  return source && standIn(env.table, source.packageName, nestedName(source, name));
}

function nestedName({ qualifiedName, packageName }: ClassSymbol, name: string): string {
  return `${qualifiedName.slice(qualify(packageName, "").length).replaceAll(".", "$")}$${name}`;
}

/** `packageName` is undefined for a simple name. */
export function standInFor(env: Env, packageName: string | undefined, name: string): ClassSymbol {
  if (packageName !== undefined) return standIn(env.table, packageName, name);
  return memoize(env.unit.standInNames, name, () => standInForName(env, name));
}

/**
 * The stand-in for a simple name that no single import explains. It may be in the file's package or in any that is
 * imported on demand. Every file must come to the same stand-in, or a method would not override what it does in Java.
 */
function standInForName(env: Env, name: string): ClassSymbol {
  const { table, unit } = env;
  for (let owner = env.owner; owner; owner = owner.enclosing) {
    const inherited = owner.hasSettledAncestors ? standInForMember(env, owner, name) : undefined;
    if (inherited && !isUnknown(inherited)) return inherited;
  }
  const imported = unit.tree.imports.flatMap((node) => (node.kind === "onDemand" ? dotted(node.name) : []));
  const packages = [...imported.filter((one) => !table.hasPackage(one)), unit.packageName, ...imported, "java.lang"];
  const isNamedInFull = (packageName: string): boolean => {
    const whole = new RegExp(`(?<![\\w.])${qualify(packageName, name).replace(/[.$]/g, "\\$&")}\\b`);
    return packageName !== "" && table.missing.texts.some((text) => whole.test(text));
  };
  const certain = packages.find((one) => jdkHeaderOf(qualify(one, name))) ?? packages.find(isNamedInFull);
  return standIn(table, certain ?? packages[0], name, certain === undefined ? name : undefined);
}

const hiddenSubclasses = new WeakMap<ClassSymbol, readonly ClassSymbol[]>();

/** The classes of the subset that extend a missing class in the JDK, as `String` does `Constable`, but not here. */
export function hiddenSubclassesOf(symbol: ClassSymbol): readonly ClassSymbol[] {
  if (!symbol.isMissing) return [];
  return memoize(hiddenSubclasses, symbol, () => {
    const names = new Set([symbol.qualifiedName]);
    for (const name of names) for (const subclass of jdkSubclassesOf(name)) names.add(subclass);
    const paths = [...names].map((name) => name.split(/[.$]/).map((part) => ({ name: part, at: 0 })));
    return paths.flatMap((path) => findImportedClass(symbol.env, path) ?? []);
  });
}
