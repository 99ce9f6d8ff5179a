import type * as ast from "../../syntax/ast.js";
import { isConstantLike } from "../fields.js";
import type { Unit } from "../names/env.js";
import { allClassesOf, namedClassesOf } from "../symbols/class-header.js";
import { addMemberClass, classModifiers, nestedIn } from "../symbols/declare-class.js";
import { declareMembers } from "../symbols/declare-members.js";
import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { declared } from "../symbols/symbols.js";
import type { Edit } from "./plan.js";
import { erasedSignature, headerSignature, initializerOf, memberSignature, withoutPositions } from "./signatures.js";
import { parentageOf, type Reparenting, reparentingOf } from "./supertypes.js";

export type OwnMember = FieldSymbol | MethodSymbol;

/** What an edit has changed in the classes that keep their symbols. */
export interface Changes {
  /** The classes whose members have changed, if only in their order. */
  readonly classes: ClassSymbol[];
  /** Those that have come, gone or got another signature, and the constants that may have another value. */
  readonly members: OwnMember[];
  readonly reparented: readonly Reparenting[];
}

/**
 * Declares the classes of the edit, and resolves the signatures in `units` again. A field keeps its symbol if it keeps
 * its signature, and a method if it keeps the erased one. Undefined when the rest of a header is written as before and
 * means something else, which leaves the table unfit.
 */
export function redeclare(
  table: ClassTable,
  { trees, added, removed, reinitialized }: Edit,
  units: readonly Unit[],
  retired: ReadonlySet<ClassSymbol>,
): Changes | undefined {
  const symbols = units.flatMap(namedClassesOf).filter((symbol) => !retired.has(symbol));
  const headers = symbols.map(headerSignature);
  const parentages = symbols.map(parentageOf);
  const signatures = new Map(symbols.flatMap(membersOf).map((member) => [member, signaturesOf(member)]));
  const constants = new Map(symbols.flatMap(constantsOf).map((field) => [field, definitionOf(field)]));

  for (const symbol of retired) table.withdraw(symbol);
  for (const unit of removed) table.remove(unit);
  for (const unit of units) replaceClasses(table, unit, trees.get(unit) ?? unit.tree, retired);
  for (const tree of added) table.enter(tree, "user");

  for (const symbol of symbols) symbol.forgetHeader();
  for (const symbol of symbols) {
    table.activity.moveTo(symbol.file, symbol.declaration.at);
    symbol.unnotedSupertypes();
  }
  if (symbols.some((symbol, index) => headerSignature(symbol) !== headers[index])) return undefined;
  for (const symbol of table.userUnits.flatMap(allClassesOf)) symbol.forgetAncestors();
  const reparented = symbols.flatMap((symbol, index) => reparentingOf(symbol, parentages[index]) ?? []);
  for (const symbol of reinitialized)
    if (!retired.has(symbol)) reparented.push({ symbol, ancestors: [], isReinitialized: true });
  const changes: Changes = { classes: [], members: [], reparented };
  for (const symbol of symbols) replaceMembers(symbol, signatures, changes);
  changes.members.push(...symbols.flatMap(constantsOf).filter((field) => constants.get(field) !== definitionOf(field)));
  return changes;
}

export function constantsOf({ fields }: ClassSymbol): FieldSymbol[] {
  return fields.filter(isConstantLike);
}

function definitionOf(constant: FieldSymbol): string {
  const imports = namesNothing(constant) ? [] : constant.owner.env.unit.tree.imports;
  return `${initializerOf(constant)} ${withoutPositions(imports)}`;
}

export function namesNothing({ declaration }: FieldSymbol): boolean {
  return "initializer" in declaration && declaration.initializer?.kind === "literal";
}

function membersOf({ fields, methods, constructors }: ClassSymbol): OwnMember[] {
  return [...fields, ...methods, ...constructors];
}

function replaceClasses(
  table: ClassTable,
  unit: Unit,
  tree: ast.CompilationUnit,
  retired: ReadonlySet<ClassSymbol>,
): void {
  /** Gives the symbol of an earlier declaration, if it stays, with the new one in it. Each is given once. */
  function updated(before: Map<string, ClassSymbol>, node: ast.ClassDeclaration): ClassSymbol | undefined {
    const symbol = before.get(node.name);
    before.delete(node.name);
    if (!symbol || retired.has(symbol)) return undefined;
    symbol.declaration = node;
    symbol.modifiers = classModifiers(node, symbol.env, symbol.nesting);
    const { memberClasses } = symbol;
    const members = new Map(memberClasses);
    memberClasses.clear();
    for (const inner of nestedIn(node)) addMemberClass(symbol, inner, updated(members, inner));
    return symbol;
  }

  [unit.tree, unit.file] = [tree, tree.file];
  unit.typeNames.clear();
  const classes = new Map(unit.classes.splice(0).map((symbol) => [symbol.name, symbol]));
  for (const node of tree.classes) {
    const symbol = updated(classes, node);
    if (symbol) unit.classes.push(symbol);
    else table.addClass(unit, node);
  }
}

function replaceMembers(symbol: ClassSymbol, signatures: ReadonlyMap<OwnMember, Signatures>, changes: Changes): void {
  const before = membersOf(symbol);
  const unmatched = new Map(before.map((member) => [signatures.get(member)?.identity, member]));
  const { length } = changes.members;

  function kept<Own extends OwnMember>(fresh: Own): Own {
    const { identity, full } = signaturesOf(fresh);
    const old = unmatched.get(identity) as Own | undefined;
    unmatched.delete(identity);
    if (old && signatures.get(old)?.full === full)
      return Object.assign(old, { at: fresh.at, declaration: fresh.declaration });
    const member = old ? Object.assign(old, fresh) : fresh;
    changes.members.push(member);
    return member;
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
  if (changes.members.length > length || after.some((member, index) => member !== before[index]))
    changes.classes.push(symbol);
}

interface Signatures {
  /** What a member must keep to keep its symbol. */
  readonly identity: string;
  readonly full: string;
}

function signaturesOf(member: OwnMember): Signatures {
  const full = memberSignature(member);
  return { identity: member.kind === "method" ? erasedSignature(member) : full, full };
}
