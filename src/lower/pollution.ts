import { memoize } from "../algorithms/memoize.js";
import type { ClassSymbol } from "../check/symbols/symbols.js";
import { isSameType } from "../check/types/subtyping.js";
import type { Type } from "../check/types/type.js";
import { isRaw, isReifiable, mentions } from "../check/types/type.js";

const rawHeirs = new WeakMap<ClassSymbol, boolean>();

function hasRawAncestor(symbol: ClassSymbol): boolean {
  return memoize(rawHeirs, symbol, () =>
    symbol.supertypes.some((type) => mentions(type, isRaw) || hasRawAncestor(type.symbol)),
  );
}

/** Whether code that handles a value of the type escapes the checks of generics (JLS 4.12.2). */
export function isUnchecked(type: Type): boolean {
  return mentions(type, (inner) => {
    if (inner.kind === "variable") return isRaw(inner.upper);
    return inner.kind === "class" && (isRaw(inner) || hasRawAncestor(inner.symbol));
  });
}

/** Generic varargs make an array that cannot check its elements in full, so under a wider type it takes wrong ones. */
export function widensGenericArray(from: Type, to: Type): boolean {
  return from.kind === "array" && !isReifiable(from) && !isSameType(from, to);
}
