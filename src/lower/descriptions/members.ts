import type { FieldSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import { assign, field, int, returning, text } from "../../ir/build.js";
import type { Expression, Place } from "../../ir/nodes.js";
import type { DescriptionBuilder } from "./builder.js";
import { DESCRIPTION_PACKAGE } from "./builder.js";
import { modifierBits } from "./modifiers.js";
import { describeType } from "./types.js";

/** Builds the `Members` of a class's fields. */
export function describeFields(builder: DescriptionBuilder, names: readonly string[] | undefined): Expression {
  const { program, symbol, context } = builder;
  const fields = symbol.fields.filter(({ name }) => names?.includes(name) ?? true);
  const described = fields.map((one) =>
    builder.create("FieldInfo", [text(one.name), int(modifierBits(one)), describeType(builder, one.type)]),
  );

  function placeOf(one: FieldSymbol, object: Expression): Place {
    const of = program.fieldOf(one);
    if (!of.isStatic) return field(object, of);
    return { kind: "static", type: of.type, field: of, triggers: context.mayTrigger(symbol) };
  }

  const all = builder.array(`${DESCRIPTION_PACKAGE}.FieldInfo`, described);
  return builder.create("Members", [builder.classOf(symbol.rawType), all], {
    names: () => names && builder.strings(names),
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

export function describeMethods(
  builder: DescriptionBuilder,
  _kind: string,
  names: readonly string[] | undefined,
): Expression {
  return describeFields(builder, names);
}
