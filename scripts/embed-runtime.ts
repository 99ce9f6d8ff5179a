// Packs runtime/ twice: as a module, so that the API reads no files and also runs in a browser, and as a data file, of
// which the commands read only what a build needs.
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatDataFile } from "../src/cli/bin/data-file.js";
import { engines } from "./bindings/engines.js";
import { updateBindings } from "./bindings/update.js";
import { packCore } from "./library/pack-core.js";
import { packLibrary } from "./library/pack-library.js";
import { Packer } from "./library/packer.js";
import type { SourceText } from "./library/sources.js";
import { readFolder, readSources } from "./library/sources.js";
import { writeIfChanged } from "./write-if-changed.js";

const root = fileURLToPath(new URL("..", import.meta.url));

function table(name: string, entries: readonly SourceText[]): string {
  const lines = entries.map(([path, text]) => `  ${JSON.stringify(path)}: ${JSON.stringify(text)},\n`);
  return `export const ${name}: Record<string, string> = {\n${lines.join("")}};\n`;
}

function writeModule(name: string, ...tables: string[]): void {
  const header = "// Generated from runtime/ by scripts/embed-runtime.ts. Do not edit.\n";
  writeIfChanged(join(root, "src", "generated", name), [header, ...tables].join("\n"));
}

const packer = new Packer();
const java = packLibrary(packer, readSources("java"));
const core = packCore(packer, readSources("lua"));
const tables = { packedJava: java, packedCore: core, bindingSources: await Promise.all(engines.map(updateBindings)) };
writeModule("runtime-sources.ts", ...Object.entries(tables).map(([name, entries]) => table(name, entries)));
writeIfChanged(join(root, "src", "generated", "runtime.data"), formatDataFile(tables));
const shapeLines = [...packer.shapes.keys()].map((shape) => `  ${shape},\n`);
writeModule(
  "runtime-shapes.ts",
  'import type { Shape } from "../syntax/packed-trees.js";\n',
  `export const shapes: readonly Shape[] = [\n${shapeLines.join("")}];\n`,
);
writeModule(
  "tool-scripts.ts",
  table(
    "toolScripts",
    readFolder("tools", (path) => path.endsWith(".lua")),
  ),
);
