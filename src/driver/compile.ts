import { namedClassesOf, withMemberClasses } from "../check/symbols/class-header.js";
import type { ClassTable } from "../check/symbols/class-table.js";
import { offsetOf } from "../diagnostics/origin.js";
import { insertBridgeCasts } from "../optimize/passes/bridge-cast-insertion.js";
import { eliminateStoreChecks } from "../optimize/passes/store-check-elimination.js";
import type { Settings } from "../lua/link/settings.js";
import { chooseMain, lowerEntryPoint } from "../lower/entry-point.js";
import { isExported, lowerExports } from "../lower/interop/exports.js";
import { verify } from "../ir/verify.js";
import { reachAll } from "../analysis/reach-all.js";
import { Program } from "../lower/program.js";
import type { Reachability } from "../analysis/reachability.js";
import type { Roots } from "../analysis/roots.js";
import { isVisible } from "../analysis/roots.js";
import { MemberNames } from "../lua/emit/member-names.js";
import { programFacts } from "../lua/emit/program-facts.js";
import { WideLongs } from "../lua/emit/wide-longs.js";
import { LuaLimitError } from "../lua/limits/limit-error.js";
import { linkBundle } from "../lua/link/bundle.js";
import type { LuaFile } from "../lua/link/chunk.js";
import { LuaCache } from "../lua/link/lua-cache.js";
import { linkModules } from "../lua/link/modules.js";
import { emitUnits } from "../lua/link/units.js";
import { targetNamed } from "../lua/targets.js";
import { optimize } from "../optimize/optimize.js";
import type { Options } from "./options.js";

/** A program as IR, which is the same for every target. */
export interface Analysed {
  readonly reached: Reachability;
  readonly roots: Roots;
  /** What was reached before the optimiser dropped any of it. */
  readonly lowered: Reachability;
}

/** Turns checked classes into Lua. With `verifies`, the IR is checked after each stage, as the tests do. */
export function compile(table: ClassTable, options: Options, verifies = false): LuaFile[] {
  const analysed = toIr(table, options, verifies);
  return analysed ? toLua(analysed, options) : [];
}

/** Undefined after an error in library code. */
export function toIr(
  table: ClassTable,
  options: Options,
  verifies: boolean,
  program = new Program(table),
): Analysed | undefined {
  const isBundle = options.bundle ?? false;
  const classes = table.userUnits.flatMap(namedClassesOf);
  table.activity.begin("translating");

  const exports = lowerExports(program, classes);
  const returned = classes.filter(isExported);
  const main = chooseMain(classes, options.main, isBundle && !exports && returned.length === 0);
  const exported = (isBundle ? returned.flatMap(withMemberClasses) : classes).filter(isVisible);
  const roots = { entry: main && lowerEntryPoint(program, main), exports, returned, exported };
  const { reached } = reachAll(program, roots);
  if (table.diagnostics.count > 0) return undefined;
  insertBridgeCasts(reached);
  eliminateStoreChecks(reached);
  if (verifies) for (const { code, owner, symbol } of reached.functions) verify(code, `${owner.name}.${symbol?.name}`);
  if (options.optimize === false) return { reached, roots, lowered: reached };
  table.activity.begin("optimising");
  optimize(reached, roots, isBundle, verifies);
  return { reached: reachAll(program, roots).reached, roots, lowered: reached };
}

export function toLua({ reached, roots }: Analysed, options: Options, cache?: LuaCache): LuaFile[] {
  reached.program.table.activity.begin("writing Lua");
  const target = targetNamed(options.target ?? "portable");
  const isBundle = options.bundle ?? false;
  const wideLongs = target.integers === "int64" ? undefined : new WideLongs(reached.functions);
  const names = new MemberNames(reached);
  const settings: Settings = {
    target,
    fastFloat: options.fastFloat ?? false,
    reached,
    names,
    wideLongs,
    facts: programFacts(reached, names, wideLongs),
    variables: cache?.variables ?? new Map(),
  };
  const emitted = emitUnits(settings, roots, isBundle);
  try {
    return isBundle ? linkBundle(emitted, target, cache) : linkModules(emitted, target, options, cache);
  } catch (error) {
    if (!(error instanceof LuaLimitError) || !error.origin) throw error;
    reached.program.table.diagnostics.report(
      error.origin.anchor.file,
      offsetOf(error.origin),
      "lua-limit",
      error.message,
    );
    return [];
  }
}
