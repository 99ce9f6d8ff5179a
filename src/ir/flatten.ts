import type { Origin } from "../diagnostics/origin.js";
import {
  assign,
  block,
  conditional,
  declare,
  evaluate,
  isNull,
  isSimple,
  leave,
  local,
  logical,
  not,
  NOTHING,
  present,
  returning,
  save,
  when,
} from "./build.js";
import { bodyEffects, commute, effectsOf, isDroppable, isNonNull, ownEffects, READS, THROWS_OTHER } from "./effects.js";
import type { Arm, Body, Conditional, Expression, If, Logical, Statement, Variable } from "./nodes.js";
import { assignedIn } from "./visit.js";
import {
  append,
  expressionsOf,
  mapBodies,
  mapStatements,
  operandsOf,
  someExpression,
  someStatement,
  withExpressions,
  withOperands,
} from "./walk.js";

// This is the only file that knows the order of evaluation. Lua has no statements inside expressions, so the statements
// of a `sequence` move out in front. The operands that were to be evaluated before them are first saved in variables.

type Where = Origin | undefined;

/** Past this many arms that need statements, an `if` becomes a block with breaks rather than a deep nest. */
const MAX_NESTED_ARMS = 6;

export function flatten(body: Body): Body {
  return mapStatements(body, flattenIfNeeded);
}

function flattenIfNeeded(node: Statement): Statement | Body {
  const { kind } = node;
  if (kind === "declare" || kind === "return") {
    if (!(node.operand && needsStatements(node.operand))) return node;
  } else if (kind === "assign") {
    if (!needsStatements(node.operand) && !needsStatements(node.target)) return node;
  } else if (kind === "evaluate") {
    if (standsAlone(node.operand) && !needsStatements(node.operand)) return node;
  } else if (kind !== "initialize" && !anyNeedsStatements(expressionsOf(node))) {
    return mapBodies(node, flatten);
  }
  const out: Statement[] = [];
  flattenStatement(node, out);
  return out;
}

function standsAlone(node: Expression): boolean {
  if (node.kind === "call") return !isDroppable(node);
  return (node.kind === "dispatch" || node.kind === "native") && (ownEffects(node) & ~READS) !== 0;
}

function flattenStatement(node: Statement, out: Statement[]): void {
  const { origin } = node;
  if (node.kind === "if") return flattenIf(node, out);
  if (node.kind === "evaluate") return discard(node.operand, out, origin);
  if (node.kind === "initialize" && !node.of.isLazy) return;
  if (node.kind === "return" && node.operand) {
    return deliver(node.operand, out, origin, (value) => returning(value, origin));
  }
  if (node.kind === "assign" && node.target.kind === "local") {
    return deliver(node.operand, out, origin, (operand) => assign(node.target, operand, origin));
  }
  if (node.kind === "declare" && node.operand?.kind === "conditional" && needsStatements(node.operand)) {
    out.push(declare(node.variable, undefined, origin));
    return deliver(node.operand, out, origin, (value) => assign(local(node.variable), value, origin));
  }
  const values = flattenAll(expressionsOf(node), out, origin);
  out.push(mapBodies(withExpressions(node, values), flatten));
}

/** Lua's `a and b or c` cannot give a `b` that is false or nil. */
export function isTruthy(node: Expression): boolean {
  return node.type !== "boolean" && isNonNull(node);
}

/** Whether `a and b or c` can give its value. `a and b or nil` can if `b` is a field, which never holds false. */
function fitsAndOr({ whenTrue, whenFalse }: Conditional): boolean {
  const isFieldOrNull = (a: Expression, b: Expression): boolean => a.kind === "field" && isNull(b);
  return (
    isTruthy(whenTrue) ||
    isTruthy(whenFalse) ||
    isFieldOrNull(whenTrue, whenFalse) ||
    isFieldOrNull(whenFalse, whenTrue)
  );
}

export function needsStatements(node: Expression): boolean {
  const { kind } = node;
  if (kind === "local" || kind === "constant") return false;
  if (kind === "field") return needsStatements(node.operand);
  if (kind === "arithmetic" || kind === "compare") return needsStatements(node.left) || needsStatements(node.right);
  if (kind === "call" || kind === "dispatch" || kind === "native") return anyNeedsStatements(node.operands);
  if (kind === "sequence") return true;
  if (kind === "conditional" && !fitsAndOr(node)) return true;
  return anyNeedsStatements(operandsOf(node));
}

