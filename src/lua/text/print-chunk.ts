import type { Origin } from "../../diagnostics/origin.js";
import type { Block } from "../ast.js";
import { fitLimits } from "../limits/fit-limits.js";
import { withinStack } from "../limits/limit-error.js";
import type { Target } from "../targets.js";
import { chooseNames } from "./choose-names.js";
import { IndentingWriter } from "./indenting-writer.js";
import { printBlock } from "./print-statement.js";
import type { Printer } from "./printer.js";
import { stringSpeller } from "./strings.js";

export interface PrintedChunk {
  readonly text: string;
  /** One for each line of the text. */
  readonly origins: readonly (Origin | undefined)[];
}

/**
 * Turns a tree into Lua text that loads, or throws a `LuaLimitError`. What a string literal holds never affects which
 * line anything is on.
 */
export function printChunk(chunk: Block, target: Target, out = new IndentingWriter()): PrintedChunk {
  return withinStack(chunk, () => printFitted(fitLimits(chunk), target, out));
}

function printFitted(fitted: Block, target: Target, out: IndentingWriter): PrintedChunk {
  const origins: (Origin | undefined)[] = [];
  let current: Origin | undefined;

  function switchTo(origin: Origin | undefined): void {
    const { line } = out;
    while (origins.length < line - 1) origins.push(current);
    current = origin;
  }

  const printer: Printer = {
    out,
    nameOf: chooseNames(fitted),
    spellString: stringSpeller(fitted, target),
    isArgHidden: false,
    printBlock: (block) => printBlock(printer, block),
    enter: (origin) => {
      const outer = current;
      if (origin) switchTo(origin);
      return outer;
    },
    leave: (outer) => outer !== current && switchTo(outer),
  };
  printer.printBlock(fitted);
  switchTo(undefined);
  return { text: out.toString(), origins };
}
