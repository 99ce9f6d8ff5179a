import { jdkClasses } from "./classes.js";
import { jdkMembers } from "./members.js";

type Table = ReadonlyMap<string, readonly string[]>;

let classes: Table | undefined;
let members: Table | undefined;

function read(text: string): Table {
  const entries = text.replace(/;\s+/g, ";").split("#").slice(1);
  return new Map(entries.map((entry) => entry.trim().split(/\s+/)).map(([key, ...words]) => [key, words]));
}

function classTable(): Table {
  return (classes ??= read(jdkClasses));
}

export function isJdkPackage(name: string): boolean {
  return classTable().has(name);
}

/** Only the classes of `java.base` are listed, so any name in another module's package is taken for real. */
export function isJdkClass(packageName: string, name: string): boolean {
  const names = classTable().get(packageName);
  return names !== undefined && (names.length === 0 || names.includes(name));
}

export function jdkPackagesWith(name: string): string[] {
  return [...classTable()].filter(([, names]) => names.includes(name)).map(([packageName]) => packageName);
}

/** A field or class is its name, a method `name(`, and overloads `name(int,String;long*)`. */
export function jdkMembersOf(qualifiedName: string): readonly string[] {
  return (members ??= read(jdkMembers)).get(qualifiedName) ?? [];
}
