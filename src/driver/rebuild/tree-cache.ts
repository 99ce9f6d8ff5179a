import type { Diagnostics } from "../../diagnostics/diagnostics.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import type { CompilationUnit } from "../../syntax/ast.js";
import { parseUnit } from "../../syntax/parse.js";

/** Keeps syntax trees from one build for the next. Nothing changes a tree, so builds can share it. */
export class TreeCache {
  private readonly trees = new Map<string, CompilationUnit>();

  /** A file with a syntax error has no tree, so its errors are reported again by every build. */
  readonly parse = (file: SourceFile, diagnostics: Diagnostics): CompilationUnit | undefined => {
    const known = this.trees.get(file.path);
    const tree = known?.file.text === file.text ? known : parseUnit(file, diagnostics);
    if (tree) this.trees.set(file.path, tree);
    return tree;
  };

  keepOnly(paths: readonly string[]): void {
    const wanted = new Set(paths);
    for (const path of this.trees.keys()) if (!wanted.has(path)) this.trees.delete(path);
  }
}
