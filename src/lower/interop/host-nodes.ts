import { annotationText, luaName } from "../../check/interop/annotations.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { core } from "../../ir/build.js";
import { ANYTHING, PURE } from "../../ir/effects.js";
import type { IrClass, IrFunction, RuntimeType } from "../../ir/entities.js";
import type { Expression, HostForm, NativeCall, ValueType } from "../../ir/nodes.js";

/** Does something with Lua values that may run any code, as a call or a metamethod can. */
export function hostAction(form: HostForm, name: string, operands: readonly Expression[]): NativeCall {
  return { kind: "native", type: "reference", native: { kind: "host", form, name }, operands, effects: ANYTHING };
}

/** Only looks at, or repackages, its operands. */
export function hostValue(form: HostForm, type: ValueType, ...operands: Expression[]): NativeCall {
  return { kind: "native", type, native: { kind: "host", form, name: "" }, operands, effects: PURE };
}

/** The Lua function that a function is emitted as. */
export function functionValue(callee: IrFunction): NativeCall {
  return { kind: "native", type: "reference", native: { kind: "function", callee }, operands: [], effects: PURE };
}

export function classTable(of: RuntimeType): Expression {
  return { kind: "classTable", type: "reference", of };
}

/** Gives a table the class of a `@Plain` record, which generic code needs to find `equals` and the like. */
export function asRecord(record: IrClass, table: Expression): NativeCall {
  return { ...core("asRecord", "reference", PURE, table, classTable(record)), isForeign: true };
}

/** Looks up the Lua name of an enum constant by its ordinal, or the ordinal by the name, with -1 for none. */
export function enumLookup(form: "enumName" | "enumOrdinal", symbol: ClassSymbol, operand: Expression): NativeCall {
  const name = JSON.stringify(symbol.enumConstants.map(luaName));
  return {
    ...hostValue(form, form === "enumName" ? "reference" : "int", operand),
    native: { kind: "host", form, name },
  };
}

/** A dotted name, starting at the globals or at a module. */
export function hostPath(path: readonly string[], module?: string): NativeCall {
  return { kind: "native", type: "reference", native: { kind: "path", module, path }, operands: [], effects: PURE };
}

/** A member of the table that an `@Extern` class names, or with an empty name, that table itself. */
export function staticPath(owner: ClassSymbol, name: string): NativeCall {
  const table = annotationText(owner, "Extern") ?? luaName(owner);
  const path = [...table.split("."), name].filter((part) => part !== "");
  return hostPath(path, annotationText(owner, "Extern", "module") || undefined);
}
