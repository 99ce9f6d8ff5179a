// Code on the source path may name classes and members that are in neither the build nor the JDK subset. That is no
// error. A missing class gets a stand-in, so that signatures, casts and `instanceof` keep their meaning. An expression
// that needs more than the class's name becomes an error node without a report, and is called a gap. It throws if it
// is ever evaluated (see `gaps.ts`).
import { memoize } from "../../algorithms/memoize.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { type Env, report } from "../names/env.js";
import { isJdkPackage } from "../names/jdk/names.js";
import { reasonForLack } from "../names/outside-subset.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import { mentions, type Type } from "../types/type.js";

/** What a piece of code needs and the build does not have. */
export interface Lack {
  readonly kind: "class" | "method" | "field";
  readonly name: string;
  /** Whether the JDK has it. Otherwise it is from a library that was not supplied. */
  readonly isInJdk: boolean;
}

/** What one compilation has found to be missing. */
export class MissingCode {
  /** By binary name, or by simple name where no file says which package the class is in. */
  readonly standIns = new Map<string, ClassSymbol>();
  /** The stand-ins of unknown classes that were given type arguments, which are dropped. */
  readonly generic = new Set<ClassSymbol>();
  /** By file and offset. */
  readonly lacks = new Map<SourceFile, Map<number, Lack>>();
  /** The files of the source path. Without any, nothing can be missing. */
  readonly texts: string[] = [];
}

export function toleratesMissing({ unit }: Env): boolean {
  return unit.provenance === "sourcepath" || unit.standsIn !== undefined;
}

/** On the source path this only notes the cause of a gap, so the caller must return an error node. */
export function reportLack(env: Env, at: number, lack: Lack): void {
  if (toleratesMissing(env)) memoize(env.table.missing.lacks, env.unit.file, () => new Map()).set(at, lack);
  else if (lack.isInJdk) report(env, at, "outside-subset", lack.name, reasonForLack(lack.name));
  else report(env, at, "unknown-class", lack.name, "a library that this code uses needs it; add its source");
}

export function reportMissingClass(env: Env, at: number, { qualifiedName, packageName }: ClassSymbol): void {
  reportLack(env, at, { kind: "class", name: qualifiedName, isInJdk: isJdkPackage(packageName) });
}

/**
 * A library is valid Java, so where its code does not check, and a missing class is among the types involved or their
 * supertypes, that class is the cause. Notes it and returns true if so.
 */
export function blameMissingClass(env: Env, at: number, ...types: readonly Type[]): boolean {
  // The type of an anonymous class does not show the type arguments that were written for it.
  const written = types.flatMap((type) =>
    type.kind === "class" && type.symbol.nesting === "anonymous" ? type.symbol.supertypes : type,
  );
  const missing = toleratesMissing(env) ? findInTypes(written, missingAncestorOf) : undefined;
  if (missing) reportMissingClass(env, at, missing);
  return missing !== undefined;
}

/** The first result of `find` for a class that is written in one of the types, or bounds a variable in them. */
export function findInTypes(
  types: readonly Type[],
  find: (symbol: ClassSymbol) => ClassSymbol | undefined,
): ClassSymbol | undefined {
  let found: ClassSymbol | undefined;
  const test = (inner: Type): boolean => classesOf(inner).some((symbol) => (found = find(symbol)) !== undefined);
  return types.some((type) => mentions(type, test)) ? found : undefined;
}

/** The class itself counts as its ancestor. */
export function missingAncestorOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return [...symbol.ancestors].find(({ isMissing }) => isMissing);
}

/** Whether nothing is known of the class but its name. A missing class of the JDK has its true supertypes. */
export function isUnknown({ env }: ClassSymbol): boolean {
  return env.unit.standsIn === "unknown";
}

/** The class itself if it is missing, or else a superclass that is. Either way, its code cannot run. */
export function missingBaseOf(symbol: ClassSymbol): ClassSymbol | undefined {
  if (symbol.isMissing) return symbol;
  const { superclass } = symbol;
  return symbol.unknownSuperclass ?? (superclass && missingBaseOf(superclass.symbol));
}

/** Reports the missing class, and returns true, if the type's class is missing or extends one that is. */
export function reportMissingBase(env: Env, at: number, type: Type): boolean {
  if (env.table.missing.texts.length === 0) return false;
  const missing = classesOf(type).map(missingBaseOf).find(Boolean);
  if (missing) reportMissingClass(env, at, missing);
  return missing !== undefined;
}
