import { byPath } from "./diagnostics/source-file.js";
import type { LuaFile } from "./lua/link/chunk.js";
import { sourceMap } from "./lua/text/source-map.js";
import type { OutputFile } from "./options.js";

/** Puts a source map beside each file. `sourceRoot` leads from the output folder to where the sources' paths start. */
export function withSourceMaps(files: readonly LuaFile[], sourceRoot: string): OutputFile[] {
  const root = sourceRoot.replace(/(?<=[^/])$/, "/");
  return [...files].sort(byPath).flatMap(({ path, text, origins }) => {
    const upwards = "../".repeat(path.split("/").length - 1);
    const map = sourceMap(path, origins, (file) => {
      const source = file.path.replaceAll("\\", "/");
      const joined = isAbsolute(source) ? source : root + source;
      return isAbsolute(joined) ? joined : upwards + joined;
    });
    return [
      { path, text },
      { path: `${path}.map`, text: map },
    ];
  });
}

function isAbsolute(path: string): boolean {
  return /^(\/|\w+:)/.test(path);
}