function anyNeedsStatements(nodes: readonly Expression[]): boolean {
  for (let index = 0; index < nodes.length; index++) if (needsStatements(nodes[index])) return true;
  return false;
}

/** Appends the statement that `use` makes of a value. A value with branches gets one such statement in each branch. */
function deliver(node: Expression, out: Statement[], origin: Where, use: (value: Expression) => Statement): void {
  if (node.kind === "sequence") {
    for (const inner of node.body) flattenStatement(inner, out);
    deliver(node.operand, out, origin, use);
  } else if (node.kind === "conditional" && needsStatements(node)) {
    const arms: Arm[] = [];
    let rest: Expression = node;
    for (; rest.kind === "conditional"; rest = rest.whenFalse) {
      arms.push({ condition: rest.condition, body: [use(rest.whenTrue)], origin });
    }
    flattenIf({ kind: "if", arms, otherwise: [use(rest)], origin }, out);
  } else {
    const value = flattenValue(node, out, origin);
    out.push(use(value));
  }
}

function discard(node: Expression, out: Statement[], origin: Where): void {
  if (node.kind === "sequence") {
    for (const inner of node.body) flattenStatement(inner, out);
    discard(node.operand, out, origin);
  } else if (node.kind === "conditional") {
    const [first, second] = [node.whenTrue, node.whenFalse].map((value) => [evaluate(value, origin)]);
    flattenStatement(when(node.condition, first, second, origin), out);
  } else if (node.kind !== "logical" && (ownEffects(node) & ~READS) === 0) {
    for (const operand of operandsOf(node)) discard(operand, out, origin);
  } else {
    const value = flattenValue(node, out, origin);
    if (!isDroppable(value)) out.push(evaluate(value, origin));
  }
}

function flattenValue(node: Expression, out: Statement[], origin: Where): Expression {
  if (isSimple(node)) return node;
  if (node.kind === "sequence") {
    for (const inner of node.body) flattenStatement(inner, out);
    return flattenValue(node.operand, out, origin);
  }
  if (node.kind === "logical") return flattenLogical(node, out, origin);
  if (node.kind === "conditional") return flattenConditional(node, out, origin);
  return withOperands(node, flattenAll(operandsOf(node), out, origin));
}

function flattenAll(nodes: readonly Expression[], out: Statement[], origin: Where): Expression[] {
  const values: Expression[] = [];
  // The values before this position are constants or saved.
  let settled = 0;
  for (let position = 0; position < nodes.length; position++) {
    const node = nodes[position];
    if (!needsStatements(node)) {
      values.push(node);
      continue;
    }
    const before: Statement[] = [];
    const value = flattenValue(node, before, origin);
    if (before.length > 0 && settled === position) {
      append(out, before);
    } else if (before.length > 0) {
      const assigned = assignedIn(before);
      const jumps = someStatement(before, (inner) => inner.kind === "break");
      let effects = bodyEffects(before) | (jumps ? THROWS_OTHER : 0);
      const toSave: number[] = [];
      for (let index = values.length - 1; index >= settled; index--) {
        const own = effectsOf(values[index]);
        if (commute(own, effects) && !(assigned.size > 0 && own & ~READS) && !reads(values[index], assigned)) continue;
        toSave.push(index);
        effects |= own;
      }
      for (const index of toSave.reverse()) {
        values[index] = keep(out, values[index], origin);
        if (index === settled) settled++;
      }
      append(out, before);
    }
    values.push(value);
  }
  return values;
}

/** Saves a value in a new variable that is named after it, and returns a read of that variable. */
export function keep(out: Statement[], value: Expression, origin: Where): Expression {
  const saved = save(out, nameFor(value), value, origin);
  return value.type === "reference" && isNonNull(value) ? present(saved.variable) : saved;
}

function nameFor(value: Expression): string {
  if (value.kind === "local") return value.variable.name;
  if (value.kind === "field" || value.kind === "static") return value.field.name;
  return value.kind === "element" ? "element" : "value";
}

function reads(node: Expression, variables: ReadonlySet<Variable>): boolean {
  return variables.size > 0 && someExpression(node, (inner) => inner.kind === "local" && variables.has(inner.variable));
}

