import type { SourceFile } from "./source-file.js";

/** Where a function's text is. An edit that only moves the text changes this, and none of the origins within it. */
export interface Anchor {
  file: SourceFile;
  offset: number;
  line: number;
}

/** The Java code that a piece of output came from, for source maps and stack traces. */
export interface Origin {
  readonly anchor: Anchor;
  /** Both count from the anchor's. */
  readonly offset: number;
  readonly line: number;
  /** The class and method as a stack trace names them: `game.Player.move`. */
  readonly method: string;
  /** The call that this code was inlined into. */
  readonly caller: Origin | undefined;
  /** For the check of a cast, the class that it tests for. */
  readonly castTo?: string;
}

export function anchorAt(file: SourceFile, offset: number): Anchor {
  return { file, offset, line: file.lineOf(offset) };
}

export function originAt(anchor: Anchor, offset: number, method: string): Origin {
  const line = anchor.file.lineOf(offset) - anchor.line;
  return { anchor, offset: offset - anchor.offset, line, method, caller: undefined };
}

/** In its file. */
export function offsetOf({ anchor, offset }: Origin): number {
  return anchor.offset + offset;
}

/** In its file. */
export function lineOf({ anchor, line }: Origin): number {
  return anchor.line + line;
}
