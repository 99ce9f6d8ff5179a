import { decode } from "@jridgewell/sourcemap-codec";
import type { OutputFile } from "../../src/index.js";
import type { Listing } from "../messages.js";

interface SourceMap {
  readonly sources: readonly string[];
  readonly mappings: string;
}

/** One text to show: the bundle, or else each module that has code of the Java file, under its path. */
export function listingOf(files: readonly OutputFile[], javaPath: string, isBundle: boolean): Listing {
  const parts = files.flatMap(({ path, text }) => {
    const map = files.find((file) => file.path === `${path}.map`);
    if (!map) return [];
    const javaLines = javaLinesOf(text, JSON.parse(map.text) as SourceMap, javaPath);
    if (isBundle) return [{ text, javaLines }];
    return javaLines.some((line) => line > 0) ? [{ text: `-- ${path}\n${text}`, javaLines: [0, ...javaLines] }] : [];
  });
  return {
    lua: parts.map((part) => part.text).join("\n"),
    javaLines: parts.flatMap((part) => part.javaLines),
    isBundle,
  };
}

function javaLinesOf(lua: string, map: SourceMap, javaPath: string): number[] {
  const ownIndex = map.sources.findIndex((url) => decodeURIComponent(url.replace(/^(\.\.\/)+/, "")) === javaPath);
  const segments = decode(map.mappings);
  return lua.split("\n").map((_, index) => {
    const [, sourceIndex, line = 0] = segments.at(index)?.at(0) ?? [];
    return sourceIndex === ownIndex ? line + 1 : 0;
  });
}
