import { checkSources } from "../../check-sources.js";
import { type Diagnostic, Diagnostics } from "../../diagnostics/diagnostics.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { transpile } from "../../index.js";
import type { Source } from "../../options.js";
import { classModel } from "../../syntax/class-model.js";
import { parseUnit } from "../../syntax/parse.js";
import { runOnFengari } from "../fengari/run-in-thread.js";
import { compileTests } from "./compile-tests.js";
import { serve } from "./thread.js";

const jobs = { transpile, checkSources, parseToJson, compileTests };

export type Jobs = typeof jobs;

/** The JSON is made here because the model may be too deep for the main thread's stack. It is empty after an error. */
function parseToJson(source: Source): { json: string; diagnostics: Diagnostic[] } {
  const diagnostics = new Diagnostics();
  const unit = parseUnit(new SourceFile(source.path, source.text), diagnostics);
  const json = unit && diagnostics.count === 0 ? `${JSON.stringify(classModel(unit), undefined, 2)}\n` : "";
  return { json, diagnostics: diagnostics.list() };
}

serve({ ...jobs, runOnFengari });
