import type { ClassDeclaration, ClassKind, EnumConstant, Member, Modifiers } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, required, type Rule, type Tree } from "../tree.js";
import { argumentList } from "./expressions.js";
import { javadoc } from "./javadoc.js";
import { members } from "./members.js";
import { modifiers, NO_MODIFIERS } from "./modifiers.js";
import { checkTypeName, identifier } from "./names.js";
import { supertypes, typeNames, typeParameters } from "./types.js";
import { parameters } from "./variables.js";

const CLASS_KINDS: Partial<Record<Rule, ClassKind>> = {
  Class: "class",
  Interface: "interface",
  Enum: "enum",
  Record: "record",
  AnnotationInterface: "annotation",
};

/** `declaration` holds the modifiers and then the class. */
export function classDeclaration(
  source: JavaText,
  declaration: Tree,
  written: Modifiers,
  doc: string | undefined,
): ClassDeclaration {
  const tree = lastChild(declaration);
  const classKind = CLASS_KINDS[tree.rule] ?? "class";
  const name = identifier(source, tree.children[0]);
  checkTypeName(source, name);
  const permits = child(tree, "Permits");
  if (permits && !written.keywords.includes("sealed")) source.report(permits.start, "permits-without-sealed");
  const components = child(tree, "Parameters");
  return {
    kind: "classDeclaration",
    at: source.at(tree.start),
    name: name.name,
    modifiers: written,
    doc,
    classKind,
    isImplicit: false,
    typeParameters: typeParameters(source, tree),
    superclass: supertypes(source, child(tree, "Superclass")).at(0),
    interfaces: supertypes(source, child(tree, "Implements") ?? child(tree, "Extends")),
    permits: typeNames(source, permits),
    components: components ? parameters(source, components, true) : [],
    constants: classKind === "enum" ? enumConstants(source, lastChild(tree)) : [],
    members: members(source, lastChild(tree), { classKind, name: name.name }),
  };
}

/** The class body among a node's children, if it has one. */
export function anonymousClass(source: JavaText, parent: Tree): ClassDeclaration | undefined {
  const body = child(parent, "ClassBody");
  return body && bareClass(source.at(body.start), "", members(source, body, { classKind: "class", name: "" }));
}

export function bareClass(at: number, name: string, declared: readonly Member[]): ClassDeclaration {
  return {
    kind: "classDeclaration",
    at,
    name,
    modifiers: NO_MODIFIERS,
    doc: undefined,
    classKind: "class",
    isImplicit: false,
    typeParameters: [],
    superclass: undefined,
    interfaces: [],
    permits: [],
    components: [],
    constants: [],
    members: declared,
  };
}

function enumConstants(source: JavaText, body: Tree): EnumConstant[] {
  const constants: EnumConstant[] = [];
  let previousEnd = body.start;
  for (const tree of body.children) {
    if (tree.rule !== "EnumConstant") break;
    constants.push({
      ...identifier(source, required(tree, "identifier")),
      modifiers: modifiers(source, tree),
      doc: javadoc(source.text.slice(previousEnd, tree.start)),
      arguments: argumentList(source, tree),
      body: anonymousClass(source, tree),
    });
    previousEnd = tree.end;
  }
  return constants;
}
