import type { Diagnostics } from "../diagnostics/diagnostics.js";
import type { SourceFile } from "../diagnostics/source-file.js";
import type { CompilationUnit } from "./ast.js";
import { compilationUnit } from "./build/unit.js";
import { reportLexicalErrors } from "./errors/lexical.js";
import { reportMismatch } from "./errors/mismatch.js";
import { JavaText } from "./java-text.js";
import { MAX_FILE_LENGTH, MAX_NESTING, MAX_REMATCHED_LENGTH, MAX_SYNTAX_ERRORS } from "./limits.js";
import { match } from "./match.js";
import { checkNesting } from "./nesting.js";
import type { Match } from "./tree.js";

/** The AST of a file, or undefined once its syntax errors are reported. */
export function parseUnit(file: SourceFile, diagnostics: Diagnostics): CompilationUnit | undefined {
  if (file.text.length > MAX_FILE_LENGTH) {
    diagnostics.report(file, 0, "too-long", "file", MAX_FILE_LENGTH);
    return undefined;
  }
  const source = JavaText.of(file, diagnostics);
  if (source.errorCount > 0) return undefined;
  const result = match(source.text);
  if (result.kind !== "matched" || source.hasUnusualCharacters) reportLexicalErrors(source);
  return source.errorCount > 0 ? undefined : finish(source, result, MAX_REMATCHED_LENGTH);
}

function finish(source: JavaText, result: Match, allowance: number): CompilationUnit | undefined {
  switch (result.kind) {
    case "matched": {
      const unit = compilationUnit(source, result.tree);
      checkNesting(source, result.tree, unit);
      return source.errorCount > 0 ? undefined : unit;
    }
    case "failed": {
      const repair = reportMismatch(source, result.at);
      const left = allowance - Math.max(source.text.length, MAX_REMATCHED_LENGTH / MAX_SYNTAX_ERRORS);
      if (!repair || left <= 0) return undefined;
      const mended = source.edited(repair);
      return finish(mended, match(mended.text), left);
    }
    case "tooDeep":
      source.report(result.at, "nested-too-deeply", MAX_NESTING);
      return undefined;
  }
}
