import type { MessageTable } from "../message.js";

/** A code in this table is reported like any other, but does not stop the build or count as an error. */
export const warningMessages = {
  /** A method is exported under a name that is close to that of one of the engine's callbacks. */
  "misspelt-callback": (path: string, meant: string) => ({
    text: `${path} is no callback, so the engine never calls it`,
    hint: `did you mean ${meant}?`,
  }),
  /** An exported method has a parameter that does not suit what the engine passes to that callback. */
  "callback-parameters": (path: string, problem: string, parameters: string) => ({
    text: `${path} ${problem}`,
    hint: `the engine calls ${path}(${parameters}); a method may leave out the last parameters`,
  }),
  /** A switch that must be exhaustive lacks a constant of an engine's enum, which may be newer than the switch. */
  "unhandled-constant": (missing: string) => ({
    text: `this switch throws a MatchException for ${missing}`,
    hint: "add a case for it, or a default",
  }),
  /** On Roblox, code uses a class of the package `server` or `client` that is not shipped with it. */
  "class-not-shipped": (used: string, user: string) => ({
    text: `${used} is not shipped everywhere that ${user} runs, so loading ${user} would wait for ever`,
    hint: "move what both sides need to the package shared, or send a message through a remote",
  }),
  /** A field of a `@Plain` or `@Extern` class holds a kind of collection that does not cross as a Lua table. */
  "field-not-table": (type: string) => ({
    text: `a field of type ${type} is not supported as a Lua table, so Lua finds a Java object there`,
    hint: "declare it as an array, a List, a LuaTable, or a Map with strings, whole numbers or enums as keys",
  }),
  /** A list or a map is changed through a variable after it was stored in a field of a `@Plain` or `@Extern` class. */
  "change-not-shared": (name: string) => ({
    text: `${name} was stored in a Lua table, where Lua does not see this change`,
    hint: "make the change through the field, or store the collection again afterwards",
  }),
  /** A Java object is given to a remote, a data store or another `@Serializing` binding. */
  "object-loses-class": (type: string) => ({
    text: `${type} loses its class when it is sent`,
    hint: "send lua.data.Tables.toLua(value), and read it with Tables.fromLua",
  }),
  /** Reachable code on the source path needs a class or a member that is missing, and will throw if it runs. */
  "missing-at-run-time": (places: readonly string[]) => ({
    text: `library code needs what this build lacks, and throws a LinkageError if it runs:\n${places.join("\n")}`,
    hint: "a program that never gets there is unaffected; --strict makes these errors",
  }),
} satisfies MessageTable;
