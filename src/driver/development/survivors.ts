import { memoize } from "../../algorithms/memoize.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { Survivors } from "../../analysis/roots.js";
import { isHostClass } from "../../check/interop/annotations.js";
import { methodDescriptor } from "../../check/symbols/descriptors.js";
import { type ClassSymbol, isAbstract, isConstructor } from "../../check/symbols/symbols.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Program } from "../../lower/program.js";

/**
 * All that the last build reached and that is still declared. An edit may remove the last `new HashMap` while such a
 * map lives on, and new code may then call a method that the map never needed before. Lambdas and local classes survive
 * through the code that declares them. What the Lua core calls is always there, because the whole core is.
 */
export function survivorsOf(earlier: Reachability | undefined, program: Program): Survivors {
  const known = new Map<ClassSymbol, ClassSymbol | undefined>();

  function presentSymbol(symbol: ClassSymbol | undefined): ClassSymbol | undefined {
    if (!symbol || symbol.isWithinLocal) return undefined;
    return memoize(known, symbol, () => {
      const { enclosing, name, qualifiedName } = symbol;
      const found = enclosing ? presentSymbol(enclosing)?.memberClasses.get(name) : program.table.find(qualifiedName);
      return found && isHostClass(found) === isHostClass(symbol) ? found : undefined;
    });
  }

  function presentClass({ symbol }: IrClass): IrClass | [] {
    const found = presentSymbol(symbol);
    return found ? program.classOf(found) : [];
  }

  function presentFunction(one: IrFunction): IrFunction | [] {
    const { role, symbol } = one;
    const owner = role === "lambda" ? undefined : presentSymbol(symbol?.owner);
    if (!symbol || !owner) return [];
    if (owner === symbol.owner) return one;
    const descriptor = methodDescriptor(symbol);
    const overloads = isConstructor(symbol) ? owner.constructors : owner.methodsNamed(symbol.name);
    const found = overloads.find((other) => methodDescriptor(other) === descriptor);
    if (!found || isAbstract(found) || found.modifiers.has("native")) return [];
    return role === "factory" ? program.factoryOf(found) : program.functionOf(found);
  }

  const helpers = ["Faults", "Inspector"].flatMap((name) => program.table.known(`moonbean.internal.${name}`).methods);
  return {
    functions: [
      ...helpers.map((one) => program.functionOf(one)),
      ...[...(earlier?.functions ?? [])].flatMap(presentFunction),
    ],
    instantiated: [...(earlier?.instantiated.keys() ?? [])].flatMap(presentClass),
    named: [...(earlier?.named ?? [])].flatMap(presentClass),
  };
}
