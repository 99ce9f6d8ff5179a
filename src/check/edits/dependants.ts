import { isHostClass, multiReturnOf } from "../interop/annotations.js";
import type { Unit } from "../names/env.js";
import { withMemberClasses } from "../symbols/class-header.js";
import { lookupOrder } from "../symbols/inheritance.js";
import type { Member, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol, isAbstract, isConstructor } from "../symbols/symbols.js";
import type { Changes } from "./redeclare.js";
import { constantsOf } from "./redeclare.js";
import { initializerOf } from "./signatures.js";

/** A name may be spelt with escapes, or with characters that Java ignores. */
const disguise = /\\u|(?![\t\n\f\r])[\p{Cc}\p{Cf}]/u;

/** The files whose code may mean something else after the changes. Most uses of a member have to spell its name. */
export function dependantsOf({ classes, members }: Changes, units: readonly Unit[]): Iterable<Unit> {
  if (classes.some(isSharedWithLua) || members.some(isUsedUnnamed)) return units;
  const methods = members.filter((member) => member.kind === "method");
  const found = new Set(
    units.filter((unit) => allClassesOf(unit).some((heir) => methods.some((method) => concerns(method, heir)))),
  );
  const changed = new Set([...members, ...classes.flatMap(namedByUsers)]);
  for (const member of changed) {
    const mentions = mentioning(member.kind === "method" && isConstructor(member) ? member.owner.name : member.name);
    for (const unit of isSeenElsewhere(member) ? units : [unitOf(member)]) {
      if (!mentions(unit.file.text)) continue;
      found.add(unit);
      for (const field of namedClassesOf(unit).flatMap(constantsOf))
        if (mentions(initializerOf(field) ?? "")) changed.add(field);
    }
  }
  return found;
}

/** The classes that code outside the file can name. */
export function namedClassesOf(unit: Unit): ClassSymbol[] {
  return unit.classes.flatMap(withMemberClasses);
}

export function allClassesOf(unit: Unit): ClassSymbol[] {
  return [...namedClassesOf(unit), ...unit.localClasses];
}

/** Values of such a class are converted wherever they cross to the host, as an enum's are in a program that has one. */
function isSharedWithLua(symbol: ClassSymbol): boolean {
  if (symbol.classKind === "enum") return symbol.env.table.units.some(({ packageName }) => packageName === "lua");
  return isHostClass(symbol) || multiReturnOf(symbol.rawType) !== undefined;
}

/** By a resource, or by a lambda, whose interface's abstract method may be what has changed. */
function isUsedUnnamed(member: Member): boolean {
  if (member.kind !== "method") return false;
  const { owner, name } = member;
  const hasAbstract = (other: ClassSymbol): boolean => other.methodsNamed(name).some(isAbstract);
  return name === "close" || (owner.isInterface && (isAbstract(member) || [...owner.ancestors].some(hasAbstract)));
}

/** A switch depends on all the constants of an enum, and names some. A pattern names a record and not its accessors. */
function namedByUsers(symbol: ClassSymbol): readonly Member[] {
  return symbol.classKind === "record" ? [symbol] : symbol.enumConstants;
}

function unitOf(member: Member): Unit {
  return (member.kind === "class" ? member : member.owner).env.unit;
}

/** Whether a subclass may call the method unsaid, have to implement it, or inherit another of its name. */
function concerns(method: MethodSymbol, heir: ClassSymbol): boolean {
  const { owner, name } = method;
  if (!heir.isSubclassOf(owner)) return false;
  return (
    isConstructor(method) ||
    isAbstract(method) ||
    lookupOrder(heir).some((other) => other !== owner && other.methodsNamed(name).length > 0)
  );
}

/** A private member still hides an inherited one. */
function isSeenElsewhere(member: Member): boolean {
  if (member.kind === "class") return true;
  const { modifiers, owner, name } = member;
  const hasNamesake = (other: ClassSymbol): boolean => !!other.fieldNamed(name) || other.methodsNamed(name).length > 0;
  return !modifiers.has("private") || lookupOrder(owner).some((other) => other !== owner && hasNamesake(other));
}

export function mentioning(name: string): (text: string) => boolean {
  const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`);
  return (text) => word.test(text) || disguise.test(text);
}
