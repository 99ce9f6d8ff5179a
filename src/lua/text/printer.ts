import type { Origin } from "../../diagnostics/origin.js";
import type { Block } from "../ast.js";
import type { NameOf } from "./choose-names.js";
import type { IndentingWriter } from "./indenting-writer.js";
import type { SpellString } from "./strings.js";

/** What printing a chunk shares between its statements and its expressions. */
export interface Printer {
  readonly out: IndentingWriter;
  readonly nameOf: NameOf;
  readonly spellString: SpellString;
  /** Whether Lua 5.1's implicit local `arg` is in scope, as it is anywhere inside a vararg function. */
  isArgHidden: boolean;
  printBlock(block: Block): void;
  /** Sets the origin of the lines that are printed until the call of `leave`. Pass the result to `leave`. */
  enter(origin: Origin | undefined): Origin | undefined;
  leave(outer: Origin | undefined): void;
}
