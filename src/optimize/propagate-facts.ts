import { isNull } from "../lower/ir/build.js";
import { isNonNull } from "../lower/ir/effects.js";
import type { IrFunction } from "../lower/ir/entities.js";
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
  Range,
  Statement,
  Try,
  Variable,
} from "../lower/ir/nodes.js";
import { rangeOf } from "../lower/ir/ranges.js";
import { assignedIn, bodiesOf, isLoop, mapExpressions } from "../lower/ir/walk.js";
import type { Reachability } from "../lower/reachability.js";
import { ExpressionFacts } from "./facts/expressions.js";
import type { Reached, State } from "./facts/state.js";
import { forget, join, learn, widen } from "./facts/state.js";

/** A loop is walked a few times for each walk of the loop around it, so outer loops past this height assume nothing. */
const MAX_LOOP_HEIGHT = 3;

/** A longer string is kept in its variable rather than written out at each use. */
const MAX_COPIED_TEXT = 24;

/**
 * Follows constants, copies, integer ranges, nullness, types and initialised classes through a flat body. It drops the
 * tests and checks that these decide, and marks each read of a variable with what is known of it.
 */
export function propagateFacts(reached: Reachability, mayCall: (callee: IrFunction) => boolean, body: Body): Body {
  const out: Statement[] = [];
  new Propagation(new ExpressionFacts(reached, mayCall)).body(body, new Map(), out);
  return out;
}

function loopHeight(body: Body): number {
  const heightOf = (node: Statement): number =>
    bodiesOf(node).reduce((most, inner) => Math.max(most, loopHeight(inner)), 0) + Number(isLoop(node));
  return body.reduce((most, node) => Math.max(most, heightOf(node)), 0);
}

class Propagation {
  /** What holds at the breaks that have been seen so far. */
  private readonly exits = new Map<Label, Reached>();

  constructor(private readonly facts: ExpressionFacts) {}

  /** It takes over the state, and gives the one at the end. */
  body(nodes: Body, start: Reached, out: Statement[]): Reached {
    let state = start;
    for (const node of nodes) if (state) state = this.statement(node, state, out);
    return state;
  }

  private nested(nodes: Body, start: Reached): readonly [Body, Reached] {
    const out: Statement[] = [];
    const end = this.body(nodes, start, out);
    // Variables that have left their scope would only slow the joins down.
    for (const node of nodes) if (node.kind === "declare") end?.delete(node.variable);
    return [out, end];
  }

  private statement(original: Statement, state: State, out: Statement[]): Reached {
    if (original.kind === "if") return this.choice(original, state, out);
    const node = mapExpressions(original, (value) => this.facts.value(value, state));
    switch (node.kind) {
      case "declare":
        state.delete(node.variable);
        if (node.operand) this.store(node.variable, node.operand, state, true);
        break;
      case "assign":
        out.push(this.assign(node, state));
        return state;
      case "nullCheck":
        if (isNonNull(node.operand)) return passed(node.operand, node, state, out);
        if (node.operand.kind === "local") learn(state, node.operand.variable, { isNonNull: true });
        break;
      case "castCheck":
        if (isNull(node.operand) || this.facts.passes(node, state)) return passed(node.operand, node, state, out);
        if (node.operand.kind === "local") learn(state, node.operand.variable, { type: node.of, isExact: false });
        break;
      case "initialize":
        if (this.facts.initialize(node.of, state)) return state;
        break;
      case "break":
        this.exits.set(node.label, join(this.exits.get(node.label), state));
        out.push(node);
        return undefined;
      case "return":
      case "throw":
        out.push(node);
        return undefined;
      case "block": {
        const [body, end] = this.nested(node.body, state);
        out.push({ ...node, body });
        return join(end, this.takeExit(node.label));
      }
      case "loop":
      case "count":
        return this.loop(node, state, out);
      case "catch":
      case "finally":
        return this.attempt(node, state, out);
      default:
    }
    out.push(node);
    return state;
  }

