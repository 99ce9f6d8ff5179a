import type { MethodSymbol } from "../check/symbols/symbols.js";
import type { IrClass } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";

/** The classes whose initialisation comes before that of a class, or of a lambda's (JLS 12.4.2). */
export function initializedFirst(irClass: IrClass): IrClass[] {
  if (irClass.symbol?.isInterface || isLibrary(irClass)) return [];
  const inherited = irClass.superclass?.ancestors;
  const found = new Set<IrClass>(irClass.superclass ? [irClass.superclass] : []);
  const addAfterSupertypes = (one: IrClass): void => {
    const direct = one.symbol
      ? one.symbol.interfaces.map(({ symbol }) => symbol)
      : [...one.ancestors].flatMap(({ symbol }) => (symbol?.isInterface ? symbol : []));
    for (const symbol of direct)
      [...one.ancestors].filter((other) => other.symbol === symbol).forEach(addAfterSupertypes);
    if (!inherited?.has(one) && one.symbol?.isInterface && one.symbol.methods.some(hasInstanceCode)) found.add(one);
  };
  addAfterSupertypes(irClass);
  return [...found].filter((one) => !isLibrary(one));
}

function hasInstanceCode({ modifiers }: MethodSymbol): boolean {
  return modifiers.has("default") || (modifiers.has("private") && !modifiers.has("static"));
}
