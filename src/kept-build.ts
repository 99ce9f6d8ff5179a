import { located } from "./check-sources.js";
import { namedClassesOf } from "./check/edits/dependants.js";
import { recheck } from "./check/edits/recheck.js";
import type { Unit } from "./check/names/env.js";
import { ClassTable } from "./check/symbols/class-table.js";
import { toIr, toLua } from "./compile.js";
import { Diagnostics } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import { isAlike } from "./lower/alike.js";
import { Program } from "./lower/program.js";
import { Reuse } from "./lower/reuse.js";
import type { LuaFile } from "./lua/link/chunk.js";
import { LuaCache } from "./lua/link/lua-cache.js";
import type { Options, Source } from "./options.js";
import type { CompilationUnit } from "./syntax/ast.js";
import { parseUnit } from "./syntax/parse.js";

/** How a kept build has taken an edit. A `faulty` one waits for the errors to be mended, and a `lost` one is useless. */
export type Outcome = "sound" | "faulty" | "lost";

/** A program without errors, with all that is known of it, so that an edit costs only the work that it affects. */
export class KeptBuild {
  private readonly units = new Map<string, Unit>();
  /** The files that have been checked again since the last compilation. */
  private readonly stale = new Set<Unit>();
  private readonly cache = new LuaCache();
  private program: Program | undefined;

  constructor(
    private readonly table: ClassTable,
    private readonly options: Options,
  ) {
    for (const unit of table.units) if (unit.provenance === "user") this.units.set(unit.file.path, unit);
  }

  /** Checks what the new text of the sources affects. */
  edit(sources: readonly Source[], options: Options, parse: typeof parseUnit): Outcome {
    const { table, units, stale } = this;
    if (sources.length !== units.size || !isAlike(options, this.options)) return "lost";
    table.activity.begin("checking");
    const trees = new Map<Unit, CompilationUnit>();
    for (const { path, text } of sources) {
      const unit = units.get(path);
      if (!unit) return "lost";
      if (unit.file.text === text && !stale.has(unit)) continue;
      const tree = located(table, () => parse(new SourceFile(path, text), new Diagnostics()));
      if (!tree) return "faulty";
      trees.set(unit, tree);
    }
    const rechecked = located(table, () => recheck(table, trees));
    if (!rechecked) return "lost";
    for (const unit of rechecked.units) stale.add(unit);
    if (!rechecked.changed.every((symbol) => this.program?.takeNewMembers(symbol))) return "lost";
    // An error in a library is reported only once.
    const errors = table.diagnostics.list();
    if (errors.length > 0) return errors.every(({ path }) => units.has(path)) ? "faulty" : "lost";
    const isFit = located(table, () =>
      [...stale].flatMap(namedClassesOf).every((symbol) => this.program?.expire(symbol)),
    );
    stale.clear();
    return isFit ? "sound" : "lost";
  }

  /** Undefined when the table has errors, after which the build is useless. */
  compile(): LuaFile[] | undefined {
    const { table, options } = this;
    const files = located(table, () => {
      const program = (this.program ??= new Program(table, new Reuse()));
      const analysed = toIr(table, options, false, program);
      const lua = analysed && toLua(analysed, options, this.cache);
      if (analysed) program.rewind(analysed.lowered);
      return lua;
    });
    return table.diagnostics.count === 0 ? files : undefined;
  }
}
