import type { Anchor } from "../diagnostics/origin.js";
import { Likeness } from "./alike.js";
import { Code } from "./ir/code.js";
import type { IrClass, IrField } from "./ir/entities.js";

/**
 * Says whether old code can stand for what has just been lowered in its place. If so, the old code takes over the new
 * one's position in the source, and keeps its own variables and lambda classes.
 */
export function adopt(old: Code, fresh: Code): boolean {
  const moves: (readonly [Anchor, Anchor])[] = [];
  const likeness: Likeness = new Likeness((a, b, key) => {
    if (key === "anchor") return likeness.pair(a, b, () => moves.push([a as Anchor, b as Anchor]) > 0);
    if (key === "callee" || key === "selector") return false;
    if (key === "field" || key === "fields" || key === "captures") return areCaptures(a as IrField, b as IrField);
    return isClass(a) || isClass(b) ? isClass(a) && isClass(b) && areLambdas(a, b) : undefined;
  });

  function areCaptures(a: IrField, b: IrField): boolean {
    return a.name === b.name && a.type === b.type && areLambdas(a.owner, b.owner) && likeness.pair(a, b, () => true);
  }

  function areLambdas(a: IrClass, b: IrClass): boolean {
    const [first, second] = [a.lambda, b.lambda];
    if (a === b || !first || !second || !a.isWritten || a.name !== b.name || first.symbol !== second.symbol)
      return false;
    return likeness.pair(
      a,
      b,
      () =>
        likeness.holds([...a.ancestors], [...b.ancestors]) &&
        likeness.holds(a.captures, b.captures, "captures") &&
        likeness.holds(first.original, second.original),
    );
  }

  if (!likeness.holds(old, fresh)) return false;
  for (const [anchor, moved] of moves) Object.assign(anchor, moved);
  return true;
}

function isClass(node: object): node is IrClass {
  return "ancestors" in node;
}