function flattenConditional(node: Conditional, out: Statement[], origin: Where): Expression {
  const { whenTrue, whenFalse } = node;
  if (!needsStatements({ ...node, condition: NOTHING })) {
    return conditional(flattenValue(node.condition, out, origin), whenTrue, whenFalse);
  }
  const variable = { name: "choice", type: node.type };
  flattenStatement(declare(variable, node, origin), out);
  return local(variable);
}

function flattenLogical(node: Logical, out: Statement[], origin: Where): Expression {
  const { operator } = node;
  const variable: Variable = { name: "holds", type: "boolean" };
  const undecided = operator === "&&" ? local(variable) : not(local(variable));
  const runs: { before: Statement[]; values: Expression[] }[] = [];
  for (const operand of node.operands) {
    const before: Statement[] = [];
    const value = flattenValue(operand, before, origin);
    if (runs.length === 0 || before.length > 0) runs.push({ before, values: [] });
    runs[runs.length - 1].values.push(value);
  }
  const [first, ...rest] = runs;
  append(out, first.before);
  if (rest.length === 0) return logical(operator, first.values);
  out.push(declare(variable, logical(operator, first.values), origin));
  for (const { before, values } of rest) {
    out.push(when(undecided, [...before, assign(local(variable), logical(operator, values), origin)], [], origin));
  }
  return local(variable);
}

function flattenIf(node: If, out: Statement[]): void {
  const arms = node.arms.map(({ condition, body, origin }) => ({ condition, body: flatten(body), origin }));
  let rest = flatten(node.otherwise);
  if (arms.filter((arm) => needsStatements(arm.condition)).length > MAX_NESTED_ARMS) {
    const label = { name: "chosen" };
    const tests = arms.map(({ condition, body, origin }) =>
      block({ name: "arm" }, branch(condition, [...body, leave(label, origin)], [], origin), origin),
    );
    out.push(block(label, [...tests, ...rest], node.origin));
    return;
  }
  for (let end = arms.length; end > 0;) {
    let start = end;
    while (start > 0 && !needsStatements(arms[start - 1].condition)) start--;
    if (start < end) rest = [chain(arms.slice(start, end), rest)];
    if (start > 0) rest = branch(arms[start - 1].condition, arms[start - 1].body, rest, arms[start - 1].origin);
    end = start - 1;
  }
  append(out, rest);
}

function chain(arms: readonly Arm[], otherwise: Body): Statement {
  const [only] = otherwise;
  const { origin } = arms[0];
  if (otherwise.length === 1 && only.kind === "if") return { ...only, arms: [...arms, ...only.arms], origin };
  return { kind: "if", arms, otherwise, origin };
}

function isRepeatable(body: Body): boolean {
  const [only] = body;
  if (body.length !== 1) return body.length === 0;
  return only.kind === "break" || (only.kind === "return" && (!only.operand || isSimple(only.operand)));
}

/** An `if` on flat bodies. Where `&&` or `||` needs statements, each side of it becomes a test of its own. */
function branch(condition: Expression, body: Body, otherwise: Body, origin: Where): Body {
  if (condition.kind === "sequence")
    return [...flatten(condition.body), ...branch(condition.operand, body, otherwise, origin)];
  if (condition.kind === "constant") return condition.value ? body : otherwise;
  const operands =
    condition.kind === "logical" && condition.operands.length <= MAX_NESTED_ARMS ? condition.operands : [];
  const split = operands.findIndex((operand, index) => index > 0 && needsStatements(operand));
  if (condition.kind === "logical" && split > 0) {
    if (condition.operator === "||") return branch(not(condition), otherwise, body, origin);
    const both = (inner: Body, rest: Body): Body =>
      branch(
        logical("&&", operands.slice(0, split)),
        branch(logical("&&", operands.slice(split)), inner, rest, origin),
        rest,
        origin,
      );
    if (isRepeatable(otherwise)) return both(body, otherwise);
    const label = { name: "chosen" };
    return [block(label, [...both([...body, leave(label, origin)], []), ...otherwise], origin)];
  }
  const out: Statement[] = [];
  const value = flattenValue(condition, out, origin);
  out.push(chain([{ condition: value, body, origin }], otherwise));
  return out;
}
