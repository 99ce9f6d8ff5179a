import { report } from "../../check/names/env.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { boxOf, primitiveOf } from "../../check/types/conversions.js";
import { erasure } from "../../check/types/substitution.js";
import { isClass, isString, showType } from "../../check/types/type.js";
import type { Type } from "../../check/types/type.js";
import { ENGINE, quote, typeName } from "./java-text.js";

// Java that calls a test's methods and constructors, inside a `Code` of the engine.

const ACCESSOR = "org.junit.jupiter.params.aggregator.ArgumentsAccessor";

/** The parameters that are filled by their type. */
const supplied = new Map([
  ["org.junit.jupiter.api.TestInfo", "$call"],
  ["org.junit.jupiter.api.RepetitionInfo", "$call.repetition()"],
]);

export function receiverOf(member: MethodSymbol | FieldSymbol): string {
  const owner = member.owner.qualifiedName;
  return isStatic(member) ? owner : `((${owner}) $test)`;
}

export function callOf(method: MethodSymbol, takesArguments = false): string {
  return `${receiverOf(method)}.${method.name}(${argumentsOf(method, takesArguments)})`;
}

export function creationOf(constructor: MethodSymbol, takesArguments = false): string {
  const { isInnerMember, enclosing, name, qualifiedName } = constructor.owner;
  const start = isInnerMember ? `((${enclosing?.qualifiedName}) $test).new ${name}` : `new ${qualifiedName}`;
  return `${start}(${argumentsOf(constructor, takesArguments)})`;
}

/** How many of a source's arguments the method can see. */
export function argumentCount({ parameterTypes }: MethodSymbol): number {
  if (parameterTypes.some((type) => isClass(type, ACCESSOR))) return 2 ** 31 - 1;
  return parameterTypes.filter((type) => !supplied.has(typeName(type))).length;
}

function argumentsOf(method: MethodSymbol, takesArguments: boolean): string {
  const values = method.parameterTypes.map((type, index) => {
    const name = typeName(type);
    const value = supplied.get(name);
    if (value !== undefined) return `(${name}) ${value}`;
    if (takesArguments && name === ACCESSOR) return `(${name}) new ${ENGINE}.Accessor($call)`;
    if (takesArguments) return converted(method.owner, erasure(type), index);
    const at = method.declaration?.parameters[index]?.at ?? method.at;
    report(method.owner.env, at, "unresolved-test-parameter", method.parameterNames[index], showType(type));
    return "null";
  });
  return values.join(", ");
}

/** Java for the argument at that index, as a value of the type. */
export function converted({ env }: ClassSymbol, type: Type, index: number): string {
  const name = typeName(type);
  const primitive = primitiveOf(type);
  const box = primitive && boxOf(env.table, primitive).symbol;
  const parser = box ? `${ENGINE}.Conversions::parse${box.name}` : parserOf(type);
  const call =
    type.kind === "primitive"
      ? `toPrimitive($call, ${index}, ${quote(name)}, ${box?.qualifiedName}.class, ${parser})`
      : `toObject($call, ${index}, ${name}.class, ${parser})`;
  return `(${name}) ${ENGINE}.Conversions.${call}`;
}

/** A class is made from a string by its only factory method that takes one, or else by such a constructor. */
function parserOf(type: Type): string {
  if (type.kind !== "class" || isString(type)) return "null";
  const { symbol } = type;
  const takesText = ({ parameterTypes, modifiers }: MethodSymbol): boolean =>
    parameterTypes.length === 1 &&
    isString(parameterTypes[0]) &&
    (symbol.provenance === "runtime" ? modifiers.has("public") : !modifiers.has("private"));
  if (symbol.classKind === "enum") return `$text -> ${symbol.qualifiedName}.valueOf($text)`;
  const factories = symbol.methods.filter(
    (method) => isStatic(method) && takesText(method) && isClass(method.result, symbol.qualifiedName),
  );
  if (factories.length === 1) return `$text -> ${symbol.qualifiedName}.${factories[0].name}($text)`;
  const canBeMade = !symbol.isAbstract && !symbol.isInnerMember && symbol.constructors.some(takesText);
  return canBeMade ? `$text -> new ${symbol.qualifiedName}($text)` : "null";
}
