import type * as ast from "../../syntax/ast.js";
import type { Unit } from "../names/env.js";
import { namedClassesOf } from "../symbols/class-header.js";
import { haveSameErasure } from "../symbols/declare-members.js";
import { isSubsignature } from "../symbols/inheritance.js";
import { isConstructor, showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { hasKnownParameters, startCheck } from "./class-check.js";
import type { ClassCheck } from "./class-check.js";

/** The declarations whose name an earlier one has. */
export function repeated<N extends ast.Identifier>(nodes: readonly N[]): N[] {
  const seen = new Set<string>();
  return nodes.filter(({ name }) => seen.has(name) || !seen.add(name));
}

/** JLS 8.1, 8.3, 8.4 and 8.8.2. */
export function checkDuplicates(check: ClassCheck): void {
  const { symbol, report } = check;
  for (let outer = symbol.enclosing; outer && symbol.name; outer = outer.enclosing) {
    if (outer.name === symbol.name && !outer.declaration.isImplicit)
      report(symbol.declaration.at, "enclosing-class-name", symbol.name);
  }
  for (const field of repeated([...symbol.fields].sort((a, b) => a.at - b.at))) {
    // A record's components are also its constructor's parameters, and are reported as those.
    if (symbol.components.includes(field)) report(field.at, "duplicate-variable", field.name);
    else report(field.at, "duplicate-member", `field ${field.name}`, symbol.displayName);
  }
  for (const { declaration } of [symbol, ...symbol.constructors, ...symbol.methods]) {
    for (const { at, name } of repeated(declaration?.typeParameters ?? [])) {
      report(at, "duplicate-type-parameter", name);
    }
  }
  for (const method of [...symbol.constructors, ...symbol.methods]) {
    checkSignature(check, method, isConstructor(method) ? symbol.constructors : symbol.methodsNamed(method.name));
    if (!method.declaration || method.declaration.body) continue;
    for (const { at, name } of repeated(method.declaration.parameters)) report(at, "duplicate-variable", name);
  }
}

function checkSignature(
  { symbol, report }: ClassCheck,
  method: MethodSymbol,
  overloads: readonly MethodSymbol[],
): void {
  if (!method.declaration || !hasKnownParameters(method)) return;
  const first = overloads.find(
    (other) => hasKnownParameters(other) && (haveSameErasure(method, other) || haveSameSignature(method, other)),
  );
  if (!first || first === method) return;
  if (haveSameSignature(method, first)) {
    const what = isConstructor(method) ? "constructor" : "method";
    report(method.at, "duplicate-member", `${what} ${showMethod(method)}`, symbol.displayName);
  } else {
    report(method.at, "erasure-clash", showMethod(method), showMethod(first));
  }
}

function haveSameSignature(a: MethodSymbol, b: MethodSymbol): boolean {
  return isSubsignature(a, b) && isSubsignature(b, a);
}

/** JLS 13.1: a `$` in a class's name can make its binary name that of a member class. */
export function checkBinaryNames(units: readonly Unit[]): void {
  const seen = new Map<string, ClassSymbol>();
  for (const symbol of units.flatMap(namedClassesOf)) {
    const name = binaryName(symbol);
    const other = seen.get(name);
    if (!other) seen.set(name, symbol);
    else
      startCheck(symbol).report(
        symbol.declaration.at,
        "binary-name-clash",
        other.qualifiedName,
        symbol.qualifiedName,
        name,
      );
  }
}

function binaryName({ enclosing, name, qualifiedName }: ClassSymbol): string {
  return enclosing ? `${binaryName(enclosing)}$${name}` : qualifiedName;
}
