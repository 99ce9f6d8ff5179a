import { block, int, isNull } from "../../ir/build.js";
import { isNonNull } from "../../ir/effects.js";
import type { IrField } from "../../ir/entities.js";
import type {
  Arm,
  Assign,
  Body,
  Count,
  Expression,
  If,
  Label,
  Labeled,
  Place,
  Statement,
  Try,
  Variable,
} from "../../ir/nodes.js";
import { INT, rangeOf } from "../../ir/ranges.js";
import { assignedInFlat } from "../../ir/visit.js";
import { bodiesOf, forEachStatement, isLoop, mapExpressions } from "../../ir/walk.js";
import type { OptimizerContext } from "../context.js";
import type { FunctionPass } from "../pass.js";
import { ExpressionFacts } from "./constant-propagation/expressions.js";
import type { Fact, MaybeState, Simple, State } from "./constant-propagation/state.js";
import {
  combined,
  copyOf,
  forget,
  inRange,
  join,
  learn,
  NO_FACT,
  NON_NULL,
  withoutRelations,
  widen,
} from "./constant-propagation/state.js";

/**
 * Constant and range propagation: a forward data-flow analysis that folds what it can prove.
 *
 *     n = 8;                      n = 8;
 *     i = x & 7;            =>    i = x & 7;
 *     if (i < n) use(i);          use(i);
 *
 * It follows constants, copies, integer ranges, nullness, types and initialised classes. It removes the tests and
 * checks that these decide, makes a virtual call direct when it knows the receiver's class, and marks each read of a
 * variable with what is known there. The emitter uses the ranges to leave out the wrapping of `int` arithmetic.
 */
export const constantPropagation: FunctionPass = {
  name: "constant-propagation",
  run: (unit) => propagateConstants(new ExpressionFacts(unit.context, unit.function), unit.body),
};

/**
 * An inner loop is analysed a few times for each analysis of the loop around it. To bound that cost, a loop with this
 * many levels of loops inside it assumes nothing about the variables that it assigns.
 */
const MAX_LOOP_HEIGHT = 3;

/** A longer string is kept in its variable rather than written out at each use. */
const MAX_COPIED_TEXT = 24;

function propagateConstants(facts: ExpressionFacts, body: Body): Body {
  const out: Statement[] = [];
  new Propagation(facts).body(body, new Map(), out);
  return unlessSame(out, body);
}

/** Returns the original list if the copy has the same items, because callers detect a change by identity. */
function unlessSame<Item>(copy: readonly Item[], body: readonly Item[]): readonly Item[] {
  if (copy.length !== body.length) return copy;
  for (let index = 0; index < body.length; index++) if (copy[index] !== body[index]) return copy;
  return body;
}

function loopHeight(body: Body): number {
  let height = 0;
  for (const node of body) {
    for (const inner of bodiesOf(node)) height = Math.max(height, loopHeight(inner) + Number(isLoop(node)));
  }
  return height;
}

class Propagation {
  /** For each label, the join of the states at the `break` statements that have been seen so far. */
  private readonly exits = new Map<Label, MaybeState>();
  private readonly declared = new Set<Variable>();
  /** The variables that were copied into others. Such a copy must be forgotten when the original leaves its scope. */
  private readonly copied = new Set<Variable>();

  constructor(private readonly facts: ExpressionFacts) {}

  /** Appends the simplified statements to `out`, and returns the state after them. It may modify `start`. */
  body(nodes: Body, start: MaybeState, out: Statement[]): MaybeState {
    let state = start;
    for (let index = 0; state && index < nodes.length; index++) state = this.statement(nodes[index], state, out);
    return state;
  }

  private nested(nodes: Body, start: MaybeState): readonly [Body, MaybeState] {
    if (nodes.length === 0) return [nodes, start];
    const out: Statement[] = [];
    const end = this.body(nodes, start, out);
    for (const node of out) {
      if (node.kind !== "declare") continue;
      // Variables that have left their scope would only slow the joins down.
      end?.delete(node.variable);
      if (!this.copied.delete(node.variable)) continue;
      for (const state of [end, ...this.exits.values()]) if (state) forget(state, new Set([node.variable]));
    }
    return [unlessSame(out, nodes), end];
  }

