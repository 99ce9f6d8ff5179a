import { analyze, located, newClassTable } from "./check-sources.js";
import { compile } from "./compile.js";
import { type Diagnostic, Diagnostics } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import type { Options, OutputFile, Source } from "./options.js";
import { withSourceMaps } from "./source-maps.js";
import { type ClassModel, classModel } from "./syntax/class-model.js";
import { parseUnit } from "./syntax/parse.js";

export { IndentingWriter } from "./lua/text/indenting-writer.js";
export type { ClassModel, Diagnostic, Options, OutputFile, Source };

export interface Result {
  /** Empty when there are diagnostics. */
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Compiles Java to Lua. Throws only for options that make no sense, such as a `main` that names no class. */
export function transpile(sources: readonly Source[], options: Options = {}): Result {
  const table = newClassTable(options);
  analyze(table, sources);
  const lua = table.diagnostics.count === 0 ? located(table, () => compile(table, options)) : undefined;
  const diagnostics = table.diagnostics.list();
  return { files: lua && diagnostics.length === 0 ? withSourceMaps(lua, options.sourceRoot ?? "") : [], diagnostics };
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
