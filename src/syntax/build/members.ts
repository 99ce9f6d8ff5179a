import type { ClassKind, FieldDeclaration, Initializer, Member, MethodDeclaration, Modifiers } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, childrenOf, lastChild, required, type Tree } from "../tree.js";
import { classDeclaration } from "./classes.js";
import { javadoc } from "./javadoc.js";
import { annotation, dottedName, elementValue, modifiers } from "./modifiers.js";
import { nameOf } from "./names.js";
import { block } from "./statements.js";
import { annotatedAtStart, type, typeNames, typeOrVoid, typeParameters, withDimensions } from "./types.js";
import { initializerTree, parameters, variableInitializer } from "./variables.js";

export interface Owner {
  readonly classKind: ClassKind | "file";
  readonly name: string;
}

interface Heading {
  readonly owner: Owner;
  readonly modifiers: Modifiers;
  readonly doc: string | undefined;
}

export function members(source: JavaText, body: Tree, owner: Owner): Member[] {
  const nodes: Member[] = [];
  let previousEnd = owner.classKind === "file" ? 0 : body.start;
  for (const declaration of body.children) {
    const gapStart = previousEnd;
    previousEnd = declaration.end;
    if (declaration.rule !== "Declaration" && declaration.rule !== "CompactDeclaration") continue;
    const tree = lastChild(declaration);
    const doc = javadoc(source.text.slice(gapStart, declaration.start));
    const written = modifiers(source, declaration, tree.rule === "Block" ? ["static"] : undefined);
    const heading = { owner, modifiers: written, doc };
    if (tree.rule === "Field") addFields(source, tree, heading, nodes);
    else if (tree.rule === "Block") nodes.push(initializer(source, declaration, heading));
    else if (tree.rule === "Method") nodes.push(method(source, tree, "method", heading));
    else if (tree.rule === "Constructor" || tree.rule === "CompactConstructor") {
      nodes.push(constructor(source, tree, heading));
    } else nodes.push(classDeclaration(source, declaration, written, doc));
  }
  return nodes;
}

function isInterface({ classKind }: Owner): boolean {
  return classKind === "interface" || classKind === "annotation";
}

function addFields(source: JavaText, tree: Tree, heading: Heading, nodes: Member[]): void {
  const written = type(source, tree.children[0]);
  for (const declarator of lastChild(tree).children) {
    const value = initializerTree(declarator);
    const field: FieldDeclaration = {
      kind: "field",
      at: source.at(declarator.start),
      name: nameOf(source, declarator.children[0]),
      modifiers: heading.modifiers,
      doc: heading.doc,
      type: withDimensions(source, written, declarator),
      initializer: value && variableInitializer(source, value),
      initializerSpan: value && { start: source.at(value.start), end: source.at(value.end) },
    };
    if (!value && isInterface(heading.owner)) source.report(declarator.end, "expected-token", "'='");
    if (heading.owner.classKind === "record" && !heading.modifiers.keywords.includes("static")) {
      source.reportSaved(field.at, "field-in-record");
    }
    nodes.push(field);
  }
}

function initializer(source: JavaText, declaration: Tree, { owner, modifiers: written }: Heading): Initializer {
  const body = block(source, lastChild(declaration));
  const isStatic = written.keywords.includes("static");
  if (owner.classKind === "file") source.reportSaved(body.at, "misplaced-initializer", "outside a class");
  else if (isInterface(owner)) source.reportSaved(body.at, "misplaced-initializer", "in an interface");
  else if (owner.classKind === "record" && !isStatic) {
    source.reportSaved(body.at, "misplaced-initializer", "in a record unless it is static");
  }
  if (written.annotations.length > 0) source.reportSaved(body.at, "unexpected-token", "'{'");
  return { kind: "initializer", at: source.at(declaration.start), isStatic, body };
}

function constructor(source: JavaText, tree: Tree, heading: Heading): MethodDeclaration {
  const isCompact = tree.rule === "CompactConstructor";
  const node = method(source, tree, isCompact ? "compactConstructor" : "constructor", heading);
  const { owner } = heading;
  if (node.name !== owner.name || isInterface(owner)) {
    source.reportSaved(node.at, "missing-result-type", node.name);
  }
  return node;
}

function method(source: JavaText, tree: Tree, kind: MethodDeclaration["kind"], heading: Heading): MethodDeclaration {
  const name = required(tree, "identifier");
  const result = child(tree, "Type");
  // Annotations that follow the type parameters count as modifiers (JLS 8.4).
  const late = result ? childrenOf(result, "Annotation").map((part) => annotation(source, part)) : [];
  const written = result && late.length > 0 ? { ...result, children: result.children.slice(late.length) } : result;
  const { keywords, annotations } = heading.modifiers;
  const hasBrackets = child(tree, "Dimension") !== undefined;
  const list = child(tree, "Parameters");
  const body = child(tree, "Block");
  const defaultValue = child(tree, "DefaultValue");
  return {
    kind,
    at: source.at(name.start),
    name: nameOf(source, name),
    modifiers: late.length > 0 ? { keywords, annotations: [...annotations, ...late] } : heading.modifiers,
    doc: heading.doc,
    typeParameters: typeParameters(source, tree),
    result:
      written && (hasBrackets ? withDimensions(source, type(source, written), tree) : typeOrVoid(source, written)),
    receiver: list && receiverOf(source, list),
    parameters: list ? parameters(source, list, false) : [],
    throws: typeNames(source, child(tree, "Throws")),
    body: body && block(source, body),
    defaultValue: defaultValue && elementValue(source, lastChild(defaultValue)),
  };
}

function receiverOf(source: JavaText, list: Tree): MethodDeclaration["receiver"] {
  const first = list.children.at(0);
  const name = first && child(first, "Receiver");
  if (!name) return undefined;
  const parts = childrenOf(name, "identifier");
  const qualifier = parts.length > 0 ? dottedName(source, parts) : undefined;
  return {
    type: annotatedAtStart(source, type(source, required(first, "Type")), first),
    name: { kind: "this", at: source.at(name.start), qualifier },
  };
}
