import type { MessageTable } from "../message.js";

export const projectMessages = {
  /** A call of a `native` method outside the JDK subset. */
  "unsupported-native": (name: string) => `native method ${name} cannot be called: it has no Java code`,
  /** Code that no rewriting brings within the limits of Lua. */
  "lua-limit": (problem: string) => ({
    text: `this code is too large for Lua: ${problem}`,
    hint: "move part of it to a method of its own",
  }),
} satisfies MessageTable;
