// The worker that compiles. It outlives each run, so that the compiler stays warm.
import { UsageError } from "../../src/diagnostics/usage-error.js";
import { parse, type Source, transpile } from "../../src/index.js";
import type { CompileReply, CompileRequest } from "../messages.js";
import { listingOf } from "./listing.js";

self.onmessage = (event: MessageEvent<CompileRequest>): void => {
  try {
    reply(compile(event.data));
  } catch (error) {
    reply({ kind: "failed", reason: String(error) });
  }
};

function reply(message: CompileReply): void {
  self.postMessage(message);
}

function compile(request: CompileRequest): CompileReply {
  const source = { path: fileNameOf(request.source), text: request.source };
  try {
    return compileBundle(source, request);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return compileModules(source, request);
  }
}

function compileBundle(source: Source, { target, optimize }: CompileRequest): CompileReply {
  const shown = transpile([source], { target, optimize, bundle: true });
  if (shown.diagnostics.length > 0) return { kind: "rejected", diagnostics: shown.diagnostics };
  reply({ kind: "listing", listing: listingOf(shown.files, source.path, true), warnings: shown.warnings });

  const suitsFengari = target === "portable" || target === "fengari";
  const { files, diagnostics } = suitsFengari
    ? shown
    : transpile([source], { target: "fengari", optimize, bundle: true });
  return diagnostics.length > 0 ? { kind: "rejected", diagnostics } : { kind: "runnable", script: files[0].text };
}

/** Classes with no entry point cannot be bundled, but their Lua is still worth reading. */
function compileModules(source: Source, { target, optimize }: CompileRequest): CompileReply {
  const { files, diagnostics, warnings } = transpile([source], { target, optimize });
  if (diagnostics.length > 0) return { kind: "rejected", diagnostics };
  reply({ kind: "listing", listing: listingOf(files, source.path, false), warnings });
  return { kind: "unrunnable", reason: "To run this, give exactly one class a main method." };
}

/** Stack traces name the file, which Java names after its public class. */
function fileNameOf(text: string): string {
  try {
    const main = parse(text).classes.find((one) => one.modifiers.includes("public"));
    return `${main?.name ?? "Main"}.java`;
  } catch (error) {
    if (error instanceof SyntaxError) return "Main.java";
    throw error;
  }
}
