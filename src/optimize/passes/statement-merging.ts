import type { Usage } from "../../analysis/variable-usage.js";
import { usageOf } from "../../analysis/variable-usage.js";
import { conditional, declare, isNull, local, logical, not } from "../../ir/build.js";
import {
  commute,
  effectsOf,
  isDroppable,
  ownEffects,
  ownStatementEffects,
  PURE,
  THROWS,
  THROWS_NULL,
} from "../../ir/effects.js";
import { keep, needsStatements } from "../../ir/flatten.js";
import { haveSameFrames } from "../../ir/frames.js";
import type { Assign, Body, Declare, Expression, If, Statement, Variable } from "../../ir/nodes.js";
import { assignedInFlat, countReads, sizeOf, visit } from "../../ir/visit.js";
import {
  canComplete,
  expressionsOf,
  mapBodies,
  mapList,
  operandsOf,
  someExpression,
  someStatement,
  withExpressions,
  withOperands,
} from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Statement merging: a peephole pass that joins neighbouring statements.
 *
 *     t = a + b; return t * 2;          return (a + b) * 2;
 *     int x; x = 1;               =>    int x = 1;
 *     nullCheck(p); use(p.x);           use(p.x);
 *
 * A temporary moves into its only use, a declaration takes its first assignment, and a null check is dropped before an
 * access that the VM checks anyway.
 */
export const statementMerging: FunctionPass = {
  name: "statement-merging",
  appliesTo: ({ body }) => someStatement(body, ({ kind }) => kind === "declare" || kind === "nullCheck"),
  run: ({ body, usage }) => mergeStatements(body, usage),
};

/** Keeps expressions readable, and trees shallow. */
const MAX_MERGED_SIZE = 48;

/** Leaves alone the variables that are declared outside the body, so the inliner can use it on a fragment. */
export function mergeStatements(body: Body, usage = usageOf(body)): Body {
  return mergeIn(body, usage);
}

/** Merges from the last statement to the first, so that a run of temporaries all move into the statement after them. */
function mergeIn(body: Body, usage: Usage): Body {
  const inBody = (inner: Body): Body => (inner.length === 0 ? inner : mergeIn(inner, usage));
  let [hasCandidate, hasEmptyDeclaration] = [false, false];
  const merged = mapList(body, (node) => {
    const { kind } = node;
    if (kind === "declare" && !node.operand) hasEmptyDeclaration = true;
    if (kind !== "declare" && kind !== "nullCheck") return mapBodies(node, inBody);
    hasCandidate = true;
    return node;
  });
  return hasCandidate ? mergeNeighbours(hasEmptyDeclaration ? sinkDeclarations(merged) : merged, usage) : merged;
}

function mergeNeighbours(body: Body, usage: Usage): Body {
  if (body.length < 2) return body;
  const pending = body.slice();
  let isChanged = false;
  const done: Statement[] = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const merged = done.length > 0 && merge(node, done[done.length - 1], usage);
    if (merged) {
      isChanged = true;
      done.pop();
      pending.push(...merged);
    } else {
      done.push(node);
    }
  }
  return isChanged ? done.reverse() : body;
}

/** Moves each declaration without a value down to the first statement that names the variable. */
function sinkDeclarations(body: Body): Body {
  const waiting = new Map<Variable, Statement>();
  const out: Statement[] = [];
  const release = (node: Expression): void => {
    const declaration = node.kind === "local" && waiting.get(node.variable);
    if (declaration && waiting.delete(node.variable)) out.push(declaration);
  };
  for (const node of body) {
    if (node.kind === "declare" && !node.operand) {
      waiting.set(node.variable, node);
      continue;
    }
    if (waiting.size > 0)
      visit([node], { read: release, statement: (inner) => inner.kind === "assign" && release(inner.target) });
    out.push(node);
  }
  return out;
}

function merge(node: Statement, next: Statement, usage: Usage): Body | undefined {
  if (node.kind === "nullCheck" && node.operand.kind === "local") {
    const { variable } = node.operand;
    if (anyReads(leadingExpressions(next), variable)) return absorbNullCheck(node, variable, next);
    // A declaration that can neither fail nor change anything may go first, so that the check meets what follows.
    return next.kind === "declare" && (!next.operand || isDroppable(next.operand)) ? [next, node] : undefined;
  }
  if (node.kind === "if") return joinBranches(node, next);
  if (node.kind !== "declare") return undefined;
  const merged = node.operand
    ? (extendCondition(node, node.operand, next, usage) ??
      (isTemporary(node.variable, usage) ? substitute(node, node.operand, next) : undefined))
    : initialize(node, next, usage);
  return merged && [merged];
}

