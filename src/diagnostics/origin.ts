import type { SourceFile } from "./source-file.js";

/** The Java code that a piece of output came from, for source maps and stack traces. */
export interface Origin {
  readonly file: SourceFile;
  readonly offset: number;
  /** The class and method as a stack trace names them: `game.Player.move`. */
  readonly method: string;
  /** The call that this code was inlined into. */
  readonly caller?: Origin;
}
