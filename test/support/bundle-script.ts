import { buildSync } from "esbuild";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeIfChanged } from "../../scripts/write-if-changed.js";

export const projectRoot = fileURLToPath(new URL("../..", import.meta.url));

const bundled = new Map<string, string>();

/** The path of a plain JavaScript build of a script, which starts much faster than one loaded through tsx. */
export function bundleScript(entry: string): string {
  let path = bundled.get(entry);
  if (path === undefined) {
    const { outputFiles } = buildSync({
      entryPoints: [join(projectRoot, entry)],
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
      write: false,
    });
    path = join(projectRoot, "node_modules", ".cache", "moonbean", entry.replace(/\.ts$/, ".mjs"));
    writeIfChanged(path, outputFiles[0].text);
    bundled.set(entry, path);
  }
  return path;
}
