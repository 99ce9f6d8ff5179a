import type { Expression, NamedTypeNode } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, type Tree, unexpected } from "../tree.js";
import { newArray, newObject } from "./creation.js";
import { lambda } from "./lambdas.js";
import { literal } from "./literals.js";
import { nameOf } from "./names.js";
import { operand } from "./operands.js";
import { applyOperators } from "./operators.js";
import { switchBlock } from "./switches.js";

export function expression(source: JavaText, tree: Tree): Expression {
  const at = source.at(tree.start);
  switch (tree.rule) {
    case "identifier":
      return { kind: "name", at, name: nameOf(source, tree) };
    case "literal":
      return literal(source, tree, undefined);
    case "Operand":
    case "CaseOperand":
      return operand(source, tree.children);
    case "Expression":
    case "CaseExpression":
      return applyOperators(source, tree);
    case "Call": {
      const name = nameOf(source, tree.children[0]);
      if (name === "yield") source.reportSaved(at, "yield-call");
      return { kind: "call", at, name, target: undefined, typeArguments: [], arguments: argumentList(source, tree) };
    }
    case "Parenthesized":
      return { kind: "parenthesized", at, expression: expression(source, lastChild(tree)) };
    case "this":
      return { kind: "this", at, qualifier: undefined };
    case "NewObject":
      return newObject(source, tree, undefined);
    case "NewArray":
      return newArray(source, tree);
    case "Lambda":
      return lambda(source, tree);
    case "Switch":
      return { kind: "switchExpression", ...switchBlock(source, tree, false) };
    case "super":
      source.report(tree.end, "expected-token", "'.'");
      return erroneous(at);
    case "ConstructorCall":
      source.reportSaved(at, "constructor-call-in-expression");
      return erroneous(at);
    default:
      return unexpected(tree);
  }
}

/** A placeholder for an expression whose error has been reported. It is a call, which is legal in any position. */
export function erroneous(at: number): Expression {
  return { kind: "call", at, name: "", target: undefined, typeArguments: [], arguments: [] };
}

/** The arguments among a node's children. */
export function argumentList(source: JavaText, parent: Tree): Expression[] {
  const trees = child(parent, "Arguments")?.children ?? [];
  const nodes: Expression[] = [];
  for (let i = 0; i < trees.length; i++) nodes.push(expression(source, trees[i]));
  return nodes;
}

/** A dotted name read as a type, as before `.class`, `.this` and `.super`. */
export function asTypeName(node: Expression): NamedTypeNode | undefined {
  const selections = [];
  let first: Expression | { readonly kind: "super" } = node;
  for (; first.kind === "select"; first = first.target) selections.push(first);
  if (first.kind !== "name") return undefined;
  let qualifier: NamedTypeNode | undefined;
  for (const { at, name } of [first, ...selections.reverse()]) {
    qualifier = { kind: "namedType", at, qualifier, name, typeArguments: undefined };
  }
  return qualifier;
}
