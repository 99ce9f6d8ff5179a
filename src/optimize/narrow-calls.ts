import { evaluate } from "../lower/ir/build.js";
import type { IrClass, RuntimeType, Selector } from "../lower/ir/entities.js";
import { isSubtypeOf } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import type { Expression, Variable } from "../lower/ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";
import { remembered } from "../lower/remembered.js";
import { ClassFlow } from "./class-flow.js";
import type { OpenMembers } from "./open-members.js";

/** Limits each virtual call to the classes that can reach it, and drops the casts that all of them pass. */
export function narrowCalls(reached: Reachability, open: OpenMembers, types: ReadonlyMap<Variable, RuntimeType>): void {
  const flow = new ClassFlow(reached, [...open.functions, ...open.fields], types);
  const narrowed = new Map<Selector, Map<string, Selector>>();

  function narrow(selector: Selector, classes: ReadonlySet<IrClass>): Selector {
    const among = [...classes].filter((one) => one.ancestors.has(selector.receiver));
    if (among.length === 0 || among.length === reached.instancesOf(selector.receiver).length) return selector;
    const key = among
      .map(({ name }) => name)
      .sort()
      .join();
    const made = remembered(
      remembered(narrowed, selector, () => new Map<string, Selector>()),
      key,
      () => ({ ...selector, among }),
    );
    reached.select(made);
    return made;
  }

  // The analysis knows a call by identity, so each is looked up before its operands are rewritten.
  function inExpression(node: Expression): Expression {
    const classes = node.kind === "dispatch" ? flow.classesOf(node.operands[0]) : undefined;
    const mapped = mapOperands(node, inExpression);
    return classes && mapped.kind === "dispatch" ? { ...mapped, selector: narrow(mapped.selector, classes) } : mapped;
  }

  for (const one of reached.functions) {
    const body = rewriteStatements(one.code.body, (node) => {
      const classes = node.kind === "castCheck" ? flow.classesOf(node.operand) : undefined;
      const mapped = mapExpressions(node, inExpression);
      const passes =
        classes && mapped.kind === "castCheck" && [...classes].every((given) => isSubtypeOf(given, mapped.of));
      return passes ? flatten([evaluate(mapped.operand, node.origin)]) : mapped;
    });
    one.code = { ...one.code, body };
  }
}
