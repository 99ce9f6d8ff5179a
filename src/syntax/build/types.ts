import type { NamedTypeNode, PrimitiveTypeNode, TypeArgumentNode, TypeNode, TypeParameter } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, childrenOf, lastChild, required, type Tree } from "../tree.js";
import { annotation } from "./modifiers.js";
import { checkTypeName, identifier, nameOf } from "./names.js";

export function type(source: JavaText, tree: Tree): TypeNode {
  const node = anyType(source, tree);
  checkElement(source, node);
  return node;
}

/** The types among a node's children. */
export function types(source: JavaText, parent: Tree | undefined): TypeNode[] {
  return parent ? childrenOf(parent, "Type").map((tree) => type(source, tree)) : [];
}

export function typeOrVoid(source: JavaText, tree: Tree): TypeNode {
  const node = anyType(source, tree);
  if (node.kind !== "primitiveType") checkElement(source, node);
  return node;
}

export function typeOrVar(source: JavaText, tree: Tree): TypeNode {
  const node = anyType(source, tree);
  if (!isVar(node)) checkElement(source, node);
  return node;
}

export function isVar(node: TypeNode): boolean {
  return node.kind === "namedType" && node.name === "var" && !node.qualifier && !node.typeArguments;
}

function checkElement(source: JavaText, node: TypeNode): void {
  let element = node;
  while (element.kind === "arrayType") element = element.element;
  if (element.kind === "namedType") {
    if (!element.qualifier) checkTypeName(source, element);
  } else if (element.name === "void") {
    source.reportSaved(element.at, "misplaced-void");
  }
}

function anyType(source: JavaText, tree: Tree): TypeNode {
  const named = child(tree, "ClassType");
  const element = named ? classType(source, named, false) : primitiveType(source, required(tree, "primitiveType"));
  return withDimensions(source, annotatedAtStart(source, element, tree), tree);
}

/** Adds the annotations among a node's children to the first name of a type, which is the one that they precede. */
export function annotatedAtStart<N extends TypeNode>(source: JavaText, node: N, parent: Tree): N {
  if (!child(parent, "Annotation")) return node;
  if (node.kind === "arrayType") return { ...node, element: annotatedAtStart(source, node.element, parent) };
  if (node.kind === "primitiveType" || !node.qualifier) return annotated(source, node, parent);
  return { ...node, qualifier: annotatedAtStart(source, node.qualifier, parent) };
}

export function hasAnnotations(node: TypeNode): boolean {
  const inner = node.kind === "arrayType" ? node.element : node.kind === "namedType" ? node.qualifier : undefined;
  return node.annotations !== undefined || (inner !== undefined && hasAnnotations(inner));
}

/** Adds the annotations among a node's children. */
function annotated<N extends TypeArgumentNode | TypeParameter>(source: JavaText, node: N, parent: Tree): N {
  if (!child(parent, "Annotation")) return node;
  const written = childrenOf(parent, "Annotation").map((tree) => annotation(source, tree));
  return { ...node, annotations: [...(node.annotations ?? []), ...written] };
}

function primitiveType(source: JavaText, tree: Tree): PrimitiveTypeNode {
  return { kind: "primitiveType", at: source.at(tree.start), name: source.slice(tree) as PrimitiveTypeNode["name"] };
}

/** Wraps a type once for each pair of brackets among a node's children. */
export function withDimensions(source: JavaText, element: TypeNode, parent: Tree): TypeNode {
  let node = element;
  for (let i = 0; i < parent.children.length; i++) {
    const { rule } = parent.children[i];
    if (rule === "Dimension" || rule === "DimensionSize" || rule === "Ellipsis") {
      node = annotated(source, { kind: "arrayType", at: element.at, element: node }, parent.children[i]);
    }
  }
  return node;
}

export function classType(source: JavaText, tree: Tree, allowsDiamond: boolean): NamedTypeNode {
  const last = lastChild(tree).rule === "MemberType" ? lastChild(tree) : tree;
  let node = namedType(source, tree, undefined, allowsDiamond && last === tree);
  for (let i = 1; i < tree.children.length; i++) {
    const part = tree.children[i];
    if (part.rule === "MemberType")
      node = annotated(source, namedType(source, part, node, allowsDiamond && part === last), part);
  }
  return node;
}

function namedType(
  source: JavaText,
  tree: Tree,
  qualifier: NamedTypeNode | undefined,
  diamond: boolean,
): NamedTypeNode {
  const list = child(tree, "TypeArguments");
  const name = nameOf(source, required(tree, "identifier"));
  const typeArguments = list && (diamond && list.children.length === 0 ? [] : typeArgumentList(source, list));
  return { kind: "namedType", at: source.at(tree.start), qualifier, name, typeArguments };
}

function typeArgumentList(source: JavaText, list: Tree): TypeArgumentNode[] {
  if (list.children.length === 0) source.report(list.end - 1, "misplaced-diamond");
  const nodes: TypeArgumentNode[] = [];
  for (const tree of list.children) nodes.push(tree.rule === "Type" ? type(source, tree) : wildcard(source, tree));
  return nodes;
}

function wildcard(source: JavaText, tree: Tree): TypeArgumentNode {
  const written = child(tree, "Type");
  const bound = written && type(source, written);
  const isLower = child(tree, "super") !== undefined;
  const at = source.at(tree.start);
  return annotated(
    source,
    { kind: "wildcard", at, upper: isLower ? undefined : bound, lower: isLower ? bound : undefined },
    tree,
  );
}

/** The type arguments of a call, an instance creation or a method reference. */
export function explicitTypeArguments(source: JavaText, parent: Tree): TypeNode[] {
  const list = child(parent, "TypeArguments");
  if (!list) return [];
  return typeArgumentList(source, list).filter((node) => {
    if (node.kind === "wildcard") source.reportSaved(node.at, "misplaced-wildcard");
    return node.kind !== "wildcard";
  });
}

export function typeParameters(source: JavaText, parent: Tree): TypeParameter[] {
  return (child(parent, "TypeParameters")?.children ?? []).map((tree) => {
    const name = identifier(source, required(tree, "identifier"));
    checkTypeName(source, name);
    return annotated(source, { ...name, bounds: types(source, tree) }, tree);
  });
}

/** The types of an `extends` or `implements` clause. There javac lets an annotation precede any qualified name. */
export function supertypes(source: JavaText, clause: Tree | undefined): TypeNode[] {
  return (clause?.children ?? []).map((tree) => {
    const bare = { ...tree, children: tree.children.filter(({ rule }) => rule !== "Annotation") };
    return annotated(source, type(source, bare), tree);
  });
}

/** The types of a `throws` or `permits` clause, which are bare names. */
export function typeNames(source: JavaText, clause: Tree | undefined): TypeNode[] {
  const nodes = types(source, clause);
  for (const node of nodes) {
    const isBare =
      node.kind === "namedType" && !node.typeArguments && (clause?.rule === "Throws" || !hasAnnotations(node));
    if (!isBare) source.reportSaved(node.at, "expected-token", "a class name");
  }
  return nodes;
}
