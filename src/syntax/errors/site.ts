import type { Span } from "../ast.js";
import type { Edit } from "../java-text.js";
import { match } from "../match.js";
import { type Token, tokens } from "./tokens.js";

/** A repair counts as right if this many tokens after the error match, and then the rest of their statement. */
const WINDOW = 24;

/** The place where matching failed. It tries repairs on a short excerpt, so that their cost is not the file's. */
export class Site {
  /** The first token that no rule could consume; undefined at the end of the file. */
  readonly token: Token | undefined;
  readonly previous: Token | undefined;
  /** The end of the last `;`, `{` or `}` before the error. */
  readonly statementStart: number = 0;
  /** The inside of the innermost braces around the error. */
  readonly block: Span | undefined;
  /** How many more `{` than `}` the file has. */
  readonly unclosedBraces: number;

  /** The text before `statementStart`, with each closed pair of braces emptied. */
  private readonly skeleton: string;
  private readonly windowEnd: number;

  constructor(
    private readonly text: string,
    at: number,
  ) {
    const all = [...tokens(text)].filter((token) => token.kind !== "comment");
    const found = all.findIndex((token) => token.end > at);
    const index = found < 0 ? all.length : found;
    this.token = all.at(index);
    this.previous = index > 0 ? all[index - 1] : undefined;
    const last = all.find(({ start }, i) => i > index + WINDOW && text[start] === ";");
    this.windowEnd = last?.end ?? text.length;

    const pieces: string[] = [];
    const open: { readonly end: number; readonly pieces: number }[] = [];
    for (const { start, end } of all.slice(0, index)) {
      if (!";{}".includes(text[start])) continue;
      if (text[start] === "}") pieces.length = open.pop()?.pieces ?? 0;
      pieces.push(text.slice(text[start] === "}" ? start : this.statementStart, end));
      if (text[start] === "{") open.push({ end, pieces: pieces.length });
      this.statementStart = end;
    }
    this.skeleton = pieces.join("");

    let depth = open.length;
    for (const { start } of all.slice(index)) {
      depth += Number(text[start] === "{") - Number(text[start] === "}");
      if (depth >= 0 && depth < open.length) this.block ??= { start: open[depth].end, end: start };
    }
    this.unclosedBraces = depth;
  }

  /** The offset that matching reaches after an edit: Infinity if all is well, -1 if the new text itself fails. */
  reach(edit: Edit): number {
    const head = this.skeleton + this.text.slice(this.statementStart, edit.start) + edit.text;
    const result = match(head + this.text.slice(edit.end, this.windowEnd));
    if (result.kind === "matched") return Infinity;
    if (result.at < head.length) return -1;
    const reached = result.at - head.length + edit.end;
    return reached >= this.windowEnd && this.windowEnd < this.text.length ? Infinity : reached;
  }
}
