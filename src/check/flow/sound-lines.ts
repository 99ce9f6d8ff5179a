import type { Diagnostic } from "../../diagnostics/diagnostics.js";
import type { Unit } from "../names/env.js";
import { withMemberClasses } from "../symbols/class-header.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isErroneous } from "../types/type.js";
import type { Type } from "../types/type.js";
import type { CodeNode } from "./children.js";
import { visitClass } from "./class-code.js";

/**
 * Code that failed to check has lost some of its jumps, assignments and exceptions, so following its paths would find
 * errors that are not there. This tells the lines outside the methods with such code, and is undefined when the damage
 * is not confined to methods.
 */
export function soundLines(unit: Unit, errors: readonly Diagnostic[]): ((line: number) => boolean) | undefined {
  const lineOf = (at: number): number => unit.file.position(at).line;
  const broken = new Set(errors.filter(({ path }) => path === unit.file.path).map(({ line }) => line));
  for (const symbol of unit.classes) {
    visitClass(symbol, { onNode: (node) => typesOf(node).some(isUnreliable) && broken.add(lineOf(node.at)) });
  }
  const unsound = new Set<number>();
  for (const { at, declaration } of unit.classes.flatMap(withMemberClasses).flatMap((symbol) => symbol.methods)) {
    if (!declaration?.body) continue;
    const first = lineOf(declaration.modifiers.annotations.at(0)?.at ?? at);
    const lines = Array.from({ length: lineOf(declaration.body.closeAt) - first + 1 }, (_, index) => first + index);
    if (lines.some((line) => broken.has(line))) for (const line of lines) unsound.add(line);
  }
  return [...broken].every((line) => unsound.has(line)) ? (line) => !unsound.has(line) : undefined;
}

function typesOf(node: CodeNode): Type[] {
  if (node.kind === "try") return node.catches.flatMap((clause) => clause.types.map(({ type }) => type));
  const labels = "cases" in node ? node.cases.flatMap((clause) => clause.labels.map(({ type }) => type)) : [];
  return [...labels, ...("type" in node ? [node.type] : []), ...("thrown" in node ? node.thrown : [])];
}

function isUnreliable(type: Type): boolean {
  return isErroneous(type) || hasBrokenAncestor(type);
}
