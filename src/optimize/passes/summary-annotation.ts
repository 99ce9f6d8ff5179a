import type { Code } from "../../ir/code.js";
import type { Expression, Statement } from "../../ir/nodes.js";
import { rewriteExpressions } from "../../ir/walk.js";
import type { OptimizerContext } from "../context.js";
import type { FunctionPass, ProgramPass } from "../pass.js";

/**
 * Summary annotation: marks each call with what is known of its callee, and each read of a static field with the class
 * of the one object that it holds. The passes and the emitter then find those facts on the node itself.
 *
 *     n = size(list);    =>    n = size(list);    // only reads, and gives 0 or more
 */
export const summaryAnnotation: FunctionPass = {
  name: "summary-annotation",
  run: ({ code, context }) => annotateSummaries(code, context).body,
};

/** The same pass again at the end, since within a cycle of calls a function is optimised before some of its callees. */
export function lateSummaryAnnotation(context: OptimizerContext): ProgramPass {
  return {
    name: summaryAnnotation.name,
    run: ({ working, reached }) =>
      working.rewrite(reached.functions, annotateSummaries, context, (code) => lacksSummaries(code, context)),
  };
}

export function annotateSummaries(code: Code, context: OptimizerContext): Code {
  if (!lacksSummaries(code, context)) return code;
  const annotated = (node: Expression): Expression => {
    if (!isOutdated(node, context)) return node;
    if (node.kind === "call") return { ...node, summary: context.summaryOf(node.callee) };
    return node.kind === "static" ? { ...node, soleClass: context.soleClassOf(node.field) } : node;
  };
  return code.withBody(rewriteExpressions(code.body, annotated));
}

function lacksSummaries({ mentions }: Code, context: OptimizerContext): boolean {
  return mentions.some((node) => isOutdated(node, context));
}

function isOutdated(node: Statement | Expression, context: OptimizerContext): boolean {
  if (node.kind === "call") return node.summary !== context.summaryOf(node.callee);
  return node.kind === "static" && node.soleClass !== context.soleClassOf(node.field);
}
