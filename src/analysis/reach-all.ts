import type { IrFunction } from "../ir/entities.js";
import { type ProgramCode, Reachability } from "./reachability.js";
import type { Roots } from "./roots.js";
import { reachRoots } from "./roots.js";

export interface Reached {
  readonly reached: Reachability;
  /** The functions that are reached only through the exceptions that the Lua core raises. */
  readonly cold: ReadonlySet<IrFunction>;
}

/**
 * Finds everything that may end up in the output. Which exceptions the Lua core raises is known only once the code is
 * emitted, so here all of them count as reached. A function is lowered when its code is first asked for.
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
