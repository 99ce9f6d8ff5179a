import { type Code, type Details, severityOf } from "../../diagnostics/diagnostics.js";
import { report } from "../names/env.js";
import { showMethod } from "../symbols/symbols.js";
import type { ClassSymbol, MethodSymbol } from "../symbols/symbols.js";
import { isErroneous } from "../types/type.js";
import { isSuppressed } from "./suppressed-warnings.js";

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
      const isError = severityOf({ code }) === "error";
      if (!places.has(at) && (isError || !isSuppressed(symbol, at, code))) report(symbol.env, at, code, ...details);
      if (isError) places.add(at);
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
