import type { Findings } from "../diagnostics/diagnostics.js";
import type { LuaFile } from "../lua/link/chunk.js";
import { analyze, type Hooks, located, newClassTable } from "./check-sources.js";
import { compile } from "./compile.js";
import type { Options, Result, Source } from "./options.js";
import { withSourceMaps } from "./source-maps.js";

/** The API's `transpile`, with the hooks that only the commands use. */
export function runPipeline(sources: readonly Source[], options: Options, hooks: Hooks): Result {
  const table = newClassTable(options, hooks);
  analyze(table, sources, hooks);
  const lua = table.diagnostics.count === 0 ? located(table, () => compile(table, options, hooks.observer)) : undefined;
  return resultOf(lua, table.diagnostics.findings(), options);
}

export function resultOf(
  lua: readonly LuaFile[] | undefined,
  { diagnostics, warnings }: Findings,
  options: Options,
): Result {
  return {
    files: lua && diagnostics.length === 0 ? withSourceMaps(lua, options.sourceRoot ?? "") : [],
    diagnostics,
    warnings,
  };
}
