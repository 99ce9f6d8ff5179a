// Turns runtime/ into a module, so that the compiler reads no files and also runs in a browser.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Diagnostics } from "../src/diagnostics/diagnostics.js";
import { SourceFile } from "../src/diagnostics/source-file.js";
import { parseUnit } from "../src/syntax/parse.js";
import { TreePacker } from "./tree-packer.js";
import { writeIfChanged } from "./write-if-changed.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function readSources(language: "java" | "lua"): [path: string, text: string][] {
  const folder = join(root, "runtime", language);
  const paths = (existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [])
    .filter((path) => path.endsWith(`.${language}`))
    .map((path) => path.replaceAll(sep, "/"))
    .sort();
  // A checkout with Windows line ends must build the same compiler.
  return paths.map((path) => [path, readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n")]);
}

function table(name: string, entries: readonly [path: string, text: string][]): string {
  const lines = entries.map(([path, text]) => `  ${JSON.stringify(path)}: ${JSON.stringify(text)},\n`);
  return `export const ${name}: Record<string, string> = {\n${lines.join("")}};\n`;
}

function writeModule(name: string, ...tables: string[]): void {
  const header = "// Generated from runtime/ by scripts/embed-runtime.ts. Do not edit.\n";
  writeIfChanged(join(root, "src", "generated", name), [header, ...tables].join("\n"));
}

const java = readSources("java");
const packer = new TreePacker();
// A file with a syntax error is left to the compiler, which reports it.
const trees = java.flatMap(([path, text]): [string, string][] => {
  const tree = parseUnit(new SourceFile(path, text), new Diagnostics());
  return tree ? [[path, packer.pack(tree)]] : [];
});
writeModule(
  "runtime-sources.ts",
  table("javaSources", java),
  table("javaTrees", trees),
  table("luaSources", readSources("lua")),
);
writeModule(
  "runtime-shapes.ts",
  'import type { Shape } from "../syntax/packed-trees.js";\n',
  `export const shapes: readonly Shape[] = [\n${[...packer.shapes.keys()].map((shape) => `  ${shape},\n`).join("")}];\n`,
);
