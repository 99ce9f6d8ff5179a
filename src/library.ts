import type { LibraryFile } from "./check/symbols/class-table.js";
import type { Diagnostics } from "./diagnostics/diagnostics.js";
import { SourceFile } from "./diagnostics/source-file.js";
import { javaSources } from "./generated/runtime-sources.js";
import type { Source } from "./options.js";
import type { CompilationUnit } from "./syntax/ast.js";
import { parseUnit } from "./syntax/parse.js";

/** Syntax trees are never changed, so compilations share the runtime's. */
const runtimeTrees = new Map<string, CompilationUnit | undefined>();

/** The files of the JDK subset and the source path. None is parsed until one of its classes is named. */
export function libraryFiles(sourcepath: readonly Source[], diagnostics: Diagnostics): LibraryFile[] {
  const runtime = Object.entries(javaSources).map(([path, text]): LibraryFile => {
    const parse = (): CompilationUnit | undefined => {
      runtimeTrees.set(path, runtimeTrees.get(path) ?? parseUnit(new SourceFile(path, text), diagnostics));
      return runtimeTrees.get(path);
    };
    const packageName = path.split("/").slice(0, -1).join(".");
    return { packageName, className: classNameOf(path), provenance: "runtime", parse };
  });
  const supplied = sourcepath.map(({ path, text }): LibraryFile => ({
    packageName: declaredPackage(text),
    className: classNameOf(path),
    provenance: "sourcepath",
    parse: () => parseUnit(new SourceFile(path, text), diagnostics),
  }));
  return [...runtime, ...supplied];
}

function classNameOf(path: string): string {
  return path.replace(/^.*[/\\]|\.java$/g, "");
}

function declaredPackage(text: string): string {
  const token = /\s+|\/\/.*|\/\*[^]*?\*\/|package\s([^;]*);/y;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[1]) return found[1].replace(/\s|\/\*[^]*?\*\//g, "");
  }
  return "";
}
