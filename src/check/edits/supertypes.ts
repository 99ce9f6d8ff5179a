import type { ClassSymbol } from "../symbols/symbols.js";
import { isObject } from "../types/type.js";
import { nameOf } from "./signatures.js";

/** A class that keeps its symbol and has other supertypes than before, or is initialised otherwise. */
export interface Reparenting {
  readonly symbol: ClassSymbol;
  /** All that it may have gained, lost, or come to inherit by another way. */
  readonly ancestors: readonly ClassSymbol[];
  readonly isReinitialized: boolean;
}

/** What a class extends and implements at one time. */
export type Parents = readonly { readonly name: string; readonly ancestors: readonly ClassSymbol[] }[];

export function parentsOf({ supertypes }: ClassSymbol): Parents {
  return supertypes.map((type) => ({ name: nameOf(type), ancestors: [...type.symbol.ancestors] }));
}

export function reparentingOf(symbol: ClassSymbol, before: Parents): Reparenting | undefined {
  const after = parentsOf(symbol);
  const [staying, stayed] = [sharedWith(before, after), sharedWith(after, before)];
  const keepsOrder =
    staying.length === stayed.length && staying.every(({ name }, index) => name === stayed[index].name);
  const changed = [...before, ...after].filter(
    (one) => !keepsOrder || !(staying.includes(one) || stayed.includes(one)),
  );
  if (changed.length === 0) return undefined;
  const ancestors = new Set(changed.flatMap((one) => one.ancestors));
  return { symbol, ancestors: [...ancestors].filter(({ rawType }) => !isObject(rawType)), isReinitialized: false };
}

function sharedWith(own: Parents, others: Parents): Parents {
  return own.filter(({ name }) => others.some((other) => other.name === name));
}
