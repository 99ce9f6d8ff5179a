import type { Usage } from "../../analysis/variable-usage.js";
import type { Body, Declare, Expression, Statement } from "../../ir/nodes.js";
import { countReads } from "../../ir/visit.js";
import { bodiesOf, mapBodies, mapExpressions, mapList, mapOperands, rewrite } from "../../ir/walk.js";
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
  appliesTo: ({ counts }) => counts.objects > 0,
  run: ({ body, usage }) => sinkIntoBranches(body, usage),
};

function sinkIntoBranches(body: Body, usage: Usage): Body {
  let result = body;
  for (let index = body.length - 2; index >= 0; index--) {
    const node = result[index];
    if (node.kind !== "declare" || !isMovable(node, usage)) continue;
    const reads = usage.get(node.variable)?.reads ?? 0;
    const user = result.findIndex((other, position) => position > index && readsOf(node, [other]) > 0);
    const moved =
      user < 0 ? undefined : (intoBranch(node, result[user], reads) ?? intoChoice(node, result[user], reads));
    if (!moved) continue;
    result = result.with(user, moved).toSpliced(index, 1);
  }
  return mapList(result, (node) => mapBodies(node, (inner) => sinkIntoBranches(inner, usage)));
}

function readsOf({ variable }: Declare, body: Body): number {
  return countReads(body).get(variable) ?? 0;
}

/** The `if` with the allocation at the start of the branch that has all its reads. */
function intoBranch(node: Declare, user: Statement, reads: number): Statement | undefined {
  const branch = user.kind === "if" ? bodiesOf(user).find((arm) => readsOf(node, arm) === reads) : undefined;
  return branch && mapBodies(user, (arm) => (arm === branch ? [node, ...arm] : arm));
}

/** The statement with the allocation in place of its only read, if that is one side of a conditional. */
function intoChoice({ variable, operand }: Declare, user: Statement, reads: number): Statement | undefined {
  if (reads !== 1 || !operand || bodiesOf(user).length > 0) return undefined;
  const inPlace = (side: Expression): Expression =>
    side.kind === "local" && side.variable === variable ? operand : side;
  const moved = mapExpressions(user, (value) =>
    rewrite(value, (node) => (node.kind === "conditional" ? mapOperands(node, inPlace) : node)),
  );
  return moved === user ? undefined : moved;
}

/** Whether it allocates an object from values that are the same wherever it stands. */
function isMovable({ variable, operand }: Declare, usage: Usage): boolean {
  if (operand?.kind !== "allocate" || usage.get(variable)?.stores !== 0) return false;
  return operand.operands.every(
    (value) => value.kind === "constant" || (value.kind === "local" && usage.get(value.variable)?.stores === 0),
  );
}
