import { TypeFlow } from "../../analysis/type-flow.js";
import { evaluate, FALSE } from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import type { Selector } from "../../ir/entities.js";
import { isSubtypeOf } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Dispatch, Expression, Statement, TypeTest } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Devirtualisation: limits each virtual call to the classes that type-flow analysis finds for its receiver. It also
 * removes the casts that all the classes of their operand pass, and the type tests that none of them passes.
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

  function fails({ operand, of }: TypeTest): boolean {
    const classes = operand.kind === "local" && of.kind === "class" ? flow.classesOf(operand) : undefined;
    return !!classes?.length && !classes.some((given) => isSubtypeOf(given, of));
  }

  function changes(node: Statement | Expression): boolean {
    if (node.kind === "dispatch") return selectorOf(node) !== node.selector;
    return node.kind === "castCheck" ? passes(node) : node.kind === "isInstance" && fails(node);
  }

  const context = { selectorOf, passes, fails };
  working.rewrite(reached.functions, rewriteCalls, context, (code) => code.mentions.some(changes));
}

interface DevirtualizationContext {
  readonly selectorOf: (node: Dispatch) => Selector;
  readonly passes: (node: TypeTest) => boolean;
  readonly fails: (node: TypeTest) => boolean;
}

/** Type-flow analysis identifies a call by its node, so it is asked about the original nodes, not their copies. */
function rewriteCalls(code: Code, { selectorOf, passes, fails }: DevirtualizationContext): Code {
  function inExpression(node: Expression): Expression {
    if (node.kind === "isInstance" && fails(node)) return FALSE;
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
