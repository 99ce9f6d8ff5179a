import type { Pattern } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { lastChild, required, type Tree } from "../tree.js";
import { variableModifiers } from "./modifiers.js";
import { nameOrUnderscore } from "./names.js";
import { hasAnnotations, type, typeOrVar } from "./types.js";

export function isPattern({ rule }: Tree): boolean {
  return rule === "TypePattern" || rule === "RecordPattern";
}

export function pattern(source: JavaText, tree: Tree, isComponent = false): Pattern {
  if (tree.rule === "underscore") return { kind: "anyPattern", at: source.at(tree.start) };
  const written = required(tree, "Type");
  if (tree.rule === "RecordPattern") {
    const components = tree.children.slice(1).map((component) => pattern(source, component, true));
    const record = type(source, written);
    if (hasAnnotations(record)) source.report(tree.start, "misplaced-annotation", "a record pattern");
    return { kind: "recordPattern", at: source.at(tree.start), type: record, components };
  }
  const name = lastChild(tree);
  return {
    kind: "typePattern",
    at: source.at(name.start),
    name: nameOrUnderscore(source, name),
    modifiers: variableModifiers(source, tree),
    type: isComponent ? typeOrVar(source, written) : type(source, written),
  };
}
