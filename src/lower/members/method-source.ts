import { bodyOf } from "../../check/bodies.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type { Body } from "../../check/typed.js";
import type { SourceFile } from "../../diagnostics/source-file.js";

/** The checked code of a method or a constructor, and where its text is. */
export interface MethodSource {
  readonly file: SourceFile;
  /** The offset of its name in that file. */
  readonly at: number;
  /** Undefined for a method that a record or an enum implies. */
  readonly body: Body | undefined;
}

export function sourceOf(method: MethodSymbol): MethodSource {
  return { file: method.owner.file, at: method.at, body: bodyOf(method) };
}