/** Turns `if (x == null) a; if (x == null) b;` into one statement, where `a` leaves `x` alone. */
function joinBranches(first: If, second: Statement): Body | undefined {
  const variable = testedForNull(first);
  if (!variable || second.kind !== "if" || testedForNull(second) !== variable) return undefined;
  const [[arm], [{ body }]] = [first.arms, second.arms];
  if (!canComplete(arm.body) || assignedInFlat(arm.body).has(variable)) return undefined;
  return [{ ...first, arms: [{ ...arm, body: [...arm.body, ...body] }] }];
}

function testedForNull({ arms, otherwise }: If): Variable | undefined {
  const { condition } = arms[0];
  if (arms.length > 1 || otherwise.length > 0 || condition.kind !== "compare") return undefined;
  const { operator, left, right } = condition;
  return operator === "==" && left.kind === "local" && isNull(right) ? left.variable : undefined;
}

function readsVariable(node: Expression, variable: Variable): boolean {
  const { kind } = node;
  if (kind === "local") return node.variable === variable;
  if (kind === "field") return readsVariable(node.operand, variable);
  if (kind === "sequence" && countReads(node.body).has(variable)) return true;
  return anyReads(operandsOf(node), variable);
}

function anyReads(nodes: readonly Expression[], variable: Variable): boolean {
  for (let index = 0; index < nodes.length; index++) if (readsVariable(nodes[index], variable)) return true;
  return false;
}

function isSequence({ kind }: Expression): boolean {
  return kind === "sequence";
}

/** What a statement may do before any of its bodies runs. */
function leadingEffects(node: Statement): number {
  let all = PURE;
  for (const value of leadingExpressions(node)) all |= effectsOf(value);
  return all;
}

/** The value, when a body is nothing but an assignment to the variable. */
function soleStore(body: Body, variable: Variable): Assign | undefined {
  const only = body[0];
  const isStore =
    body.length === 1 && only.kind === "assign" && only.target.kind === "local" && only.target.variable === variable;
  return isStore && !readsVariable(only.operand, variable) && !someExpression(only.operand, isSequence)
    ? only
    : undefined;
}

function canMove(value: Expression, from: Statement["origin"], to: Statement["origin"]): boolean {
  return haveSameFrames(from, to) || !(effectsOf(value) & THROWS);
}

function subtractStores(usage: Usage, variable: Variable, count: number): void {
  const uses = usage.get(variable);
  if (uses) uses.stores -= count;
}

function initialize(node: Declare, next: Statement, usage: Usage): Statement | undefined {
  const { variable } = node;
  const store = soleStore([next], variable);
  if (store) {
    subtractStores(usage, variable, 1);
    return declare(variable, store.operand, store.origin);
  }
  if (next.kind !== "if") return undefined;
  const isCondition = variable.type === "boolean" && !variable.isWritten && next.arms.length <= 3;
  if (!isCondition && !(variable.type === "reference" && next.arms.length === 1)) return undefined;
  const { origin } = next.arms[0];
  const stores = [...next.arms.map((arm) => arm.body), next.otherwise].flatMap(
    (body) => soleStore(body, variable) ?? [],
  );
  if (stores.length <= next.arms.length || !stores.every((one) => canMove(one.operand, one.origin, origin)))
    return undefined;
  if (!next.arms.every((arm) => canMove(arm.condition, arm.origin, origin) && !readsVariable(arm.condition, variable)))
    return undefined;
  const last = stores[stores.length - 1].operand;
  const operand = next.arms.reduceRight(
    (rest, arm, index) => conditional(arm.condition, stores[index].operand, rest),
    last,
  );
  if (needsStatements(operand)) return undefined;
  subtractStores(usage, variable, stores.length);
  return { ...node, operand, origin };
}

/** Turns `x = a; if (x) x = b;` back into `x = a && b`, once `b` no longer needs statements. */
function extendCondition(node: Declare, value: Expression, next: Statement, usage: Usage): Statement | undefined {
  const { variable, origin } = node;
  if (variable.type !== "boolean" || next.kind !== "if" || next.arms.length > 1 || next.otherwise.length > 0)
    return undefined;
  const [{ condition, body }] = next.arms;
  const tested = condition.kind === "not" ? not(condition) : condition;
  const store = tested.kind === "local" && tested.variable === variable ? soleStore(body, variable) : undefined;
  if (!store || !canMove(store.operand, store.origin, origin)) return undefined;
  subtractStores(usage, variable, 1);
  return { ...node, operand: logical(condition.kind === "not" ? "||" : "&&", [value, store.operand]) };
}

