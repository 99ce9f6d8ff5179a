// Decides how much code a gap takes with it. The type of a gap is unknown, so the expressions around it may have been
// checked wrongly, and its whole statement throws. Code that runs only sometimes, and whose type is certain, throws on
// its own: a condition, an operand of `&&` or `||`, most branches of `?:`, and the body of a lambda.
import type { SourceFile } from "../../diagnostics/source-file.js";
import { bindingsOf, isPattern } from "../expressions/patterns.js";
import { valueOf } from "../fields.js";
import { childrenOf, type CodeNode } from "../flow/children.js";
import type { ClassTable } from "../symbols/class-table.js";
import { type FieldSymbol, isStatic } from "../symbols/symbols.js";
import type { CaseLabel, Conditional, Expression } from "../typed.js";
import { isNumeric, primitiveOf } from "../types/conversions.js";
import { isErroneous } from "../types/type.js";
import type { Lack } from "./missing-code.js";

/** A place in a library's code, with what it needs. */
export interface Gap {
  readonly file: SourceFile;
  readonly at: number;
  readonly lack: Lack;
  /** Set if the code does not throw, but leaves out this field's initialiser, which may have had other effects. */
  readonly skipped?: FieldSymbol;
}

const known = new WeakMap<CodeNode, Gap | undefined>();

/** The gap that keeps this code from running at all. */
export function gapIn(table: ClassTable, file: SourceFile, node: CodeNode): Gap | undefined {
  if (table.missing.texts.length === 0) return undefined;
  if (known.has(node)) return known.get(node);
  // The initialisers of fields may read each other in a cycle.
  known.set(node, undefined);
  let gap: Gap | undefined;
  for (const part of inseparableParts(node)) gap ??= gapIn(table, file, part);
  if (node.kind === "field") gap ??= gapInConstant(node.field);
  const at = gap ? undefined : unknownPlaceIn(node);
  if (at !== undefined) gap = nearestGap(table, file, at);
  known.set(node, gap);
  return gap;
}

/** A library's `static final` field whose value is a gap is not initialised, and only a read of it throws. */
export function gapInConstant(field: FieldSymbol): Gap | undefined {
  const { owner, modifiers, declaration } = field;
  const isConstant = isStatic(field) && modifiers.has("final") && "initializer" in declaration;
  const value = isConstant && owner.provenance === "sourcepath" ? valueOf(field) : undefined;
  return value && gapIn(owner.env.table, owner.file, value);
}

/** Whether an expression with a gap could have changed anything that the program sees, besides giving its value. */
export function mayHaveEffects(node: CodeNode): boolean {
  if (node.kind === "lambda") return false;
  if (node.kind === "assign" || node.kind === "update") return true;
  const method = node.kind === "call" || node.kind === "new" || node.kind === "error" ? node.method : undefined;
  if (method && method.owner.provenance !== "runtime") return true;
  return (node.kind === "call" && node.receiver?.kind === "field") || childrenOf(node).some(mayHaveEffects);
}

/** The parts without which the node cannot be lowered. The code after a condition needs its pattern variables. */
function inseparableParts(node: CodeNode): readonly CodeNode[] {
  switch (node.kind) {
    case "block":
      return [];
    case "if":
      return binding(node.arms.map(({ condition }) => condition));
    case "loop":
      return [...node.init, ...binding([node.condition])];
    case "forEach":
      return [node.iterable];
    case "switch":
    case "switchExpression":
      return [node.selector, ...binding(node.cases.map(({ guard }) => guard))];
    case "try":
      return node.resources.map(({ value }) => value);
    case "assert":
      return [];
    case "logical":
      return binding(node.operands);
    case "conditional":
      return [...binding([node.condition]), ...(hasCertainType(node) ? [] : [node.whenTrue, node.whenFalse])];
    default:
      return childrenOf(node);
  }
}

function binding(conditions: readonly (Expression | undefined)[]): Expression[] {
  const binds = (one: Expression): boolean => bindingsOf(one, true).length + bindingsOf(one, false).length > 0;
  return conditions.filter((one) => one !== undefined).filter(binds);
}

/** A number in one branch would be promoted to the type of the other, which may be a gap's. */
function hasCertainType({ type, whenTrue, whenFalse }: Conditional): boolean {
  const isPromotable = (branch: Expression): boolean => branch.type !== type && isNumeric(primitiveOf(branch.type));
  return !isErroneous(type) && ![whenTrue, whenFalse].some(isPromotable);
}

/** Where the node itself has something that the checker could not resolve. */
function unknownPlaceIn(node: CodeNode): number | undefined {
  switch (node.kind) {
    case "forEach":
      return isErroneous(node.elementType) ? node.iterable.at : undefined;
    case "try": {
      const unknownCatch = node.catches.flatMap(({ types }) => types).find(({ type }) => isErroneous(type));
      return (node.resources.find(({ close }) => !close) ?? unknownCatch)?.at;
    }
    case "instanceOf":
      return isUnknownLabel(node.pattern) ? node.pattern.at : undefined;
    case "switch":
    case "switchExpression": {
      const label = node.cases.flatMap(({ labels }) => labels).find(isUnknownLabel);
      return label?.at ?? (node.kind === "switchExpression" && isErroneous(node.type) ? node.at : undefined);
    }
    default:
      return node.kind === "error" || ("type" in node && isErroneous(node.type)) ? node.at : undefined;
  }
}

function isUnknownLabel(label: CaseLabel): boolean {
  const components = isPattern(label) && label.kind === "recordPattern" ? label.components : [];
  return isErroneous(label.type) || components.some(({ pattern }) => isUnknownLabel(pattern));
}

/**
 * An error node does not always keep the part that caused it, so the nearest cause is taken. There is none only after
 * an error that was reported, which ends the build.
 */
function nearestGap(table: ClassTable, file: SourceFile, place: number): Gap | undefined {
  const [nearest] = [...(table.missing.lacks.get(file) ?? [])].sort(
    ([a], [b]) => Math.abs(a - place) - Math.abs(b - place),
  );
  return nearest && { file, at: nearest[0], lack: nearest[1] };
}
