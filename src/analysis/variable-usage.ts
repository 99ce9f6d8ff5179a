import type { Body, Expression, Variable } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";
import { operandsOf } from "../ir/walk.js";

/** How often a body reads and assigns a variable. */
export interface Uses {
  reads: number;
  /** Those of the reads that only compute the variable's next value, as in `count = count + 1`. */
  steps: number;
  /** The assignments, not counting the declaration. */
  stores: number;
  /** Whether the body declares it or stores to it. */
  isSet: boolean;
}

export type Usage = ReadonlyMap<Variable, Uses>;

export function usageOf(body: Body): Usage {
  const usage = new Map<Variable, Uses>();
  function add(variable: Variable): Uses {
    const uses = { reads: 0, steps: 0, stores: 0, isSet: false };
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
      if (addsConstantTo(node.target.variable, node.operand)) uses.steps++;
    },
  });
  return usage;
}

function addsConstantTo(variable: Variable, node: Expression): boolean {
  const operator = node.kind === "native" && node.native.kind === "operator" ? node.native.name : undefined;
  if ((node.kind === "arithmetic" ? node.operator : operator) !== "+") return false;
  const [left, right] = operandsOf(node);
  return left.kind === "local" && left.variable === variable && right.kind === "constant";
}
