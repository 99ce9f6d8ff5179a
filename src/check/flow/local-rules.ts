import { bindingsOf } from "../expressions/patterns.js";
import { report } from "../names/env.js";
import type { Env } from "../names/env.js";
import { isStatic } from "../symbols/symbols.js";
import type { LocalSymbol } from "../symbols/symbols.js";
import type { Catch, Conditional, Field, Local, Logical } from "../typed.js";
import { isSubtype } from "../types/subtyping.js";
import { isErroneous, showType } from "../types/type.js";
import type { CodeNode } from "./children.js";
import { isBlankFinal, isCompact } from "./class-code.js";
import type { Place } from "./class-code.js";
import { checkImpliedAccess } from "./implied-access.js";
import { checkLabels } from "./switches/labels.js";

const finalRoles: Partial<Record<LocalSymbol["role"], string>> = {
  parameter: "final parameter",
  multiCatch: "multi-catch parameter",
  resource: "resource",
};

/** The rules that depend on one node and not on control flow. They are checked even in code that has other errors. */
export class LocalRules {
  private readonly blankLocals = new Set<LocalSymbol>();

  constructor(private readonly env: Env) {}

  onNode(node: CodeNode, place: Place): void {
    const { env } = this;
    checkImpliedAccess(env, place.owner, node);
    if (node.kind === "declare") {
      if (!node.value) this.blankLocals.add(node.variable);
    } else if (node.kind === "assign" || node.kind === "update") {
      if (node.target.kind === "local") this.checkLocalTarget(node.target);
      if (node.target.kind === "field") checkFieldTarget(env, node.target, place);
    } else if (node.kind === "switch" || node.kind === "switchExpression") {
      checkLabels(env, node);
    } else if (node.kind === "try") {
      for (const clause of node.catches) checkAlternatives(env, clause);
    } else if (node.kind === "logical") {
      checkLogicalBindings(env, node);
    } else if (node.kind === "conditional") {
      checkConditionalBindings(env, node);
    }
  }

  private checkLocalTarget({ at, variable }: Local): void {
    if (!variable.isFinal || this.blankLocals.has(variable)) return;
    report(this.env, at, "final-assignment", `${finalRoles[variable.role] ?? "final variable"} ${variable.name}`);
  }
}

/** JLS 16: only the code that initialises its class or instance may assign a blank final field. */
function checkFieldTarget(env: Env, { at, field, isSimple }: Field, place: Place): void {
  if (!field.modifiers.has("final")) return;
  const isOwn = isSimple && isBlankFinal(field) && field.owner === place.owner;
  const mayAssign = isOwn && !place.isInLambda && place.initializes === (isStatic(field) ? "class" : "instance");
  if (mayAssign && !isCompact(place.method)) return;
  const hint = mayAssign ? `a compact constructor assigns the parameter: write ${field.name} = ...` : undefined;
  report(env, at, "final-assignment", `final field ${field.name}`, hint);
}

/** JLS 14.20. */
function checkAlternatives(env: Env, clause: Catch): void {
  const alternatives = clause.types.filter(({ type }) => !isErroneous(type));
  for (const [index, { at, type }] of alternatives.entries()) {
    const related = alternatives.slice(0, index).find((one) => isSubtype(type, one.type) || isSubtype(one.type, type));
    if (!related) continue;
    const [subclass, superclass] = isSubtype(type, related.type) ? [type, related.type] : [related.type, type];
    report(env, at, "related-catch-types", showType(subclass), showType(superclass));
  }
}

/** JLS 6.3.1.1 and 6.3.1.2. With the other outcome the first variable is in scope, so declaring the second fails. */
function checkLogicalBindings(env: Env, { at, operator, operands }: Logical): void {
  const groups = operands.map((operand) => bindingsOf(operand, operator === "||"));
  checkDisjoint(env, at, groups);
}

/** JLS 6.3.1.4. */
function checkConditionalBindings(env: Env, { at, condition, whenTrue, whenFalse }: Conditional): void {
  for (const outcome of [true, false]) {
    const [first, second] = [bindingsOf(whenTrue, outcome), bindingsOf(whenFalse, outcome)];
    checkDisjoint(env, at, [first, second]);
    checkDisjoint(env, at, [bindingsOf(condition, false), first]);
    checkDisjoint(env, at, [bindingsOf(condition, true), second]);
  }
}

function checkDisjoint(env: Env, at: number, groups: readonly (readonly LocalSymbol[])[]): void {
  const seen = new Set<string>();
  for (const group of groups) {
    for (const { name } of group) if (seen.has(name)) report(env, at, "duplicate-binding", name);
    for (const { name } of group) seen.add(name);
  }
}
