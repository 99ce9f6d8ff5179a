import type { Plugin } from "esbuild";

export const LIBRARY_FILE = "runtime-sources.js";

/**
 * Stands in for the module of the packed runtime, of which a build needs a few files in hundreds. The commands read
 * a file's string literal out of that module when it is first asked for.
 */
export function lazyLibrary(filter: RegExp, library: string): Plugin {
  const contents = `
    import { openSync, readSync } from "node:fs";
    import { join } from "node:path";

    // It stays open, so that a long watch never reads a newer package's module by these positions.
    const module = openSync(join(__dirname, "${LIBRARY_FILE}"));

    function literalAt(start, end) {
      const bytes = Buffer.allocUnsafe(end - start);
      for (let done = 0, count; done < bytes.length; done += count) {
        count = readSync(module, bytes, done, bytes.length - done, start + done);
        if (count === 0) throw new Error("${LIBRARY_FILE} has been cut short");
      }
      const text = bytes.toString();
      return text.includes("\\\\") ? text.replace(/\\\\(.)/g, "$1") : text;
    }

    function sources(ranges) {
      const texts = Object.create(null);
      for (const [path, start, end] of ranges) {
        let text;
        const get = () => (text ??= literalAt(start, end));
        Object.defineProperty(texts, path, { enumerable: true, get });
      }
      return texts;
    }

    ${[...rangesOf(library)].map(([name, ranges]) => `export const ${name} = sources(${JSON.stringify(ranges)});`).join("\n")}`;
  return {
    name: "lazy-library",
    setup(builder) {
      builder.onResolve({ filter }, () => ({ path: LIBRARY_FILE, namespace: "lazy" }));
      builder.onLoad({ filter: /./, namespace: "lazy" }, () => ({ contents }));
    },
  };
}

type Range = readonly [path: string, start: number, end: number];

/** For each table, where the inside of each file's literal is. The module has one on each line. */
function rangesOf(library: string): Map<string, Range[]> {
  const tables = new Map<string, Range[]>();
  let ranges: Range[] = [];
  const bytes = Buffer.from(library).toString("latin1");
  for (const line of bytes.matchAll(/^export const (\w+)|^ {2}"([^"]+)": '(.*)',$/dgm)) {
    if (line[1]) tables.set(line[1], (ranges = []));
    else ranges.push([line[2], ...(line.indices?.[3] ?? [0, 0])]);
  }
  return tables;
}
