import { plainRecordOf } from "../../check/interop/annotations.js";
import { isCallback, isDynamic } from "../../check/interop/crossing.js";
import { enumOf } from "../../check/statements/switch.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { boxOf, primitiveOf } from "../../check/types/conversions.js";
import { type Type, upperBound } from "../../check/types/type.js";
import type { IrFunction } from "../../ir/entities.js";
import type { PrimitiveName } from "../../syntax/ast.js";
import type { Program } from "../program.js";
import { converter, detached } from "./callbacks.js";
import { fromCaller, takesTable } from "./from-host.js";

/** What an argument from Lua goes through: a cast of a number to a primitive type, a function, or nothing. */
export type ArgumentConversion = Exclude<PrimitiveName, "boolean"> | IrFunction | undefined;

/** Every method converts numbers. Only those of an `@Export` class, which is then the `exporter`, convert the rest. */
export function argumentConversion(program: Program, given: Type, exporter?: ClassSymbol): ArgumentConversion {
  const type = upperBound(given);
  const primitive = type.kind === "primitive" ? type : primitiveOf(type);
  const convertAll = (owner: ClassSymbol): IrFunction =>
    converter(detached(program, owner), "fromCaller", fromCaller, type);
  if (!primitive) return exporter && hasLuaForm(type) ? convertAll(exporter) : undefined;
  const { name } = primitive;
  if (exporter && (name === "char" || (name === "boolean" && type !== primitive))) return convertAll(exporter);
  if (name === "boolean") return undefined;
  // An `Integer` is held as its number.
  if (type === primitive || name === "int") return name;
  const box = boxOf(program.table, primitive).symbol;
  return name === "char" ? undefined : program.knownFunction("moonbean.internal.BoxArguments", `to${box.name}`);
}

function hasLuaForm(type: Type): boolean {
  const isEnumOrRecord = (enumOf(type) ?? plainRecordOf(type)) !== undefined;
  return isEnumOrRecord || type.kind === "array" || isCallback(type) || isDynamic(type) || takesTable(type);
}
