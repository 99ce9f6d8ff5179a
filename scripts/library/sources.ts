import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { engines } from "../bindings/engines.js";

export type SourceText = readonly [path: string, text: string];

/** The files of runtime/java or runtime/lua, in the order of their paths, without the generated bindings. */
export function readSources(language: "java" | "lua"): SourceText[] {
  const generated = engines.map(({ name }) => `lua/${name}/`);
  return readFolder(
    language,
    (path) => path.endsWith(`.${language}`) && !generated.some((one) => path.startsWith(one)),
  );
}

/** The Java files of any folder of runtime/. */
export function readJavaFiles(name: string): SourceText[] {
  return readFolder(name, (path) => path.endsWith(".java"));
}

/** The wanted files of any folder of runtime/. */
export function readFolder(name: string, isWanted: (path: string) => boolean): SourceText[] {
  const folder = fileURLToPath(new URL(`../../runtime/${name}`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter(isWanted)
    .sort();
  // A checkout with Windows line ends must build the same compiler.
  return paths.map((path) => [path, readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n")]);
}
