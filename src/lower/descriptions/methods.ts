import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isConstructor, isStatic } from "../../check/symbols/symbols.js";
import { erasure } from "../../check/types/substitution.js";
import { areSameTypes } from "../../check/types/subtyping.js";
import type { Type } from "../../check/types/type.js";
import { primitives } from "../../check/types/type.js";
import { call, evaluate, int, NULL, returning, text } from "../../ir/build.js";
import type { Body, Expression } from "../../ir/nodes.js";
import { isEnumClass } from "../captures.js";
import { callVirtual } from "../expressions/calls.js";
import { requireNonNull } from "../expressions/conversions.js";
import { lowerNativeCall } from "../expressions/natives.js";
import { ANNOTATION, describeAnnotations, describeElementValue } from "./annotations.js";
import type { DescriptionBuilder } from "./builder.js";
import { describeMembers, isDescribed, NO_PARAMETERS } from "./members.js";
import { modifierBits } from "./modifiers.js";
import { bareInstance } from "./saving.js";
import { describeType, describeTypeParameters, describeTypes } from "./types.js";

/** Builds the `Members` of a class's methods. */
export function describeMethods(builder: DescriptionBuilder, names: readonly string[] | undefined): Expression {
  const { symbol, program, context } = builder;
  const methods = (names?.flatMap((name) => symbol.methodsNamed(name)) ?? symbol.methods).filter(
    (one) =>
      isDescribed(one) && (!one.modifiers.has("native") || (isStatic(one) && symbol.packageName.startsWith("java."))),
  );

  function invoke(method: MethodSymbol, receiver: Expression, given: Expression): Body {
    const operands = builder.spread(given, method.parameterTypes);
    let result: Expression;
    if (method.modifiers.has("native")) result = lowerNativeCall({ method }, operands);
    else if (isStatic(method)) result = call(program.functionOf(method), operands, context.mayTrigger(symbol));
    else result = callVirtual(context, method, symbol, [receiver, ...operands]);
    if (method.result.kind === "void") return [evaluate(result, undefined), returning(NULL, undefined)];
    return [returning(builder.box(result, method.result), undefined)];
  }

  const described = methods.map((method) => describeMethod(builder, method));
  return describeMembers(builder, "MethodInfo", described, names, {
    invoker: () =>
      builder.accessor("Invoker", "Invoke", (receiver, given) => methods.map((one) => invoke(one, receiver, given))),
  });
}

/** Builds the `Members` of a class's constructors. */
export function describeConstructors(builder: DescriptionBuilder, names: readonly string[] | undefined): Expression {
  const { symbol, program, context } = builder;
  const isNamed = (one: MethodSymbol): boolean => !names || (names.includes(NO_PARAMETERS) && !allTypes(one).length);
  const constructors = symbol.constructors.filter((one) => isDescribed(one) && isNamed(one));
  const isMade = !symbol.isAbstract && !isEnumClass(symbol);

  function construct(constructor: MethodSymbol, given: Expression): Body {
    const operands = builder
      .spread(given, allTypes(constructor))
      .map((operand, index) => (index === 0 && symbol.isInnerMember ? requireNonNull(context, operand) : operand));
    return [returning(call(program.factoryOf(constructor), operands, context.mayTrigger(symbol)), undefined)];
  }

  const described = constructors.map((constructor) => describeMethod(builder, constructor));
  return describeMembers(builder, "MethodInfo", described, names, {
    invoker: () =>
      builder.accessor("Invoker", "Construct", (_, given) =>
        (isMade ? constructors : []).map((one) => construct(one, given)),
      ),
    allocator: () =>
      builder.accessor("Invoker", "Allocate", () =>
        isMade && symbol.provenance !== "runtime" ? [[returning(bareInstance(builder), undefined)]] : [],
      ),
  });
}

/** The parameter types that the JVM sees. A constructor's may start with some that the source does not show. */
function allTypes(method: MethodSymbol): readonly Type[] {
  const { owner, parameterTypes } = method;
  if (!isConstructor(method)) return parameterTypes;
  if (isEnumClass(owner)) return [owner.env.table.string, primitives.int, ...parameterTypes];
  return owner.isInnerMember ? [(owner.enclosing as ClassSymbol).rawType, ...parameterTypes] : parameterTypes;
}

function describeMethod(builder: DescriptionBuilder, method: MethodSymbol): Expression {
  const { symbol, program } = builder;
  const { name, declaration, result, thrown } = method;
  const types = allTypes(method);
  const operands = [
    text(name),
    int(modifierBits(method)),
    describeType(builder, result, method),
    describeTypes(builder, types, method),
  ];
  // The annotations of a record component pass to the members that the record implies for it (JLS 8.10.3).
  const component = method.implicit === "accessor" ? symbol.fieldNamed(name)?.declaration : undefined;
  const isImplied = method.implicit === "canonicalConstructor" || declaration?.kind === "compactConstructor";
  const parameters = isImplied ? symbol.declaration.components : (declaration?.parameters ?? []);
  const componentTypes = symbol.components.map(({ type }) => erasure(type));
  const isCanonical =
    isConstructor(method) && symbol.classKind === "record" && areSameTypes(types.map(erasure), componentTypes);
  return builder.create("MethodInfo", operands, {
    annotations: () =>
      describeAnnotations(builder, declaration ?? component, isConstructor(method) ? "CONSTRUCTOR" : "METHOD"),
    thrown: () => (thrown.length > 0 ? describeTypes(builder, thrown, method) : undefined),
    typeParameters: () => (method.typeParameters.length > 0 ? describeTypeParameters(builder, method) : undefined),
    parameterNames: () => (isCanonical ? builder.strings(method.parameterNames) : undefined),
    defaultValue: () =>
      declaration?.defaultValue && describeElementValue(builder, symbol, declaration.defaultValue, result),
    parameterAnnotations: () => {
      const hidden = types.length - parameters.length;
      const lists = types.map(
        (_, index) => describeAnnotations(builder, parameters[index - hidden], "PARAMETER") ?? NULL,
      );
      if (lists.every((list) => list === NULL)) return undefined;
      return builder.array({ kind: "array", element: program.known(ANNOTATION) }, lists);
    },
  });
}
