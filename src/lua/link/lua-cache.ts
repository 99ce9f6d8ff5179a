import { areStructurallyEqual, type Judge } from "../../algorithms/structural-equality.js";
import type { Block } from "../ast.js";
import { SharedNodes } from "../emit/references.js";
import type { PrintedChunk } from "../text/print-chunk.js";

const judge: Judge = (_a, _b, key) => {
  // The Lua tree reuses the IR's variables, whose `holds` type does not affect the text.
  if (key === "holds") return true;
  return key === "anchor" ? false : undefined;
};

/** What writing Lua keeps for the next build of the same program, for the same target. */
export class LuaCache {
  readonly shared = new SharedNodes();

  private readonly files = new Map<string, { readonly chunk: Block; readonly printed: PrintedChunk }>();

  /** Prints a file's chunk, or reuses the last text if the chunk is structurally equal to the last one. */
  printed(path: string, chunk: Block, print: () => PrintedChunk): PrintedChunk {
    const known = this.files.get(path);
    const isKnown = known && areStructurallyEqual(known.chunk, chunk, judge);
    const printed = isKnown ? known.printed : print();
    this.files.set(path, { chunk, printed });
    return printed;
  }
}
