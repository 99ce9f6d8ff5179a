import { permitsEnv } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import { namedClassesOf } from "../symbols/class-header.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import type { ClassCheck } from "./class-check.js";

/** JLS 8.1.1.2, 8.1.6 and 9.1.4. */
export function checkSealing(check: ClassCheck): void {
  if (isSealed(check.symbol)) checkPermitted(check);
  checkSealedSupertypes(check);
}

/** `sealed` where it is not allowed is already reported, and seals nothing. */
function isSealed({ modifiers, classKind, isLocal }: ClassSymbol): boolean {
  return modifiers.has("sealed") && !isLocal && (classKind === "class" || classKind === "interface");
}

function checkPermitted({ symbol, report }: ClassCheck): void {
  const { permits, at } = symbol.declaration;
  if (permits.length === 0 && symbol.permitted.length === 0) {
    const neighbours = namedClassesOf(symbol.env.unit);
    if (!neighbours.some((other) => other.hasBrokenSupertype)) report(at, "sealed-without-subclass", symbol.name);
  }
  const seen = new Set<ClassSymbol>();
  for (const node of permits) {
    const type = resolveType(permitsEnv(symbol), node);
    const obstacle = obstacleToPermitting(symbol, type, seen);
    if (obstacle) report(node.at, "bad-permitted-class", showType(type), obstacle);
    if (type.kind === "class") seen.add(type.symbol);
  }
}

function obstacleToPermitting(sealed: ClassSymbol, type: Type, seen: ReadonlySet<ClassSymbol>): string | undefined {
  if (type.kind !== "class") return type.kind === "error" ? undefined : "it is not a class";
  const { symbol } = type;
  if (seen.has(symbol)) return "it is already listed";
  if (symbol.packageName !== sealed.packageName) return "it is in another package";
  const isSubclass = symbol.supertypes.some((supertype) => supertype.symbol === sealed);
  return isSubclass || symbol.hasBrokenSupertype ? undefined : `it is not a direct subtype of ${sealed.name}`;
}

function checkSealedSupertypes({ symbol, report }: ClassCheck): void {
  const { declaration, modifiers, displayName } = symbol;
  const sealed = symbol.supertypes.map((supertype) => supertype.symbol).filter(isSealed);
  if (sealed.length === 0) {
    const isNeedless = modifiers.has("non-sealed") && !symbol.hasBrokenSupertype;
    if (isNeedless) report(declaration.at, "needless-non-sealed", displayName);
    return;
  }
  for (const parent of sealed) {
    const hasUnknownPermits = parent.permitted.length < parent.declaration.permits.length;
    if (!symbol.isWithinLocal && (parent.permitted.includes(symbol) || hasUnknownPermits)) continue;
    report(declaration.at, "not-permitted", displayName, parent.name, symbol.isWithinLocal);
  }
  const saysHow = modifiers.has("final") || modifiers.has("sealed") || modifiers.has("non-sealed");
  if (!saysHow && !symbol.isLocal && symbol.classKind !== "enum") {
    report(declaration.at, "open-subclass-of-sealed", displayName, sealed[0].name, symbol.isInterface);
  }
}
