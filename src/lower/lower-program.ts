import type { IrFunction } from "./ir/entities.js";
import { flatten } from "./ir/flatten.js";
import { simplifyJumps } from "./ir/jumps.js";
import type { Program } from "./program.js";
import { Reachability } from "./reachability.js";
import { reusing } from "./reuse.js";
import type { Roots } from "./roots.js";
import { reachRoots } from "./roots.js";
import { dropStoreChecks } from "./store-checks.js";

export interface Reached {
  readonly reached: Reachability;
  /** The functions that only raise or report those exceptions. */
  readonly cold: ReadonlySet<IrFunction>;
}

/**
 * All that may end up in the output. Which exceptions the Lua core raises is known only once the code is emitted, so
 * here all of them count. Reading a function's code is what checks and lowers it.
 */
export function reachAll(program: Program, roots: Roots): Reached {
  const reached = new Reachability(program);
  reachRoots(reached, roots);
  reached.complete();
  const { size } = reached.functions;
  for (const fault of program.table.known("moonbean.internal.Faults").methods) reached.reach(program.functionOf(fault));
  reached.complete();
  return { reached, cold: new Set([...reached.functions].slice(size)) };
}

/** Brings freshly lowered code into the form that the later stages take. */
export function normalize(reached: Reachability): void {
  const flattened = reusing(reached.program.reuse, "flatten", {}, ({ code }) =>
    code.withBody(simplifyJumps(flatten(code.body))),
  );
  for (const one of reached.functions) one.code = flattened(one);
  dropStoreChecks(reached);
}
