import type { Code } from "../../ir/code.js";
import type { IrFunction } from "../../ir/entities.js";
import type { FunctionExpression } from "../ast.js";
import type { ProgramFacts } from "../emit/program-facts.js";
import { References } from "../emit/references.js";
import { emitFunction } from "../emit/statements.js";
import type { Settings } from "./settings.js";

type EmitContext = ProgramFacts & Pick<Settings, "target" | "fastFloat" | "shared">;

interface EmittedFunction {
  readonly lua: FunctionExpression;
  /** What the function needs of the file that it goes into. */
  readonly references: References;
}

/** Returns a function that emits a function into a file. It reuses the Lua tree of the last build where it can. */
export function functionEmitter(settings: Settings): (one: IrFunction, references: References) => FunctionExpression {
  const { target, fastFloat, facts, wideLongs, shared, reached, cache } = settings;
  const cached = cache?.bind(emitAlone, { ...facts, target, fastFloat, shared });
  return (one, references) => {
    const code = reached.codeOf(one);
    // The halves of a `long` are new in each build, so code that names them cannot be kept.
    const isWide = wideLongs?.occurIn(code);
    if (isWide || !cached)
      return emitFunction(
        { target, fastFloat, facts, references, wideLongs: isWide ? wideLongs : undefined },
        one,
        code,
      );
    const emitted = cached(one, code);
    references.merge(emitted.references);
    return emitted.lua;
  };
}

function emitAlone(code: Code, context: EmitContext, one: IrFunction): EmittedFunction {
  const { target, fastFloat, shared } = context;
  const references = new References(shared);
  const lua = emitFunction({ target, fastFloat, facts: context, references, wideLongs: undefined }, one, code);
  return { lua, references };
}