/** The expressions that a statement evaluates before any of its bodies runs. */
function leadingExpressions(node: Statement): readonly Expression[] {
  return node.kind === "if" ? [node.arms[0].condition] : expressionsOf(node);
}

function originOf(node: Statement): Statement["origin"] {
  return node.kind === "if" ? node.arms[0].origin : node.origin;
}

function withOrigin(node: Statement, origin: Statement["origin"]): Statement {
  if (node.kind === "declare") return declare(node.variable, node.operand, origin);
  if (node.kind !== "if") return { ...node, origin };
  const [{ condition, body }] = node.arms;
  return { kind: "if", arms: node.arms.with(0, { condition, body, origin }), otherwise: node.otherwise, origin };
}

/**
 * Replaces the first node for which `replace` returns a value, provided that everything evaluated before that node
 * commutes with `effects`. `replace` is told whether the node is evaluated unconditionally.
 */
function replaceFirst(
  node: Statement,
  effects: number,
  replace: (inner: Expression, isSure: boolean) => Expression | undefined,
): Statement | undefined {
  let isBlocked = false;

  function inList(nodes: readonly Expression[], isSure: boolean, branchesAfter = Infinity): Expression[] | undefined {
    for (let index = 0; index < nodes.length; index++) {
      const replaced = isBlocked ? undefined : inExpression(nodes[index], isSure && index <= branchesAfter);
      if (replaced) return nodes.with(index, replaced);
    }
    return undefined;
  }

  function inExpression(inner: Expression, isSure: boolean): Expression | undefined {
    if (inner.kind === "constant") return undefined;
    if (inner.kind === "local") return replace(inner, isSure);
    isBlocked ||= inner.kind === "sequence";
    const operands = inList(
      operandsOf(inner),
      isSure,
      inner.kind === "logical" || inner.kind === "conditional" ? 0 : Infinity,
    );
    if (operands) return withOperands(inner, operands);
    const replaced = isBlocked ? undefined : replace(inner, isSure);
    isBlocked ||= !commute(ownEffects(inner), effects);
    return replaced;
  }

  const leading = inList(leadingExpressions(node), true);
  if (!leading || node.kind !== "if") return leading && withExpressions(node, leading);
  return withExpressions(node, [...leading, ...expressionsOf(node).slice(1)]);
}

function isTemporary(variable: Variable, usage: Usage): boolean {
  const uses = variable.isWritten || variable.narrowing ? undefined : usage.get(variable);
  return uses?.reads === 1 && uses.stores === 0;
}

function substitute(node: Declare, value: Expression, next: Statement): Statement | undefined {
  const { variable } = node;
  if (!anyReads(leadingExpressions(next), variable)) return undefined;
  if (sizeOf([node]) > MAX_MERGED_SIZE || someExpression(value, isSequence)) return undefined;
  const keepsOrigin = canMove(value, node.origin, originOf(next));
  // A statement that cannot throw needs no place in a stack trace, so it can take the value's Java line.
  if (!keepsOrigin && (next.kind === "evaluate" || (leadingEffects(next) | ownStatementEffects(next)) & THROWS))
    return undefined;
  const merged = replaceFirst(next, effectsOf(value), (inner, isSure) => {
    if (inner.kind !== "local" || inner.variable !== variable) return undefined;
    return isSure || isDroppable(value) ? value : undefined;
  });
  return merged && !keepsOrigin ? withOrigin(merged, node.origin) : merged;
}

function absorbNullCheck(check: Statement, variable: Variable, next: Statement): Body | undefined {
  const bare = local(variable);
  const isChecked = (object: Expression): boolean => object.kind === "local" && object.variable === variable;
  const others = leadingEffects(next);
  const isQuiet = !((others | ownStatementEffects(next)) & THROWS);
  const canShare = isQuiet || haveSameFrames(check.origin, originOf(next));
  const before: Statement[] = [];
  const absorbed = replaceFirst(next, THROWS_NULL, (inner, isSure) => {
    const isRead = inner.kind === "field" || inner.kind === "length";
    if (!isSure || !(isRead || (canShare && (inner.kind === "element" || inner.kind === "dispatch")))) return undefined;
    const operands = operandsOf(inner);
    if (!isChecked(operands[0])) return undefined;
    const access = withOperands(inner, operands.with(0, bare));
    return canShare ? access : keep(before, access, check.origin);
  });
  if (absorbed) return canShare ? [withOrigin(absorbed, check.origin)] : [...before, absorbed];
  if (
    next.kind === "assign" &&
    next.target.kind === "field" &&
    isChecked(next.target.operand) &&
    canShare &&
    commute(others, THROWS_NULL)
  ) {
    return [{ ...next, target: { ...next.target, operand: bare }, origin: check.origin }];
  }
  return undefined;
}
