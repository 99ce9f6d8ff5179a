import type * as ast from "../../syntax/ast.js";
import { memberEnv, report } from "../names/env.js";
import type { Env } from "../names/env.js";
import { declareTypeParameters } from "../names/resolve-type.js";
import { resolveHeader, resolvePermitted, withMemberClasses } from "./class-header.js";
import { declareMembers } from "./declare-members.js";
import { ClassSymbol } from "./symbols.js";
import type { Completer, ModifierSet, Nesting } from "./symbols.js";

const completer: Completer = {
  header: (symbol) => resolveHeader(symbol),
  members: (symbol) => declareMembers(symbol),
  permitted: (symbol) => resolvePermitted(symbol),
};

/** Makes the symbols of a class and its member classes. Nothing is resolved yet. */
export function declareClass(declaration: ast.ClassDeclaration, env: Env, nesting: Nesting): ClassSymbol {
  const modifiers = classModifiers(declaration, env, nesting);
  const typeParameters = declareTypeParameters(declaration.typeParameters);
  const symbol = new ClassSymbol(declaration, env, nesting, modifiers, typeParameters, completer);
  for (const member of nestedIn(declaration)) addMemberClass(symbol, member);
  if (symbol.isLocal) env.unit.localClasses.push(...withMemberClasses(symbol));
  return symbol;
}

function nestedIn({ members }: ast.ClassDeclaration): ast.ClassDeclaration[] {
  return members.filter((member) => member.kind === "classDeclaration");
}

function addMemberClass(owner: ClassSymbol, node: ast.ClassDeclaration): void {
  if (owner.memberClasses.has(node.name)) report(owner.env, node.at, "duplicate-class", node.name);
  else owner.memberClasses.set(node.name, declareClass(node, memberEnv(owner, false), "member"));
}

function classModifiers(declaration: ast.ClassDeclaration, env: Env, nesting: Nesting): ModifierSet {
  const { classKind, constants, members } = declaration;
  const modifiers = new Set(declaration.modifiers.keywords);
  if (nesting !== "topLevel" && nesting !== "anonymous" && classKind !== "class") modifiers.add("static");
  if (nesting === "member" && env.owner?.isInterface) modifiers.add("static").add("public");
  if (classKind === "interface" || classKind === "annotation") modifiers.add("abstract");
  if (classKind === "record" || declaration.isImplicit) modifiers.add("final");
  if (classKind === "enum" && nesting !== "anonymous") {
    const hasBodies = constants.some((constant) => constant.body);
    if (!hasBodies) modifiers.add("final");
    const hasAbstract = members.some(
      (member) => "modifiers" in member && member.modifiers.keywords.includes("abstract"),
    );
    if (hasBodies && hasAbstract) modifiers.add("abstract");
  }
  return modifiers;
}
