import { overrides } from "../../check/symbols/inheritance.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { annotationOn, choiceOf, classOf, inheritedAnnotation, numberOf } from "./annotations.js";
import { signatureOf, titleOf } from "./titles.js";

/** `Order.DEFAULT`. */
const DEFAULT_ORDER = 2 ** 30 - 1;

/** A class and its supertypes outside the runtime: the superclass's come first, then the interfaces', then itself. */
export function hierarchyOf(symbol: ClassSymbol): ClassSymbol[] {
  const found = new Set<ClassSymbol>();
  const visit = (one: ClassSymbol): void => {
    if (found.has(one) || one.provenance === "runtime") return;
    for (const supertype of one.supertypes) visit(supertype.symbol);
    found.add(one);
  };
  visit(symbol);
  return [...found];
}

/** The methods that have one of the annotations and are not overridden, from the top of the hierarchy down. */
export function annotatedMethods(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[] {
  return levelsOf(symbol, names).flat();
}

/** The same from the bottom up, as tear-down runs. */
export function annotatedMethodsUpwards(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[] {
  return levelsOf(symbol, names).reverse().flat();
}

/** From the top down, but each class's own methods in reverse, as JUnit 4's set-up runs. */
export function annotatedMethodsReversed(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[] {
  return annotatedMethodsUpwards(symbol, names).reverse();
}

/** The fields that have the annotation, from the bottom of the hierarchy up, and in each class by name. */
export function annotatedFields(symbol: ClassSymbol, name: string): FieldSymbol[] {
  return hierarchyOf(symbol)
    .reverse()
    .flatMap(({ fields }) =>
      fields.filter((field) => annotationOn(field, name)).sort((a, b) => compare(a.name, b.name)),
    );
}

function levelsOf(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[][] {
  const hierarchy = hierarchyOf(symbol);
  const isOverridden = (method: MethodSymbol, level: number): boolean =>
    hierarchy.some(
      (other, index) =>
        (index > level || (method.owner.isInterface && !other.isInterface)) &&
        other.methodsNamed(method.name).some((candidate) => overrides(candidate, method, symbol)),
    );
  return hierarchy.map((owner, level) =>
    owner.methods
      .filter((method) => names.some((name) => annotationOn(method, name)) && !isOverridden(method, level))
      .sort((a, b) => hashOf(a.name) - hashOf(b.name) || compare(signatureOf(a), signatureOf(b))),
  );
}

/** JUnit's default order goes by the hash of a name. Tests that share state can depend on it unawares. */
function hashOf(name: string): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return hash;
}

function compare(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Applies the class's `@TestMethodOrder`. */
export function inTestOrder(symbol: ClassSymbol, methods: readonly MethodSymbol[]): MethodSymbol[] {
  const annotation = inheritedAnnotation(symbol, "TestMethodOrder");
  const sorted = [...methods];
  switch (annotation && classOf(annotation)?.name) {
    case "OrderAnnotation":
      return sorted.sort((a, b) => orderOf(a) - orderOf(b));
    case "MethodName":
      return sorted.sort((a, b) => compare(a.name, b.name));
    case "DisplayName":
      return sorted.sort((a, b) => compare(titleOf(a), titleOf(b)));
    default:
      return sorted;
  }
}

/** JUnit 4 runs a class's own tests before those that it inherits. `@FixMethodOrder` sorts each class's by name. */
export function junit4Tests(symbol: ClassSymbol, names: readonly string[]): MethodSymbol[] {
  return levelsOf(symbol, names)
    .reverse()
    .flatMap((methods) => {
      const order = methods.length > 0 ? annotationOn(methods[0].owner, "org.junit.FixMethodOrder") : undefined;
      return order && choiceOf(order) === "NAME_ASCENDING" ? methods.sort((a, b) => compare(a.name, b.name)) : methods;
    });
}

function orderOf(method: MethodSymbol): number {
  const annotation = annotationOn(method, "Order");
  return annotation ? numberOf(annotation) : DEFAULT_ORDER;
}
