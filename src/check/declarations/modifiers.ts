import type * as ast from "../../syntax/ast.js";
import { accessModifiers } from "../symbols/declare-members.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type { ClassCheck } from "./class-check.js";

type Keywords = readonly ast.ModifierName[];

interface Rule {
  /** The declaration as a message names it. */
  readonly what: string;
  readonly allowed: Keywords;
}

const conflicts: readonly (readonly [ast.ModifierName, Keywords])[] = [
  ["public", ["protected", "private"]],
  ["protected", ["private"]],
  ["abstract", ["final", "native", "synchronized"]],
  ["default", ["abstract", "static", "private"]],
  ["final", ["volatile", "sealed", "non-sealed"]],
  ["sealed", ["non-sealed"]],
];

const methodConflicts: typeof conflicts = [
  ...conflicts,
  ["abstract", ["private", "static", "strictfp"]],
  ["native", ["strictfp"]],
];

const byClassKind: Readonly<Record<ast.ClassKind, Rule>> = {
  class: { what: "class", allowed: ["abstract", "final", "sealed", "non-sealed"] },
  interface: { what: "interface", allowed: ["abstract", "sealed", "non-sealed"] },
  annotation: { what: "annotation interface", allowed: ["abstract"] },
  enum: { what: "enum", allowed: [] },
  record: { what: "record", allowed: ["final"] },
};

/** JLS 8.1.1, 8.3.1, 8.4.3, 8.8.3, 9.1.1, 9.3 and 9.4. */
export function checkModifiers(check: ClassCheck): void {
  const { symbol } = check;
  checkKeywords(check, symbol.declaration, classRule(symbol));
  for (const member of symbol.declaration.members) {
    if (member.kind === "field") checkKeywords(check, member, fieldRule(symbol));
    else if (member.kind === "method") checkKeywords(check, member, methodRule(symbol, member.modifiers.keywords));
    else if ("parameters" in member) checkKeywords(check, member, constructorRule(symbol));
  }
}

/** The level of access, from 0 for private to 3 for public. */
export function accessRank(modifiers: ReadonlySet<ast.ModifierName>): number {
  if (modifiers.has("public")) return 3;
  if (modifiers.has("protected")) return 2;
  return modifiers.has("private") ? 0 : 1;
}

export function showAccess(modifiers: ReadonlySet<ast.ModifierName>): string {
  return accessModifiers.find((keyword) => modifiers.has(keyword)) ?? "package-private";
}

function checkKeywords({ report }: ClassCheck, node: Exclude<ast.Member, ast.Initializer>, rule: Rule): void {
  const { keywords } = node.modifiers;
  const illegal = keywords.find((keyword) => !rule.allowed.includes(keyword));
  if (illegal) report(node.at, "modifier-not-allowed", illegal, rule.what);
  if (keywords.length < 2) return;
  for (const [keyword, others] of node.kind === "method" ? methodConflicts : conflicts) {
    const other = keywords.includes(keyword) && others.find((candidate) => keywords.includes(candidate));
    if (other) report(node.at, "conflicting-modifiers", keyword, other);
  }
}

function classRule(symbol: ClassSymbol): Rule {
  const { what, allowed: ofKind } = byClassKind[symbol.classKind];
  const allowed: Keywords = [...ofKind, "strictfp"];
  if (symbol.isLocal) return { what: `a local ${what}`, allowed: allowed.filter((word) => !word.endsWith("sealed")) };
  if (!symbol.enclosing) return { what: `a top-level ${what}`, allowed: [...allowed, "public"] };
  return symbol.enclosing.isInterface
    ? { what: `a member ${what} of an interface`, allowed: [...allowed, "static", "public"] }
    : { what: `a member ${what}`, allowed: [...allowed, "static", ...accessModifiers] };
}

function fieldRule(owner: ClassSymbol): Rule {
  return owner.isInterface
    ? { what: "a field of an interface", allowed: ["public", "static", "final"] }
    : { what: "a field", allowed: [...accessModifiers, "static", "final", "transient", "volatile"] };
}

function methodRule(owner: ClassSymbol, keywords: Keywords): Rule {
  if (owner.classKind === "annotation") return { what: "an annotation's element", allowed: ["public", "abstract"] };
  if (owner.isInterface) {
    const allowed: Keywords = ["public", "private", "abstract", "default", "static"];
    const hasCode = keywords.some((keyword) => ["private", "default", "static"].includes(keyword));
    return { what: "this method of an interface", allowed: hasCode ? [...allowed, "strictfp"] : allowed };
  }
  const allowed: Keywords = [...accessModifiers, "abstract", "static", "final", "synchronized", "strictfp"];
  return owner.classKind === "record"
    ? { what: "a method of a record", allowed }
    : { what: "a method of a class", allowed: [...allowed, "native"] };
}

function constructorRule(owner: ClassSymbol): Rule {
  return owner.classKind === "enum"
    ? { what: "an enum's constructor", allowed: ["private"] }
    : { what: "a constructor", allowed: accessModifiers };
}
