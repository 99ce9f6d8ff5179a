import type { Body, Variable } from "../lower/ir/nodes.js";
import { visit } from "../lower/ir/visit.js";

/** How often a body names a variable. */
export interface Uses {
  reads: number;
  /** Apart from its declaration. */
  stores: number;
  /** Whether the body declares it or stores to it. */
  isSet: boolean;
}

export type Usage = ReadonlyMap<Variable, Uses>;

export function usageOf(body: Body): Usage {
  const usage = new Map<Variable, Uses>();
  function usesOf(variable: Variable): Uses {
    let uses = usage.get(variable);
    if (!uses) usage.set(variable, (uses = { reads: 0, stores: 0, isSet: false }));
    return uses;
  }
  visit(body, {
    read: ({ variable }) => usesOf(variable).reads++,
    statement: (node) => {
      if (node.kind === "declare") usesOf(node.variable).isSet = true;
      if (node.kind !== "assign" || node.target.kind !== "local") return;
      const uses = usesOf(node.target.variable);
      uses.isSet = true;
      uses.stores++;
    },
  });
  return usage;
}
