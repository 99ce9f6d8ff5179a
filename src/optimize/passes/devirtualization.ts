import { TypeFlow } from "../../analysis/type-flow.js";
import { evaluate } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import type { Selector } from "../../ir/entities.js";
import { isSubtypeOf } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Dispatch, Expression, Statement, TypeTest } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Devirtualisation: limits each virtual call to the classes that type-flow analysis finds for its receiver, and removes
 * the casts that all the classes of their operand pass.
 *
 *     Shape s = new Circle();    =>    Shape s = new Circle();
 *     s.area();  // any Shape          s.area();  // only Circle
 *
 * Inlining later makes a call direct if one target is left.
 */
export const devirtualization: ProgramPass = {
  name: "devirtualization",
  run: devirtualize,
};

function devirtualize({ working, reached, open, castTypes }: ProgramUnit): void {
  const flow = new TypeFlow(reached, [...open.functions, ...open.fields], castTypes);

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
  working.rewrite(reached.functions, rewriteCalls, { selectorOf, passes }, (code) => code.mentions.some(changes));
}

interface DevirtualizationContext {
  readonly selectorOf: (node: Dispatch) => Selector;
  readonly passes: (node: TypeTest) => boolean;
}

/** Type-flow analysis identifies a call by its node, so it is asked about the original nodes, not their copies. */
function rewriteCalls(code: Code, { selectorOf, passes }: DevirtualizationContext): Code {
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
