import { isInt } from "../../lower/ir/build.js";
import type { IrClass, RuntimeType } from "../../lower/ir/entities.js";
import type { ConstantValue, Local, Range, Variable } from "../../lower/ir/nodes.js";
import { hull, INT, isWithin, rangeOfType } from "../../lower/ir/ranges.js";

/** What is known of a variable's value. */
export interface Fact {
  readonly range?: Range;
  readonly isNonNull?: boolean;
  /** It is null or of this type. */
  readonly type?: RuntimeType;
  /** It is an instance of `type` itself, not of a subclass. */
  readonly isExact?: boolean;
  /** A constant, or another variable with the same value. */
  readonly same?: ConstantValue | Local;
}

/** What is known at one point of a function. A class among the keys has been initialised. */
export type State = Map<Variable | IrClass, Fact>;

/** Undefined where the code cannot be reached. */
export type Reached = State | undefined;

export function learn(state: State, variable: Variable, fact: Fact): void {
  state.set(variable, Object.assign({}, state.get(variable), fact));
}

export function forget(state: State, variables: ReadonlySet<Variable>): void {
  for (const variable of variables) state.delete(variable);
  for (const [key, fact] of state) {
    if (fact.same?.kind === "local" && variables.has(fact.same.variable)) state.set(key, { ...fact, same: undefined });
  }
}

function isSame(a: Fact["same"], b: Fact["same"]): boolean {
  if (a?.kind === "constant" && b?.kind === "constant") return Object.is(a.value, b.value);
  return a?.kind === "local" && b?.kind === "local" ? a.variable === b.variable : a === b;
}

function common(a: Fact, b: Fact): Fact {
  if (a === b) return a;
  const hasSameType = a.type === b.type;
  return {
    range: a.range && b.range && hull(a.range, b.range),
    isNonNull: a.isNonNull && b.isNonNull,
    type: hasSameType ? a.type : undefined,
    isExact: hasSameType && a.isExact && b.isExact,
    same: isSame(a.same, b.same) ? a.same : undefined,
  };
}

/** What holds on either of two paths. It may reuse them. */
export function join(a: Reached, b: Reached): Reached {
  if (!a || !b) return a ?? b;
  const joined: State = new Map();
  for (const [key, fact] of a) {
    const other = b.get(key);
    if (other) joined.set(key, common(fact, other));
  }
  return joined;
}

/** Weakens what a loop assumes at its head until the end of a round bears it out. Undefined when it already does. */
export function widen(head: State, end: State, assigned: ReadonlySet<Variable>): State | undefined {
  const widened = new Map(head);
  let isChanged = false;
  for (const variable of assigned) {
    const assumed = head.get(variable);
    if (!assumed) continue;
    const found = common(assumed, end.get(variable) ?? {});
    const limits = isInt(variable.type) ? rangeOfType(variable.type) : INT;
    const range = assumed.range && {
      low: found.range?.low === assumed.range.low ? assumed.range.low : limits.low,
      high: found.range?.high === assumed.range.high ? assumed.range.high : limits.high,
    };
    const keepsRange = !range || !assumed.range || isWithin(range, assumed.range);
    const keepsRest =
      !found.isNonNull === !assumed.isNonNull && !found.isExact === !assumed.isExact && found.type === assumed.type;
    isChanged ||= !keepsRange || !keepsRest || found.same !== assumed.same;
    widened.set(variable, { ...found, range });
  }
  return isChanged ? widened : undefined;
}
