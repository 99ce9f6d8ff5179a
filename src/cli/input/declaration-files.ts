// This file loads the `typescript` package, so import it only when there are declarations to read.
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import ts from "typescript";
import type { AnnotationFile } from "../../tools/bindgen/read-file.js";
import type { DeclarationFiles } from "../../tools/bindgen/typescript/declarations.js";
import { isDeclarationFile, moduleName } from "./bindgen-inputs.js";

/** Declarations for TypeScriptToLua take its types, such as `LuaMultiReturn`, for granted. */
const EXTENSIONS = "@typescript-to-lua/language-extensions/index.d.ts";

/** The files to bind are the roots, and those of the same npm packages that they refer to. */
export function openDeclarations(
  roots: readonly Omit<AnnotationFile, "text">[],
  amend = (text: string, _path: string): string => text,
): DeclarationFiles {
  const extensions = createRequire(import.meta.url).resolve(EXTENSIONS);
  const options: ts.CompilerOptions = {
    lib: ["lib.es2019.d.ts"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    strict: true,
    types: [],
    preserveSymlinks: true,
  };
  const modules = new Map(roots.map(({ path, module }) => [resolve(path), module]));
  const packages = new Set([...modules.keys()].map(packageOf));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => {
    const text = ts.sys.readFile(path);
    return text && isDeclarationFile(path) && packages.has(packageOf(path)) ? amend(text, path) : text;
  };
  const program = ts.createProgram([...modules.keys(), extensions], options, host);
  const inputs = program.getSourceFiles().flatMap((file) => {
    const path = resolve(file.fileName);
    const isOwn = packages.has(packageOf(path)) && path !== extensions && !program.isSourceFileDefaultLibrary(file);
    return isOwn ? [[file, modules.get(path) ?? moduleName(relative(dirname(roots[0].path), path))] as const] : [];
  });
  return { program, inputs: new Map(inputs), pathOf: ({ fileName }) => relative(".", fileName) };
}

/** The folder of the installed package that a file belongs to, or nothing for one of the user's own. */
function packageOf(path: string): string {
  return /^.*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(path.replaceAll(sep, "/"))?.[0] ?? "";
}
