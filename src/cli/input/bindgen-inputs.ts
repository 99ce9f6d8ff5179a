import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { decodeText } from "../../syntax/decode.js";
import type { AnnotationFile } from "../../tools/bindgen/read-file.js";
import { attempt, IoError } from "../system-error.js";
import { isFolder, listFiles } from "./java-files.js";

export function isDeclarationFile(path: string): boolean {
  return path.endsWith(".d.ts");
}

function isLuaFile(path: string): boolean {
  return path.endsWith(".lua");
}

/** What `require` calls the file at a relative path. */
export function moduleName(path: string): string {
  return path.replaceAll(sep, ".").replace(/(\.init)?\.lua$|(\.index)?\.d\.ts$/, "");
}

/** The files that one operand of `bindgen` stands for. */
export function readBindgenInput(input: string): AnnotationFile[] {
  const isMany = isFolder(input);
  const paths = isMany ? filesIn(input) : [input].filter((path) => isLuaFile(path) || isDeclarationFile(path));
  if (paths.length === 0)
    throw new IoError(isMany ? `there is no .lua or .d.ts file in ${input}` : `${input} is not a .lua or .d.ts file`);
  return paths.map((path) => {
    const inside = isMany ? relative(input, path) : basename(path);
    const module = inside === "index.d.ts" ? basename(dirname(resolve(path))) : moduleName(inside);
    return { path, text: readText(path), module };
  });
}

/** Its Lua files; or else the declarations that its package.json names; or else all its declarations. */
function filesIn(folder: string): string[] {
  const lua = listFiles(folder, isLuaFile);
  if (lua.length > 0) return lua;
  const declarations = listFiles(folder, isDeclarationFile);
  const manifest = join(folder, "package.json");
  const entry = existsSync(manifest)
    ? /"(?:types|typings)"\s*:\s*"([^"]+\.d\.ts)"/.exec(readText(manifest))?.[1]
    : undefined;
  return entry !== undefined && declarations.includes(join(folder, entry)) ? [join(folder, entry)] : declarations;
}

function readText(path: string): string {
  return decodeText(attempt(`read ${path}`, () => readFileSync(path)));
}
