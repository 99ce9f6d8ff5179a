import type { SourceFile } from "./source-file.js";

/** The text of one member of a class. It is known by identity, so that code of two members never counts as one line. */
export interface Anchor {
  readonly file: SourceFile;
}

/** The Java code that a piece of output came from, for source maps and stack traces. */
export interface Origin {
  readonly anchor: Anchor;
  /** The position in the anchor's file. */
  readonly offset: number;
  readonly line: number;
  /** In a development build: how many lines below the first line of its statement the code is. */
  readonly linesIntoStatement?: number;
  /** The class and method as a stack trace names them: `game.Player.move`. */
  readonly method: string;
  /** The call that this code was inlined into. */
  readonly caller: Origin | undefined;
  /** For the check of a cast, the class that it tests for. */
  readonly castTo?: string;
}
