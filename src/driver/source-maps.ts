import { byPath } from "../diagnostics/source-file.js";
import type { LuaFile } from "../lua/link/chunk.js";
import { encodePath, sourceMap } from "../lua/text/source-map.js";
import type { OutputFile } from "./options.js";

/** A scheme has at least two letters, which tells it from a Windows drive. */
const ABSOLUTE_URL = /^[a-z][a-z\d+.-]+:\//i;

/**
 * Puts a source map beside each file of compiled code. `sourceRoot` leads from the output folder to where the sources'
 * paths start.
 */
export function withSourceMaps(files: readonly LuaFile[], sourceRoot: string): OutputFile[] {
  const root = urlOf(sourceRoot).replace(/(?<=[^/])$/, "/");
  return [...files].sort(byPath).flatMap(({ path, text, origins }) => {
    if (origins.length === 0) return [{ path, text }];
    const upwards = "../".repeat(path.split("/").length - 1);
    const map = sourceMap(path, origins, (file) => {
      const source = urlOf(file.path);
      const joined = isAbsolute(source) ? source : root + source;
      return isAbsolute(joined) ? joined : upwards + joined;
    });
    return [
      { path, text },
      { path: `${path}.map`, text: map },
    ];
  });
}

/** The URL of a POSIX or Windows path, which is relative if the path is. A URL is returned as it is. */
function urlOf(location: string): string {
  if (ABSOLUTE_URL.test(location)) return location;
  const path = location.replaceAll("\\", "/");
  if (/^[a-z]:\//i.test(path)) return `file:///${path.slice(0, 2)}${encodePath(path.slice(2))}`;
  const isNetworkShare = path.startsWith("//");
  return (isNetworkShare ? "file:" : "") + encodePath(path);
}

function isAbsolute(url: string): boolean {
  return url.startsWith("/") || ABSOLUTE_URL.test(url);
}
