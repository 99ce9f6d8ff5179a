import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import type { CompilationUnit } from "./ast.js";
import { compilationUnit } from "./build/unit.js";
import { reportLexicalErrors } from "./errors/lexical.js";
import { reportMismatch } from "./errors/mismatch.js";
import { JavaText } from "./java-text.js";
import { MAX_FILE_LENGTH, MAX_NESTING } from "./limits.js";
import { match } from "./match.js";
import { checkNesting } from "./nesting.js";
import type { Tree } from "./tree.js";

/** The AST of a file, or undefined once its syntax errors are reported. */
export function parseUnit(file: SourceFile, diagnostics: Diagnostics): CompilationUnit | undefined {
  if (file.text.length > MAX_FILE_LENGTH) {
    diagnostics.report(file, 0, "file-too-large", MAX_FILE_LENGTH);
    return undefined;
  }
  const source = new JavaText(file, diagnostics);
  if (source.hasErrors) return undefined;
  const result = match(source.text);
  if (result.kind === "failed" || source.hasUnusualCharacters) reportLexicalErrors(source);
  if (source.hasErrors) return undefined;
  switch (result.kind) {
    case "matched":
      return build(source, result.tree);
    case "failed":
      reportMismatch(source, result.at);
      return undefined;
    case "tooDeep":
      source.report(result.at, "nested-too-deeply", MAX_NESTING);
      return undefined;
  }
}

function build(source: JavaText, tree: Tree): CompilationUnit | undefined {
  const unit = compilationUnit(source, tree);
  checkNesting(source, tree, unit);
  return source.hasErrors ? undefined : unit;
}
