import type { Diagnostic } from "../../diagnostics/diagnostics.js";
import type { Env } from "../names/env.js";
import { namedClassesOf } from "../symbols/class-header.js";
import { throwableType } from "../types/exceptions.js";
import { hasBrokenAncestor } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import { isErroneous } from "../types/type.js";
import type { Type } from "../types/type.js";
import type { CodeNode } from "./children.js";
import { visitClass } from "./class-code.js";

/**
 * Erroneous code has lost some of its jumps, assignments and exceptions, so flow analysis would report false errors in
 * it. This finds the lines that no error affects. An error affects its whole method. One in a constructor or an
 * initialiser affects all the constructors and initialisers of the class.
 */
export function soundLines({ table, unit }: Env, errors: readonly Diagnostic[]): (line: number) => boolean {
  const throwable = throwableType(table);
  const lineOf = (at: number): number => unit.file.position(at).line;
  const broken = new Set(errors.filter(({ path }) => path === unit.file.path).map(({ line }) => line));
  const onNode = (node: CodeNode): void => {
    const throwsOddly = "thrown" in node && !node.thrown.every((type) => isSubtype(type, throwable));
    if (throwsOddly || typesOf(node).some(isUnreliable)) broken.add(lineOf(node.at));
  };
  for (const symbol of unit.classes) visitClass(symbol, { onNode });
  const inMethods = new Map<number, boolean>();
  for (const { at, declaration } of namedClassesOf(unit).flatMap((symbol) => symbol.methods)) {
    if (!declaration?.body) continue;
    const first = lineOf(declaration.modifiers.annotations.at(0)?.at ?? at);
    const lines = Array.from({ length: lineOf(declaration.body.closeAt) - first + 1 }, (_, index) => first + index);
    const isSound = lines.every((line) => !broken.has(line) && inMethods.get(line) !== false);
    for (const line of lines) inMethods.set(line, isSound);
  }
  const isRestSound = [...broken].every((line) => inMethods.has(line));
  return (line) => inMethods.get(line) ?? isRestSound;
}

function typesOf(node: CodeNode): Type[] {
  if (node.kind === "try") return node.catches.flatMap((clause) => clause.types.map(({ type }) => type));
  const labels = "cases" in node ? node.cases.flatMap((clause) => clause.labels.map(({ type }) => type)) : [];
  return [...labels, ...("type" in node ? [node.type] : []), ...("thrown" in node ? node.thrown : [])];
}

function isUnreliable(type: Type): boolean {
  return isErroneous(type) || hasBrokenAncestor(type);
}
