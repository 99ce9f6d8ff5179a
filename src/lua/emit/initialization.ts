import type { IrClass } from "../../ir/entities.js";
import type { Expression, Statement } from "../ast.js";
import { call, choice, index, run, when } from "../build.js";
import type { Emitter } from "./emitter.js";

// A class's metatable normally starts its initialisation. If the initialiser may yield, each use that could be the
// first tests for it instead: not every VM can yield through a metamethod, and a second coroutine has to wait.

export function emitInitialization({ references, facts }: Omit<Emitter, "wideLongs">, irClass: IrClass): Statement {
  const table = references.members(irClass);
  return when(index(table, "__pending"), [run(references.core(initializerName(facts.mayPause(irClass))), table)]);
}

/** The function of the core that initialises a class. */
export function initializerName(mayPause: boolean): string {
  return mayPause ? "awaitClass" : "initialize";
}

/** The table in which to find a static member. */
export function emitStaticTable({ references, facts }: Emitter, irClass: IrClass, triggers: boolean): Expression {
  const table = references.members(irClass);
  if (!triggers || !facts.mayPause(irClass)) return table;
  return choice(index(table, "__pending"), call(references.core("awaitClass"), table), table);
}
