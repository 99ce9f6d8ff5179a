import type * as ast from "../../syntax/ast.js";
import { resolveType } from "../names/resolve-type.js";
import type { ClassSymbol, FieldSymbol, Member, MethodSymbol } from "../symbols/symbols.js";
import { isAbstract, isConstructor, isStatic } from "../symbols/symbols.js";
import { classesOf } from "../types/substitution.js";
import type { Type } from "../types/type.js";
import { isClass } from "../types/type.js";

// What the annotations of the package `lua` say about a declaration.

export type LuaAnnotation =
  | "Extern"
  | "Plain"
  | "MultiReturn"
  | "Name"
  | "NoSelf"
  | "Operator"
  | "Export"
  | "Property"
  | "Serializing"
  | "TableVarargs";

export function annotationOn(member: Member, name: LuaAnnotation, packageName = "lua"): ast.Annotation | undefined {
  const { env } = member.kind === "class" ? member : member.owner;
  return member.declaration?.modifiers.annotations.find(
    ({ type }) => type.name === name && isClass(resolveType(env, type), `${packageName}.${name}`),
  );
}

/** Undefined without the annotation, and empty without the element. */
export function annotationText(member: Member, name: LuaAnnotation, element = "value"): string | undefined {
  const found = annotationOn(member, name);
  const value = found?.elements.find((one) => one.name === element)?.value;
  return value?.kind === "literal" ? String(value.value) : found && "";
}

export function luaName(member: Member): string {
  return annotationText(member, "Name") ?? member.name;
}

/** The `@Name` of an `@Operator("[]=")` method that takes only the value, which is then the key. */
export function assignedKey(method: MethodSymbol): string | undefined {
  const isSetter =
    annotationText(method, "Operator") === "[]=" && !isStatic(method) && method.parameterTypes.length === 1;
  return isSetter ? annotationText(method, "Name") : undefined;
}

/**
 * The natives of the JDK subset, and those that call the Lua core, take values as the runtime holds them. So they follow
 * none of the rules here.
 */
export function isInternal(symbol: ClassSymbol): boolean {
  if (symbol.provenance !== "runtime") return false;
  return !/^lua(\.|$)/.test(symbol.packageName) || annotationText(symbol, "Extern", "module") === "moonbean.runtime";
}

/** Whether the class is in one of the runtime's packages under `lua`, which hold the engines' bindings. */
export function isBinding({ provenance, packageName }: ClassSymbol): boolean {
  return provenance === "runtime" && packageName.startsWith("lua.");
}

export function isPlain(symbol: ClassSymbol): boolean {
  return annotationOn(symbol, "Plain") !== undefined;
}

/** The record, when the type is a `@Plain` one. */
export function plainRecordOf(type: Type): ClassSymbol | undefined {
  return type.kind === "class" && type.symbol.classKind === "record" && isPlain(type.symbol) ? type.symbol : undefined;
}

/** Whether its instances are Lua's own values rather than Java objects. */
export function isHostClass(symbol: ClassSymbol): boolean {
  if (symbol.declaration.modifiers.annotations.length === 0 || isInternal(symbol)) return false;
  return annotationOn(symbol, "Extern") !== undefined || isPlain(symbol);
}

export function isHostType(type: Type): boolean {
  return classesOf(type).some(isHostClass);
}

/** The record, when the type is one that stands for several results. */
export function multiReturnOf(type: Type): ClassSymbol | undefined {
  return type.kind === "class" && annotationOn(type.symbol, "MultiReturn") ? type.symbol : undefined;
}

/** Whether a call of it is a call of Lua code. */
export function isHostMethod(method: MethodSymbol): boolean {
  if (!isHostClass(method.owner)) return false;
  return isConstructor(method) ? !isPlain(method.owner) : method.modifiers.has("native") || isAbstract(method);
}

/** Whether it is a property of a Defold script, which the engine keeps in the script's `self`. */
export function isScriptProperty(field: FieldSymbol): boolean {
  return annotationOn(field, "Property", "lua.defold") !== undefined;
}

/** Whether it is an entry of a Lua table. A static field with an initialiser is Java's own. */
export function isHostField(field: FieldSymbol): boolean {
  if (!isHostClass(field.owner)) return isScriptProperty(field);
  const hasInitializer = "initializer" in field.declaration && field.declaration.initializer !== undefined;
  return !isStatic(field) || !(hasInitializer || isPlain(field.owner));
}

/** The operators of `@Operator`, with the numbers of operands that each takes. A receiver counts as one. */
export const hostOperators: Readonly<Record<string, readonly number[]>> = {
  ...Object.fromEntries("+ * / // % ^ .. == ~= < <= > >= []".split(" ").map((operator) => [operator, [2]])),
  "-": [1, 2],
  "#": [1],
  "[]=": [3],
  "{}": [0],
  pairs: [1],
  ipairs: [1],
  values: [1],
};
