import { isHostClass } from "../../check/interop/annotations.js";
import { int, NULL } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { DescriptionBuilder } from "./builder.js";
import { modifierBits } from "./modifiers.js";
import { describeType, describeTypeParameters, describeTypes } from "./types.js";

/** Builds a `Header`. */
export function describeHeader(builder: DescriptionBuilder): Expression {
  const { symbol } = builder;
  const { superclass, interfaces, enclosing } = symbol;
  const operands = [
    int(modifierBits(symbol)),
    superclass ? describeType(builder, superclass) : NULL,
    describeTypes(builder, interfaces),
    describeTypeParameters(builder),
  ];
  return builder.create("Header", operands, {
    enclosing: () => enclosing && builder.classOf(enclosing.rawType),
    permitted: () => builder.classes(symbol.modifiers.has("sealed") ? symbol.permitted : []),
    memberClasses: () => builder.classes([...symbol.memberClasses.values()].filter((one) => !isHostClass(one))),
  });
}
