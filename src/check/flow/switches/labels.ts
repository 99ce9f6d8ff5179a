import { nodesIn } from "../../declarations/code-walk.js";
import { bindingsOf, isPattern, patternVariables } from "../../expressions/patterns.js";
import { report } from "../../names/env.js";
import type { Env } from "../../names/env.js";
import type { CaseLabel, Expression, Pattern, Switch, SwitchCase } from "../../typed.js";
import { boxed } from "../../types/conversions.js";
import { isErroneous } from "../../types/type.js";
import { isConstantly } from "../children.js";
import { PatternSet } from "./pattern-set.js";

function declaresVariables(label: CaseLabel): boolean {
  return isPattern(label) && patternVariables(label).length > 0;
}

/** Whether its labels or its guard introduce pattern variables. */
export function hasBindings({ labels, guard }: SwitchCase): boolean {
  return labels.some(declaresVariables) || (guard !== undefined && bindingsOf(guard, true).length > 0);
}

export function isUnguarded({ guard }: SwitchCase): boolean {
  return !guard || isConstantly(true, guard);
}

/** JLS 14.11.1. */
export function checkLabels(env: Env, node: Switch): void {
  const earlier = new EarlierLabels(env);
  let end = node.cases.length;
  while (end > 0 && node.cases[end - 1].body.length === 0) end--;
  for (const [index, clause] of node.cases.entries()) {
    const { labels, guard, body } = clause;
    if (guard) checkGuard(env, guard);
    if (!checkCombination(env, labels) || isErroneous(node.selector.type)) continue;
    if (body.length === 0 && index < end && hasBindings(clause)) {
      report(env, labels[0].at, "pattern-fall-through", "out of");
    }
    earlier.add(clause);
  }
}

function checkGuard(env: Env, guard: Expression): void {
  if (isConstantly(false, guard)) report(env, guard.at, "false-guard");
  for (const node of nodesIn([guard], ({ kind }) => kind !== "lambda")) {
    if ((node.kind === "assign" || node.kind === "update") && node.target.kind === "field") {
      report(env, node.target.at, "guard-assignment", node.target.field.name);
    }
  }
}

function checkCombination(env: Env, labels: readonly CaseLabel[]): boolean {
  const [first, ...others] = labels.filter(({ kind }) => kind !== "error");
  const hasVariables = labels.some(declaresVariables);
  for (const label of others) {
    const conflict = conflictBetween(first, label, hasVariables);
    if (!conflict) continue;
    report(env, label.at, "case-label-combination", conflict);
    return false;
  }
  return true;
}

function conflictBetween(first: CaseLabel, other: CaseLabel, hasVariables: boolean): string | undefined {
  if (first.kind === "null" || other.kind === "null") return "null combines only with default";
  if (isPattern(first) !== isPattern(other)) return "one is a pattern and one is a constant";
  return hasVariables ? "a pattern declares variables" : undefined;
}

function hasError(pattern: Pattern): boolean {
  return (
    isErroneous(pattern.type) || ("components" in pattern && pattern.components.some((one) => hasError(one.pattern)))
  );
}

/** Checks each label against those before it. */
class EarlierLabels {
  private readonly values = new Set<unknown>();
  private readonly patterns = new PatternSet();
  private catchAll: "a default" | "an unconditional pattern" | undefined;
  private hasNullDefault = false;

  constructor(private readonly env: Env) {}

  add(clause: SwitchCase): void {
    // Guarded patterns dominate nothing but the later ones that share their guard.
    const guarded = isUnguarded(clause) ? undefined : new PatternSet();
    for (const label of clause.labels) {
      if (!isPattern(label)) this.addValue(label, clause.isDefault);
      else if (!hasError(label)) this.addPattern(label, guarded);
    }
    if (!clause.isDefault) return;
    if (this.catchAll) report(this.env, clause.at, "duplicate-default", this.catchAll);
    this.catchAll = "a default";
    this.hasNullDefault ||= clause.labels.length > 0;
  }

  private addValue(label: Expression, isDefault: boolean): void {
    if (label.kind === "error") return;
    const value = label.kind === "constant" ? label.value : label.kind === "field" ? label.field : null;
    const isDominated =
      value === null
        ? this.catchAll === "a default" && !isDefault
        : this.hasNullDefault || this.patterns.dominatesType(boxed(this.env.table, label.type));
    if (this.values.has(value)) report(this.env, label.at, "duplicate-case");
    else if (isDominated) report(this.env, label.at, "dominated-case");
    this.values.add(value);
  }

  private addPattern(pattern: Pattern, guarded: PatternSet | undefined): void {
    const isUnconditional = !guarded && pattern.kind === "typePattern" && pattern.isUnconditional;
    if (isUnconditional && this.catchAll) report(this.env, pattern.at, "duplicate-default", this.catchAll);
    else if (this.catchAll || this.patterns.dominates(pattern) || guarded?.dominates(pattern))
      report(this.env, pattern.at, "dominated-case");
    if (isUnconditional) this.catchAll ??= "an unconditional pattern";
    (guarded ?? this.patterns).add(pattern);
  }
}
