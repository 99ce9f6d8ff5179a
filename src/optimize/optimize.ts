import { bodyEffects, isNonNull } from "../lower/ir/effects.js";
import type { IrFunction } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import { simplifyJumps } from "../lower/ir/jumps.js";
import type { Body, Expression } from "../lower/ir/nodes.js";
import { hull, rangeOf } from "../lower/ir/ranges.js";
import { verify } from "../lower/ir/verify.js";
import { visit } from "../lower/ir/walk.js";
import { reachAll } from "../lower/lower-program.js";
import type { Reachability } from "../lower/reachability.js";
import type { Roots } from "../lower/roots.js";
import { CallGraph } from "./call-graph.js";
import { type Census, takeCensus } from "./census.js";
import { countLoops } from "./count-loops.js";
import { fillAllocations } from "./fill-allocations.js";
import { fixSingletons } from "./fix-singletons.js";
import { foldUnsetFields } from "./fold-unset-fields.js";
import { forwardValues } from "./forward-values.js";
import type { Inlining } from "./inline-calls.js";
import { inlineCalls, inlinedSize, isRecursive } from "./inline-calls.js";
import { mergeStatements } from "./merge-statements.js";
import type { MayName } from "./module-reach.js";
import { withinModuleReach } from "./module-reach.js";
import { nameObjects } from "./name-objects.js";
import { narrowCalls } from "./narrow-calls.js";
import { openMembers } from "./open-members.js";
import { prefillArrays } from "./prefill-arrays.js";
import { propagateFacts } from "./propagate-facts.js";
import { readAscii } from "./read-ascii.js";
import { removeDeadVariables } from "./remove-dead-variables.js";
import { reuseLoads } from "./reuse-loads.js";
import { splitObjects } from "./split-objects.js";
import { threadJumps } from "./thread-jumps.js";
import { trustGenerics } from "./trust-generics.js";

/** Each round can expose calls for the next: a method that takes a lambda, then the lambda, then what that calls. */
const MAX_ROUNDS = 4;
/** A round that does away with an object is not counted, up to this many: a stream takes one for each of its stages. */
const MAX_FREE_ROUNDS = 12;

/** The passes take more than linear time on a body far larger than people write. */
const MAX_SIZE = 20_000;

type Pass = (body: Body) => Body;

/** Optimises each function after those that it calls. With `verifies`, the IR is checked after each pass. */
export function optimize(all: Reachability, roots: Roots, isBundle: boolean, verifies: boolean): void {
  const open = openMembers(all, roots);
  foldUnsetFields(all, open.fields);
  narrowCalls(all, open, trustGenerics(all));
  const { reached, cold } = reachAll(all.program, roots);
  fixSingletons(reached);
  const graph = new CallGraph(reached);
  const mayName: MayName = isBundle ? () => true : withinModuleReach(reached);
  const sizes = new Map<IrFunction, number>();
  const recursive = new Set<IrFunction>();
  const inlining = { graph, sizes, recursive, mayName, cold, open: new Set(open.functions) };
  for (const one of graph.bottomUp) {
    reached.program.table.activity.moveTo(one.owner.host.file, one.symbol?.at ?? 0);
    const census = takeCensus(one.code.body);
    if (census.size > MAX_SIZE) continue;
    const { size, calls } = optimizeFunction(inlining, one, census, verifies);
    summarize(one);
    sizes.set(one, inlinedSize(one, size));
    if (calls > 0 && isRecursive(one)) recursive.add(one);
  }
}

/** Gives the census of the new code. */
function optimizeFunction(inlining: Inlining, one: IrFunction, own: Census, verifies: boolean): Census {
  const { graph } = inlining;
  const { parameters } = one.code;
  let { body } = one.code;
  let census: Census | undefined = own;
  const found = (): Census => (census ??= takeCensus(body));
  const inline: Pass = (given) => inlineCalls(inlining, one, given, found().size, own.size);
  const propagate: Pass = (given) => propagateFacts(graph.reached, (callee) => inlining.mayName(one, callee), given);
  const reuse: Pass = (given) => reuseLoads(graph, one, given);
  const count: Pass = (given) => countLoops(graph, given);

  /** Says whether the code changed. */
  function run(pass: Pass): boolean {
    const before = body;
    body = pass(body);
    if (body === before) return false;
    census = undefined;
    if (verifies) verify({ parameters, body }, `${one.owner.name}.${one.symbol?.name ?? one.role} after ${pass.name}`);
    return true;
  }

  function tidy(): void {
    run(propagate);
    run(flatten);
    run(simplifyJumps);
    // A lone `return` has no variable to remove and no neighbour to join.
    if (body[0]?.kind === "return") return;
    run(removeDeadVariables);
    run(mergeStatements);
  }

  for (let round = 0, free = 0; round - free < MAX_ROUNDS; round++) {
    const isInlined = found().calls > 0 && run(inline);
    if (!isInlined && round > 0) break;
    run(nameObjects);
    tidy();
    if (found().allocations === 0) continue;
    const isFilled = run(fillAllocations);
    const isSplit = run(splitObjects);
    if (isFilled || isSplit) {
      run(nameObjects);
      tidy();
    }
    if (isSplit && free < MAX_FREE_ROUNDS) free++;
  }
  const hasLoops = found().loops > 0;
  if (!inlining.cold.has(one)) {
    const mayReuse = found().accesses > 1 || hasLoops;
    const changes = [hasLoops && run(count), hasLoops && run(prefillArrays), mayReuse && run(reuse)];
    if (changes.includes(true)) tidy();
    // A limit that is read anew in each round may turn out to be fixed only once the loads are out of the loop.
    if (hasLoops && run(count)) tidy();
  }
  // Code that moves into a loop would hide from those passes what the loop leaves unchanged.
  if (found().branches > 1 && run(threadJumps)) tidy();
  if (hasLoops) run(readAscii);
  if (found().declarations > 0 && found().size > own.size) run(forwardValues);
  one.code = { parameters, body };
  return found();
}

/** Records what callers may assume. */
function summarize(one: IrFunction): void {
  const results: Expression[] = [];
  visit(one.code.body, { statement: (node) => node.kind === "return" && node.operand && results.push(node.operand) });
  one.effects = bodyEffects(one.code.body);
  if (results.length > 0)
    one.returns = { range: results.map(rangeOf).reduce(hull), isNonNull: results.every(isNonNull) };
}
