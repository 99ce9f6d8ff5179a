import { type Diagnostic, Diagnostics } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import type { Options, OutputFile, Result, Source } from "./driver/options.js";
import { runPipeline } from "./driver/pipeline.js";
import { type ClassModel, classModel } from "./syntax/class-model.js";
import { parseUnit } from "./syntax/parse.js";

export { IndentingWriter } from "./lua/text/indenting-writer.js";
export type { ClassModel, Diagnostic, Options, OutputFile, Result, Source };

/** Compiles Java to Lua. Throws only for options that make no sense, such as a `main` that names no class. */
export function transpile(sources: readonly Source[], options: Options = {}): Result {
  return runPipeline(sources, options, {});
}

/** A file's package, imports and classes. It needs only valid syntax, and throws a `SyntaxError` without that. */
export function parse(source: Source | string): ClassModel {
  const { path, text } = typeof source === "string" ? { path: "Main.java", text: source } : source;
  const diagnostics = new Diagnostics();
  const unit = parseUnit(new SourceFile(path, text), diagnostics);
  const [first] = diagnostics.list();
  if (unit && !first) return classModel(unit);
  const error = new SyntaxError(`${first.path}:${first.line}:${first.column}: error[${first.code}]: ${first.message}`);
  throw Object.assign(error, { diagnostics: diagnostics.list() });
}
