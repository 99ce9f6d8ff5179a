import type { Identifier } from "../ast.js";
import { withoutIgnorables } from "../characters.js";
import type { JavaText } from "../java-text.js";
import type { Tree } from "../tree.js";

/** The identifiers that cannot name a type (JLS 3.8). */
const RESTRICTED: ReadonlySet<string> = new Set(["var", "yield", "record", "sealed", "permits"]);

export function nameOrUnderscore(source: JavaText, tree: Tree): string {
  const name = source.text.slice(tree.start, tree.end);
  return source.hasUnusualCharacters ? withoutIgnorables(name) : name;
}

export function nameOf(source: JavaText, tree: Tree): string {
  const name = nameOrUnderscore(source, tree);
  if (name === "_") source.report(tree.start, "misplaced-underscore");
  return name;
}

export function identifier(source: JavaText, tree: Tree): Identifier {
  return { at: source.at(tree.start), name: nameOf(source, tree) };
}

export function checkTypeName(source: JavaText, { at, name }: Identifier): void {
  if (RESTRICTED.has(name)) source.reportSaved(at, "restricted-type-name", name);
}
