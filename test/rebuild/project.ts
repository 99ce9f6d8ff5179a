import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";
import { UsageError } from "../../src/diagnostics/usage-error.js";
import { Rebuilder } from "../../src/driver/rebuild/rebuilder.js";
import { type Options, type Result, transpile } from "../../src/index.js";

const folder = new URL("game/", import.meta.url);
export const game = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
);

/** Gives a function that builds the files, and holds the result to that of a cold build. */
export function rebuilding(options: Options = {}) {
  let hasStartedOver = false;
  const rebuilder = new Rebuilder((stage) => (hasStartedOver ||= stage === "parsing"));
  return (files: Record<string, string>) => {
    const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
    hasStartedOver = false;
    const result = orRefusal(() => rebuilder.build(sources, options));
    expect(result).toEqual(orRefusal(() => transpile(sources, options)));
    if (result instanceof UsageError || result.diagnostics.length > 0) return "errors";
    return hasStartedOver ? "started over" : "reused";
  };
}

/** A bundle is refused once an edit has taken away its entry point. */
function orRefusal(build: () => Result) {
  try {
    return build();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
}
