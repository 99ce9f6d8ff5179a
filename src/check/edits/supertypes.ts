import type { ClassSymbol } from "../symbols/symbols.js";
import { isObject } from "../types/type.js";
import { nameOf } from "./signatures.js";

/** A class that keeps its symbol, and has another parentage than before or is initialised otherwise. */
export interface Reparenting {
  readonly symbol: ClassSymbol;
  /** All that it may have gained, lost, or come to inherit by another way. */
  readonly ancestors: readonly ClassSymbol[];
  readonly isReinitialized: boolean;
}

/** Where a class stands among the others at one time. */
export interface Parentage {
  readonly parents: readonly Parent[];
  readonly isFinal: boolean;
  readonly isAbstract: boolean;
}

interface Parent {
  readonly name: string;
  readonly ancestors: readonly ClassSymbol[];
}

export function parentageOf({ supertypes, isFinal, isAbstract }: ClassSymbol): Parentage {
  return {
    parents: supertypes.map((type) => ({ name: nameOf(type), ancestors: [...type.symbol.ancestors] })),
    isFinal,
    isAbstract,
  };
}

export function reparentingOf(symbol: ClassSymbol, before: Parentage): Reparenting | undefined {
  const after = parentageOf(symbol);
  const changed = differing(before.parents, after.parents);
  if (changed.length === 0 && before.isFinal === after.isFinal && before.isAbstract === after.isAbstract)
    return undefined;
  const ancestors = new Set(changed.flatMap((one) => one.ancestors));
  return { symbol, ancestors: [...ancestors].filter(({ rawType }) => !isObject(rawType)), isReinitialized: false };
}

/** Those that only one list has, or all if the others have changed their order. */
function differing(before: readonly Parent[], after: readonly Parent[]): Parent[] {
  const isShared = ({ name }: Parent): boolean => [before, after].every((all) => all.some((one) => one.name === name));
  const orderOf = (all: readonly Parent[]): string =>
    all
      .filter(isShared)
      .map(({ name }) => name)
      .join();
  return [...before, ...after].filter((one) => !isShared(one) || orderOf(before) !== orderOf(after));
}
