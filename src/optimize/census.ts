import type { Body } from "../lower/ir/nodes.js";
import { visit } from "../lower/ir/walk.js";

/** What a body holds. Most functions are a few nodes, for which setting a pass up costs more than running it. */
export interface Census {
  size: number;
  calls: number;
  allocations: number;
  /** Reads and writes of fields and elements, and the fields that allocations set. */
  accesses: number;
  declarations: number;
  branches: number;
  loops: number;
}

export function takeCensus(body: Body): Readonly<Census> {
  const census: Census = { size: 0, calls: 0, allocations: 0, accesses: 0, declarations: 0, branches: 0, loops: 0 };
  visit(body, {
    statement: (node) => {
      const { kind } = node;
      census.size++;
      if (kind === "declare") census.declarations++;
      else if (kind === "assign") census.accesses += Number(node.target.kind !== "local");
      else if (kind === "if" || kind === "block") census.branches++;
      else if (kind === "loop" || kind === "count") census.loops++;
    },
    expression: (node) => {
      const { kind } = node;
      census.size++;
      if (kind === "local" || kind === "constant") return;
      if (kind === "field" || kind === "element" || kind === "length" || kind === "static") census.accesses++;
      else if (kind === "call" || kind === "dispatch") census.calls++;
      else if (kind === "allocate") {
        census.allocations++;
        census.accesses += node.fields.length;
      }
    },
  });
  return census;
}
