import type { Annotation, ElementValue, ModifierName, Modifiers, NamedTypeNode } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { lastChild, type Tree } from "../tree.js";
import { expression } from "./expressions.js";
import { identifier, nameOf } from "./names.js";

export const NO_MODIFIERS: Modifiers = { keywords: [], annotations: [] };

function isModifierKeyword({ rule }: Tree): boolean {
  return rule === "modifierKeyword" || rule === "Sealing";
}

/** The modifiers that a node's children start with. Which keywords suit a member is left to the checker. */
export function modifiers(source: JavaText, parent: Tree, allowed?: readonly ModifierName[]): Modifiers {
  const first = parent.children[0];
  if (first.rule !== "Annotation" && !isModifierKeyword(first)) return NO_MODIFIERS;
  const keywords: ModifierName[] = [];
  const annotations: Annotation[] = [];
  for (const tree of parent.children) {
    if (tree.rule === "Annotation") annotations.push(annotation(source, tree));
    if (!isModifierKeyword(tree)) continue;
    const keyword = source.slice(tree) as ModifierName;
    if (keywords.includes(keyword)) source.report(tree.start, "repeated-modifier", keyword);
    else if (allowed && !allowed.includes(keyword)) source.report(tree.start, "misplaced-modifier", keyword);
    keywords.push(keyword);
  }
  return { keywords, annotations };
}

export function variableModifiers(source: JavaText, parent: Tree): Modifiers {
  return modifiers(source, parent, ["final"]);
}

export function annotation(source: JavaText, tree: Tree): Annotation {
  const [name, content] = [tree.children[0], tree.children.at(1)];
  const elements: Annotation["elements"][number][] = [];
  if (content?.rule === "ElementPairs") {
    for (const pair of content.children) {
      elements.push({ ...identifier(source, pair.children[0]), value: elementValue(source, lastChild(pair)) });
    }
  } else if (content) {
    elements.push({ at: source.at(content.start), name: "value", value: elementValue(source, content) });
  }
  return { kind: "annotation", at: source.at(tree.start), type: dottedName(source, name.children), elements };
}

/** The type that a list of identifiers names. */
export function dottedName(source: JavaText, children: readonly Tree[]): NamedTypeNode {
  const part = (index: number, qualifier: NamedTypeNode | undefined): NamedTypeNode => {
    const at = source.at(index === 0 ? children[0].start : source.text.indexOf(".", children[index - 1].end));
    return { kind: "namedType", at, qualifier, name: nameOf(source, children[index]), typeArguments: undefined };
  };
  let node = part(0, undefined);
  for (let i = 1; i < children.length; i++) node = part(i, node);
  return node;
}

export function elementValue(source: JavaText, tree: Tree): ElementValue {
  if (tree.rule === "Annotation") return annotation(source, tree);
  if (tree.rule === "ElementArray") {
    const values = tree.children.map((value) => elementValue(source, value));
    return { kind: "elementArray", at: source.at(tree.start), values };
  }
  const value = expression(source, tree);
  if (value.kind === "assignment") source.reportSaved(value.at, "unexpected-token", "'='");
  return value;
}
