import type { CompilationUnit } from "./ast.js";
import type { JavaText } from "./java-text.js";
import { MAX_NESTING, MAX_TERMS, MAX_TREE_DEPTH } from "./limits.js";
import type { Rule, Tree } from "./tree.js";

/** The rules whose children lie side by side in the match but inside one another in the AST. */
const CHAINS: ReadonlySet<Rule> = new Set<Rule>([
  "Expression",
  "CaseExpression",
  "Operand",
  "CaseOperand",
  "Type",
  "ClassType",
  "QualifiedName",
  "Declarator",
  "Parameter",
  "Method",
  "ForEach",
  "SizedArray",
  "FilledArray",
]);

/** The nodes that a reader does not see as a level of nesting. */
const HOLDERS: ReadonlySet<string> = new Set([
  "expressionStatement",
  "return",
  "yield",
  "throw",
  "local",
  "field",
  "method",
  "constructor",
  "compactConstructor",
  "initializer",
]);

/** Any part of the AST: a node, a list, or a record such as an arm of an `if`. */
interface Part {
  readonly kind?: string;
  readonly at?: number;
  readonly name?: unknown;
  readonly left?: Part;
}

interface Visit {
  readonly part: Part;
  readonly parentKind: string | undefined;
  readonly nesting: number;
  readonly depth: number;
  readonly terms: number;
}

/** Reports the first place where the AST passes a limit of ./limits.ts. */
export function checkNesting(source: JavaText, tree: Tree, unit: CompilationUnit): void {
  if (!mayExceed(tree, MAX_NESTING)) return;
  const top = { parentKind: undefined, nesting: 0, depth: 0, terms: 2 };
  const pending: Visit[] = unit.classes.map((part) => ({ ...top, part })).reverse();
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    const { part, parentKind, terms } = visit;
    const isNode = part.kind !== undefined;
    const nesting = visit.nesting + Number(isNode && !isHolder(part, parentKind));
    const depth = visit.depth + Number(isNode);
    if (terms > MAX_TERMS) return source.reportSaved(part.at ?? 0, "too-long", "expression", MAX_TERMS);
    if (nesting > MAX_NESTING || depth > MAX_TREE_DEPTH) {
      return source.reportSaved(part.at ?? 0, "nested-too-deeply", MAX_NESTING);
    }
    for (const inner of Object.values(part).reverse() as unknown[]) {
      if (typeof inner !== "object" || inner === null) continue;
      if (inner === part.left && part.left.kind === "binary") pending.push({ ...visit, part: inner, terms: terms + 1 });
      else pending.push({ part: inner, parentKind: part.kind ?? parentKind, nesting, depth, terms: 2 });
    }
  }
}

function isHolder(part: Part, parentKind: string | undefined): boolean {
  if (part.kind === "block") return parentKind !== "block";
  return part.kind === "classDeclaration" ? part.name === "" : HOLDERS.has(part.kind ?? "");
}

/** A quick upper bound on the nesting, which lets nearly every file skip the exact walk. */
function mayExceed(tree: Tree, allowance: number): boolean {
  const { children } = tree;
  const left = allowance - 1 - (children.length > 1 && CHAINS.has(tree.rule) ? children.length : 0);
  if (left < 0) return true;
  for (let i = 0; i < children.length; i++) {
    if (children[i].children.length > 0 && mayExceed(children[i], left)) return true;
  }
  return false;
}
