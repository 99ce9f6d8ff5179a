import type * as typed from "../../check/typed.js";
import type { Type } from "../../check/types/type.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { call } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";

/** The package that has the code of the native methods in `lua.data`, which javac must accept without it. */
export const CODEC_PACKAGE = "moonbean.internal.data";

/** A call that saves or reads a value, with the generic type that the IR does not keep. */
export interface SavingCall {
  readonly isRead: boolean;
  /** The static type of the value. */
  readonly type: Type;
  readonly file: SourceFile;
  readonly at: number;
}

/** Lowers a call of a native method of `lua.data`. Undefined for any other call. */
export function lowerSavingCall(
  context: Context,
  node: typed.Call,
  operands: readonly Expression[],
): Expression | undefined {
  const { owner, name } = node.method;
  if (owner.provenance !== "runtime" || owner.packageName !== "lua.data") return undefined;
  const [value, literal] = node.arguments;
  const read = literal?.type.kind === "class" ? literal.type.arguments.at(0) : undefined;
  const type = literal ? (read ?? { kind: "wildcard" }) : value.type;
  context.savingCalls.push({ isRead: literal !== undefined, type, file: context.file, at: node.at });
  return call(context.program.knownFunction(`${CODEC_PACKAGE}.${owner.name}`, name), operands);
}
