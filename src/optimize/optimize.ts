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
import type { PassObserver, ProgramPass, ProgramUnit } from "./pass.js";
import { lateSummaryAnnotation } from "./passes/summary-annotation.js";
import { developmentPasses, programPasses, requiredPasses } from "./schedule.js";
import type { WorkingCode } from "./working-code.js";

export interface PassSettings {
  /** Without it, only the required passes run. */
  readonly optimizes: boolean;
  readonly isBundle: boolean;
  readonly observer: PassObserver | undefined;
}

/** Runs the passes of `schedule.ts` on the lowered program, and returns what is still reachable afterwards. */
export function runPasses(
  working: WorkingCode,
  reached: Reachability,
  roots: Roots,
  settings: PassSettings,
): Reachability {
  const { observer } = settings;
  const unit = {
    working,
    reached,
    open: openMembers(reached, roots),
    castTypes: new Map(),
    updateReached(): void {
      unit.reached = reachAll(working, roots).reached;
      unit.open = openMembers(unit.reached, roots);
    },
  };
  if (observer) for (const one of reached.functions) observer.observe(one, working.codeOf(one), "lowering");
  const first = working.program.isDevelopment ? developmentPasses(roots.entry) : requiredPasses;
  for (const pass of first) runProgramPass(pass, unit, observer);
  if (!settings.optimizes) return reached;
  working.program.table.activity.begin("optimising");
  for (const pass of programPasses) runProgramPass(pass, unit, observer);
  optimizeFunctions(unit, roots, settings);
  return reachAll(working, roots).reached;
}

function runProgramPass(pass: ProgramPass, unit: ProgramUnit, observer: PassObserver | undefined): void {
  const { working, reached } = unit;
  if (!observer) return pass.run(unit);
  const before = new Map(Array.from(reached.functions, (one) => [one, working.codeOf(one)]));
  pass.run(unit);
  for (const [one, code] of before) {
    if (working.codeOf(one) !== code) observer.observe(one, working.codeOf(one), pass.name);
  }
}

/** Optimises each function after those that it calls, so that their final code and summaries are known. */
function optimizeFunctions(unit: ProgramUnit, roots: Roots, { isBundle, observer }: PassSettings): void {
  const { working, open } = unit;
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
  const context = newOptimizerContext(analyses, observer);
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
  runProgramPass(lateSummaryAnnotation(context), { ...unit, reached }, observer);
}
