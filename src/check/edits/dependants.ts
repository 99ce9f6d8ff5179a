import { isHostClass, multiReturnOf } from "../interop/annotations.js";
import type { Unit } from "../names/env.js";
import { allClassesOf, namedClassesOf } from "../symbols/class-header.js";
import { hasServedAsFunction } from "../symbols/function-type.js";
import { hasAskedAbout } from "../symbols/hierarchy-questions.js";
import { lookupOrder } from "../symbols/inheritance.js";
import type { Member, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol, isAbstract, isConstructor } from "../symbols/symbols.js";
import { type Name, nameOf } from "./plan.js";
import type { Changes, OwnMember } from "./redeclare.js";
import { constantsOf, namesNothing } from "./redeclare.js";
import { initializerOf } from "./signatures.js";
import type { Reparenting } from "./supertypes.js";

/** A name may be spelt with escapes, or with characters that Java ignores. */
const disguise = /\\u|(?![\t\n\f\r])[\p{Cc}\p{Cf}]/u;

/** The code that may mean something else after an edit. */
export interface Affected {
  /** Files in which any of it may. */
  readonly whole: ReadonlySet<Unit>;
  /** Files in which it may where one of these names is spelt. */
  readonly naming: ReadonlyMap<Unit, readonly string[]>;
}

/** Finds the files that depend on a declaration. Most uses have to spell its name, and to search its class for it. */
export class Dependants {
  private readonly classes: readonly ClassSymbol[];

  constructor(private readonly units: readonly Unit[]) {
    this.classes = units.flatMap(allClassesOf);
  }

  /** The files that may look the name up, whether they find it or not. */
  naming({ name, owner }: Name): Unit[] {
    const spells = spelling(name);
    const heirs = owner ? this.heirsOf(owner) : [];
    const declaring = new Set(heirs.map(({ env }) => env.unit));
    const searches = (unit: Unit): boolean => declaring.has(unit) || heirs.some((heir) => unit.searched.has(heir));
    return this.units.filter((unit) => (!owner || searches(unit)) && spells(unit.file.text));
  }

  /** The files that may be denied the class, or its members, whether they name it or not. */
  accessing(symbol: ClassSymbol): Unit[] {
    const using = [...this.naming(nameOf(symbol)), ...this.units.filter(({ searched }) => searched.has(symbol))];
    return using.filter(({ packageName }) => symbol.enclosing !== undefined || packageName !== symbol.packageName);
  }

  /** The files in `renamed` name a class that came or went. */
  affectedBy({ classes, members, reparented }: Changes, renamed: readonly Unit[]): Affected {
    const naming = new Map<Unit, readonly string[]>();
    if (classes.some(isSharedWithLua) || members.some((member) => this.isUsedUnnamed(member)))
      return { whole: new Set(this.units), naming };
    // A switch depends on all the constants of an enum, as does a conversion for the host.
    const enums = classes.filter(({ classKind }) => classKind === "enum");
    const whole = new Set(this.units.filter(({ searched }) => enums.some((symbol) => searched.has(symbol))));
    for (const method of members.filter((member) => member.kind === "method")) {
      for (const heir of this.heirsOf(method.owner)) if (concerns(method, heir)) whole.add(heir.env.unit);
    }
    for (const change of reparented) for (const unit of this.asking(change, this.units)) whole.add(unit);
    const derived = renamed
      .flatMap(namedClassesOf)
      .flatMap(constantsOf)
      .filter((field) => !namesNothing(field));
    // A pattern names a record and not its accessors.
    const records = [...classes, ...reparented.map(({ symbol }) => symbol)].filter(
      ({ classKind }) => classKind === "record",
    );
    const changed = new Set<Member | Name>([...members, ...records, ...derived, ...reparented.flatMap(inheritedNames)]);
    for (const member of changed) {
      const name = "kind" in member ? nameOf(member) : member;
      const spells = spelling(name.name);
      for (const unit of this.naming(name)) {
        naming.set(unit, [...(naming.get(unit) ?? []), name.name]);
        for (const field of namedClassesOf(unit).flatMap(constantsOf))
          if (spells(initializerOf(field) ?? "")) changed.add(field);
      }
    }
    return { whole, naming };
  }

  /** Whether the class needs a new symbol after all, as its new supertypes reach code in a way that is not traced. */
  isUntraceable(change: Reparenting, libraries: readonly Unit[]): boolean {
    const heirs = this.heirsOf(change.symbol);
    const isSpecial = (ancestor: ClassSymbol): boolean =>
      ancestor.memberClasses.size > 0 ||
      ancestor.methodsNamed("close").length > 0 ||
      ancestor.qualifiedName === "java.lang.Throwable" ||
      isSharedWithLua(ancestor);
    return (
      change.ancestors.some(isSpecial) ||
      heirs.some((heir) => isSharedWithLua(heir) || hasServedAsFunction(heir)) ||
      this.asking(change, libraries).length > 0
    );
  }

  /** The files that declare an heir of the class, or whose code has depended on what has changed in one. */
  private asking({ symbol, ancestors, isReinitialized }: Reparenting, units: readonly Unit[]): Unit[] {
    const heirs = this.heirsOf(symbol);
    const dependsOn = (unit: Unit, heir: ClassSymbol): boolean =>
      heir.env.unit === unit || hasAskedAbout(unit, heir, isReinitialized ? [heir] : ancestors);
    return units.filter((unit) => heirs.some((heir) => dependsOn(unit, heir)));
  }

  /** Itself included. */
  heirsOf(owner: ClassSymbol): ClassSymbol[] {
    return this.classes.filter((symbol) => symbol.isSubclassOf(owner));
  }

  /** By a resource, or by a lambda, whose interface's abstract method may be what has changed. */
  private isUsedUnnamed(member: OwnMember): boolean {
    if (member.kind !== "method") return false;
    const { owner, name } = member;
    const hasAbstract = (other: ClassSymbol): boolean => other.methodsNamed(name).some(isAbstract);
    const mayBeAbstract = owner.isInterface && (isAbstract(member) || [...owner.ancestors].some(hasAbstract));
    return name === "close" || (mayBeAbstract && this.heirsOf(owner).some(hasServedAsFunction));
  }
}

export function spelling(...names: string[]): (text: string) => boolean {
  const word = new RegExp(`(?<![\\w$])(${names.join("|").replaceAll("$", "\\$")})(?![\\w$])`);
  return (text) => word.test(text) || disguise.test(text);
}

function inheritedNames({ symbol, ancestors }: Reparenting): Name[] {
  const names = new Set(ancestors.flatMap(({ fields, methods }) => [...fields, ...methods].map(({ name }) => name)));
  return [...names].map((name) => ({ name, owner: symbol }));
}

/** Values of such a class are converted wherever they cross to the host. */
function isSharedWithLua(symbol: ClassSymbol): boolean {
  return isHostClass(symbol) || multiReturnOf(symbol.rawType) !== undefined;
}

/** Whether a subclass may call the method unsaid, have to implement it, or inherit another of its name. */
function concerns(method: MethodSymbol, heir: ClassSymbol): boolean {
  const { owner, name } = method;
  return (
    isConstructor(method) ||
    isAbstract(method) ||
    lookupOrder(heir).some((other) => other !== owner && other.methodsNamed(name).length > 0)
  );
}
