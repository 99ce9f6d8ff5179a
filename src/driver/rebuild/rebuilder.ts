import { areStructurallyEqual } from "../../algorithms/structural-equality.js";
import { checkUnits } from "../../check/check-unit.js";
import { byPlace, type Diagnostic, Diagnostics, type Findings } from "../../diagnostics/diagnostics.js";
import { byPath, SourceFile } from "../../diagnostics/source-file.js";
import type { PassObserver } from "../../optimize/pass.js";
import type { CompilationUnit } from "../../syntax/ast.js";
import { analyze, type Hooks, located, newClassTable } from "../check-sources.js";
import { compile } from "../compile.js";
import type { Options, Result, Source } from "../options.js";
import { resultOf } from "../pipeline.js";
import { KeptBuild } from "./kept-build.js";
import { TreeCache } from "./tree-cache.js";

/** A build that the checker has accepted, with its warnings, since its work on unchanged code is not repeated. */
interface GoodBuild {
  readonly build: KeptBuild;
  readonly options: Options;
  readonly warnings: readonly Diagnostic[];
}

/** The stages after checking. They report their errors to the class table of the build. */
type BackEnd<Output> = (build: KeptBuild) => Output;

export interface Rebuilt<Output> extends Findings {
  /** Undefined if there are diagnostics. */
  readonly output: Output | undefined;
}

/**
 * Builds one project again and again. Each result is what `transpile` gives for the same input. An edit inside method
 * bodies reuses the last build that had no errors, and any other edit builds again from the cached syntax trees.
 */
export class Rebuilder {
  private readonly trees = new TreeCache();
  private last: GoodBuild | undefined;

  constructor(
    private readonly progress?: Hooks["progress"],
    private readonly isDevelopment = false,
  ) {}

  build(sources: readonly Source[], options: Options, observer?: PassObserver): Result {
    const rebuilt = this.run(sources, options, (build) => compile(build.program.table, options, observer, build));
    return resultOf(rebuilt.output, rebuilt, options);
  }

  run<Output>(sources: readonly Source[], options: Options, backEnd: BackEnd<Output>): Rebuilt<Output> {
    this.trees.keepOnly([...sources, ...(options.sourcepath ?? [])].map(({ path }) => path));
    return this.buildAfterBodyEdit(sources, options, backEnd) ?? this.buildFromTrees(sources, options, backEnd);
  }

  /** Undefined after any other edit, and after an error, so that what is reported never depends on earlier builds. */
  private buildAfterBodyEdit<Output>(
    sources: readonly Source[],
    options: Options,
    backEnd: BackEnd<Output>,
  ): Rebuilt<Output> | undefined {
    const { last } = this;
    if (!last || !areStructurallyEqual(options, last.options)) return undefined;
    const trees = [...sources]
      .sort(byPath)
      .flatMap(({ path, text }) => this.trees.parse(new SourceFile(path, text), new Diagnostics()) ?? []);
    const edited = trees.length === sources.length ? last.build.editedAmong(trees) : undefined;
    if (!edited) return undefined;
    const found = this.check(edited, trees, options);
    if (found.diagnostics.length > 0) return undefined;
    const isEdited = ({ path }: Diagnostic): boolean => edited.some(({ file }) => file.path === path);
    const warnings = [...last.warnings.filter((one) => !isEdited(one)), ...found.warnings.filter(isEdited)];
    const { table } = last.build.program;
    const build = located(table, () => last.build.withEdits(edited));
    const result = build && this.finish({ build, options, warnings: warnings.sort(byPlace) }, backEnd);
    if (table.diagnostics.count === 0) return result;
    // Library code is checked once, when it is first reached, so its errors stay in the table.
    this.last = undefined;
    return undefined;
  }

  /** A body is invisible to other files, so only the edited ones are checked. The table is then thrown away. */
  private check(edited: readonly CompilationUnit[], all: readonly CompilationUnit[], options: Options): Findings {
    const table = newClassTable(options, { parse: this.trees.parse, progress: this.progress });
    table.activity.begin("checking");
    const units = all.map((tree) => table.enter(tree, "user")).filter(({ tree }) => edited.includes(tree));
    located(table, () => checkUnits(table, units));
    return table.diagnostics.findings();
  }

  private buildFromTrees<Output>(
    sources: readonly Source[],
    options: Options,
    backEnd: BackEnd<Output>,
  ): Rebuilt<Output> {
    const hooks = { parse: this.trees.parse, progress: this.progress };
    const table = newClassTable(options, hooks);
    analyze(table, sources, hooks);
    if (table.diagnostics.count > 0) return { output: undefined, ...table.diagnostics.findings() };
    const build = KeptBuild.of(table, this.isDevelopment);
    return this.finish({ build, options, warnings: table.diagnostics.list("warning") }, backEnd);
  }

  private finish<Output>(checked: GoodBuild, backEnd: BackEnd<Output>): Rebuilt<Output> {
    const { build, warnings } = checked;
    const { table } = build.program;
    const output = located(table, () => backEnd(build));
    if (table.diagnostics.count === 0) this.last = checked;
    const gaps = table.diagnostics.list("warning").filter(({ code }) => code === "missing-at-run-time");
    const findings = { diagnostics: table.diagnostics.list(), warnings: [...warnings, ...gaps].sort(byPlace) };
    return { output: findings.diagnostics.length === 0 ? output : undefined, ...findings };
  }
}
