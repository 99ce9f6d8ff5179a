import type { IrFunction } from "../ir/entities.js";
import { type ProgramCode, Reachability } from "./reachability.js";
import type { Roots } from "./roots.js";
import { reachRoots } from "./roots.js";

export interface Reached {
  readonly reached: Reachability;
  /** The functions that only raise or report those exceptions. */
  readonly cold: ReadonlySet<IrFunction>;
}

/**
 * All that may end up in the output. Which exceptions the Lua core raises is known only once the code is emitted, so
 * here all of them count. Reading a function's code is what checks and lowers it.
 */
export function reachAll(code: ProgramCode, roots: Roots): Reached {
  const { program } = code;
  const reached = new Reachability(code);
  reachRoots(reached, roots);
  reached.complete();
  const { size } = reached.functions;
  for (const fault of program.table.known("moonbean.internal.Faults").methods) reached.reach(program.functionOf(fault));
  reached.complete();
  return { reached, cold: new Set([...reached.functions].slice(size)) };
}
