import { type IrFunction, isLibrary } from "../ir/entities.js";
import type { Body, Expression, Statement } from "../ir/nodes.js";
import { bodiesOf, expressionsOf, isLoop, someExpression } from "../ir/walk.js";
import type { Reachability } from "./reachability.js";

/**
 * The functions that run once: `main`, and those whose only call is in such a function, outside its loops. Their loops
 * are the program's main loops. Each comes with whether some caller has a `catch` around it.
 */
export function findMainPath(reached: Reachability, entry: IrFunction | undefined): Map<IrFunction, boolean> {
  const path = new Map<IrFunction, boolean>(entry ? [[entry, false]] : []);
  const calleesOf = (node: Statement | Expression): Iterable<IrFunction> =>
    node.kind === "call" ? [node.callee] : node.kind === "dispatch" ? (reached.targets.get(node.selector) ?? []) : [];
  const callCounts = new Map<IrFunction, number>();
  for (const one of entry ? reached.functions : []) {
    if (isLibrary(one.owner)) continue;
    for (const node of reached.codeOf(one).mentions)
      for (const callee of calleesOf(node)) callCounts.set(callee, (callCounts.get(callee) ?? 0) + 1);
  }

  function follow(body: Body, isCaught: boolean): void {
    const addCallees = (node: Expression): boolean => {
      for (const callee of calleesOf(node))
        if (callCounts.get(callee) === 1 && !isLibrary(callee.owner)) path.set(callee, isCaught);
      return false;
    };
    for (const node of body.filter((one) => !isLoop(one))) {
      for (const value of expressionsOf(node)) someExpression(value, addCallees);
      for (const inner of bodiesOf(node)) follow(inner, isCaught || (node.kind === "catch" && inner === node.body));
    }
  }

  for (const [one, isCaught] of path) follow(reached.codeOf(one).body, isCaught);
  return path;
}
