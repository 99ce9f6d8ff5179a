import type { IrField, IrFunction } from "../ir/entities.js";
import { Reachability } from "./reachability.js";
import type { Roots } from "./roots.js";
import { reachRoots } from "./roots.js";

/** What the program shares with Lua code, which the optimiser cannot see. */
export interface OpenMembers {
  /** Lua may call these with any arguments. */
  readonly functions: readonly IrFunction[];
  /** Lua may set these. */
  readonly fields: readonly IrField[];
  /** Lua may read these, which include the former. */
  readonly readable: ReadonlySet<IrField>;
}

export function openMembers(reached: Reachability, roots: Roots): OpenMembers {
  const offered = new Reachability(reached);
  reachRoots(offered, roots);
  const isCalledByCore = ({ role, owner }: IrFunction): boolean =>
    role === "adapter" || owner.name === "moonbean.internal.Faults";
  const selected = [...offered.targets.keys()].flatMap((selector) => [...(reached.targets.get(selector) ?? [])]);
  return {
    functions: [...offered.functions, ...selected, ...[...reached.functions].filter(isCalledByCore)],
    fields: [...offered.fieldsRead].filter(({ isFinal }) => !isFinal),
    readable: offered.fieldsRead,
  };
}
