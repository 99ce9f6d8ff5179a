import type { ArrayTypeNode, Expression, New, NewArray } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, childrenOf, lastChild, required, type Tree } from "../tree.js";
import { anonymousClass } from "./classes.js";
import { argumentList, expression } from "./expressions.js";
import { annotatedAtStart, classType, explicitTypeArguments, type, withDimensions } from "./types.js";
import { arrayInitializer } from "./variables.js";

export function newObject(source: JavaText, tree: Tree, outer: Expression | undefined): New {
  const created = annotatedAtStart(source, classType(source, required(tree, "ClassType"), true), tree);
  if (outer && created.qualifier) source.reportSaved(created.at, "expected-token", "'('");
  return {
    kind: "new",
    at: source.at(tree.start),
    outer,
    typeArguments: explicitTypeArguments(source, tree),
    type: created,
    arguments: argumentList(source, tree),
    body: anonymousClass(source, tree),
  };
}

export function newArray(source: JavaText, tree: Tree): NewArray {
  const shape = lastChild(tree);
  const values = child(shape, "ArrayInitializer");
  if (values && shape.rule === "SizedArray") source.report(values.start, "array-size-and-initializer");
  if (!values && shape.rule === "FilledArray") source.report(shape.end, "missing-array-size");
  return {
    kind: "newArray",
    at: source.at(tree.start),
    type: withDimensions(source, type(source, tree), shape) as ArrayTypeNode,
    dimensions: childrenOf(shape, "DimensionSize").map((size) => expression(source, lastChild(size))),
    initializer: values && arrayInitializer(source, values),
  };
}
