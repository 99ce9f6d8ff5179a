import type { IrFunction } from "../lower/ir/entities.js";
import { reachAll } from "../lower/lower-program.js";
import type { Reachability } from "../lower/reachability.js";
import { reusing } from "../lower/reuse.js";
import type { Roots } from "../lower/roots.js";
import { CallGraph } from "./call-graph.js";
import { fixSingletons } from "./fix-singletons.js";
import { foldUnsetFields } from "./fold-unset-fields.js";
import type { MayName } from "./module-reach.js";
import { withinModuleReach } from "./module-reach.js";
import { narrowCalls } from "./narrow-calls.js";
import { openMembers } from "./open-members.js";
import { optimizeFunction } from "./optimize-function.js";
import { findSetUp } from "./set-up.js";
import { surroundingsFrom } from "./surroundings.js";
import { trustGenerics } from "./trust-generics.js";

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
  const around = surroundingsFrom({
    reached,
    cold,
    graph,
    mayName,
    setUp: findSetUp(graph, roots.entry),
    sizes,
    recursive,
    open: new Set(open.functions),
  });
  const { program } = reached;
  const optimized = reusing(program.reuse, "optimize", around, (one, facts) =>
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
