import { ensureSyntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { tokens } from "../../src/syntax/errors/tokens.js";

/** The editor's syntax nodes that an error stands for when it points at their operator, bracket, dot or `new`. */
const COMPOUND = /^(?!Switch|Lambda)\w+(Expression|Access|Invocation|Reference)$|^Scoped/;

/**
 * What to underline for an error, which has only a position. That is the whole of `a + b` for an error at its `+`, the
 * whole of a call for one at its name, and otherwise the token.
 */
export function errorRange(state: EditorState, position: number): { from: number; to: number } {
  const node = ensureSyntaxTree(state, state.doc.length)?.resolveInner(position, 1);
  const owner = node?.parent?.name === "MethodName" ? node.parent.parent : node?.parent;
  const isOperand = /^(Identifier|TypeName|\w+Literal|TextBlock|null|this)$/.test(node?.name ?? "");
  const standsForOwner = node?.from === position && (!isOperand || node.parent?.name === "MethodName");
  if (standsForOwner && owner && COMPOUND.test(owner.name)) return { from: owner.from, to: owner.to };
  const [token] = tokens(state.sliceDoc(position));
  return { from: position, to: position + (token?.start === 0 ? token.end : 0) };
}
