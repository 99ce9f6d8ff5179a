import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Origin } from "../../diagnostics/origin.js";
import type { SourceFile } from "../../diagnostics/source-file.js";

/**
 * The JSON text of a version 3 source map that takes each Lua line to its origin. `sourceUrl` gives the URL that the
 * map names a Java file by, which a reader resolves against the map's own folder.
 */
export function sourceMap(
  luaPath: string,
  origins: readonly (Origin | undefined)[],
  sourceUrl: (file: SourceFile) => string,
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
    const { line, offset } = origin;
    return [[0, index, line - 1, offset - file.startOf(line)]];
  }

  const map = {
    version: 3,
    file: encodePath(luaPath.slice(luaPath.lastIndexOf("/") + 1)),
    sources: Array.from(indices.keys(), (file) => sourceUrl(file)),
    names: [],
    mappings: encode(lines),
  };
  return `${JSON.stringify(map)}\n`;
}

/**
 * A path with forward slashes as a relative URL: `my game#1/A.java` becomes `my%20game%231/A.java`. Half of a surrogate
 * pair has no UTF-8, so it becomes U+FFFD.
 */
export function encodePath(path: string): string {
  return encodeURI(path.replace(/\p{Surrogate}/gu, "\ufffd")).replace(/[#?:]/g, encodeURIComponent);
}
