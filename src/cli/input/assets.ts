import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { foldCase } from "../output/paths.js";
import type { StoredFile, TextFile } from "../output/plan.js";
import { attempt, IoError } from "../system-error.js";
import { listFiles } from "./java-files.js";

/** The files in the folders, by their paths in the output. */
export function readAssets(folders: readonly string[], out: string, generated: readonly TextFile[]): StoredFile[] {
  const origins = new Map(generated.map(({ path }) => [foldCase(path), `the generated ${path}`]));
  return folders.flatMap((folder) => {
    if (contains(folder, out) || contains(out, folder)) {
      throw new IoError(`the assets in ${folder} overlap the output folder ${out}`, "keep each outside the other");
    }
    return listFiles(folder, () => true).map((source) => {
      // Each build would otherwise copy the output of the one before.
      if (contains(out, source)) throw new IoError(`the asset ${source} is a link into the output folder ${out}`);
      const path = relative(folder, source).replaceAll(sep, "/");
      const other = origins.get(foldCase(path));
      if (other !== undefined) throw new IoError(`${source} and ${other} would be one file in ${out}`, "rename it");
      origins.set(foldCase(path), source);
      return { path, content: attempt(`read ${source}`, () => readFileSync(source)) };
    });
  });
}

function contains(folder: string, path: string): boolean {
  const real = (one: string): string => join(existsSync(one) ? realpathSync.native(one) : resolve(one), sep);
  return real(path).startsWith(real(folder));
}
