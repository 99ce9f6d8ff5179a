import { memoize } from "../../algorithms/memoize.js";
import { isVisible } from "../../analysis/roots.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import { isString } from "../../check/types/type.js";
import type { IrClass, IrFunction } from "../../ir/entities.js";
import type { Block } from "../ast.js";
import { legalName } from "../text/names.js";
import type { Settings } from "./settings.js";

// Annotations for the Lua language server, so that a Lua editor completes the classes.

function luaType(type: Type): string {
  if (type.kind === "primitive")
    return type.name === "boolean" ? "boolean" : /float|double/.test(type.name) ? "number" : "integer";
  if (type.kind === "array") return `{ length: integer, [integer]: ${luaType(type.element)} }`;
  if (type.kind !== "class" || type.symbol.isLocal) return "any";
  if (type.symbol.provenance === "user") return dotted(type.symbol);
  return isString(type) ? "string" : type.symbol.qualifiedName === "java.lang.Integer" ? "integer?" : "any";
}

const typeNames = new WeakMap<ClassSymbol, string>();

function dotted(symbol: ClassSymbol): string {
  return memoize(typeNames, symbol, () => symbol.qualifiedName.split(".").map(legalName).join("."));
}

function annotations(lines: readonly string[]): Block {
  return lines.length > 0 ? [{ kind: "comment", text: lines.join("\n"), isDoc: true }] : [];
}

export function classAnnotations({ names, reached }: Settings, { symbol }: IrClass): Block {
  if (!symbol) return [];
  const supertypes = symbol.supertypes.filter((type) => type.symbol.provenance === "user").map(luaType);
  const fields = symbol.fields.filter(
    (field) => isVisible(field) && (!isStatic(field) || field.type.kind !== "primitive"),
  );
  return annotations([
    `@class ${dotted(symbol)}${supertypes.length > 0 ? `: ${supertypes.join(", ")}` : ""}`,
    ...fields.map((field) => `@field ${names.field(reached.program.fieldOf(field))} ${luaType(field.type)}`),
  ]);
}

export function functionAnnotations({ role, owner }: IrFunction, method: MethodSymbol): Block {
  const result = role === "factory" && owner.symbol ? owner.symbol.rawType : method.result;
  return annotations([
    ...method.parameterTypes.map((type, index) => `@param ${legalName(method.parameterNames[index])} ${luaType(type)}`),
    ...(result.kind === "void" ? [] : [`@return ${luaType(result)}`]),
  ]);
}
