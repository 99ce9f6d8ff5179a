import type { IrFunction } from "../ir/entities.js";
import { reachAll } from "../analysis/reach-all.js";
import type { Reachability } from "../analysis/reachability.js";
import { reusing } from "../query-cache/query-cache.js";
import type { Roots } from "../analysis/roots.js";
import { CallGraph } from "../analysis/call-graph.js";
import { propagateSingletons } from "./passes/singleton-propagation.js";
import { foldUnsetFields } from "./passes/unset-field-folding.js";
import type { MayName } from "../analysis/module-reach.js";
import { withinModuleReach } from "../analysis/module-reach.js";
import { devirtualize } from "./passes/devirtualization.js";
import { openMembers } from "../analysis/open-members.js";
import { optimizeFunction } from "./optimize-function.js";
import { findRunOnce } from "../analysis/run-once.js";
import { newOptimizerContext } from "./context.js";
import { eliminateErasureCasts } from "./passes/erasure-cast-elimination.js";

/** Optimises each function after those that it calls. With `verifies`, the IR is checked after each pass. */
export function optimize(all: Reachability, roots: Roots, isBundle: boolean, verifies: boolean): void {
  const open = openMembers(all, roots);
  foldUnsetFields(all, open.fields);
  devirtualize(all, open, eliminateErasureCasts(all));
  const { reached, cold } = reachAll(all.program, roots);
  propagateSingletons(reached);
  const graph = new CallGraph(reached);
  const mayName: MayName = isBundle ? () => true : withinModuleReach(reached);
  const sizes = new Map<IrFunction, number>();
  const recursive = new Set<IrFunction>();
  const context = newOptimizerContext({
    reached,
    cold,
    graph,
    mayName,
    setUp: findRunOnce(graph, roots.entry),
    sizes,
    recursive,
    open: new Set(open.functions),
  });
  const { program } = reached;
  const optimized = reusing(program.reuse, "optimize", context, (one, facts) =>
    optimizeFunction(program, facts, one, verifies),
  );
  for (const one of graph.bottomUp) {
    program.table.activity.moveTo(one.owner.host.file, one.symbol?.at ?? 0);
    const result = optimized(one);
    if (!result) continue;
    one.code = result.code;
    one.summary = result.summary;
    sizes.set(one, result.size);
    if (result.isRecursive) recursive.add(one);
  }
}
