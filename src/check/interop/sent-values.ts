import type { ClassCheck } from "../declarations/class-check.js";
import { nodesIn } from "../declarations/code-walk.js";
import type { CodeNode } from "../flow/children.js";
import { fieldTypeIn } from "../symbols/inheritance.js";
import { type ClassSymbol, type FieldSymbol, isStatic, type MethodSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { classesOf } from "../types/substitution.js";
import { isClass, showType, type Type, upperBound } from "../types/type.js";
import { annotationOn, isHostField, isHostMethod, isPlain } from "./annotations.js";
import { elementTypesOf, isDynamic, isTableCollection, luaFormOf } from "./crossing.js";

/** Warns of Java objects among the values that the code gives to a `@Serializing` binding. */
export function checkSentValues({ report }: ClassCheck, node: CodeNode): void {
  for (const value of sentBy(node).flatMap(partsOf)) {
    const lost = javaObjectIn(value.type, new Set());
    if (lost) report(value.at, "object-loses-class", showType(lost));
  }
}

function sentBy(node: CodeNode): readonly Expression[] {
  if (node.kind === "call" && isHostMethod(node.method) && isSerializing(node.method)) return node.arguments;
  if (node.kind !== "assign" || node.target.kind !== "field") return [];
  return isHostField(node.target.field) && isSerializing(node.target.field) ? [node.value] : [];
}

function isSerializing(member: MethodSymbol | FieldSymbol): boolean {
  return [member, member.owner].some((one) => annotationOn(one, "Serializing"));
}

/** The expressions whose static types say most about what is sent. For a callback, that is what it returns. */
function partsOf(value: Expression): Expression[] {
  if (value.kind === "arrayLiteral") return value.elements.flatMap(partsOf);
  if (value.kind === "conditional") return [value.whenTrue, value.whenFalse].flatMap(partsOf);
  if (value.kind === "cast" && isDynamic(value.type)) return partsOf(value.operand);
  if (value.kind !== "lambda") return [value];
  const own = nodesIn([value.body], ({ kind }) => kind !== "lambda");
  return own.flatMap((node) => (node.kind === "return" && node.value ? partsOf(node.value) : []));
}

/** The type itself, or one among its elements and fields, whose values are Java objects. */
function javaObjectIn(given: Type, seen: Set<ClassSymbol>): Type | undefined {
  const type = upperBound(given);
  if (luaFormOf(type) === "Java object") return type;
  return contentsOf(type, seen)
    .map((inner) => javaObjectIn(inner, seen))
    .find((found) => found !== undefined);
}

function contentsOf(type: Type, seen: Set<ClassSymbol>): readonly Type[] {
  if (type.kind === "array") return [type.element];
  if (type.kind === "class" && isClass(type, "lua.LuaTable")) return type.arguments;
  const [symbol] = classesOf(type);
  if (!symbol || !isPlain(symbol) || seen.has(symbol)) return [];
  seen.add(symbol);
  const fields = [...symbol.ancestors].filter(isPlain).flatMap((one) => one.fields);
  return fields.filter((field) => !isStatic(field)).flatMap((field) => heldIn(fieldTypeIn(type, field)));
}

/** A list or a map in a field is a table. */
function heldIn(type: Type): Type[] {
  return isTableCollection(type) ? elementTypesOf(type).flatMap(heldIn) : [type];
}
