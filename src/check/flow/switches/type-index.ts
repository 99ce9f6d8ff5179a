import type { ClassSymbol } from "../../symbols/symbols.js";
import { erasure } from "../../types/substitution.js";
import { isSameType, isSubtype } from "../../types/subtyping.js";
import { isObject } from "../../types/type.js";
import type { Type } from "../../types/type.js";

/** A map from erased types that finds the entries for a class's supertypes without looking at the other classes. */
export class TypeIndex<V> {
  private readonly classes = new Map<ClassSymbol, V>();
  /** Arrays, primitive types, and `Object`, which is not among the ancestors of an interface. */
  private readonly others: { readonly type: Type; readonly value: V }[] = [];

  constructor(private readonly create: () => V) {}

  /** The entry for exactly that type, made if there is none. */
  entry(given: Type): V {
    const type = erasure(given);
    const symbol = type.kind === "class" && !isObject(type) ? type.symbol : undefined;
    const known = symbol ? this.classes.get(symbol) : this.others.find((one) => isSameType(one.type, type))?.value;
    if (known) return known;
    const value = this.create();
    if (symbol) this.classes.set(symbol, value);
    else this.others.push({ type, value });
    return value;
  }

  /** The entries for the type and its supertypes. */
  above(given: Type): V[] {
    const type = erasure(given);
    const symbols =
      type.kind === "class"
        ? [...type.symbol.ancestors]
        : [...this.classes.keys()].filter((symbol) => isSubtype(type, symbol.rawType));
    return [
      ...symbols.map((symbol) => this.classes.get(symbol)).filter((value) => value !== undefined),
      ...this.others.filter((one) => isSubtype(type, one.type)).map((one) => one.value),
    ];
  }
}
