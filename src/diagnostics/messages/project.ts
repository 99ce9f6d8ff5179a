import type { MessageTable } from "../message.js";

export const projectMessages = {
  /** Two methods are exported to the same Lua path. */
  "duplicate-export": (path: string) => `another method is already exported as ${path}`,
  /** Code that no rewriting brings within the limits of Lua. */
  "lua-limit": (problem: string) => ({
    text: `this code is too large for Lua: ${problem}`,
    hint: "move part of it to a method of its own",
  }),
  /** `lua.data` is asked to save or read a type that has no saved form, or that holds one. */
  "unsavable-type": (path: string, problem: string) => ({
    text: `cannot save or read ${path}: ${problem}`,
    hint: "mark a field `transient` to leave it out; for a generic type, read an array, or a record that holds it",
  }),
} satisfies MessageTable;
