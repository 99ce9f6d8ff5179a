import type { Findings } from "../../diagnostics/diagnostics.js";
import { analyze, type Hooks, located, newClassTable } from "../../driver/check-sources.js";
import { compile } from "../../driver/compile.js";
import type { Options, OutputFile, Source } from "../../driver/options.js";
import { addRunner } from "../../tools/junit/add-runner.js";

export interface CompiledTests extends Findings {
  /** Undefined when there are diagnostics, or no tests. */
  readonly script: OutputFile | undefined;
}

/** One script that runs the tests that the filters pick. */
export function compileTests(
  sources: readonly Source[],
  options: Options,
  filters: readonly string[],
  hooks: Hooks = {},
): CompiledTests {
  const table = newClassTable(options, hooks);
  analyze(table, sources, hooks);
  const main = table.diagnostics.count === 0 ? located(table, () => addRunner(table, filters)) : undefined;
  const files =
    main === undefined ? [] : located(table, () => compile(table, { ...options, main, bundle: true }, hooks.observer));
  const file = table.diagnostics.count === 0 ? files?.at(0) : undefined;
  return { script: file && { path: file.path, text: file.text }, ...table.diagnostics.findings() };
}
