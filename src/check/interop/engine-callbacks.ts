import { closestName } from "../../diagnostics/closest-name.js";
import type { ClassCheck } from "../declarations/class-check.js";
import { splitName } from "../symbols/class-table.js";
import type { MethodSymbol } from "../symbols/symbols.js";
import { isClass, showType, type Type } from "../types/type.js";
import { annotationText, luaName } from "./annotations.js";
import { type LuaForm, luaFormOf } from "./crossing.js";

/** Compares a method that is exported as `table.name` with the methods of the interface `lua.table.Callbacks`. */
export function checkEngineCallback({ symbol, report }: ClassCheck, method: MethodSymbol): void {
  const path = annotationText(method, "Export");
  if (!path) return;
  const [table, name] = splitName(path);
  const callbacks = symbol.env.table.find(`lua.${table}.Callbacks`)?.methods ?? [];
  const callback = callbacks.find((one) => luaName(one) === name);
  if (!callback) {
    const meant = closestName(name, callbacks.map(luaName));
    if (meant) report(method.at, "misspelt-callback", path, `${table}.${meant}`);
    return;
  }
  const problem = firstMismatch(method, callback);
  const parameters = callback.parameterTypes.map(
    (type, index) => `${showType(type)} ${callback.parameterNames[index]}`,
  );
  if (problem) report(method.at, "callback-parameters", path, problem, parameters.join(", "));
}

function firstMismatch(method: MethodSymbol, callback: MethodSymbol): string | undefined {
  const index = method.parameterTypes.findIndex((type, position) => {
    const passed = callback.parameterTypes.at(position);
    return !passed || !suits(passed, luaFormOf(type));
  });
  if (index < 0) return undefined;
  const [name, passed] = [method.parameterNames[index], callback.parameterTypes.at(index)];
  if (!passed) return `is given no value for ${name}`;
  return `is given ${showType(passed)} for ${name}, which is declared ${showType(method.parameterTypes[index])}`;
}

function suits(passed: Type, taken: LuaForm): boolean {
  const given = isClass(passed, "java.lang.Number") ? "whole number" : luaFormOf(passed);
  if (given === taken || given === "anything" || taken === "anything") return true;
  // A table may be declared as an array or as a `LuaTable`.
  const tables: LuaForm[] = ["sequence", "engine value"];
  return (given === "whole number" && taken === "fraction") || (tables.includes(given) && tables.includes(taken));
}
