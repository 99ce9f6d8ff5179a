import type { Usage } from "../../analysis/variable-usage.js";
import type { Body, Declare, Statement } from "../../ir/nodes.js";
import { countReads } from "../../ir/visit.js";
import { bodiesOf, mapBodies, mapList } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Partial escape: an object that only one branch needs is allocated in that branch.
 *
 *     next = new Pos { x, y };                if (isFree(x, y)) {
 *     if (isFree(x, y)) {               =>        next = new Pos { x, y };
 *         queue.add(next);                        queue.add(next);
 *     }                                       }
 *
 * By now, constant propagation has replaced the reads of the object's final fields with their values.
 */
export const partialEscape: FunctionPass = {
  name: "partial-escape",
  appliesTo: ({ counts }) => counts.objects > 0 && counts.branches > 0,
  run: ({ body, usage }) => sinkIntoBranches(body, usage),
};

function sinkIntoBranches(body: Body, usage: Usage): Body {
  let result = body;
  for (let index = body.length - 2; index >= 0; index--) {
    const node = result[index];
    if (node.kind !== "declare" || !isMovable(node, usage)) continue;
    const reads = usage.get(node.variable)?.reads ?? 0;
    const readsIn = (part: Body): number => countReads(part).get(node.variable) ?? 0;
    const user = result.findIndex((other, position) => position > index && readsIn([other]) > 0);
    const branch =
      result[user]?.kind === "if" ? bodiesOf(result[user]).find((arm) => readsIn(arm) === reads) : undefined;
    if (!branch) continue;
    const moved: Statement = mapBodies(result[user], (arm) => (arm === branch ? [node, ...arm] : arm));
    result = result.with(user, moved).toSpliced(index, 1);
  }
  return mapList(result, (node) => mapBodies(node, (inner) => sinkIntoBranches(inner, usage)));
}

/** Whether it allocates an object from values that are the same wherever it stands. */
function isMovable({ variable, operand }: Declare, usage: Usage): boolean {
  if (operand?.kind !== "allocate" || usage.get(variable)?.stores !== 0) return false;
  return operand.operands.every(
    (value) => value.kind === "constant" || (value.kind === "local" && usage.get(value.variable)?.stores === 0),
  );
}
