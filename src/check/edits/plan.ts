import type * as ast from "../../syntax/ast.js";
import type { Unit } from "../names/env.js";
import { namedClassesOf } from "../symbols/class-header.js";
import { nestedIn } from "../symbols/declare-class.js";
import type { ClassSymbol, Member } from "../symbols/symbols.js";
import { isConstructor } from "../symbols/symbols.js";
import type { Type } from "../types/type.js";
import { mentions } from "../types/type.js";
import { writtenAccess, writtenHeader, writtenSupertypes } from "./signatures.js";

/** What has happened to the files being compiled. */
export interface Edit {
  /** The new trees of files that stay in their package. */
  readonly trees: ReadonlyMap<Unit, ast.CompilationUnit>;
  readonly added: readonly ast.CompilationUnit[];
  readonly removed: readonly Unit[];
  /** Classes that need a new symbol whatever their text. */
  readonly outdated: readonly ClassSymbol[];
  /** Classes that have gained or lost the code that initialises them. */
  readonly reinitialized: readonly ClassSymbol[];
}

/** A name that code may look up. Only a top-level class has no owner. */
export interface Name {
  readonly name: string;
  readonly owner: ClassSymbol | undefined;
}

/** A constructor goes by the name of its class. */
export function nameOf(member: Member): Name {
  if (member.kind === "class") return { name: member.name, owner: member.enclosing };
  return member.kind === "method" && isConstructor(member) ? nameOf(member.owner) : member;
}

/** Which classes an edit leaves their symbols. */
export interface Plan {
  /** The symbols that go, whether or not a new one takes their place. */
  readonly retired: ReadonlySet<ClassSymbol>;
  /** The classes that come or go, apart from those inside them, which cannot be named without them. */
  readonly names: readonly Name[];
  /** The classes that keep their symbols, and whose access changes. */
  readonly reexposed: readonly ClassSymbol[];
}

/** A class keeps its symbol if its header is written alike and all the classes in the header keep theirs. */
export function planEdit({ trees, added, removed, outdated }: Edit, units: readonly Unit[]): Plan {
  const retired = new Set([...outdated, ...removed.flatMap(({ classes }) => classes)]);
  const names: Name[] = added.flatMap(({ classes }) => classes.map(({ name }) => ({ name, owner: undefined })));
  const reexposed: ClassSymbol[] = [];
  let reparented = 0;

  function match(symbols: readonly ClassSymbol[], nodes: readonly ast.ClassDeclaration[], owner?: ClassSymbol): void {
    for (const { name } of nodes) if (!symbols.some((symbol) => symbol.name === name)) names.push({ name, owner });
    for (const symbol of symbols) {
      const node = nodes.find(({ name }) => name === symbol.name);
      const isKept = node && writtenHeader(symbol, node) === writtenHeader(symbol, symbol.declaration);
      if (isKept) match([...symbol.memberClasses.values()], nestedIn(node), symbol);
      else retired.add(symbol);
      if (isKept && writtenSupertypes(node) !== writtenSupertypes(symbol.declaration)) reparented++;
      if (isKept && writtenAccess(node) !== writtenAccess(symbol.declaration)) reexposed.push(symbol);
    }
  }

  for (const [unit, tree] of trees) {
    const before = retired.size + names.length + reparented;
    match(unit.classes, tree.classes);
    if (retired.size + names.length + reparented === before) continue;
    for (const symbol of namedClassesOf(unit).filter(permitsItsNeighbours)) retired.add(symbol);
  }
  if (retired.size > 0) retireDependentHeaders(retired, units.flatMap(namedClassesOf));
  for (const symbol of retired) names.push(nameOf(symbol));
  return { retired, names: names.filter(({ owner }) => !owner || !retired.has(owner)), reexposed };
}

function permitsItsNeighbours({ modifiers, declaration }: ClassSymbol): boolean {
  return modifiers.has("sealed") && declaration.permits.length === 0;
}

function retireDependentHeaders(retired: Set<ClassSymbol>, all: readonly ClassSymbol[]): void {
  const isRetired = (type: Type): boolean => type.kind === "class" && retired.has(type.symbol);
  const dependsOnRetired = (symbol: ClassSymbol): boolean =>
    [
      ...symbol.supertypes,
      ...symbol.typeParameters.map(({ upper }) => upper),
      ...(symbol.modifiers.has("sealed") ? symbol.permitted.map(({ rawType }) => rawType) : []),
      ...(symbol.enclosing ? [symbol.enclosing.rawType] : []),
    ].some((type) => mentions(type, isRetired));
  for (let size = 0; size < retired.size;) {
    size = retired.size;
    for (const symbol of all) if (!retired.has(symbol) && dependsOnRetired(symbol)) retired.add(symbol);
  }
}
