import type { LibraryFile, LibraryPackage } from "../check/symbols/class-table.js";
import type { Diagnostics } from "../diagnostics/diagnostics.js";
import { SourceFile } from "../diagnostics/source-file.js";
import { shapes } from "../generated/runtime-shapes.js";
import { bindingSources, packedJava } from "../generated/runtime-sources.js";
import type { CompilationUnit } from "../syntax/ast.js";
import { declaredClasses, declaredPackage, namesakeOf } from "../syntax/outline.js";
import { unpackUnit } from "../syntax/packed-trees.js";
import { parseUnit } from "../syntax/parse.js";
import type { Source } from "./options.js";
import { parseSourceArchive } from "./source-archive.js";

/** The package holds these files only as syntax trees. Its build has checked them, so no error needs their text. */
function runtimeTree(path: string): CompilationUnit {
  return unpackUnit(new SourceFile(path, ""), packedJava[path], shapes);
}

/** Generated bindings are held as source, so that they need not be packed anew when the compiler changes. */
function bindingFiles(packageName: string, diagnostics: Diagnostics): LibraryFile[] {
  return parseSourceArchive(bindingSources[packageName]).map(({ path, text }) => {
    const parse = (): CompilationUnit | undefined =>
      parseUnit(new SourceFile(`${packageName.replace(".", "/")}/${path}`, text), diagnostics);
    return { packageName, className: namesakeOf(path), provenance: "runtime", parse };
  });
}

/** The files of the JDK subset and the source path. None is read until one of its classes is named. */
export function libraryFiles(
  sourcepath: readonly Source[],
  diagnostics: Diagnostics,
  parseSupplied = parseUnit,
): (LibraryFile | LibraryPackage)[] {
  const runtime = Object.keys(packedJava).map((path): LibraryFile => {
    const packageName = path.split("/").slice(0, -1).join(".");
    return { packageName, className: namesakeOf(path), provenance: "runtime", parse: () => runtimeTree(path) };
  });
  const supplied = sourcepath.map(({ path, text }): LibraryFile => {
    const file = new SourceFile(path, text);
    return {
      packageName: declaredPackage(file),
      className: namesakeOf(path),
      provenance: "sourcepath",
      text,
      parse: () => parseSupplied(file, diagnostics),
      declaredNames: () => declaredClasses(file),
    };
  });
  const bindings = Object.keys(bindingSources).map((packageName) => ({
    packageName,
    list: () => bindingFiles(packageName, diagnostics),
  }));
  return [...runtime, ...bindings, ...supplied];
}
