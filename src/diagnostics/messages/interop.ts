import type { MessageTable } from "../message.js";

export const interopMessages = {
  /** An annotation of the package `lua` is where it has no meaning, or its text is wrong. */
  "bad-lua-annotation": (problem: string) => problem,
  /** A Java class extends a class of Lua values, or the other way round. */
  "mixed-hierarchy": (subtype: string, supertype: string) => ({
    text: `${subtype} cannot extend or implement ${supertype}, as only one of them stands for Lua values`,
    hint: "an @Extern or @Plain class can be related only to others of its kind; keep the Lua value in a field",
  }),
  /** A type test or a class literal names an `@Extern` or `@Plain` class. */
  "host-type-test": (type: string) => ({
    text: `${type} stands for Lua values, which have no Java class to test for`,
    hint: "ask the engine what the value is, and then cast it",
  }),
  /** A class of a Defold script cannot be created by the engine, or its `@Property` cannot be declared to it. */
  "bad-defold-script": (problem: string) => problem,
} satisfies MessageTable;
