import { type Code, type Details, severityOf } from "../../diagnostics/diagnostics.js";
import { report } from "../names/env.js";
import { showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isErroneous } from "../types/type.js";

/** One class under examination. */
export interface ClassCheck {
  readonly symbol: ClassSymbol;
  /** Like javac, it keeps only the first error at a place: later ones mostly follow from it. */
  readonly report: <C extends Code>(at: number, code: C, ...details: Details<C>) => void;
}

export function startCheck(symbol: ClassSymbol): ClassCheck {
  const places = new Set<number>();
  return {
    symbol,
    report: (at, code, ...details) => {
      if (!places.has(at)) report(symbol.env, at, code, ...details);
      if (severityOf({ code }) === "error") places.add(at);
    },
  };
}

/** An unknown parameter type equals every type, so such a method would seem to clash with its overloads. */
export function hasKnownParameters(method: MethodSymbol): boolean {
  return !method.parameterTypes.some(isErroneous);
}

export function showOwned(method: MethodSymbol): string {
  return `${showMethod(method)} of ${method.owner.displayName}`;
}
