import { memoize } from "../../algorithms/memoize.js";
import type { Origin } from "../../diagnostics/origin.js";
import type { Block, Variable } from "../ast.js";
import { fitLimits } from "../limits/fit-limits.js";
import { withinStack } from "../limits/limit-error.js";
import type { Target } from "../targets.js";
import { chooseNames, type NameOf } from "./choose-names.js";
import { ChunkPrinter } from "./chunk-printer.js";
import { IndentingWriter } from "./indenting-writer.js";
import { stringSpeller } from "./strings.js";

export interface PrintedChunk {
  readonly text: string;
  /** One for each line of the text. */
  readonly origins: readonly (Origin | undefined)[];
  /** In a development build: each local and label, in the order of the text. */
  readonly declarations?: ReadonlyMap<Variable, Declaration>;
}

export interface Declaration {
  readonly name: string;
  /** The line on which the name first appears. */
  readonly line: number;
}

/**
 * Turns a tree into Lua text that loads, or throws a `LuaLimitError`. What a string literal holds never affects which
 * line anything is on.
 */
export function printChunk(chunk: Block, target: Target, hasTabs = false): PrintedChunk {
  return withinStack(chunk, () => {
    const fitted = fitLimits(chunk);
    const out = new IndentingWriter(4, hasTabs ? 4 : undefined);
    const nameOf = chooseNames(fitted);
    const declarations = target.hasAgent ? new Map<Variable, Declaration>() : undefined;
    const recording: NameOf | undefined =
      declarations && ((named) => memoize(declarations, named, () => ({ name: nameOf(named), line: out.line })).name);
    const printer = new ChunkPrinter(out, recording ?? nameOf, stringSpeller(fitted, target));
    const origins = printer.print(fitted);
    return { text: printer.out.toString(), origins, declarations };
  });
}
