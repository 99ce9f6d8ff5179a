import { findUnreadTraces } from "../../analysis/unread-traces.js";
import { TRUE } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import type { IrField } from "../../ir/entities.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Stack-trace elimination: an exception whose trace nothing can read does not record one.
 *
 *     try { spend(); }                       =>    the factory of OutOfMana makes
 *     catch (OutOfMana e) { log(e.getMessage()); }       new OutOfMana { ignoresTrace: true }
 *
 * Recording takes a call of `debug.getinfo` for each frame, which costs many times more than the throw itself.
 */
export const stackTraceElimination: ProgramPass = {
  name: "stack-trace-elimination",
  run: eliminateTraces,
};

function eliminateTraces({ working, reached, open }: ProgramUnit): void {
  const factories = findUnreadTraces(reached, new Set(open.functions));
  if (factories.length === 0) return;
  working.rewrite(factories, ignoreTrace, { flag: reached.program.knownField("java.lang.Throwable", "ignoresTrace") });
}

/** A factory starts by allocating its object. */
function ignoreTrace(code: Code, { flag }: { readonly flag: IrField }): Code {
  const [first, ...rest] = code.body;
  if (first.kind !== "declare" || first.operand?.kind !== "allocate") return code;
  return code.withBody([{ ...first, operand: { ...first.operand, fields: [flag], operands: [TRUE] } }, ...rest]);
}
