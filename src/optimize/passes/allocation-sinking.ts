import { declare } from "../../ir/build.js";
import type { IrField } from "../../ir/entities.js";
import { keep } from "../../ir/flatten.js";
import type { Allocate, Body, Declare, Expression, Statement } from "../../ir/nodes.js";
import { assignedInFlat, countReads } from "../../ir/visit.js";
import { mapBodies, mapList } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Allocation sinking: an allocation moves down past the stores that initialise the object, and takes over their values.
 *
 *     v = new Vec;
 *     v.x = a;        =>    v = new Vec { x: a, y: b };
 *     v.y = b;
 *
 * In Lua, one table constructor is much quicker than an empty table that grows field by field.
 */
export const allocationSinking: FunctionPass = {
  name: "allocation-sinking",
  appliesTo: ({ counts }) => counts.objects > 0,
  run: ({ body }) => sinkAllocations(body),
};

/** How many statements an allocation may pass in search of the next store. */
const MAX_DISTANCE = 12;

function sinkAllocations(body: Body): Body {
  if (!body.some((node) => node.kind === "declare" && node.operand?.kind === "allocate")) {
    return mapList(body, (node) => mapBodies(node, sinkAllocations));
  }
  const out: Statement[] = [];
  for (let index = 0; index < body.length; index++) {
    const node = body[index];
    const sunk =
      node.kind === "declare" && node.operand?.kind === "allocate"
        ? sink(node, node.operand, body, index + 1)
        : undefined;
    out.push(...(sunk?.body ?? [mapBodies(node, sinkAllocations)]));
    index = sunk?.last ?? index;
  }
  return out.every((node, index) => node === body[index]) ? body : out;
}

/** Moves the allocation below the stores to it that follow. `last` is the index of the last statement replaced. */
function sink(node: Declare, allocation: Allocate, body: Body, from: number): { body: Body; last: number } | undefined {
  const { variable } = node;
  const usesObject = (inner: Statement): boolean =>
    countReads([inner]).has(variable) || assignedInFlat([inner]).has(variable);
  const isStore = (inner: Statement): boolean =>
    inner.kind === "assign" &&
    inner.target.kind === "field" &&
    inner.target.operand.kind === "local" &&
    inner.target.operand.variable === variable &&
    countReads([inner]).get(variable) === 1;
  let last = from - 1;
  for (let index = from; index < body.length && index - last <= MAX_DISTANCE; index++) {
    if (isStore(body[index])) last = index;
    else if (usesObject(body[index])) break;
  }
  if (last < from) return undefined;

  const out: Statement[] = [];
  const values = new Map<IrField, Expression>();
  allocation.fields.forEach((field, index) => values.set(field, keep(out, allocation.operands[index], node.origin)));
  for (const inner of body.slice(from, last + 1)) {
    if (isStore(inner) && inner.kind === "assign" && inner.target.kind === "field") {
      values.delete(inner.target.field);
      values.set(inner.target.field, keep(out, inner.operand, inner.origin));
    } else {
      out.push(inner);
    }
  }
  out.push(
    declare(variable, { ...allocation, fields: [...values.keys()], operands: [...values.values()] }, node.origin),
  );
  return { body: out, last };
}
