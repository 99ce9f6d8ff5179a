import { isPattern } from "../../expressions/patterns.js";
import { isBinding } from "../../interop/annotations.js";
import { report } from "../../names/env.js";
import type { Env } from "../../names/env.js";
import type { ClassSymbol, FieldSymbol } from "../../symbols/symbols.js";
import type { Pattern, Switch } from "../../typed.js";
import { isCastable } from "../../types/casts.js";
import { erasure } from "../../types/substitution.js";
import { isSubtype } from "../../types/subtyping.js";
import { partsOf, showType, upperBound } from "../../types/type.js";
import type { Type } from "../../types/type.js";
import { isUnguarded } from "./labels.js";
import { TypeIndex } from "./type-index.js";

/** The patterns that one case has for a list of values. */
type Row = readonly Pattern[];

/** A list of values that no row matches, each as a message shows it. */
type Gap = string[];

/** JLS 14.11.1.1. */
export function checkExhaustive(env: Env, { at, selector, cases }: Switch): void {
  if (cases.some((clause) => clause.isDefault)) return;
  const labels = cases.filter(isUnguarded).flatMap((clause) => clause.labels);
  const constants = new Set(labels.flatMap((label) => (label.kind === "field" ? label.field : [])));
  const wholeEnums = [...new Set([...constants].map((field) => field.owner))]
    .filter((symbol) => symbol.enumConstants.every((field) => constants.has(field)))
    .map((symbol) => anyOf(symbol.rawType));
  const rows = [...labels.filter(isPattern), ...wholeEnums].map((pattern) => [pattern]);
  const missing = new Coverage(env, constants).gapIn(rows, [selector.type])?.[0];
  if (missing === undefined) return;
  // An engine's enum gains constants from release to release, which must not break a switch that had all the old ones.
  const { type } = selector;
  if (type.kind === "class" && isBinding(type.symbol) && constants.size > 0)
    return report(env, at, "unhandled-constant", missing);
  report(env, at, "not-exhaustive", missing === showType(erasure(selector.type)) ? undefined : missing);
}

function anyOf(type: Type): Pattern {
  return { kind: "typePattern", at: 0, type, variable: undefined, isUnconditional: true };
}

function boundsOf(type: Type): readonly Type[] {
  const bound = upperBound(type);
  return bound.kind === "intersection" ? partsOf(bound).flatMap(boundsOf) : [bound];
}

function isTotal(pattern: Pattern, type: Type): boolean {
  if (pattern.kind === "recordPattern") return false;
  return boundsOf(type).some((bound) => isSubtype(erasure(bound), erasure(pattern.type)));
}

/** Splits the values by their classes, one column at a time, until a row matches all that are left or none does. */
class Coverage {
  constructor(
    private readonly env: Env,
    /** The enum constants that are labels. */
    private readonly constants: ReadonlySet<FieldSymbol>,
  ) {}

  gapIn(rows: readonly Row[], types: readonly Type[]): Gap | undefined {
    if (rows.length === 0 && types.length === 0) return [];
    const firstTests = rows.map((row) => row.findIndex((pattern, index) => !isTotal(pattern, types[index])));
    if (firstTests.includes(-1)) return undefined;
    const column = firstTests.reduce((least, index) => Math.min(least, index), types.length - 1);
    const remaining = rows.map((row) => row.slice(column));
    // Covering any one bound of an intersection covers it.
    let gap: Gap | undefined;
    for (const bound of [...boundsOf(types[column])].reverse()) {
      gap = this.gapByClass(remaining, bound, types.slice(column));
      if (!gap) return undefined;
    }
    return gap && [...types.slice(0, column).map(() => "_"), ...gap];
  }

  private gapByClass(rows: readonly Row[], bound: Type, [type, ...rest]: readonly Type[]): Gap | undefined {
    const total: Row[] = [];
    const index = new TypeIndex<Row[]>(() => []);
    for (const row of rows) (isTotal(row[0], type) ? total : index.entry(row[0].type)).push(row);
    const leaves = this.leavesOf(bound, type).map((leaf) => ({ leaf, own: index.above(leaf).flat() }));
    // A class that no row names is the hardest to cover, so if it is covered, all the others are.
    const bare = leaves.find(({ own }) => own.length === 0);
    for (const { leaf, own } of bare ? [bare] : leaves) {
      const gap = this.gapInLeaf([...own, ...total], leaf, rest);
      if (gap) return gap;
    }
    return undefined;
  }

  /** Each row starts with a pattern for the leaf or one of its supertypes. */
  private gapInLeaf(rows: readonly Row[], leaf: Type, rest: readonly Type[]): Gap | undefined {
    const record = rows.map((row) => row[0]).find((pattern) => pattern.kind === "recordPattern");
    const components = record?.components.map((component) => component.type) ?? [];
    const expanded = rows.map(([first, ...others]) => [
      ...(first.kind === "recordPattern" ? first.components.map(({ pattern }) => pattern) : components.map(anyOf)),
      ...others,
    ]);
    const gap = this.gapIn(expanded, [...components, ...rest]);
    if (!gap) return undefined;
    const inside = gap.splice(0, components.length);
    return [record ? `${showType(erasure(leaf))}(${inside.join(", ")})` : this.showLeaf(leaf), ...gap];
  }

  private showLeaf(leaf: Type): string {
    const all = leaf.kind === "class" ? leaf.symbol.enumConstants : [];
    const missing = all.find((field) => !this.constants.has(field));
    const isPartlyCovered = missing && all.some((field) => this.constants.has(field));
    return `${showType(erasure(leaf))}${isPartlyCovered ? `.${missing.name}` : ""}`;
  }

  /**
   * The leaves of a sealed hierarchy: an abstract sealed type is replaced by its permitted subtypes, recursively. Any
   * other type is its own leaf. `whole` is the type itself, or an intersection with it.
   */
  private leavesOf(type: Type, whole: Type): Type[] {
    if (type.kind !== "class" || !isOnlyItsSubclasses(type.symbol)) return [type];
    const found = new Set([type.symbol]);
    for (const symbol of found) {
      if (!isOnlyItsSubclasses(symbol)) continue;
      for (const subclass of symbol.permitted)
        if (isCastable(this.env.table, whole, subclass.type)) found.add(subclass);
    }
    const leaves = [...found].filter((symbol) => !isOnlyItsSubclasses(symbol)).map((symbol) => symbol.rawType);
    return leaves.length > 0 ? leaves : [type];
  }
}

function isOnlyItsSubclasses(symbol: ClassSymbol): boolean {
  return symbol.modifiers.has("sealed") && symbol.isAbstract;
}
