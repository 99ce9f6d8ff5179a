import type { Body, Variable } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";

/** How often a body reads and assigns a variable. */
export interface Uses {
  reads: number;
  /** The assignments, not counting the declaration. */
  stores: number;
  /** Whether the body declares it or stores to it. */
  isSet: boolean;
}

export type Usage = ReadonlyMap<Variable, Uses>;

export function usageOf(body: Body): Usage {
  const usage = new Map<Variable, Uses>();
  function add(variable: Variable): Uses {
    const uses = { reads: 0, stores: 0, isSet: false };
    usage.set(variable, uses);
    return uses;
  }
  visit(body, {
    read: ({ variable }) => (usage.get(variable) ?? add(variable)).reads++,
    statement: (node) => {
      if (node.kind === "declare") (usage.get(node.variable) ?? add(node.variable)).isSet = true;
      if (node.kind !== "assign" || node.target.kind !== "local") return;
      const uses = usage.get(node.target.variable) ?? add(node.target.variable);
      uses.isSet = true;
      uses.stores++;
    },
  });
  return usage;
}
