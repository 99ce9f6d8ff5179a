import type { Origin } from "../../diagnostics/origin.js";
import type { Block, FunctionExpression } from "../ast.js";
import type { NameOf } from "./choose-names.js";
import type { IndentingWriter } from "./indenting-writer.js";
import type { SpellString } from "./strings.js";

/** The function that a stand-in is for, as it is printed. */
export interface FunctionText {
  readonly parameters: readonly string[];
  /** Those of its body, indented from the margin. */
  readonly lines: readonly string[];
  /** Undefined for a line that takes the origin of the code around the function. */
  readonly origins: readonly (Origin | undefined)[];
}

/** What printing a chunk shares between its statements and its expressions. */
export interface Printer {
  readonly out: IndentingWriter;
  readonly nameOf: NameOf;
  readonly spellString: SpellString;
  /** Whether Lua 5.1's implicit local `arg` is in scope, as it is anywhere inside a vararg function. */
  isArgHidden: boolean;
  printBlock(block: Block): void;
  readonly textOf: (standIn: FunctionExpression) => FunctionText;
  printLines(text: FunctionText): void;
  /** Gives an origin, if there is one, to the lines that end before `leave`. That takes what this returns. */
  enter(origin: Origin | undefined): Origin | undefined;
  leave(outer: Origin | undefined): void;
}
