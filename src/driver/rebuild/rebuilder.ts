import { areStructurallyEqual } from "../../algorithms/structural-equality.js";
import { checkUnits } from "../../check/check-unit.js";
import { Diagnostics } from "../../diagnostics/diagnostics.js";
import { byPath, SourceFile } from "../../diagnostics/source-file.js";
import type { PassObserver } from "../../optimize/pass.js";
import type { CompilationUnit } from "../../syntax/ast.js";
import { analyze, type Hooks, located, newClassTable } from "../check-sources.js";
import { compile } from "../compile.js";
import type { Options, Result, Source } from "../options.js";
import { resultOf } from "../pipeline.js";
import { KeptBuild } from "./kept-build.js";
import { TreeCache } from "./tree-cache.js";

/**
 * Builds one project again and again. Each result is what `transpile` gives for the same input. An edit inside method
 * bodies reuses the last build that had no errors, and any other edit builds again from the cached syntax trees.
 */
export class Rebuilder {
  private readonly trees = new TreeCache();
  private last: { readonly build: KeptBuild; readonly options: Options } | undefined;

  constructor(private readonly progress?: Hooks["progress"]) {}

  build(sources: readonly Source[], options: Options, observer?: PassObserver): Result {
    this.trees.keepOnly([...sources, ...(options.sourcepath ?? [])].map(({ path }) => path));
    return this.buildAfterBodyEdit(sources, options, observer) ?? this.buildFromTrees(sources, options, observer);
  }

  /** Undefined after any other edit, and after an error, so that what is reported never depends on earlier builds. */
  private buildAfterBodyEdit(
    sources: readonly Source[],
    options: Options,
    observer?: PassObserver,
  ): Result | undefined {
    const { last } = this;
    if (!last || !areStructurallyEqual(options, last.options)) return undefined;
    const trees = [...sources]
      .sort(byPath)
      .flatMap(({ path, text }) => this.trees.parse(new SourceFile(path, text), new Diagnostics()) ?? []);
    const edited = trees.length === sources.length ? last.build.editedAmong(trees) : undefined;
    if (!edited || this.haveErrors(edited, trees, options)) return undefined;
    const { table } = last.build.program;
    const build = located(table, () => last.build.withEdits(edited));
    const result = build && this.finish(build, options, observer);
    if (table.diagnostics.count === 0) return result;
    // Library code is checked once, when it is first reached, so its errors stay in the table.
    this.last = undefined;
    return undefined;
  }

  /** A body is invisible to other files, so only the edited ones are checked. The table is then thrown away. */
  private haveErrors(edited: readonly CompilationUnit[], all: readonly CompilationUnit[], options: Options): boolean {
    const table = newClassTable(options, { parse: this.trees.parse, progress: this.progress });
    table.activity.begin("checking");
    const units = all.map((tree) => table.enter(tree, "user")).filter(({ tree }) => edited.includes(tree));
    located(table, () => checkUnits(table, units));
    return table.diagnostics.count > 0;
  }

  private buildFromTrees(sources: readonly Source[], options: Options, observer?: PassObserver): Result {
    const hooks = { parse: this.trees.parse, progress: this.progress };
    const table = newClassTable(options, hooks);
    analyze(table, sources, hooks);
    if (table.diagnostics.count > 0) return resultOf(undefined, table.diagnostics.list(), options);
    return this.finish(KeptBuild.of(table), options, observer);
  }

  private finish(build: KeptBuild, options: Options, observer?: PassObserver): Result {
    const { table } = build.program;
    const files = located(table, () => compile(table, options, observer, build));
    if (table.diagnostics.count === 0) this.last = { build, options };
    return resultOf(files, table.diagnostics.list(), options);
  }
}
