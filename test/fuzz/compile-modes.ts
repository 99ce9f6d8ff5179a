import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { analyze, located, newClassTable } from "../../src/driver/check-sources.js";
import { compile } from "../../src/driver/compile.js";
import type { Options, Source } from "../../src/driver/options.js";
import { verifier } from "../support/verifier.js";

/** Lua files by path, or why there are none. */
export type Build = Record<string, string> | string;

/** Checks the sources once, and compiles them without and then with optimisation, verifying the IR. */
export function compileModes(sources: readonly Source[], options: Options): Build[] {
  const table = newClassTable(options);
  return [false, true].map((optimize) => {
    try {
      if (!optimize) analyze(table, sources);
      const files =
        table.diagnostics.count === 0 ? located(table, () => compile(table, { ...options, optimize }, verifier)) : [];
      if (!files || table.diagnostics.count > 0) return renderDiagnostic(table.diagnostics.list()[0]);
      return Object.fromEntries(files.map(({ path, text }) => [path, text]));
    } catch (error) {
      return String(error);
    }
  });
}
