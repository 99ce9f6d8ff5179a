import { isInt } from "../../../ir/build.js";
import type { IrClass, IrField, RuntimeType } from "../../../ir/entities.js";
import type { ConstantValue, Local, Range, Variable } from "../../../ir/nodes.js";
import { hull, INT, isWithin, rangeOfType } from "../../../ir/ranges.js";

/** What is known of a variable's value. */
export interface Fact {
  readonly range?: Range;
  readonly isNonNull?: boolean;
  /** It is null or of this type. */
  readonly type?: RuntimeType;
  /** It is an instance of `type` itself, not of a subclass. */
  readonly isExact?: boolean;
  /** A constant, or another variable with the same value. */
  readonly same?: Simple;
  /** Another variable that is an upper bound of this one. */
  readonly bound?: { readonly variable: Variable; readonly isStrict: boolean };
  /** What the final fields of a new object hold, or how long a new array is. */
  readonly parts?: ReadonlyMap<IrField | "length", Simple>;
}

export type Simple = ConstantValue | Local;

/** What is known at one point of a function. A class among the keys has been initialised. */
export type State = Map<Variable | IrClass, Fact>;

/** Undefined where the code cannot be reached. */
export type MaybeState = State | undefined;

export const NO_FACT = combined({}, {});
export const NON_NULL = combined(NO_FACT, { isNonNull: true });

export function inRange(range: Range): Fact {
  return {
    range,
    isNonNull: undefined,
    type: undefined,
    isExact: undefined,
    same: undefined,
    bound: undefined,
    parts: undefined,
  };
}

/** Adds new knowledge to a fact. Every property is written out, so that V8 gives all facts one hidden class. */
export function combined(old: Fact, news: Fact): Fact {
  return {
    range: news.range ?? old.range,
    isNonNull: news.isNonNull ?? old.isNonNull,
    type: news.type ?? old.type,
    isExact: news.isExact ?? old.isExact,
    same: news.same ?? old.same,
    bound: news.bound ?? old.bound,
    parts: news.parts ?? old.parts,
  };
}

export function learn(state: State, variable: Variable, fact: Fact): void {
  const known = state.get(variable);
  state.set(variable, known ? combined(known, fact) : fact);
}

/** Quicker than `new Map(state)`, which makes an array of each entry. */
export function copyOf(state: State): State {
  const copy: State = new Map();
  state.forEach((fact, key) => copy.set(key, fact));
  return copy;
}

export function forget(state: State, variables: ReadonlySet<Variable>): void {
  if (variables.size === 0) return;
  for (const variable of variables) state.delete(variable);
  const isStale = (value: Simple | undefined): boolean => value?.kind === "local" && variables.has(value.variable);
  state.forEach((fact, key) => {
    if (!fact.same && !fact.bound && !fact.parts) return;
    let kept = fact;
    if (isStale(fact.same)) kept = { ...kept, same: undefined };
    if (fact.bound && variables.has(fact.bound.variable)) kept = { ...kept, bound: undefined };
    if (fact.parts && [...fact.parts.values()].some(isStale))
      kept = { ...kept, parts: new Map([...fact.parts].filter(([, value]) => !isStale(value))) };
    if (kept !== fact) state.set(key, kept);
  });
}

/** The part of a fact that does not refer to other variables or constants. */
export function withoutRelations({ range, isNonNull, type, isExact }: Fact): Fact {
  return { range, isNonNull, type, isExact, same: undefined, bound: undefined, parts: undefined };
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
    bound: a.bound === b.bound ? a.bound : undefined,
    parts: a.parts === b.parts ? a.parts : undefined,
  };
}

/** The facts that are true on both of two paths that meet. It modifies `a`, and may return either argument. */
export function join(a: MaybeState, b: MaybeState): MaybeState {
  if (!a || !b) return a ?? b;
  a.forEach((fact, key) => {
    const other = b.get(key);
    if (!other) a.delete(key);
    else if (other !== fact) a.set(key, common(fact, other));
  });
  return a;
}

/**
 * Widening: weakens the state at a loop's head so that it also covers the state at the end of an iteration. Returns
 * undefined if it already does, which means that the analysis of the loop has reached its fixed point.
 */
export function widen(head: State, end: State, assigned: ReadonlySet<Variable>): State | undefined {
  const widened = copyOf(head);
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
