import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export type SourceText = readonly [path: string, text: string];

/** The files of one folder of runtime/, in the order of their paths. */
export function readSources(language: "java" | "lua"): SourceText[] {
  const folder = fileURLToPath(new URL(`../../runtime/${language}`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(`.${language}`))
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
  // A checkout with Windows line ends must build the same compiler.
  return paths.map((path) => [path, readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n")]);
}
