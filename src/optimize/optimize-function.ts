import { Code } from "../ir/code.js";
import { bodyEffects, isNonNull } from "../ir/effects.js";
import type { IrFunction, Summary } from "../ir/entities.js";
import { flatten } from "../ir/flatten.js";
import { simplifyJumps } from "../ir/jumps.js";
import type { Body, Expression, Statement } from "../ir/nodes.js";
import { hull, rangeOf } from "../ir/ranges.js";
import { verify } from "../ir/verify.js";
import { forEachStatement, someStatement } from "../ir/walk.js";
import { annotateSummaries } from "./passes/summary-annotation.js";
import { type NodeCounts, countNodes } from "../analysis/node-counts.js";
import { convertCountedLoops } from "./passes/counted-loop-conversion.js";
import { ExpressionFacts } from "./passes/constant-propagation/expressions.js";
import { sinkAllocations } from "./passes/allocation-sinking.js";
import { substituteForward } from "./passes/forward-substitution.js";
import { inlineCalls, inlinedSize } from "./passes/inlining.js";
import { mergeStatements } from "./passes/statement-merging.js";
import { nameAllocations } from "./passes/allocation-naming.js";
import { fuseArrayFills } from "./passes/array-fill-fusion.js";
import { propagateConstants } from "./passes/constant-propagation.js";
import { specializeForAscii } from "./passes/ascii-specialization.js";
import { eliminateDeadVariables } from "./passes/dead-variable-elimination.js";
import { eliminateLoads } from "./passes/load-elimination.js";
import { replaceWithScalars } from "./passes/scalar-replacement.js";
import type { Optimized, OptimizerContext } from "./context.js";
import { threadJumps } from "./passes/jump-threading.js";
import { usageOf } from "../analysis/variable-usage.js";

/** Each round can expose calls for the next: a method that takes a lambda, then the lambda, then what that calls. */
const MAX_ROUNDS = 4;
/** A round that does away with an object is not counted, up to this many: a stream takes one for each of its stages. */
const MAX_FREE_ROUNDS = 12;

/** Removing a variable may leave more unread. Longer chains are rare, and harmless. */
const MAX_REMOVALS = 4;

/** The passes take more than linear time on a body far larger than people write. */
const MAX_SIZE = 20_000;

type Pass = (body: Body) => Body;

/** Undefined for a function that is too large. */
export function optimizeFunction(input: Code, context: OptimizerContext, one: IrFunction): Optimized | undefined {
  const own = countNodes(input.body);
  if (own.size > MAX_SIZE) return undefined;
  const facts = new ExpressionFacts(context, one);
  const { parameters, body: lowered } = annotateSummaries(input, context);
  let body = lowered;
  let census: NodeCounts | undefined = own;
  const found = (): NodeCounts => (census ??= countNodes(body));
  const inline: Pass = (given) => inlineCalls(context, one, given, found().size, own.size);
  const name: Pass = (given) => (found().allocations > found().objects ? nameAllocations(given) : given);
  const propagate: Pass = (given) => propagateConstants(facts, given);
  const reuse: Pass = (given) => eliminateLoads(context, one, parameters, given);
  const count: Pass = (given) => convertCountedLoops(context, given);

  /** Says whether the code changed. */
  function run(pass: Pass): boolean {
    const before = body;
    body = pass(body);
    if (body === before) return false;
    census = undefined;
    if (context.verifies)
      verify({ parameters, body }, `${one.owner.name}.${one.symbol?.name ?? one.role} after ${pass.name}`);
    return true;
  }

  function tidy(): void {
    run(propagate);
    run(flatten);
    run(simplifyJumps);
    if (!someStatement(body, isLocalWork)) return;
    let usage = usageOf(body);
    for (let round = 0; round < MAX_REMOVALS && run((given) => eliminateDeadVariables(given, usage)); round++)
      usage = usageOf(body);
    run((given) => mergeStatements(given, usage));
  }

  for (let round = 0, free = 0; round - free < MAX_ROUNDS; round++) {
    if (round > 0 && body === lowered) break;
    const isInlined = found().calls > 0 && run(inline);
    if (!isInlined && round > 0) break;
    run(name);
    tidy();
    if (found().allocations === 0) continue;
    const isFilled = run(sinkAllocations);
    const isSplit = (isFilled || found().objects > 0) && run(replaceWithScalars);
    if (isFilled || isSplit) {
      run(name);
      tidy();
    }
    if (isSplit && free < MAX_FREE_ROUNDS) free++;
  }
  const hasLoops = found().loops > 0;
  if (!context.isCold(one) && !context.runsOnce(one)) {
    const changes = [hasLoops && run(count), hasLoops && run(fuseArrayFills), run(reuse)];
    if (changes.includes(true)) tidy();
    // A limit that is read anew in each round may turn out to be fixed only once the loads are out of the loop.
    if (hasLoops && run(count)) tidy();
  }
  // Code that moves into a loop would hide from those passes what the loop leaves unchanged.
  if (found().branches > 1 && run(threadJumps)) tidy();
  if (hasLoops) run(specializeForAscii);
  if (found().declarations > 0 && found().size > own.size) run(substituteForward);
  const code = input.withBody(body);
  const isRecursive = code.mentions.some((node) => node.kind === "call" && node.callee === one);
  return { code, summary: summarize(body), size: inlinedSize(one, code, found().size), isRecursive };
}

/** Without such a statement there is no variable to remove and no neighbour to join. */
function isLocalWork(node: Statement): boolean {
  return (
    node.kind === "declare" || node.kind === "nullCheck" || (node.kind === "assign" && node.target.kind === "local")
  );
}

function summarize(body: Body): Summary {
  const results: Expression[] = [];
  forEachStatement(body, (node) => node.kind === "return" && node.operand && results.push(node.operand));
  const range = results.length > 0 ? results.map(rangeOf).reduce(hull) : undefined;
  return { effects: bodyEffects(body), range, isNonNull: results.length > 0 && results.every(isNonNull) };
}
