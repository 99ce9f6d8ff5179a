import type { ClassSymbol } from "../check/symbols/symbols.js";
import type { Anchor } from "../diagnostics/origin.js";
import { Likeness } from "../algorithms/structural-equality.js";
import { Code } from "../ir/code.js";
import type { IrClass, IrFunction } from "../ir/entities.js";
import { memoize } from "../algorithms/memoize.js";

/** The properties of the IR that hold what is known by identity, as a class is too. */
const entities = new Set(["callee", "selector", "field", "fields"]);

/** By the class in whose code they stand, and then by name. */
const lambdas = new WeakMap<ClassSymbol, Map<string, IrClass>>();

/**
 * Says whether old code can stand for what has just been lowered in its place. If so, the old code takes over the new
 * one's position in the source, and keeps its own variables. `standIns` gives the old entity for a new one.
 */
export function adopt(old: Code, fresh: Code, standIns?: ReadonlyMap<object, object>): boolean {
  const moves: (readonly [Anchor, Anchor])[] = [];
  const likeness: Likeness = new Likeness((a, b, key) => {
    if (key === "anchor") return likeness.pair(a, b, () => moves.push([a as Anchor, b as Anchor]) > 0);
    return entities.has(key) || "ancestors" in a || "ancestors" in b ? standIns?.get(b) === a : undefined;
  });
  if (!likeness.holds(old, fresh)) return false;
  for (const [anchor, moved] of moves) Object.assign(anchor, moved);
  return true;
}

/** The class that a lambda had before an edit, if it can stand for the new one, which spares all that may call it. */
export function adoptLambda(site: ClassSymbol, fresh: IrClass): IrClass {
  const known = memoize(lambdas, site, () => new Map<string, IrClass>());
  const old = known.get(fresh.name);
  if (old && canStandFor(old, fresh)) return old;
  known.set(fresh.name, fresh);
  return fresh;
}

function canStandFor(old: IrClass, fresh: IrClass): boolean {
  const [before, after] = [old, fresh].map((one) => [...one.ancestors, ...(one.overriddenDefaults ?? [])].slice(1));
  if (before.length !== after.length || before.some((one, index) => one !== after[index])) return false;
  const [held, captured] = [old, fresh].map(({ captures }) =>
    captures.map(({ name, type }) => `${type} ${name}`).join(),
  );
  const [first, second] = [old.lambda, fresh.lambda] as IrFunction[];
  const standIns = new Map<object, object>(fresh.captures.map((field, index) => [field, old.captures[index]]));
  return held === captured && first.symbol === second.symbol && adopt(first.original, second.original, standIns);
}
