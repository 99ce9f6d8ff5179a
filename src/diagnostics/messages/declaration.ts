import type { MessageTable } from "../message.js";

export const declarationMessages = {
  /** A supertype is a type variable, an array or a primitive, or has a wildcard argument. */
  "bad-supertype": (type: string) => `${type} cannot be a supertype`,
  /** A class stands where only an interface may. */
  "interface-expected": (type: string) => `expected an interface, found ${type}`,
  /** A class extends an interface. */
  "class-expected": (type: string) => ({
    text: `expected a class, found the interface ${type}`,
    hint: "use implements",
  }),
  /** A class or type variable is its own supertype. */
  "cyclic-inheritance": (name: string) => `${name} inherits from itself`,
} satisfies MessageTable;
