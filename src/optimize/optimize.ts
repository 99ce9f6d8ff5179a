import { bodyEffects, isNonNull } from "../lower/ir/effects.js";
import type { IrFunction } from "../lower/ir/entities.js";
import { hasReceiver } from "../lower/ir/entities.js";
import { flatten } from "../lower/ir/flatten.js";
import { simplifyJumps } from "../lower/ir/jumps.js";
import type { Body, Expression } from "../lower/ir/nodes.js";
import { hull, rangeOf } from "../lower/ir/ranges.js";
import { verify } from "../lower/ir/verify.js";
import { sizeOf, visit } from "../lower/ir/walk.js";
import { reachAll } from "../lower/lower-program.js";
import type { Reachability } from "../lower/reachability.js";
import type { Roots } from "../lower/roots.js";
import { CallGraph } from "./call-graph.js";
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
    reached.program.table.location = { file: one.owner.host.file, at: one.symbol?.at ?? 0 };
    const ownSize = sizeOf(one.code.body);
    if (ownSize > MAX_SIZE) continue;
    optimizeFunction(inlining, one, ownSize, verifies);
    summarize(one);
    sizes.set(one, inlinedSize(one));
    if (isRecursive(one)) recursive.add(one);
  }
}

function optimizeFunction(inlining: Inlining, one: IrFunction, ownSize: number, verifies: boolean): void {
  const { graph } = inlining;
  const { parameters } = one.code;
  let { body } = one.code;
  const inline: Pass = (given) => inlineCalls(inlining, one, given, ownSize);
  const propagate: Pass = (given) => propagateFacts(graph.reached, (callee) => inlining.mayName(one, callee), given);
  const reuse: Pass = (given) => reuseLoads(graph, given, hasReceiver(one) ? parameters[0] : undefined);
  const count: Pass = (given) => countLoops(graph, given);
  const tidy = [propagate, flatten, simplifyJumps, removeDeadVariables, mergeStatements];

  /** Says whether the code changed. */
  function run(...passes: Pass[]): boolean {
    const before = body;
    for (const pass of passes) {
      body = pass(body);
      if (verifies)
        verify({ parameters, body }, `${one.owner.name}.${one.symbol?.name ?? one.role} after ${pass.name}`);
    }
    return body !== before;
  }

  for (let round = 0, free = 0; round - free < MAX_ROUNDS; round++) {
    if (!run(inline) && round > 0) break;
    run(nameObjects, ...tidy);
    const isFilled = run(fillAllocations);
    const isSplit = run(splitObjects);
    if (isFilled || isSplit) run(nameObjects, ...tidy);
    if (isSplit && free < MAX_FREE_ROUNDS) free++;
  }
  // A limit that is read anew in each round may turn out to be fixed only once the loads are out of the loop.
  for (const passes of inlining.cold.has(one) ? [] : [[count, prefillArrays, reuse], [count]])
    if (run(...passes)) run(...tidy);
  // Code that moves into a loop would hide from those passes what the loop leaves unchanged.
  if (run(threadJumps)) run(...tidy);
  run(readAscii);
  if (sizeOf(body) > ownSize) run(forwardValues);
  one.code = { parameters, body };
}

/** Records what callers may assume. */
function summarize(one: IrFunction): void {
  const results: Expression[] = [];
  visit(one.code.body, { statement: (node) => node.kind === "return" && node.operand && results.push(node.operand) });
  one.effects = bodyEffects(one.code.body);
  if (results.length > 0)
    one.returns = { range: results.map(rangeOf).reduce(hull), isNonNull: results.every(isNonNull) };
}
