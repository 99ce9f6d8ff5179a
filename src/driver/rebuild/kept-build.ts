import { located } from "../check-sources.js";
import type { Edit } from "../../check/edits/plan.js";
import { recheck } from "../../check/edits/recheck.js";
import type { Unit } from "../../check/names/env.js";
import { dotted } from "../../check/names/imports.js";
import { namedClassesOf } from "../../check/symbols/class-header.js";
import { ClassTable } from "../../check/symbols/class-table.js";
import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { toIr, toLua } from "../compile.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { areStructurallyEqual } from "../../algorithms/structural-equality.js";
import { hasCallbacks } from "../../lower/interop/callbacks.js";
import { Program } from "../../lower/program.js";
import { Reuse } from "../../query-cache/query-cache.js";
import type { LuaFile } from "../../lua/link/chunk.js";
import { LuaCache } from "../../lua/link/lua-cache.js";
import type { Options, Source } from "../options.js";
import type { CompilationUnit } from "../../syntax/ast.js";
import { parseUnit } from "../../syntax/parse.js";

/** How a kept build has taken an edit. A `faulty` one waits for the errors to be mended, and a `lost` one is useless. */
export type Outcome = "sound" | "faulty" | "lost";

/** A program without errors, with all that is known of it, so that an edit costs only the work that it affects. */
export class KeptBuild {
  /** The files that have been checked again since the last compilation. */
  private readonly stale = new Set<Unit>();
  /** The classes whose members have changed since then. */
  private readonly changed = new Set<ClassSymbol>();
  /** Those whose ancestors or initialisation may have. */
  private readonly reparented = new Set<ClassSymbol>();
  /** Those that have been found to need a new symbol. */
  private readonly outdated = new Set<ClassSymbol>();
  private readonly cache = new LuaCache();
  private readonly program: Program;

  constructor(
    private readonly table: ClassTable,
    private readonly options: Options,
  ) {
    this.program = new Program(table, new Reuse());
  }

  /** Checks what the new text of the sources affects. */
  edit(sources: readonly Source[], options: Options, parse: typeof parseUnit): Outcome {
    const { table } = this;
    if (!areStructurallyEqual(options, this.options)) return "lost";
    table.activity.begin("checking");
    const outcome = located(table, () => {
      const edit = this.compare(sources, parse);
      return edit ? this.apply(edit) : "faulty";
    });
    return outcome ?? "lost";
  }

  /** Undefined after a syntax error. */
  private compare(sources: readonly Source[], parse: typeof parseUnit): Edit | undefined {
    const unmatched = new Map(this.table.userUnits.map((unit) => [unit.file.path, unit]));
    const trees = new Map<Unit, CompilationUnit>();
    const added: CompilationUnit[] = [];
    for (const { path, text } of sources) {
      const unit = unmatched.get(path);
      if (unit?.file.text !== text || this.stale.has(unit)) {
        const tree = parse(new SourceFile(path, text), new Diagnostics());
        if (!tree) return undefined;
        if (unit?.packageName !== dotted(tree.packageName)) {
          added.push(tree);
          continue;
        }
        trees.set(unit, tree);
      }
      unmatched.delete(path);
    }
    return { trees, added, removed: [...unmatched.values()], outdated: [], reinitialized: [] };
  }

  private apply(edit: Edit): Outcome {
    const { table, stale, changed, reparented } = this;
    const rechecked = recheck(table, edit);
    if (!rechecked) return "lost";
    for (const unit of edit.removed) stale.delete(unit);
    for (const unit of rechecked.units) stale.add(unit);
    for (const symbol of rechecked.changed) changed.add(symbol);
    for (const symbol of rechecked.reparented) reparented.add(symbol);
    for (const symbol of rechecked.outdated) this.outdated.add(symbol);
    const errors = table.diagnostics.list();
    if (errors.length > 0) {
      // An error in a library is reported only once.
      const paths = new Set([...stale].map(({ file }) => file.path));
      return errors.every(({ path }) => paths.has(path)) ? "faulty" : "lost";
    }
    const further = this.expire(edit);
    return further.outdated.length + further.reinitialized.length > 0 ? this.apply(further) : "sound";
  }

  /** Tells the program what has changed. Gives what that turns out to entail for other code. */
  private expire(edit: Edit): Edit {
    const { stale, changed, reparented, program } = this;
    const classes = [...stale].flatMap(namedClassesOf);
    const { withOtherLaziness, withOtherRawness } = program.reparent(
      classes.filter((symbol) => reparented.has(symbol)),
    );
    const outdated = [...withOtherRawness, ...classes.filter((symbol) => this.outdated.has(symbol))];
    // All the code of a top-level class shares its callbacks, which are made anew.
    const ownerOf = (one: MethodSymbol | ClassSymbol): ClassSymbol => (one.kind === "class" ? one : one.owner);
    const spared = new Set([...this.table.spared].filter((one) => !hasCallbacks(ownerOf(one).topLevel)));
    const reinitialized = [
      ...withOtherLaziness.filter((symbol) => !edit.reinitialized.some((traced) => symbol.isSubclassOf(traced))),
      ...classes.filter((symbol) => !program.expire(symbol, changed.has(symbol), spared)),
    ];
    for (const pending of [stale, changed, reparented, this.outdated]) pending.clear();
    return { trees: new Map(), added: [], removed: [], outdated, reinitialized };
  }

  /** Undefined when the table has errors, after which the build is useless. */
  compile(): LuaFile[] | undefined {
    const { table, options, program } = this;
    const files = located(table, () => {
      const analysed = toIr(table, options, false, program);
      const lua = analysed && toLua(analysed, options, this.cache);
      if (analysed) program.rewind(analysed.lowered);
      return lua;
    });
    return table.diagnostics.count === 0 ? files : undefined;
  }
}
