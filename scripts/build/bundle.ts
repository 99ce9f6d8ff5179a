import { build } from "esbuild";
import { basename } from "node:path";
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
  });
  return new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
}
