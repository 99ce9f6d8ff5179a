import type { Origin } from "../../diagnostics/origin.js";
import type { Block } from "../ast.js";
import type { NameOf } from "./choose-names.js";
import type { IndentingWriter } from "./indenting-writer.js";
import { printBlock } from "./print-statement.js";
import type { Printer } from "./printer.js";
import type { SpellString } from "./strings.js";

/** Prints one block, and notes the origin of each line. */
export class ChunkPrinter implements Printer {
  isArgHidden = false;

  private readonly origins: (Origin | undefined)[] = [];
  private current: Origin | undefined = undefined;

  constructor(
    readonly out: IndentingWriter,
    readonly nameOf: NameOf,
    readonly spellString: SpellString,
  ) {}

  /** Gives the origin of each line. */
  print(block: Block): readonly (Origin | undefined)[] {
    printBlock(this, block);
    this.switchTo(undefined);
    return this.origins;
  }

  printBlock(block: Block): void {
    printBlock(this, block);
  }

  enter(origin: Origin | undefined): Origin | undefined {
    const outer = this.current;
    if (origin) this.switchTo(origin);
    return outer;
  }

  leave(outer: Origin | undefined): void {
    if (outer !== this.current) this.switchTo(outer);
  }

  private switchTo(origin: Origin | undefined): void {
    const { origins, current } = this;
    const { line } = this.out;
    while (origins.length < line - 1) origins.push(current);
    this.current = origin;
  }
}
