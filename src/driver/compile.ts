import { reachWithDescriptions } from "../analysis/descriptions/describe.js";
import type { ProgramCode, Reachability } from "../analysis/reachability.js";
import { reachedGaps } from "../analysis/reached-gaps.js";
import type { Roots, Survivors } from "../analysis/roots.js";
import { isVisible } from "../analysis/roots.js";
import { defoldScriptsIn } from "../check/interop/defold-scripts.js";
import { namedClassesOf, withMemberClasses } from "../check/symbols/class-header.js";
import type { ClassTable } from "../check/symbols/class-table.js";
import type { Origin } from "../diagnostics/origin.js";
import { chooseMain, lowerEntryPoint } from "../lower/entry-point.js";
import { isExported, lowerExports } from "../lower/interop/exports.js";
import { Program } from "../lower/program.js";
import { findLuaEntries } from "../lua/emit/lua-entries.js";
import { MemberNames } from "../lua/emit/member-names.js";
import type { NameHistory } from "../lua/emit/name-history.js";
import { programFacts } from "../lua/emit/program-facts.js";
import { SharedNodes } from "../lua/emit/references.js";
import { WideLongs } from "../lua/emit/wide-longs.js";
import { LuaLimitError } from "../lua/limits/limit-error.js";
import { linkBundle } from "../lua/link/bundle.js";
import { type LuaFile, withFirstLine, withLineTable } from "../lua/link/chunk.js";
import { linkScript } from "../lua/link/defold-scripts.js";
import { LuaCache } from "../lua/link/lua-cache.js";
import { linkModules } from "../lua/link/modules.js";
import type { Settings } from "../lua/link/settings.js";
import { emitUnits } from "../lua/link/units.js";
import { type Target, targetNamed } from "../lua/targets.js";
import { runPasses } from "../optimize/optimize.js";
import type { PassObserver } from "../optimize/pass.js";
import { WorkingCode } from "../optimize/working-code.js";
import type { QueryCache } from "../query-cache/query-cache.js";
import type { Options } from "./options.js";
import { reportGaps } from "./report-gaps.js";

/** A program as IR, which is the same for every target. */
export interface Analysed {
  readonly reached: Reachability;
  readonly roots: Roots;
}

/** What a rebuild brings to the stages after checking. */
export interface Kept extends ProgramCode {
  readonly queries: QueryCache;
  readonly lua: LuaCache;
  /** Gives the present place of code that was lowered from an earlier text of its file. */
  relocate(origins: readonly (Origin | undefined)[]): readonly (Origin | undefined)[];
}

/** Turns checked classes into Lua. The result is empty after an error, which is then among the table's diagnostics. */
export function compile(table: ClassTable, options: Options, observer?: PassObserver, kept?: Kept): LuaFile[] {
  const analysed = toIr(table, options, observer, kept);
  return analysed ? toLua(analysed, options, kept) : [];
}

/** Lowers and optimises the program. Returns undefined after an error in library code. */
export function toIr(
  table: ClassTable,
  options: Options,
  observer?: PassObserver,
  kept?: Kept,
  survivors?: Survivors,
): Analysed | undefined {
  const program = kept?.program ?? new Program(table);
  const working = new WorkingCode(kept ?? { program, codeOf: (one) => program.codeOf(one) }, kept?.queries);
  const isBundle = options.bundle ?? false;
  const classes = table.userUnits.flatMap(namedClassesOf);
  table.activity.begin("translating");

  const exports = lowerExports(program, classes);
  const returned = classes.filter(isExported);
  const main = chooseMain(classes, options.main, isBundle && !exports && returned.length === 0);
  const exported = (isBundle ? returned.flatMap(withMemberClasses) : classes).filter(isVisible);
  const entry = main && lowerEntryPoint(program, main, (one) => working.codeOf(one));
  const given = { entry, exports, returned, exported, descriptions: [], survivors };
  const { reached, roots } = reachWithDescriptions(working, given, options.reflect ?? []);
  reportGaps(table.diagnostics, reachedGaps(reached, roots), options.strict ?? false);
  if (table.diagnostics.count > 0) return undefined;
  const settings = { optimizes: options.optimize ?? true, isBundle, observer };
  return { reached: runPasses(working, reached, roots, settings), roots };
}

/** All that is decided about the whole program before its Lua is written. Only a development build has a `history`. */
export function luaSettings(
  { reached, roots }: Analysed,
  options: Options,
  target: Target,
  kept?: Kept,
  history?: NameHistory,
): Settings {
  reached.program.table.activity.begin("writing Lua");
  // Which fields are split depends on the code, and an object must keep its layout when that is reloaded.
  const splitsLongs = target.integers !== "int64" && !target.hasAgent;
  const wideLongs = splitsLongs ? new WideLongs(reached, target.compilesTraces) : undefined;
  const fastFloat = options.fastFloat ?? false;
  const entries = findLuaEntries(reached, roots, target, fastFloat);
  const names = new MemberNames(reached, entries.shared, history);
  return {
    target,
    fastFloat,
    reached,
    entries,
    names,
    wideLongs,
    facts: programFacts(reached, names, wideLongs),
    shared: kept?.lua.shared ?? new SharedNodes(),
    cache: kept?.queries,
    history,
  };
}

export function toLua(analysed: Analysed, options: Options, kept?: Kept): LuaFile[] {
  const target = targetNamed(options.target ?? "portable");
  const isBundle = options.bundle ?? false;
  const emitted = emitUnits(luaSettings(analysed, options, target, kept), analysed.roots, isBundle);
  return completeFiles(analysed.reached.program.table, kept, () => {
    const files = isBundle ? linkBundle(emitted, target, kept?.lua) : linkModules(emitted, target, options, kept?.lua);
    return [
      ...(options.native ? files.map((file) => withFirstLine("--!native", file)) : files),
      ...linkScripts(analysed.reached.program.table, options),
    ];
  });
}

/** The files that Defold's components name. */
export function linkScripts(table: ClassTable, { modulePrefix }: Options): LuaFile[] {
  return defoldScriptsIn(table.userUnits.flatMap(namedClassesOf)).map((script) => linkScript(script, modulePrefix));
}

/** Gives the files their line tables. There are no files if `link` exceeds a limit of Lua, which is then reported. */
export function completeFiles(table: ClassTable, kept: Kept | undefined, link: () => LuaFile[]): LuaFile[] {
  try {
    return link().map((file) => withLineTable(kept ? { ...file, origins: kept.relocate(file.origins) } : file));
  } catch (error) {
    if (!(error instanceof LuaLimitError) || !error.origin) throw error;
    table.diagnostics.report(error.origin.anchor.file, error.origin.offset, "lua-limit", error.message);
    return [];
  }
}
