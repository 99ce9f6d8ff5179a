import { namedClassesOf } from "../../check/symbols/class-header.js";
import { type IrClass, type IrField, isLibrary } from "../../ir/entities.js";
import { capturesOf } from "../../lower/captures.js";
import type { Settings } from "../../lua/link/settings.js";
import { classesIn, type CodeIdentities } from "./code-identities.js";
import type { ClassLayout, FieldLayout } from "./update.js";

/** Where the user's classes keep their fields. The Lua must have been written, since that gives the keys. */
export function layoutsOf({ reached, names }: Settings, identities: CodeIdentities): ClassLayout[] {
  const { program } = reached;

  function layoutOfField(field: IrField): FieldLayout {
    const { name, type, isStatic, constant, symbol } = field;
    return { name, key: names.givenTo(field), type, isStatic, initial: constant, isCaptured: !symbol };
  }

  function fieldsOf({ symbol, captures }: IrClass): readonly IrField[] {
    if (!symbol) return captures;
    const hidden = ["outer" as const, ...capturesOf(symbol)].map((held) => program.hiddenField(symbol, held));
    return [...symbol.fields.map((field) => program.fieldOf(field)), ...hidden.filter((one) => names.givenTo(one))];
  }

  // A class whose constants are all that the program uses is not among those that it reaches.
  const declared = program.table.userUnits.flatMap(namedClassesOf).map((symbol) => program.classOf(symbol));
  return [...new Set([...classesIn(reached), ...declared])]
    .filter((one) => !isLibrary(one))
    .map((one) => ({
      name: identities.ofClass(one),
      isLambda: !one.symbol,
      isEnum: [...one.ancestors].some(({ name }) => name === "java.lang.Enum"),
      supertypes: [...one.ancestors].filter((other) => other !== one).map((other) => identities.ofClass(other)),
      fields: fieldsOf(one).map(layoutOfField),
    }));
}
