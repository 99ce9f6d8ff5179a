import type { Unit } from "../names/env.js";
import { withMemberClasses } from "../symbols/class-header.js";
import { lookupOrder } from "../symbols/inheritance.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol, isConstructor } from "../symbols/symbols.js";
import type { Changes } from "./redeclare.js";
import { constantsOf } from "./redeclare.js";
import { initializerOf } from "./signatures.js";

/** A name may be spelt with escapes, or with characters that Java ignores. */
const disguise = /\\u|(?![\t\n\f\r])[\p{Cc}\p{Cf}]/u;

/** The files whose code may mean something else after the changes. Most uses of a member have to spell its name. */
export function dependantsOf({ classes, members }: Changes, units: readonly Unit[]): Iterable<Unit> {
  if (classes.some(isUsedUnnamed) || members.some(({ name }) => name === "close")) return units;
  const found = new Set(units.filter((unit) => classes.some((changed) => extendsIn(unit, changed))));
  const changed = new Set(members);
  for (const member of changed) {
    const mentions = mentioning(member.kind === "method" && isConstructor(member) ? member.owner.name : member.name);
    for (const unit of isSeenElsewhere(member) ? units : [member.owner.env.unit]) {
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

/** By a lambda, a switch, a record pattern, or the conversion of a value for the host. */
function isUsedUnnamed({ classKind, declaration }: ClassSymbol): boolean {
  return classKind !== "class" || declaration.modifiers.annotations.length > 0;
}

function extendsIn(unit: Unit, ancestor: ClassSymbol): boolean {
  return [...namedClassesOf(unit), ...unit.localClasses].some((symbol) => symbol.isSubclassOf(ancestor));
}

/** A private member still hides an inherited one. */
function isSeenElsewhere({ modifiers, owner, name }: FieldSymbol | MethodSymbol): boolean {
  const hasNamesake = (other: ClassSymbol): boolean => !!other.fieldNamed(name) || other.methodsNamed(name).length > 0;
  return !modifiers.has("private") || lookupOrder(owner).some((other) => other !== owner && hasNamesake(other));
}

function mentioning(name: string): (text: string) => boolean {
  const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`);
  return (text) => word.test(text) || disguise.test(text);
}