  private statement(original: Statement, state: State, out: Statement[]): MaybeState {
    if (original.kind === "if") return this.ifStatement(original, state, out);
    const node = mapExpressions(original, this.facts.valuesIn(state));
    switch (node.kind) {
      case "declare":
        this.declared.add(node.variable);
        if (node.operand) this.store(node.variable, node.operand, state, true);
        else state.delete(node.variable);
        break;
      case "assign":
        if (!isSelfAssignment(node)) out.push(this.assign(node, state));
        return state;
      case "nullCheck":
        if (isNonNull(node.operand)) return passed(node.operand, node, state, out);
        if (node.operand.kind === "local") learn(state, node.operand.variable, NON_NULL);
        break;
      case "castCheck":
        if (isNull(node.operand) || this.facts.passes(node, state)) return passed(node.operand, node, state, out);
        if (node.operand.kind === "local") learn(state, node.operand.variable, { type: node.of, isExact: false });
        break;
      case "initialize":
        if (this.facts.initialize(node.of, state)) return state;
        break;
      case "break":
        // `join` modifies its first argument, and the earlier state may be needed for another analysis of a loop.
        this.exits.set(node.label, join(state, this.exits.get(node.label)));
        out.push(node);
        return undefined;
      case "return":
      case "throw":
        out.push(node);
        return undefined;
      case "block": {
        const [body, end] = this.nested(node.body, state);
        out.push(body === node.body ? node : block(node.label, body, node.origin));
        return join(end, this.takeExit(node.label));
      }
      case "loop":
      case "count":
        if (node.kind === "count" && neverRuns(node)) return state;
        return this.loop(node, state, out);
      case "catch":
      case "finally":
        return this.tryStatement(node, state, out);
      default:
    }
    out.push(node);
    return state;
  }

  private takeExit(label: Label): MaybeState {
    const state = this.exits.get(label);
    this.exits.delete(label);
    return state;
  }

  /**
   * Records the value of a variable. Any declaration may record a copy of another variable. An assignment does so only
   * for an object of a known class, since scalar replacement may then remove its allocation.
   */
  private store(variable: Variable, value: Expression, state: State, isDeclaration: boolean): void {
    const fact = this.facts.factOf(value, state);
    if (variable.narrowing && !fact.isExact) return void state.set(variable, combined(fact, variable.narrowing));
    let same = asSimple(value);
    if (same?.kind === "local" && !isDeclaration) {
      const isObject = fact.isExact && fact.isNonNull && same.variable !== variable && this.declared.has(same.variable);
      if (isObject) this.copied.add(same.variable);
      else same = undefined;
    }
    if (!isDeclaration) forget(state, new Set([variable]));
    const parts = isDeclaration ? partsOf(value, this.facts.context) : undefined;
    // Each fact is copied at every branch, so one that says nothing is left out.
    if (same || parts) state.set(variable, combined(fact, { same, parts }));
    else if (fact === NO_FACT || fact.range === INT) state.delete(variable);
    else state.set(variable, fact);
  }

  private assign(node: Assign, state: State): Statement {
    const { target, operand } = node;
    if (target.kind === "local") this.store(target.variable, operand, state, false);
    if (target.kind === "local") return node;
    const checkedAs =
      target.kind === "element" && this.facts.canStore(target.array, operand, state) ? undefined : node.checkedAs;
    const completed = this.facts.complete(target, state) as Place;
    return completed === target && checkedAs === node.checkedAs ? node : { ...node, checkedAs, target: completed };
  }

  private ifStatement(node: If, start: State, out: Statement[]): MaybeState {
    const arms: Arm[] = [];
    let undecided: MaybeState = start;
    let end: MaybeState;
    let rest = node.otherwise;
    for (const arm of node.arms) {
      if (!undecided) break;
      const { condition, whenTrue, whenFalse } = this.facts.condition(arm.condition, undecided);
      if (condition.kind === "constant" && condition.value) {
        [undecided, rest] = [whenTrue, arm.body];
        break;
      }
      const [body, after] = this.nested(arm.body, whenTrue);
      const isSame = condition === arm.condition && body === arm.body;
      if (condition.kind !== "constant") arms.push(isSame ? arm : { condition, body, origin: arm.origin });
      undecided = whenFalse;
      end = join(end, after);
    }
    if (arms.length === 0) return this.body(rest, undecided, out);
    const [otherwise, after] = this.nested(rest, undecided);
    const { origin } = arms[0];
    const isKept = otherwise === node.otherwise && origin === node.origin && unlessSame(arms, node.arms) === node.arms;
    out.push(isKept ? node : { kind: "if", arms, otherwise, origin });
    return join(end, after);
  }