  private takeExit(label: Label): Reached {
    const state = this.exits.get(label);
    this.exits.delete(label);
    return state;
  }

  /** Only a declaration makes a copy: its variable cannot outlive the original's scope. */
  private store(variable: Variable, value: Expression, state: State, isDeclaration: boolean): void {
    const fact = this.facts.factOf(value, state);
    const isConstant =
      value.kind === "constant" && !(typeof value.value === "string" && value.value.length > MAX_COPIED_TEXT);
    const same = isConstant || (value.kind === "local" && isDeclaration) ? value : undefined;
    if (!isDeclaration) forget(state, new Set([variable]));
    state.set(variable, { ...fact, same });
  }

  private assign(node: Assign, state: State): Statement {
    const { target, operand } = node;
    if (target.kind === "local") this.store(target.variable, operand, state, false);
    if (target.kind === "local") return node;
    const checkedAs =
      target.kind === "element" && this.facts.takes(target.array, operand, state) ? undefined : node.checkedAs;
    return { ...node, checkedAs, target: this.facts.complete(target, state) as Place };
  }

  private choice(node: If, start: State, out: Statement[]): Reached {
    const arms: Arm[] = [];
    let [undecided, end]: Reached[] = [start, undefined];
    let rest = node.otherwise;
    for (const arm of node.arms) {
      if (!undecided) break;
      const { condition, whenTrue, whenFalse } = this.facts.condition(arm.condition, undecided);
      if (condition.kind === "constant" && condition.value) {
        [undecided, rest] = [whenTrue, arm.body];
        break;
      }
      const [body, after] = this.nested(arm.body, whenTrue);
      if (condition.kind !== "constant") arms.push({ ...arm, condition, body });
      [undecided, end] = [whenFalse, join(end, after)];
    }
    if (arms.length === 0) return this.body(rest, undecided, out);
    const [otherwise, after] = this.nested(rest, undecided);
    out.push({ ...node, arms, otherwise, origin: arms[0].origin });
    return join(end, after);
  }

  private loop(node: Labeled | Count, entry: State, out: Statement[]): Reached {
    const assigned = assignedIn(node.body);
    let head: State = new Map(entry);
    forget(head, assigned);
    if (loopHeight(node.body) < MAX_LOOP_HEIGHT) {
      for (const variable of assigned)
        if (entry.has(variable)) head.set(variable, { ...entry.get(variable), same: undefined });
    }
    const outerExits = new Map(this.exits);
    for (;;) {
      const start = new Map(head);
      if (node.kind === "count") start.set(node.variable, { range: countRange(node) });
      const [body, end] = this.nested(node.body, start);
      const widened = end && widen(head, end, assigned);
      if (!widened) {
        out.push({ ...node, body });
        return join(this.takeExit(node.label), node.kind === "count" ? head : undefined);
      }
      head = widened;
      this.exits.clear();
      for (const [label, state] of outerExits) this.exits.set(label, state);
    }
  }

  private attempt(node: Try, state: State, out: Statement[]): Reached {
    const interrupted = new Map(state);
    forget(interrupted, assignedIn(node.body));
    const [body, completed] = this.nested(node.body, state);
    if (node.kind === "finally") {
      const assigned = assignedIn(node.handler);
      for (const exit of this.exits.values()) if (exit) forget(exit, assigned);
    }
    const [handler, handled] = this.nested(node.handler, interrupted);
    out.push({ ...node, body, handler });
    return node.kind === "catch" ? join(completed, handled) : completed && handled;
  }
}

/** A check that is sure to pass leaves only the evaluation of its operand. */
function passed(operand: Expression, { origin }: Statement, state: State, out: Statement[]): State {
  if (operand.kind !== "local") out.push({ kind: "evaluate", operand, origin });
  return state;
}

function countRange({ start, limit, step, includesLimit }: Count): Range {
  const [first, last] = [rangeOf(start), rangeOf(limit)];
  const margin = Number(!includesLimit);
  return step > 0 ? { low: first.low, high: last.high - margin } : { low: last.low + margin, high: first.high };
}
