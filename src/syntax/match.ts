import { literalLength, matchCompilationUnit } from "../generated/matcher.js";
import { MAX_OPEN_RULES } from "./limits.js";
import type { Match } from "./tree.js";

/** Matches text against grammar.ohm. Nothing else knows which engine does it. */
export function match(text: string): Match {
  return matchCompilationUnit(text, MAX_OPEN_RULES);
}

/** Whether the text is exactly one well-formed literal. */
export function matchesLiteral(text: string): boolean {
  return literalLength(text) === text.length;
}
