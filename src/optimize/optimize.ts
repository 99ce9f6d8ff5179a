import { CallGraph } from "../analysis/call-graph.js";
import { withinModuleReach } from "../analysis/module-reach.js";
import { openMembers } from "../analysis/open-members.js";
import { reachAll } from "../analysis/reach-all.js";
import type { Reachability } from "../analysis/reachability.js";
import type { Roots } from "../analysis/roots.js";
import { findRunOnce } from "../analysis/run-once.js";
import { findSingletons } from "../analysis/singletons.js";
import type { IrFunction } from "../ir/entities.js";
import { bindStep } from "../query-cache/query-cache.js";
import { type Analyses, newOptimizerContext, type Optimized } from "./context.js";
import { optimizeFunction } from "./optimize-function.js";
import { devirtualize } from "./passes/devirtualization.js";
import { eliminateErasureCasts } from "./passes/erasure-cast-elimination.js";
import { annotateSummaries, lacksSummaries } from "./passes/summary-annotation.js";
import { foldUnsetFields } from "./passes/unset-field-folding.js";
import type { WorkingCode } from "./working-code.js";

/** Runs the passes on the whole program, and then optimises each function after those that it calls. */
export function optimize(
  working: WorkingCode,
  all: Reachability,
  roots: Roots,
  isBundle: boolean,
  verifies: boolean,
): void {
  const open = openMembers(all, roots);
  foldUnsetFields(working, all, open.fields);
  devirtualize(working, all, open, eliminateErasureCasts(working, all));

  const { reached, cold } = reachAll(working, roots);
  const graph = new CallGraph(reached);
  const optimized = new Map<IrFunction, Optimized>();
  const analyses: Analyses = {
    reached,
    cold,
    graph,
    mayName: isBundle ? () => true : withinModuleReach(reached),
    runOnce: findRunOnce(reached, graph, roots.entry),
    open: new Set(open.functions),
    singletons: findSingletons(reached),
    optimized,
  };
  const context = newOptimizerContext(analyses, verifies);
  const run = bindStep(working.cache, optimizeFunction, context);
  for (const one of graph.bottomUp) {
    working.program.table.activity.moveTo(one.owner.host.file, one.symbol?.at ?? 0);
    const result = run(one, working.codeOf(one));
    if (!result) continue;
    working.replace(one, result.code);
    // An edit that leaves the summary of a function equal must not have all its callers optimised again.
    const summary = working.cache?.intern(JSON.stringify(result.summary), result.summary) ?? result.summary;
    optimized.set(one, { ...result, summary });
  }
  // Within a cycle of calls, some functions were optimised before their callees had a summary.
  working.rewrite(reached.functions, annotateSummaries, context, (code) => lacksSummaries(code, context));
}
