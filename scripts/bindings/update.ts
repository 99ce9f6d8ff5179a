import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { formatSourceArchive } from "../../src/driver/source-archive.js";
import { writeFolder } from "../build/write-folder.js";
import { readJavaFiles, type SourceText } from "../library/sources.js";
import { writeIfChanged } from "../write-if-changed.js";
import type { Engine } from "./engines.js";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** Generates an engine's bindings if their inputs have changed. Gives the package's name and its archive. */
export async function updateBindings(engine: Engine): Promise<SourceText> {
  const folder = join(root, "runtime/java/lua", engine.name);
  const saved = join(root, "src/generated", `bindings-${engine.name}.txt`);
  const heading = `${digestOfInputs(engine)}\n`;
  if (!existsSync(folder) || !existsSync(saved) || !readFileSync(saved, "utf8").startsWith(heading)) {
    const { generateBindings } = await import("./generate.js");
    const source = join(root, "node_modules", engine.source);
    const files = generateBindings(engine, source, readJavaFiles(`bindings/${engine.name}`));
    writeFolder(folder, new Map([...files, ["NOTICE", noticeFor(engine, source)]]));
    writeIfChanged(saved, heading + formatSourceArchive(files));
  }
  return [`lua.${engine.name}`, readFileSync(saved, "utf8").slice(heading.length)];
}

function digestOfInputs({ name, source }: Engine): string {
  const hash = createHash("sha256");
  const add = (path: string): void => {
    if (statSync(path).isDirectory()) for (const entry of readdirSync(path).sort()) add(join(path, entry));
    else hash.update(path.slice(root.length)).update(readFileSync(path));
  };
  const code = [
    "scripts/bindings",
    "src/tools/bindgen",
    "src/cli/input/declaration-files.ts",
    "src/driver/source-archive.ts",
  ];
  const packages = [source, "typescript"].map((one) => `node_modules/${one}/package.json`);
  for (const path of [...code, ...packages, `runtime/bindings/${name}`]) add(join(root, path));
  return hash.digest("hex");
}

/** A package with no licence file gets the MIT licence's text with its author's name. */
function noticeFor(engine: Engine, folder: string): string {
  const manifest = readFileSync(join(folder, "package.json"), "utf8");
  const { version, license, author } = JSON.parse(manifest) as Record<string, string>;
  if (license !== "MIT") throw new Error(`${engine.source} is under the licence ${license}`);
  const terms = existsSync(join(folder, "LICENSE"))
    ? readFileSync(join(folder, "LICENSE"), "utf8")
    : readFileSync(join(root, "LICENSE"), "utf8").replace(/^Copyright.*/m, `Copyright (c) ${author}`);
  const origin = `The package lua.${engine.name} is generated in part from ${engine.source} ${version}`;
  return `${origin}, under this licence.\n\n${terms}`;
}
