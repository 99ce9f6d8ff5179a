import { evaluate } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import type { RuntimeType, Selector } from "../../ir/entities.js";
import { isSubtypeOf } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Dispatch, Expression, Statement, TypeTest, Variable } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/walk.js";
import type { Reachability } from "../../analysis/reachability.js";
import type { WorkingCode } from "../working-code.js";
import { TypeFlow } from "../../analysis/type-flow.js";
import type { OpenMembers } from "../../analysis/open-members.js";

/** Limits each virtual call to the classes that can reach it, and drops the casts that all of them pass. */
export function devirtualize(
  working: WorkingCode,
  reached: Reachability,
  open: OpenMembers,
  types: ReadonlyMap<Variable, RuntimeType>,
): void {
  const flow = new TypeFlow(reached, [...open.functions, ...open.fields], types);

  function selectorOf({ selector, operands }: Dispatch): Selector {
    const among = flow.classesOf(operands[0])?.filter((one) => one.ancestors.has(selector.receiver));
    if (!among?.length || among.length === reached.instancesOf(selector.receiver).length) return selector;
    return reached.program.narrowed(selector, among);
  }

  function passes({ operand, of }: TypeTest): boolean {
    const classes = flow.classesOf(operand);
    return classes !== undefined && classes.every((given) => isSubtypeOf(given, of));
  }

  const changes = (node: Statement | Expression): boolean =>
    node.kind === "dispatch" ? selectorOf(node) !== node.selector : node.kind === "castCheck" && passes(node);
  working.rewrite(reached.functions, narrow, { selectorOf, passes }, (code) => code.mentions.some(changes));
}

interface Findings {
  readonly selectorOf: (node: Dispatch) => Selector;
  readonly passes: (node: TypeTest) => boolean;
}

/** The analysis knows a call by identity, so it is asked about the nodes as they were. */
function narrow(code: Code, { selectorOf, passes }: Findings): Code {
  function inExpression(node: Expression): Expression {
    const mapped = mapOperands(node, inExpression);
    return node.kind === "dispatch" && mapped.kind === "dispatch" ? { ...mapped, selector: selectorOf(node) } : mapped;
  }

  return code.withBody(
    rewriteStatements(code.body, (node) =>
      node.kind === "castCheck" && passes(node)
        ? flatten([evaluate(inExpression(node.operand), node.origin)])
        : mapExpressions(node, inExpression),
    ),
  );
}
