import type { Origin } from "../../diagnostics/origin.js";
import type { Block, FunctionExpression } from "../ast.js";
import { everyVm } from "../limits/budget.js";
import { fitLimits } from "../limits/fit-limits.js";
import { withinStack } from "../limits/limit-error.js";
import { withStandIns } from "../limits/stand-ins.js";
import { surveyChunk } from "../limits/survey.js";
import type { Target } from "../targets.js";
import { ChunkPrinter } from "./chunk-printer.js";
import { chooseNames } from "./choose-names.js";
import { FunctionTexts } from "./function-texts.js";
import { IndentingWriter } from "./indenting-writer.js";
import type { FunctionText } from "./printer.js";
import { stringSpeller } from "./strings.js";

/** In statements. A longer chunk seldom fits as it is, so a survey of all its code would be wasted. */
const LONG_CHUNK = 1000;

export interface PrintedChunk {
  readonly text: string;
  /** One for each line of the text. */
  readonly origins: readonly (Origin | undefined)[];
}

export interface Printing {
  readonly hasTabs?: boolean;
  /** Those of earlier chunks that were indented alike. They change nothing in the result. */
  readonly texts?: FunctionTexts;
}

/**
 * Turns a tree into Lua text that loads, or throws a `LuaLimitError`. What a string literal holds never affects which
 * line anything is on.
 */
export function printChunk(chunk: Block, target: Target, { hasTabs, texts }: Printing = {}): PrintedChunk {
  return withinStack(chunk, () => {
    const known = texts ?? new FunctionTexts();
    const isDirect = !texts && chunk.length <= LONG_CHUNK && surveyChunk(chunk, everyVm).fits;
    const fitted = isDirect ? chunk : fitLimits(withStandIns(chunk, known.standIns));
    const newWriter = (): IndentingWriter => new IndentingWriter(4, hasTabs ? 4 : undefined);
    const textOf = (standIn: FunctionExpression): FunctionText => known.of(standIn, printer, newWriter);
    const printer: ChunkPrinter = new ChunkPrinter(
      newWriter(),
      chooseNames(fitted),
      stringSpeller(fitted, target),
      textOf,
    );
    const origins = printer.print(fitted);
    return { text: printer.out.toString(), origins };
  });
}
