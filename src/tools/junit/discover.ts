import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { type Annotated, annotationOn, annotationsOn, textOf } from "./annotations.js";
import { type Dialect, junit4, junit5 } from "./dialects.js";
import type { Candidate } from "./filter.js";
import { annotatedMethods, hierarchyOf, inTestOrder, junit4Tests } from "./methods.js";
import { titleOf } from "./titles.js";

export interface TestClass {
  readonly symbol: ClassSymbol;
  readonly dialect: Dialect;
  readonly tags: readonly string[];
  /** In the order that they run. */
  readonly methods: readonly TestMethod[];
  readonly nested: readonly TestClass[];
}

export interface TestMethod {
  readonly symbol: MethodSymbol;
  readonly tags: readonly string[];
  readonly reasonToSkip: string | undefined;
}

/** The settings that a class passes on to its methods and nested classes. */
interface Inherited {
  readonly classes: readonly ClassSymbol[];
  readonly tags: readonly string[];
  readonly reasonToSkip: string | undefined;
}

type Filter = (candidate: Candidate) => boolean;

/** The classes with tests that the filter picks, among these and their static member classes. */
export function discover(classes: readonly ClassSymbol[], picks: Filter): TestClass[] {
  return classes.flatMap((symbol) => {
    const top: Inherited = { classes: [], tags: [], reasonToSkip: undefined };
    const own = symbol.isInnerMember ? [] : [...visit(symbol, top, picks), ...visitJunit4(symbol, picks)];
    return [...own, ...discover([...symbol.memberClasses.values()], picks)];
  });
}

function visit(symbol: ClassSymbol, outer: Inherited, picks: Filter): TestClass[] {
  if (symbol.isAbstract || symbol.isInterface) return [];
  const hierarchy = hierarchyOf(symbol);
  const inside: Inherited = {
    classes: [...outer.classes, symbol],
    tags: [...new Set([...outer.tags, ...hierarchy.flatMap(tagsOn)])],
    reasonToSkip: outer.reasonToSkip ?? reasonToSkipClass(symbol),
  };
  const methods = inTestOrder(symbol, annotatedMethods(symbol, junit5.tests))
    .map((method) => ({
      symbol: method,
      tags: [...new Set([...inside.tags, ...tagsOn(method)])],
      reasonToSkip: inside.reasonToSkip ?? reasonToSkipMethod(method),
    }))
    .filter(({ symbol: method, tags }) => picks({ names: namesOf(inside.classes, method), tags }));
  const nested = hierarchy
    .flatMap((owner) => [...owner.memberClasses.values()])
    // An inner class that extends its outer class inherits itself.
    .filter((member) => member.isInnerMember && !inside.classes.includes(member))
    .flatMap((member) => visit(member, inside, picks));
  return methods.length + nested.length > 0 ? [{ symbol, dialect: junit5, tags: inside.tags, methods, nested }] : [];
}

function visitJunit4(symbol: ClassSymbol, picks: Filter): TestClass[] {
  if (symbol.isAbstract || symbol.isInterface) return [];
  const methods = junit4Tests(symbol, junit4.tests)
    .filter((method) => picks({ names: namesOf([symbol], method), tags: [] }))
    .map((method) => ({
      symbol: method,
      tags: [],
      reasonToSkip: reasonDisabled(symbol, junit4) ?? reasonDisabled(method, junit4),
    }));
  return methods.length > 0 ? [{ symbol, dialect: junit4, tags: [], methods, nested: [] }] : [];
}

function namesOf(classes: readonly ClassSymbol[], method: MethodSymbol): string[] {
  const path = [classes[0].qualifiedName, ...classes.slice(1).map(({ name }) => name), method.name];
  return [path.join("."), [...classes, method].map(titleOf).join(" > ")];
}

function tagsOn(declared: Annotated): string[] {
  return annotationsOn(declared).flatMap((one) => (one.symbol.name === "Tag" ? textOf(one).trim() : []));
}

// JUnit ignores some tests silently. Here they are reported as skipped, with the reason.

function reasonToSkipClass(symbol: ClassSymbol): string | undefined {
  if (symbol.modifiers.has("private")) return "JUnit does not run a private class";
  if (symbol.isInnerMember && !annotationOn(symbol, "Nested")) return "JUnit runs an inner class only if it is @Nested";
  return reasonDisabled(symbol, junit5);
}

function reasonToSkipMethod(method: MethodSymbol): string | undefined {
  if (method.modifiers.has("private")) return "JUnit does not run a private method";
  if (isStatic(method)) return "JUnit does not run a static method";
  const isFactory = annotationOn(method, "TestFactory") !== undefined;
  if (isFactory && method.result.kind === "void") return "JUnit does not run a @TestFactory that returns nothing";
  if (!isFactory && method.result.kind !== "void") return "JUnit does not run a test that returns a value";
  return reasonDisabled(method, junit5);
}

function reasonDisabled(declared: Annotated, { disabled }: Dialect): string | undefined {
  const annotation = annotationOn(declared, disabled);
  return annotation && (textOf(annotation).trim() || `@${annotation.symbol.name}`);
}
