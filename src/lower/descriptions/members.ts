import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import { assign, field, int, returning, text, TRUE } from "../../ir/build.js";
import type { Expression, Place } from "../../ir/nodes.js";
import { describeAnnotations } from "./annotations.js";
import type { DescriptionBuilder, Details } from "./builder.js";
import { DESCRIPTION_PACKAGE } from "./builder.js";
import { modifierBits } from "./modifiers.js";
import { describeType } from "./types.js";

/** In a list of the names of members, this stands for the constructor without parameters. */
export const NO_PARAMETERS = "()";

const transparentClasses = [
  "java.lang.Object",
  "java.lang.Record",
  "java.lang.Number",
  "java.lang.Enum",
  "sun.misc.Unsafe",
];

/** Whether reflection may see all its members. The private ones of most classes of the JDK subset are not the JDK's. */
export function isTransparent({ provenance, classKind, qualifiedName }: ClassSymbol): boolean {
  return provenance !== "runtime" || classKind !== "class" || transparentClasses.includes(qualifiedName);
}

export function isDescribed({ owner, modifiers }: FieldSymbol | MethodSymbol): boolean {
  return isTransparent(owner) || modifiers.has("public");
}

/** Builds a `Members`, whose elements are of the named class. */
export function describeMembers(
  builder: DescriptionBuilder,
  element: "FieldInfo" | "MethodInfo",
  described: readonly Expression[],
  names: readonly string[] | undefined,
  accessors: Details,
): Expression {
  const { symbol } = builder;
  const all = builder.array(`${DESCRIPTION_PACKAGE}.${element}`, described);
  return builder.create("Members", [builder.classOf(symbol.rawType), all], {
    names: () => names && builder.strings(names),
    isPublicOnly: () => (isTransparent(symbol) ? undefined : TRUE),
    ...accessors,
  });
}

/** Builds the `Members` of a class's fields. */
export function describeFields(builder: DescriptionBuilder, names: readonly string[] | undefined): Expression {
  const { program, symbol, context } = builder;
  const fields = symbol.fields.filter((one) => isDescribed(one) && (names?.includes(one.name) ?? true));
  const described = fields.map((one) =>
    builder.create("FieldInfo", [text(one.name), int(modifierBits(one)), describeType(builder, one.type)], {
      annotations: () => describeAnnotations(builder, one.declaration, "FIELD"),
      componentAnnotations: () =>
        symbol.components.includes(one) ? describeAnnotations(builder, one.declaration, "RECORD_COMPONENT") : undefined,
    }),
  );

  function placeOf(one: FieldSymbol, object: Expression): Place {
    const of = program.fieldOf(one);
    if (!of.isStatic) return field(object, of);
    return { kind: "static", type: of.type, field: of, triggers: context.mayTrigger(symbol) };
  }

  return describeMembers(builder, "FieldInfo", described, names, {
    getter: () =>
      builder.accessor("Getter", "Get", (object) =>
        fields.map((one) => [returning(builder.box(placeOf(one, object), one.type), undefined)]),
      ),
    setter: () =>
      builder.accessor("Setter", "Set", (object, value) =>
        fields.map((one) =>
          isFixed(one) ? undefined : [assign(placeOf(one, object), builder.unbox(value, one.type), undefined)],
        ),
      ),
  });
}

/** Whether not even reflection can set the field. */
function isFixed(one: FieldSymbol): boolean {
  return one.modifiers.has("final") && (isStatic(one) || one.owner.classKind === "record");
}
