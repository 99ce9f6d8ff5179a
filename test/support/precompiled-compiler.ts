import { buildSync } from "esbuild";
import { readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Plugin } from "vitest/config";
import { writeIfChanged } from "../../scripts/write-if-changed.js";
import { projectRoot } from "./bundle-script.js";

const source = join(projectRoot, "src");
const compiled = join(projectRoot, ".cache", "src");

/** Matches the compiled files, which vitest must leave to Node. */
export const compiledFiles = /\/\.cache\/src\//;

/** The commands stay with vitest, so that a test can mock the modules of Node that they use. */
function isCompiler(path: string) {
  return path.startsWith(source + sep) && !path.startsWith(join(source, "cli") + sep);
}

/**
 * Turns the compiler into plain JavaScript when a run starts, and leads the tests' imports of `src` there. Through
 * vitest's own module loader, it takes several seconds to load and runs at about half the speed.
 */
export function precompiledCompiler(): Plugin {
  return {
    name: "precompiled-compiler",
    enforce: "pre",
    buildStart() {
      const paths = readdirSync(source, { recursive: true, encoding: "utf8" }).map((path) => join(source, path));
      const { outputFiles } = buildSync({
        entryPoints: paths.filter((path) => path.endsWith(".ts") && isCompiler(path)),
        outbase: source,
        outdir: compiled,
        format: "esm",
        target: "node20",
        sourcemap: "linked",
        sourcesContent: false,
        write: false,
      });
      for (const { path, text } of outputFiles) writeIfChanged(path, text);
    },
    resolveId(specifier, importer) {
      const path = importer && specifier.startsWith(".") ? resolve(dirname(importer), specifier) : "";
      return isCompiler(path) ? join(compiled, relative(source, path)).replaceAll(sep, "/") : undefined;
    },
  };
}
