import type { Reachability } from "../../analysis/reachability.js";
import { type Callable, offersOf, type Roots } from "../../analysis/roots.js";
import type { IrFunction, Selector } from "../../ir/entities.js";
import type { ArgumentConversion } from "../../lower/interop/arguments.js";
import type { Target } from "../targets.js";

/**
 * The functions that Lua may call, and how each converts its arguments. A function that only Lua calls converts them
 * itself. One that Java calls too moves to another name, so that Java's calls convert nothing:
 *
 *     function Player:_move(dx) ... end
 *     function Player:move(dx) return Player._move(self, intArgument(dx)) end
 */
export interface LuaEntries {
  /** For each function that Lua may call, the conversions of its declared parameters. Empty if it needs none. */
  readonly conversions: ReadonlyMap<IrFunction, readonly ArgumentConversion[]>;
  /** The functions that have conversions, and that Java calls too. */
  readonly shared: ReadonlySet<IrFunction>;
}

export function findLuaEntries(reached: Reachability, roots: Roots, target: Target, fastFloat: boolean): LuaEntries {
  const chosen = new Map<IrFunction, Callable>();
  for (const callable of offersOf(reached.program, roots).callables) {
    const functions = "slot" in callable.target ? reached.targets.get(callable.target) : [callable.target];
    for (const one of functions ?? []) {
      const known = chosen.get(one);
      if (!known || priority(callable, one) > priority(known, one)) chosen.set(one, callable);
    }
  }

  function onTarget(given: ArgumentConversion): ArgumentConversion {
    const conversion = given === "float" && fastFloat ? "double" : given;
    return conversion === "double" && target.integers === "none" ? undefined : conversion;
  }

  const conversions = new Map<IrFunction, readonly ArgumentConversion[]>();
  for (const [one, callable] of chosen) {
    const needed = callable.conversions.map(onTarget);
    conversions.set(one, needed.some((conversion) => conversion !== undefined) ? needed : []);
  }
  const converting = [...conversions.keys()].filter((one) => conversions.get(one)?.length);
  const called = converting.length > 0 ? calledByJava(reached) : undefined;
  return { conversions, shared: new Set(converting.filter((one) => called?.has(one))) };
}

/** An `@Export` class converts more, and a method's own parameter types say more than those that it overrides. */
function priority({ exporter, method }: Callable, one: IrFunction): number {
  return (exporter ? 2 : 0) + Number(method === one.symbol);
}

function calledByJava(reached: Reachability): Set<IrFunction> {
  const called = new Set<IrFunction>();
  const selectors = new Set<Selector>();
  for (const one of reached.functions) {
    for (const node of reached.codeOf(one).mentions) {
      if (node.kind === "call") called.add(node.callee);
      else if (node.kind === "dispatch") selectors.add(node.selector);
    }
  }
  for (const selector of selectors) for (const one of reached.targets.get(selector) ?? []) called.add(one);
  return called;
}
