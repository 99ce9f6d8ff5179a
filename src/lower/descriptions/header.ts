import { isHostClass } from "../../check/interop/annotations.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { seenFrom } from "../../check/types/substitution.js";
import type { ClassType } from "../../check/types/type.js";
import { int, NULL } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { describeAnnotations } from "./annotations.js";
import type { DescriptionBuilder } from "./builder.js";
import { modifierBits } from "./modifiers.js";
import { describeType, describeTypeParameters, describeTypes } from "./types.js";

/** Builds a `Header`. */
export function describeHeader(builder: DescriptionBuilder): Expression {
  const { symbol } = builder;
  const { enclosing, declaration, classKind } = symbol;
  const supertypes = visibleSupertypes(symbol.type);
  const superclass = supertypes.find((type) => !type.symbol.isInterface);
  const interfaces = [...new Map(supertypes.map((type) => [type.symbol, type])).values()].filter(
    (type) => type.symbol.isInterface,
  );
  const operands = [
    int(modifierBits(symbol)),
    superclass ? describeType(builder, superclass) : NULL,
    describeTypes(builder, interfaces),
    describeTypeParameters(builder),
  ];
  const isOwn = symbol.provenance !== "runtime";
  const members = [...symbol.memberClasses.values()].filter((one) => !isHostClass(one) && !isHidden(one));
  return builder.create("Header", operands, {
    annotations: () =>
      describeAnnotations(builder, declaration, "TYPE", classKind === "annotation" ? "ANNOTATION_TYPE" : "TYPE"),
    enclosing: () => enclosing && builder.classOf(enclosing.rawType),
    permitted: () => builder.classes(isOwn && symbol.modifiers.has("sealed") ? symbol.permitted : []),
    memberClasses: () => builder.classes(members),
  });
}

/** Whether it is a class that only the JDK subset has, and that the JDK does not. */
function isHidden({ provenance, modifiers, packageName }: ClassSymbol): boolean {
  return provenance === "runtime" && (!modifiers.has("public") || packageName.startsWith("moonbean.internal"));
}

/** The direct supertypes, with each hidden one replaced by its own. */
function visibleSupertypes(type: ClassType): ClassType[] {
  return type.symbol.supertypes.flatMap((declared) => {
    const supertype = seenFrom(type, declared) as ClassType;
    return isHidden(supertype.symbol) ? visibleSupertypes(supertype) : [supertype];
  });
}