  private loop(node: Labeled | Count, entry: State, out: Statement[]): MaybeState {
    const assigned = assignedInFlat(node.body);
    let head: State = copyOf(entry);
    forget(head, assigned);
    if (loopHeight(node.body) < MAX_LOOP_HEIGHT) {
      for (const variable of assigned)
        if (entry.has(variable)) head.set(variable, withoutRelations(entry.get(variable) ?? {}));
      forEachStatement(node.body, (inner) => widenCounter(inner, head));
    }
    const outerExits = new Map(this.exits);
    for (;;) {
      const start = copyOf(head);
      if (node.kind === "count") start.set(node.variable, countFact(node, assigned));
      const [body, end] = this.nested(node.body, start);
      const widened = end && widen(head, end, assigned);
      if (!widened) {
        out.push(body === node.body ? node : { ...node, body });
        return join(this.takeExit(node.label), node.kind === "count" ? head : undefined);
      }
      head = widened;
      this.exits.clear();
      for (const [label, state] of outerExits) this.exits.set(label, state);
    }
  }

  private tryStatement(node: Try, state: State, out: Statement[]): MaybeState {
    const interrupted = copyOf(state);
    forget(interrupted, assignedInFlat(node.body));
    const [body, completed] = this.nested(node.body, state);
    if (node.kind === "finally") {
      const assigned = assignedInFlat(node.handler);
      for (const exit of this.exits.values()) if (exit) forget(exit, assigned);
    }
    const [handler, handled] = this.nested(node.handler, interrupted);
    out.push({ ...node, body, handler });
    return node.kind === "catch" ? join(completed, handled) : completed && handled;
  }
}

/** Widens a counter's range in advance, which saves the first analysis of the loop. */
function widenCounter(node: Statement, head: State): void {
  if (node.kind !== "assign" || node.target.kind !== "local" || node.operand.kind !== "arithmetic") return;
  const { variable } = node.target;
  const { operator, left, right } = node.operand;
  const range = head.get(variable)?.range;
  const isStep =
    left.kind === "local" && left.variable === variable && right.kind === "constant" && Number(right.value) > 0;
  if (!range || !isStep || range.low !== range.high) return;
  if (operator === "+") learn(head, variable, inRange({ low: range.low, high: INT.high }));
  if (operator === "-") learn(head, variable, inRange({ low: INT.low, high: range.high }));
}

/** A check that is sure to pass leaves only the evaluation of its operand. */
function passed(operand: Expression, { origin }: Statement, state: State, out: Statement[]): State {
  if (operand.kind !== "local") out.push({ kind: "evaluate", operand, origin });
  return state;
}

function isSelfAssignment({ target, operand }: Assign): boolean {
  return target.kind === "local" && operand.kind === "local" && target.variable === operand.variable;
}

function neverRuns({ start, limit, step, includesLimit }: Count): boolean {
  if (start.kind !== "constant" || limit.kind !== "constant") return false;
  const ahead = (Number(limit.value) - Number(start.value)) * (rangeOf(step).high < 0 ? -1 : 1);
  return includesLimit ? ahead < 0 : ahead <= 0;
}

function asSimple(value: Expression): Simple | undefined {
  if (value.kind !== "constant") return value.kind === "local" ? value : undefined;
  return typeof value.value === "string" && value.value.length > MAX_COPIED_TEXT ? undefined : value;
}

function partsOf(value: Expression, context: OptimizerContext): Fact["parts"] {
  if (value.kind === "arrayLiteral") return new Map([["length", int(value.operands.length)]]);
  if (value.kind !== "newArray" && value.kind !== "allocate") return undefined;
  if (value.kind === "newArray") {
    const length = asSimple(value.operand);
    return length && new Map([["length", length]]);
  }
  let parts: Map<IrField, Simple> | undefined;
  for (let index = 0; index < value.fields.length; index++) {
    const simple = context.isImmutable(value.fields[index]) ? asSimple(value.operands[index]) : undefined;
    if (simple) (parts ??= new Map()).set(value.fields[index], simple);
  }
  return parts;
}

function countFact({ start, limit, step, includesLimit }: Count, assigned: ReadonlySet<Variable>): Fact {
  const [first, last] = [rangeOf(start), rangeOf(limit)];
  const margin = Number(!includesLimit);
  if (rangeOf(step).high < 0) return { range: { low: last.low + margin, high: first.high } };
  const isFixed = limit.kind === "local" && !assigned.has(limit.variable);
  return {
    range: { low: first.low, high: last.high - margin },
    bound: isFixed ? { variable: limit.variable, isStrict: !includesLimit } : undefined,
  };
}
