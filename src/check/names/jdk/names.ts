import { jdkClasses } from "./classes.js";
import { jdkHeaders } from "./headers.js";
import { jdkMembers } from "./members.js";

// Each table is a text of entries: `#key`, and then words. Only errors and missing classes need them, so they are
// searched as they are.

/** The words of an entry, or undefined if the table lacks the key. */
function lookUp(table: string, key: string): string[] | undefined {
  const start = Math.max(table.indexOf(`#${key} `), table.indexOf(`#${key}\n`));
  if (start < 0) return undefined;
  const end = table.indexOf("#", start + 1);
  return wordsOf(table.slice(start, end < 0 ? undefined : end)).slice(1);
}

function wordsOf(entry: string): string[] {
  return entry.replace(/;\s+/g, ";").trim().split(/\s+/);
}

export function isJdkPackage(name: string): boolean {
  return lookUp(jdkClasses, name) !== undefined;
}

/** Only the classes of `java.base` are listed, so any name in another module's package is taken for real. */
export function isJdkClass(packageName: string, name: string): boolean {
  const names = lookUp(jdkClasses, packageName);
  return names !== undefined && (names.length === 0 || names.includes(name));
}

export function jdkPackagesWith(name: string): string[] {
  const entries = jdkClasses.split("#").filter((entry) => entry.includes(name));
  return entries.map(wordsOf).flatMap(([packageName, ...names]) => (names.includes(name) ? packageName : []));
}

/** A field or class is its name, a method `name(`, and overloads `name(int,String;long*)`. */
export function jdkMembersOf(qualifiedName: string): readonly string[] {
  return lookUp(jdkMembers, qualifiedName) ?? [];
}

/** A class's header without its name, such as `interface<E> extends Queue<E>`. Few packages are not listed. */
export function jdkHeaderOf(binaryName: string): string | undefined {
  return lookUp(jdkHeaders, binaryName)?.join(" ");
}

/** The binary names of the classes that have a direct supertype with this one's simple name. */
export function jdkSubclassesOf(binaryName: string): string[] {
  const simpleName = binaryName.replace(/.*[.$]/, "");
  const entries = jdkHeaders.split("#").filter((entry) => entry.includes(simpleName));
  return entries.map(wordsOf).flatMap(([name, ...header]) => {
    const supertypes = header.join(" ").replace(/<[^<>]*(<[^<>]*>[^<>]*)*>/g, "");
    return supertypes.split(/\W/).includes(simpleName) ? name : [];
  });
}
