import type { Hooks } from "../check-sources.js";
import { analyze, newClassTable } from "../check-sources.js";
import { KeptBuild } from "./kept-build.js";
import type { LuaFile } from "../../lua/link/chunk.js";
import type { Options, Result, Source } from "../options.js";
import { resultOf } from "../pipeline.js";
import { TreeCache } from "./tree-cache.js";

/** Builds one project again and again. Each result is what `transpile` gives for the same input. */
export class Rebuilder {
  private readonly trees = new TreeCache();
  private kept: KeptBuild | undefined;

  constructor(private readonly progress?: Hooks["progress"]) {}

  build(sources: readonly Source[], options: Options): Result {
    this.trees.keepOnly([...sources, ...(options.sourcepath ?? [])].map(({ path }) => path));
    const files = this.update(sources, options);
    return files ? resultOf(files, [], options) : this.startOver(sources, options);
  }

  private update(sources: readonly Source[], options: Options): LuaFile[] | undefined {
    // An exception leaves nothing kept.
    const { kept } = this;
    this.kept = undefined;
    const outcome = kept?.edit(sources, options, this.trees.parse);
    const files = outcome === "sound" ? kept?.compile() : undefined;
    if (files || outcome === "faulty") this.kept = kept;
    return files;
  }

  /** Errors always come from here, so that they never depend on earlier edits. */
  private startOver(sources: readonly Source[], options: Options): Result {
    const hooks = { parse: this.trees.parse, progress: this.progress };
    const table = newClassTable(options, hooks);
    table.isEditable = true;
    analyze(table, sources, hooks);
    if (table.diagnostics.count > 0) return resultOf(undefined, table.diagnostics.list(), options);
    this.kept = undefined;
    const fresh = new KeptBuild(table, options);
    const files = fresh.compile();
    if (files) this.kept = fresh;
    return resultOf(files, table.diagnostics.list(), options);
  }
}
