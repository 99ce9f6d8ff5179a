import { type Diagnostic, Diagnostics, type Findings } from "../../diagnostics/diagnostics.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { analyze, newClassTable } from "../../driver/check-sources.js";
import { DevelopmentBuilder } from "../../driver/development/builder.js";
import type { Update } from "../../driver/development/update.js";
import type { Options, Result, Source } from "../../driver/options.js";
import { runPipeline } from "../../driver/pipeline.js";
import { Rebuilder, type Rebuilt } from "../../driver/rebuild/rebuilder.js";
import { classModel } from "../../syntax/class-model.js";
import { parseUnit } from "../../syntax/parse.js";
import type { Bindings } from "../../tools/bindgen/bindgen.js";
import type { AnnotationFile } from "../../tools/bindgen/read-file.js";
import { tuned } from "../v8/flags.js";
import type { CompiledTests } from "./compile-tests.js";
import { dumpingIr } from "./dump-ir.js";

export type Jobs = ReturnType<typeof jobsReportingTo>;

/** The work that commands give the compiler. Arguments and results can cross between threads. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Jobs` is inferred from it.
export function jobsReportingTo(progress: (stage: string) => void) {
  const rebuilder = new Rebuilder(progress);
  const developer = new DevelopmentBuilder(progress);
  let builds = 0;
  return {
    transpile(sources: readonly Source[], options: Options): Result {
      return dumpingIr((observer) => tuned(sources, () => runPipeline(sources, options, { progress, observer })));
    },

    /** The same, for a thread that will be given the project again. */
    rebuild(sources: readonly Source[], options: Options): Result {
      const run = builds++ === 0 ? "first" : "later";
      return dumpingIr((observer) => tuned(sources, () => rebuilder.build(sources, options, observer), run));
    },

    /** A development build. Unless it is `fresh`, it is an update of the program that the earlier ones have made. */
    develop(sources: readonly Source[], options: Options, fresh: boolean): Rebuilt<Update> {
      return tuned(sources, () => developer.build(sources, options, fresh), builds++ === 0 ? "first" : "later");
    },

    check(sources: readonly Source[], options: Options): Findings {
      const table = newClassTable(options, { progress });
      tuned(sources, () => analyze(table, sources));
      return table.diagnostics.findings();
    },

    /** The JSON is made here because the model may be too deep to cross. It is empty after an error. */
    parseToJson([source]: readonly Source[]): { json: string; diagnostics: Diagnostic[] } {
      const diagnostics = new Diagnostics();
      const unit = parseUnit(new SourceFile(source.path, source.text), diagnostics);
      const json = unit && diagnostics.count === 0 ? `${JSON.stringify(classModel(unit), undefined, 2)}\n` : "";
      return { json, diagnostics: diagnostics.list() };
    },

    async compileTests(
      sources: readonly Source[],
      options: Options,
      filters: readonly string[],
    ): Promise<CompiledTests> {
      const { compileTests } = await import("./compile-tests.js");
      return dumpingIr((observer) =>
        tuned(sources, () => compileTests(sources, options, filters, { progress, observer })),
      );
    },

    async bindgen(sources: readonly AnnotationFile[], packageName: string): Promise<Bindings> {
      const { bindgen } = await import("../../tools/bindgen/bindgen.js");
      return bindgen(sources, packageName);
    },

    async bindgenFromTypeScript(roots: readonly AnnotationFile[], packageName: string): Promise<Bindings> {
      const { openDeclarations } = await import("../input/declaration-files.js");
      const { bindgenFromTypeScript } = await import("../../tools/bindgen/typescript/read-declarations.js");
      return bindgenFromTypeScript(openDeclarations(roots), packageName);
    },
  };
}
