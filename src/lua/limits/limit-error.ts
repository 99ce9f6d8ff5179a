import type { Origin } from "../../diagnostics/origin.js";
import type { Block, Expression } from "../ast.js";
import { forEachOperand, forEachPart } from "../walk.js";

/** A piece of the tree that no rewriting brings within Lua's limits. */
export class LuaLimitError extends Error {
  override readonly name = "LuaLimitError";

  constructor(
    message: string,
    readonly origin: Origin | undefined,
  ) {
    super(message);
  }
}

/**
 * Runs a recursive pass on a chunk. If the stack overflows, it throws a `LuaLimitError` for the innermost statement.
 */
export function withinStack<Result>(chunk: Block, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    // Firefox has an error class of its own for this, so only the message tells.
    if (!(error instanceof Error && /call stack size|too much recursion/i.test(error.message))) throw error;
    throw new LuaLimitError("the code is nested too deeply", innermostOrigin(chunk));
  }
}

function innermostOrigin(chunk: Block): Origin | undefined {
  const outermostFirst: (Block | Expression)[] = [chunk];
  const add = (node: Block | Expression): void => void outermostFirst.push(node);
  let origin: Origin | undefined;
  for (const node of outermostFirst) {
    if (!("kind" in node)) {
      origin = node.find((statement) => statement.origin)?.origin ?? origin;
      for (const statement of node) forEachPart(statement, add, add);
    } else if (node.kind === "function") {
      add(node.body);
    } else {
      forEachOperand(node, add);
    }
  }
  return origin;
}
