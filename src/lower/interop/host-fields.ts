import { isHostField, isPlain, isScriptProperty, luaName } from "../../check/interop/annotations.js";
import { SCRIPT_INSTANCE } from "../../check/interop/defold-scripts.js";
import { memberFields } from "../../check/symbols/inheritance.js";
import type { FieldSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import {
  arithmetic,
  assign,
  compare,
  core,
  defaultValue,
  evaluate,
  field,
  int,
  NULL,
  text,
  when,
} from "../../ir/build.js";
import { ANYTHING } from "../../ir/effects.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { withSaved } from "../expressions/conversions.js";
import { fromEntry, toEntry } from "./entries.js";
import { fromHost } from "./from-host.js";
import { hostAction, hostValue, staticPath } from "./host-nodes.js";

/** Reads an instance field of any kind, or a static one that lives in Lua. */
export function readField(
  context: Context,
  object: Expression,
  symbol: FieldSymbol,
  type: Type = symbol.type,
): Expression {
  if (!isHostField(symbol)) return field(object, context.program.fieldOf(symbol));
  let entry = entryOf(tableOf(context, object, symbol), symbol);
  // A field of a plain table that was never set is left out, so that the host uses its own default.
  if (isPlain(symbol.owner) && type.kind === "primitive" && type.name !== "boolean") {
    entry = hostAction("operator", "or", [entry, type.name === "char" ? text("\0") : defaultValue("int")]);
  }
  return fromEntry(context, entry, type);
}

/** What Lua holds for a field. */
export function entryOf(object: Expression, symbol: FieldSymbol): Expression {
  const name = luaName(symbol);
  if (isStatic(symbol)) return { ...staticPath(symbol.owner, name), effects: ANYTHING };
  return hostAction("operator", "[]", [object, text(name)]);
}

/** Reads an element of an array of numbers from its sequence, without a view. */
export function readNumberAt(context: Context, sequence: Expression, index: Expression, type: Type): Expression {
  return withSaved(context, [sequence, index], ([list, at]) => {
    const entry = hostAction("operator", "[]", [list, arithmetic("+", at, int(1))]);
    return withSaved(context, [entry], ([number], body) => {
      const { origin } = context;
      const fail = evaluate(core("missingElement", "void", ANYTHING, list, at), origin);
      body.push(when(compare("==", number, NULL), [fail], [], origin));
      return fromHost(context, number, type);
    });
  });
}

export function writeField(
  context: Context,
  object: Expression,
  symbol: FieldSymbol,
  value: Expression,
  type: Type = symbol.type,
): Statement {
  const { origin } = context;
  if (!isHostField(symbol)) return assign(field(object, context.program.fieldOf(symbol)), value, origin);
  return storeEntry(context, object, symbol, toEntry(context, value, type));
}

/** Stores to an entry of a Lua table. `value` has already been converted for Lua. */
export function storeEntry(context: Context, object: Expression, symbol: FieldSymbol, value: Expression): Statement {
  const { origin } = context;
  const name = luaName(symbol);
  if (isStatic(symbol)) return evaluate(hostAction("operator", "=", [staticPath(symbol.owner, name), value]), origin);
  return evaluate(hostAction("operator", "[]=", [tableOf(context, object, symbol), text(name), value]), origin);
}

/** The initialiser of a script's property is only its default: it does not replace a value that Defold has given. */
export function initializeProperty(
  context: Context,
  object: Expression,
  symbol: FieldSymbol,
  value: Expression,
): Statement {
  const entry = entryOf(tableOf(context, object, symbol), symbol);
  return when(hostValue("isNil", "boolean", entry), [writeField(context, object, symbol, value)], [], context.origin);
}

/** The Lua value that has the entry: the object itself, or for a property of a script, Defold's `self`. */
function tableOf({ program }: Context, object: Expression, symbol: FieldSymbol): Expression {
  if (!isScriptProperty(symbol)) return object;
  return field(object, program.fieldOf(memberFields(program.table.known(SCRIPT_INSTANCE), "self")[0]));
}
