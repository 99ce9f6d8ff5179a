import type { Plugin } from "esbuild";

export const LIBRARY_FILE = "runtime-sources.js";

/**
 * Stands in for the module of the runtime's sources, of which a build needs a few files in hundreds. The commands read
 * that module as bytes, and parse a file's string literal when it is first asked for.
 */
export function lazyLibrary(filter: RegExp, library: string): Plugin {
  const contents = `
    import { readFileSync } from "node:fs";
    import { join } from "node:path";

    const bytes = readFileSync(join(__dirname, "${LIBRARY_FILE}"));

    function sources(ranges) {
      const texts = {};
      for (const [path, start, end] of ranges) {
        let text;
        const get = () => (text ??= JSON.parse(bytes.toString("utf8", start, end)));
        Object.defineProperty(texts, path, { enumerable: true, get });
      }
      return texts;
    }

    export const javaSources = sources(${rangesOf(library, "java")});
    export const luaSources = sources(${rangesOf(library, "lua")});`;
  return {
    name: "lazy-library",
    setup(builder) {
      builder.onResolve({ filter }, () => ({ path: LIBRARY_FILE, namespace: "lazy" }));
      builder.onLoad({ filter: /./, namespace: "lazy" }, () => ({ contents }));
    },
  };
}

/** Where each file's literal is. The module has one on each line, as JSON. */
function rangesOf(library: string, extension: string): string {
  const bytes = Buffer.from(library).toString("latin1");
  const entries = bytes.matchAll(new RegExp(`^  "([^"]+\\.${extension})": (".*"),$`, "dgm"));
  return JSON.stringify([...entries].map((entry) => [entry[1], ...(entry.indices?.[2] ?? [])]));
}
