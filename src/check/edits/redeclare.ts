import type * as ast from "../../syntax/ast.js";
import type { Unit } from "../names/env.js";
import { memberEnv } from "../names/env.js";
import { dotted } from "../names/imports.js";
import { resolveHeader, withMemberClasses } from "../symbols/class-header.js";
import { classModifiers, declareClass } from "../symbols/declare-class.js";
import { declareMembers } from "../symbols/declare-members.js";
import type { FieldSymbol, Member, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol, declared } from "../symbols/symbols.js";
import { isString } from "../types/type.js";
import { headerSignature, initializerOf, memberSignature, withoutPositions } from "./signatures.js";

type OwnMember = FieldSymbol | MethodSymbol;

/** What an edit has changed for the code that uses a file's classes. */
export interface Changes {
  /** The classes whose members have changed, if only in their order. */
  readonly classes: ClassSymbol[];
  /** Those that have come or gone, and the constants that may have another value. A new signature is a new member. */
  readonly members: Member[];
}

/**
 * Gives a file's symbols a new syntax tree, and adds to the changes. A member keeps its symbol if it keeps its
 * signature. False when a header or the list of top-level classes has changed, which leaves the table unfit for use.
 */
export function redeclare(unit: Unit, tree: ast.CompilationUnit, changes: Changes): boolean {
  const declarations = new Map<ClassSymbol, ast.ClassDeclaration>();
  const isMatched =
    unit.classes.length === tree.classes.length &&
    unit.classes.every((symbol, index) => match(symbol, tree.classes[index], declarations));
  if (!isMatched || dotted(tree.packageName) !== unit.packageName) return false;
  const symbols = [...declarations.keys()];
  const headers = symbols.map(headerSignature);
  const signatures = new Map(symbols.flatMap(membersOf).map((member) => [member, memberSignature(member)]));
  const constants = new Map(symbols.flatMap(constantsOf).map((field) => [field, initializerOf(field)]));
  const hasNewImports = withoutPositions(tree.imports) !== withoutPositions(unit.tree.imports);

  [unit.tree, unit.file] = [tree, tree.file];
  unit.typeNames.clear();
  for (const [symbol, declaration] of declarations) symbol.declaration = declaration;
  for (const symbol of symbols) replaceMemberClasses(symbol, changes);
  for (const symbol of symbols) resolveHeader(symbol);
  if (symbols.some((symbol, index) => headerSignature(symbol) !== headers[index])) return false;

  for (const symbol of symbols) replaceMembers(symbol, signatures, changes);
  for (const field of symbols.flatMap(constantsOf)) {
    if (hasNewImports || constants.get(field) !== initializerOf(field)) changes.members.push(field);
  }
  return true;
}

/** The fields that may be constant variables (JLS 4.12.4). */
export function constantsOf({ fields }: ClassSymbol): FieldSymbol[] {
  const mayBeConstant = ({ modifiers, type }: FieldSymbol): boolean =>
    modifiers.has("final") && (type.kind === "primitive" || isString(type));
  return fields.filter((field) => mayBeConstant(field) && initializerOf(field) !== undefined);
}

function membersOf({ fields, methods, constructors }: ClassSymbol): OwnMember[] {
  return [...fields, ...methods, ...constructors];
}

function nestedIn({ members }: ast.ClassDeclaration): ast.ClassDeclaration[] {
  return members.filter((member) => member.kind === "classDeclaration");
}

/** Finds the new declaration of a class, and of each member class that stays. */
function match(
  symbol: ClassSymbol,
  node: ast.ClassDeclaration,
  matches: Map<ClassSymbol, ast.ClassDeclaration>,
): boolean {
  matches.set(symbol, node);
  const nested = nestedIn(node);
  if (outlineOf(symbol, node) !== outlineOf(symbol, symbol.declaration)) return false;
  return nested.every((inner) => {
    const known = symbol.memberClasses.get(inner.name);
    const isOnly = nested.find(({ name }) => name === inner.name) === inner;
    return isOnly && (!known || match(known, inner, matches));
  });
}

function outlineOf({ env, nesting }: ClassSymbol, node: ast.ClassDeclaration): string {
  const { name, classKind, isImplicit, typeParameters } = node;
  // The uses of an annotation depend on its default values too.
  if (classKind === "annotation") return withoutPositions(node);
  const modifiers = [...classModifiers(node, env, nesting)];
  return JSON.stringify([name, classKind, isImplicit, modifiers, typeParameters.map((parameter) => parameter.name)]);
}

function replaceMemberClasses(symbol: ClassSymbol, { members }: Changes): void {
  const { memberClasses, declaration } = symbol;
  const before = new Map(memberClasses);
  memberClasses.clear();
  for (const node of nestedIn(declaration)) {
    const member = before.get(node.name) ?? declareClass(node, memberEnv(symbol, false), "member");
    memberClasses.set(node.name, member);
    if (!before.delete(node.name)) members.push(...withMemberClasses(member));
  }
  members.push(...[...before.values()].flatMap(withMemberClasses));
}

function replaceMembers(symbol: ClassSymbol, signatures: ReadonlyMap<OwnMember, string>, changes: Changes): void {
  const before = membersOf(symbol);
  const unmatched = new Map(before.map((member) => [signatures.get(member), member]));

  function kept<Own extends OwnMember>(fresh: Own): Own {
    const signature = memberSignature(fresh);
    const old = unmatched.get(signature) as Own | undefined;
    unmatched.delete(signature);
    if (!old) changes.members.push(fresh);
    return old ? Object.assign(old, { at: fresh.at, declaration: fresh.declaration }) : fresh;
  }

  const { fields, methods, constructors } = declareMembers(symbol);
  symbol.setMembers({
    fields: fields.map(kept),
    methods: methods.map(declared).map(kept),
    constructors: constructors.map(declared).map(kept),
  });
  const after = membersOf(symbol);
  const staying = new Set(after);
  changes.members.push(...before.filter((member) => !staying.has(member)));
  if (after.length !== before.length || after.some((member, index) => member !== before[index]))
    changes.classes.push(symbol);
}
