import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const source = fileURLToPath(new URL("../../src/", import.meta.url));

/** The declaration files that the API's types reach, by their path in the package's folder. */
export function declarePackage(): Map<string, string> {
  const program = ts.createProgram([`${source}index.ts`], {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
  });
  const files = new Map<string, string>();
  const declare = (module: string): void => {
    const path = `types/${module}.d.ts`;
    if (files.has(path)) return;
    const text = declarationOf(program, `${source}${module}.ts`);
    files.set(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) declare(posix.join(posix.dirname(module), fileName.replace(/\.js$/, "")));
    }
  };
  declare("index");
  return files;
}

function declarationOf(program: ts.Program, path: string): string {
  const file = program.getSourceFile(path);
  let declaration: string | undefined;
  if (file !== undefined) program.emit(file, (_, text) => (declaration = text));
  if (declaration === undefined) throw new Error(`cannot write the declarations of ${path}`);
  return declaration;
}
