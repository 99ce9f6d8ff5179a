import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Origin } from "../../diagnostics/origin.js";
import { lineOf, offsetOf } from "../../diagnostics/origin.js";
import type { SourceFile } from "../../diagnostics/source-file.js";

/**
 * The JSON text of a version 3 source map that takes each Lua line to its origin. `sourcePath` gives the path that the
 * map names a Java file by, which a reader resolves against the map's own folder.
 */
export function sourceMap(
  luaPath: string,
  origins: readonly (Origin | undefined)[],
  sourcePath: (file: SourceFile) => string,
): string {
  const indices = new Map<SourceFile, number>();
  const lines: SourceMapSegment[][] = [];
  for (const origin of origins)
    lines.push(lines.length > 0 && origin === origins[lines.length - 1] ? lines[lines.length - 1] : segmentsOf(origin));

  function segmentsOf(origin: Origin | undefined): SourceMapSegment[] {
    if (!origin) return [];
    const { file } = origin.anchor;
    const index = indices.get(file) ?? indices.size;
    indices.set(file, index);
    const line = lineOf(origin);
    return [[0, index, line - 1, offsetOf(origin) - file.startOf(line)]];
  }

  const map = {
    version: 3,
    file: luaPath.slice(luaPath.lastIndexOf("/") + 1),
    sources: Array.from(indices.keys(), (file) => sourcePath(file)),
    names: [],
    mappings: encode(lines),
  };
  return `${JSON.stringify(map)}\n`;
}
