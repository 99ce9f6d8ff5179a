import type { Rule } from "../generated/matcher.js";

export type { Rule };

/** What a matcher makes of a rule of grammar.ohm, whose header says which rules leave a node. */
export interface Tree {
  readonly rule: Rule;
  readonly start: number;
  readonly end: number;
  readonly children: readonly Tree[];
}

export type Match =
  | { readonly kind: "matched"; readonly tree: Tree }
  /** `at` is the first token that no rule could consume. */
  | { readonly kind: "failed"; readonly at: number }
  | { readonly kind: "tooDeep"; readonly at: number };

export function child(tree: Tree, rule: Rule): Tree | undefined {
  const { children } = tree;
  for (let i = 0; i < children.length; i++) {
    if (children[i].rule === rule) return children[i];
  }
  return undefined;
}

/** A child that the grammar guarantees. */
export function required(tree: Tree, rule: Rule): Tree {
  return child(tree, rule) ?? unexpected(tree);
}

export function childrenOf(tree: Tree, rule: Rule): Tree[] {
  return tree.children.filter((node) => node.rule === rule);
}

export function lastChild(tree: Tree): Tree {
  return tree.children[tree.children.length - 1];
}

export function unexpected(tree: Tree): never {
  throw new Error(`grammar.ohm and the AST builder disagree on ${tree.rule} at offset ${tree.start}`);
}
