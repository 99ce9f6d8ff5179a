import type { IrFunction } from "../../ir/entities.js";
import type { FunctionExpression } from "../ast.js";
import { References } from "../emit/references.js";
import { emitFunction } from "../emit/statements.js";
import type { Settings } from "./settings.js";

/** Gives what emits a function into a file. Where it can, that takes the function's tree from the last build. */
export function functionEmitter(settings: Settings): (one: IrFunction, references: References) => FunctionExpression {
  const { target, fastFloat, facts, wideLongs, variables, reached } = settings;
  const reused = reached.program.reuse?.step("emit", facts, (one, noting) => {
    const references = new References(variables);
    const lua = emitFunction({ target, fastFloat, facts: noting, references, wideLongs: undefined }, one);
    return { lua, references };
  });
  return (one, references) => {
    // The halves of a `long` are new in each build.
    const isWide = wideLongs?.occurIn(one.code);
    if (isWide || !reused)
      return emitFunction({ target, fastFloat, facts, references, wideLongs: isWide ? wideLongs : undefined }, one);
    const emitted = reused(one);
    references.merge(emitted.references);
    return emitted.lua;
  };
}
