import { isInt } from "../../ir/build.js";
import type * as ir from "../../ir/nodes.js";
import type { BinaryOperator, Expression, Statement } from "../ast.js";
import { assign, binary, call, global, index, list, nil, number, string, unary, when } from "../build.js";
import { isLuaName } from "../text/names.js";
import { isOpenEnded } from "../walk.js";
import type { Emitter } from "./emitter.js";
import { emitValue } from "./expressions.js";
import { asFloat } from "./floats.js";

// Emits the operations on values of the host, which are plain Lua values rather than Java objects.

/** A global is looked up at each use, as an engine may define or replace it after the code has loaded. */
export function emitPath({ references }: Emitter, { module, path }: Extract<ir.Native, { kind: "path" }>): Expression {
  if (module === undefined) {
    const [first = "_G", ...rest] = path;
    return rest.reduce(index, isLuaName(first) ? global(first) : index(global("_G"), first));
  }
  const name = module.replace(/^.*[./]/, "");
  return path.reduce(
    index,
    references.constant(`module ${module}`, name, () => call(global("require"), string(module))),
  );
}

function single(value: Expression): Expression {
  return isOpenEnded(value) ? { kind: "single", value } : value;
}

/** A table from an enum's ordinals to its Lua names, or the reverse, which is made once. `names` is a JSON array. */
function enumTable({ references }: Emitter, kind: "names" | "ordinals", names: string): Expression {
  return references.constant(`enum ${kind} ${names}`, kind, () => {
    const entries = (JSON.parse(names) as string[]).flatMap((name, ordinal, all) => {
      if (kind === "names") return { key: number(ordinal), value: string(name) };
      return all.indexOf(name) === ordinal ? { key: string(name), value: number(ordinal) } : [];
    });
    return { kind: "table", entries };
  });
}

export function emitHost(
  emitter: Emitter,
  form: ir.HostForm,
  name: string,
  operands: readonly ir.Expression[],
): Expression {
  const { references, target } = emitter;
  const values = operands.map((operand) => emitValue(emitter, operand));
  const [first, ...rest] = values;
  switch (form) {
    case "call":
      return call(first, ...rest);
    case "method":
      if (isLuaName(name)) return { kind: "call", callee: first, method: name, arguments: rest };
      return references.callCore("callMethod", first, string(name), ...rest);
    case "operator":
      if (name === "[]") return index(first, rest[0]);
      if (name === "//" && target.bits !== "operators") return references.callCore("floorDivide", ...values);
      return rest.length === 0
        ? unary(name === "#" ? "#" : "-", first)
        : binary(name as BinaryOperator, first, rest[0]);
    case "list":
      return list(values);
    case "same":
    case "several":
      return first;
    case "first":
      return single(first);
    case "present":
      return first.kind === "table" ? first : binary("or", first, nil);
    case "truth":
      return unary("not", unary("not", first));
    case "isNil":
      return binary("==", first, nil);
    case "toDouble":
      return single(asFloat(emitter, first));
    case "toLong":
      return references.callCore(
        "doubleToLong",
        target.integers === "int64" ? single(first) : single(asFloat(emitter, first)),
      );
    case "fromLong": {
      const [long] = operands;
      const isSmall = long.kind === "convert" && isInt(long.operand.type);
      return target.integers === "int64" || isSmall ? first : references.callCore("longToDouble", first);
    }
    case "enumName":
      return index(enumTable(emitter, "names", name), first);
    case "enumOrdinal":
      return binary("or", index(enumTable(emitter, "ordinals", name), first), number(-1));
  }
}

/** The operations that are statements in Lua. */
export function emitHostStatement(emitter: Emitter, { native, operands }: ir.NativeCall): Statement | undefined {
  const name = native.kind === "operator" || (native.kind === "host" && native.form === "operator") ? native.name : "";
  if (name !== "[]=" && name !== "=" && name !== "ensure") return undefined;
  const [first, second, third] = operands.map((operand) => emitValue(emitter, operand));
  if (name !== "ensure") return name === "=" ? assign(first, second) : assign(index(first, second), third);
  if (first.kind !== "global") return assign(first, binary("or", first, list([])));
  // `rawget` avoids Luanti's warning about a missing global. On Luau, `_G` does not hold the globals, so the name
  // itself is read.
  const held = binary(
    "or",
    call(global("rawget"), global("_G"), string(first.name)),
    binary("and", emitter.references.core("isLuau"), first),
  );
  return when(unary("not", held), [assign(first, list([]))]);
}
