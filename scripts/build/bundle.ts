import { build, type Plugin } from "esbuild";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

const entryPoints = {
  index: "src/index.ts",
  moonbean: "src/cli/bin/moonbean.ts",
  transpile: "src/cli/bin/transpile.ts",
  worker: "src/cli/compiler/worker.ts",
};

/** The package's JavaScript by file name. Chunks are shared, so the API and the commands hold one compiler. */
export async function bundlePackage(): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: "dist",
    write: false,
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    target: "node20",
    format: "esm",
    plugins: [copyCommonJs(files)],
  });
  for (const { path, text } of outputFiles) files.set(basename(path), text);
  return files;
}

/** Bundled into an ES module, a CommonJS file would lose its `require`. */
function copyCommonJs(files: Map<string, string>): Plugin {
  return {
    name: "copy-commonjs",
    setup(builder): void {
      builder.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => {
        files.set(basename(path), readFileSync(join(resolveDir, path), "utf8"));
        return { path: `./${basename(path)}`, external: true };
      });
    },
  };
}
