import { isHostClass } from "../../check/interop/annotations.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import type { ClassType, Type, TypeVariable } from "../../check/types/type.js";
import { isParameterized, partsOf, showTypes } from "../../check/types/type.js";
import { NULL, text } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { DescriptionBuilder, Details } from "./builder.js";
import { DESCRIPTION_PACKAGE } from "./builder.js";

export const TYPE = "java.lang.reflect.Type";

/** A `java.lang.reflect.Type`, as it is written in the class or in that method of it. */
export function describeType(builder: DescriptionBuilder, type: Type, method?: MethodSymbol): Expression {
  const inner = (part: Type): Expression => describeType(builder, part, method);
  switch (type.kind) {
    case "class": {
      if (!isGeneric(type)) return builder.classOf(type);
      const owner = ownerOf(type);
      const given = builder.array(TYPE, type.arguments.map(inner));
      return builder.create("Parameterized", [builder.classOf(type), given, owner ? inner(owner) : NULL]);
    }
    case "array":
      if (!isGeneric(type)) return builder.classOf(type);
      return builder.create("GenericArray", [builder.classOf(type), inner(type.element)]);
    case "wildcard": {
      const upper = inner(type.upper ?? builder.program.table.object);
      return builder.create("Wildcard", [upper, type.lower ? inner(type.lower) : NULL]);
    }
    case "variable":
      return describeVariable(builder, type, method, {});
    default:
      return builder.classOf(type);
  }
}

export function describeTypes(builder: DescriptionBuilder, types: readonly Type[], method?: MethodSymbol): Expression {
  const described = types.map((type) => describeType(builder, type, method));
  return builder.array(TYPE, described);
}

export function describeTypeParameters(builder: DescriptionBuilder, method?: MethodSymbol): Expression {
  const variables = (method ?? builder.symbol).typeParameters.map((variable) =>
    describeVariable(builder, variable, method, {
      bounds: () => describeTypes(builder, partsOf(variable.upper), method),
    }),
  );
  return builder.array(`${DESCRIPTION_PACKAGE}.Variable`, variables);
}

function describeVariable(
  builder: DescriptionBuilder,
  variable: TypeVariable,
  method: MethodSymbol | undefined,
  details: Details,
): Expression {
  let owner: ClassSymbol | undefined = builder.symbol;
  while (owner && !owner.typeParameters.includes(variable)) owner = owner.enclosing;
  const operands = [text(variable.name), builder.classOf(variable), builder.classOf((owner ?? builder.symbol).rawType)];
  const declarer = method?.typeParameters.includes(variable) ? method : undefined;
  return builder.create("Variable", operands, {
    ...details,
    member: () => declarer && text(`${declarer.name}(${showTypes(declarer.parameterTypes)})`),
  });
}

/** A class of Lua values is described as `Object`, which is all that is known of it at run time. */
function isGeneric(type: Type): boolean {
  if (type.kind === "array") return isGeneric(type.element);
  return type.kind === "class" ? isParameterized(type) && !isHostClass(type.symbol) : type.kind === "variable";
}

function ownerOf({ outer, symbol }: ClassType): Type | undefined {
  return outer ?? (symbol.nesting === "member" ? symbol.enclosing?.rawType : undefined);
}
