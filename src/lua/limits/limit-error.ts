import type { Origin } from "../../diagnostics/origin.js";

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
