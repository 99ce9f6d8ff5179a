import type { Body } from "../ir/nodes.js";
import { visit } from "../ir/visit.js";

/** How many nodes of some kinds a body has. The passes use these to skip the functions that they cannot improve. */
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
  const counts: NodeCounts = { size: 0, calls: 0, allocations: 0, objects: 0, declarations: 0, branches: 0, loops: 0 };
  counts.size = visit(body, {
    statement: (node) => {
      const { kind } = node;
      if (kind === "declare" && node.operand?.kind === "allocate") counts.objects++;
      if (kind === "declare") counts.declarations++;
      else if (kind === "if" || kind === "block") counts.branches++;
      else if (kind === "loop" || kind === "count") counts.loops++;
    },
    operation: ({ kind }) => {
      if (kind === "call" || kind === "dispatch") counts.calls++;
      else if (kind === "allocate") counts.allocations++;
    },
  });
  return counts;
}
