import { memoize } from "../algorithms/memoize.js";
import { checkClassCode } from "../check/bodies.js";
import type { ClassSymbol, LocalSymbol } from "../check/symbols/symbols.js";

const known = new WeakMap<ClassSymbol, readonly LocalSymbol[]>();

/** The variables that a local class keeps copies of: those that it names, and those of the classes that it creates. */
export function capturesOf(symbol: ClassSymbol): readonly LocalSymbol[] {
  if (!symbol.isLocal || symbol.modifiers.has("static")) return [];
  return memoize(known, symbol, () => {
    const related = new Set([symbol]);
    for (const one of related) {
      checkClassCode(one);
      for (const created of one.created) related.add(created);
    }
    const all = new Set([...related].flatMap((one) => [...one.captured]));
    return [...all].filter((variable) => !variable.owner.isWithin(symbol));
  });
}

/** Whether its constructors take a constant's name and ordinal first. */
export function isEnumClass(symbol: ClassSymbol): boolean {
  const superclass = symbol.superclass?.symbol;
  return superclass !== undefined && (superclass.qualifiedName === "java.lang.Enum" || isEnumClass(superclass));
}
