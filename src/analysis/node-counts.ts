import type { Body } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";

/** What a body holds. Most functions are a few nodes, for which setting a pass up costs more than running it. */
export interface NodeCounts {
  size: number;
  calls: number;
  allocations: number;
  /** The allocations that are the value of a declaration. */
  objects: number;
  declarations: number;
  branches: number;
  loops: number;
}

export function countNodes(body: Body): Readonly<NodeCounts> {
  const census: NodeCounts = { size: 0, calls: 0, allocations: 0, objects: 0, declarations: 0, branches: 0, loops: 0 };
  census.size = visit(body, {
    statement: (node) => {
      const { kind } = node;
      if (kind === "declare" && node.operand?.kind === "allocate") census.objects++;
      if (kind === "declare") census.declarations++;
      else if (kind === "if" || kind === "block") census.branches++;
      else if (kind === "loop" || kind === "count") census.loops++;
    },
    operation: ({ kind }) => {
      if (kind === "call" || kind === "dispatch") census.calls++;
      else if (kind === "allocate") census.allocations++;
    },
  });
  return census;
}
