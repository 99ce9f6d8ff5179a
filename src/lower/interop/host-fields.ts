import { isHostField, isPlain, luaName } from "../../check/interop/annotations.js";
import type { FieldSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type { Type } from "../../check/types/type.js";
import { assign, defaultValue, evaluate, field, text } from "../../ir/build.js";
import { ANYTHING } from "../../ir/effects.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { fromHost } from "./from-host.js";
import { hostAction, staticPath } from "./host-nodes.js";
import { toHost } from "./to-host.js";

/** Reads an instance field of any kind, or a static one that lives in Lua. */
export function readField(
  context: Context,
  object: Expression,
  symbol: FieldSymbol,
  type: Type = symbol.type,
): Expression {
  if (!isHostField(symbol)) return field(object, context.program.fieldOf(symbol));
  const name = luaName(symbol);
  let entry: Expression = isStatic(symbol)
    ? { ...staticPath(symbol.owner, name), effects: ANYTHING }
    : hostAction("operator", "[]", [object, text(name)]);
  // A field of a plain table that was never set is left out, so that the host uses its own default.
  if (isPlain(symbol.owner) && type.kind === "primitive" && type.name !== "boolean") {
    entry = hostAction("operator", "or", [entry, type.name === "char" ? text("\0") : defaultValue("int")]);
  }
  return fromHost(context, entry, type);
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
  return storeEntry(context, object, symbol, toHost(context, value, type));
}

/** Stores to an entry of a Lua table. `value` has already been converted for Lua. */
export function storeEntry({ origin }: Context, object: Expression, symbol: FieldSymbol, value: Expression): Statement {
  const name = luaName(symbol);
  if (isStatic(symbol)) return evaluate(hostAction("operator", "=", [staticPath(symbol.owner, name), value]), origin);
  return evaluate(hostAction("operator", "[]=", [object, text(name), value]), origin);
}
