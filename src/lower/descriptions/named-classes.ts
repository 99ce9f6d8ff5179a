import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { NULL, returning } from "../../ir/build.js";
import type { Body, Expression } from "../../ir/nodes.js";
import type { DescriptionBuilder } from "./builder.js";

/** Builds a `NamedClasses`. It belongs to the class that calls `Class.forName`, whose module so loads the others. */
export function describeNamedClasses(
  builder: DescriptionBuilder,
  classes: readonly ClassSymbol[],
  missing: readonly string[],
): Expression {
  const lazy = classes.map((symbol) => builder.program.classOf(symbol)).map((of) => (of.isLazy ? of : undefined));
  const done: Body = [returning(NULL, undefined)];
  const literals = builder.classes(classes) ?? builder.array("java.lang.Class", []);
  return builder.create("NamedClasses", [literals, builder.strings(missing)], {
    initializer: () =>
      builder.accessor("Invoker", "Initialize", () => [
        ...lazy.map((of): Body | undefined => of && [{ kind: "initialize", of, origin: undefined }, ...done]),
        done,
      ]),
  });
}
