import { mayWrite, writersIn } from "../../analysis/mod-ref.js";
import { assign, compare, conditional, declare, int, leave, local, logical, save, when } from "../../ir/build.js";
import { isDroppable, ownEffects, READS, WRITES } from "../../ir/effects.js";
import { haveSameFrames } from "../../ir/frames.js";
import type { Body, Count, Declare, Expression, If, Labeled, Statement, Variable } from "../../ir/nodes.js";
import { exactRange, INT, isWithin, rangeOf } from "../../ir/ranges.js";
import { assignedInFlat, countReads } from "../../ir/visit.js";
import { isLoop, mapBodies, operandsOf, someExpression, someStatement } from "../../ir/walk.js";
import type { OptimizerContext } from "../context.js";
import type { FunctionPass } from "../pass.js";

/**
 * Counted-loop conversion: a loop whose `int` induction variable steps towards an invariant limit becomes a `count`
 * statement, which is emitted as Lua's numeric `for`.
 *
 *     i = 0;                                            =>    count (i from 0 until n) { use(i); }
 *     loop { if (i >= n) break; use(i); i = i + 1; }
 */
export const countedLoopConversion: FunctionPass = {
  name: "counted-loop-conversion",
  appliesTo: ({ body }) => someStatement(body, ({ kind }) => kind === "loop"),
  run: ({ context, body }) => convertCountedLoops(context, body),
};

interface CountedLoop {
  readonly count: Omit<Count, "start">;
  /** Whether the limit may be the largest or smallest `int`, where Java's counter wraps around and the loop goes on. */
  readonly mayWrap: boolean;
  /** Whether the exit test is `i == limit`. Such a loop is converted only if it cannot start beyond the limit. */
  readonly isExact: boolean;
  /** The declaration `next = i + 1`, if the body has one, as that of an inlined iterator does. */
  readonly ahead: Declare | undefined;
}

function convertCountedLoops(context: OptimizerContext, whole: Body): Body {
  const reads = countReads(whole);

  /** Appends the converted loop to `out` and returns true, if `out` declares the counter and no other code uses it. */
  function convert(counting: CountedLoop, original: Statement, out: Statement[]): boolean {
    const { count, mayWrap, isExact } = counting;
    const position = out.findLastIndex((one) => one.kind === "declare" && one.variable === count.variable);
    const declaration = out[position];
    if (declaration?.kind !== "declare" || !declaration.operand) return false;
    const start = declaration.operand;
    const isConfined = countReads([original]).get(count.variable) === reads.get(count.variable);
    if (!isConfined || assignedInFlat(out.slice(position)).has(count.variable)) return false;
    if (isExact && rangeOf(start).high > rangeOf(count.limit).low) return false;
    const isAdjacent = position === out.length - 1 && haveSameFrames(declaration.origin, count.origin);
    if (!mayWrap && (isAdjacent || start.kind === "constant")) {
      out.splice(position, 1);
      out.push(countingAhead(counting, start) ?? { ...count, start });
    } else {
      const first: Variable = { name: "first", type: "int" };
      out[position] = declare(first, start, declaration.origin);
      out.push(...(mayWrap ? wrappingAround(count, first) : [{ ...count, start: local(first) }]));
    }
    return true;
  }

  function convertIn(body: Body): Body {
    const out: Statement[] = [];
    for (const original of body) {
      let node = mapBodies(original, convertIn);
      if (node.kind === "loop" && isInvariantCheck(node.body[0], node.body)) {
        out.push(node.body[0]);
        node = { ...node, body: node.body.slice(1) };
      }
      const isConverted =
        node.kind === "loop" &&
        exitTestVariants(node).some((loop) => {
          const counting = asCountedLoop(context, loop);
          return counting && convert(counting, original, out);
        });
      if (!isConverted) out.push(node);
    }
    return out.length === body.length && out.every((node, index) => node === body[index]) ? body : out;
  }

  return convertIn(whole);
}

/** A null check at the head of a loop on a variable that the loop does not assign. It can move in front of the loop. */
function isInvariantCheck(node: Statement | undefined, body: Body): boolean {
  return (
    node?.kind === "nullCheck" && node.operand.kind === "local" && !assignedInFlat(body).has(node.operand.variable)
  );
}

/**
 * A loop such as `while (i < size && !found)` has several exit tests. This gives one equivalent loop for each test that
 * may be made first, in an `if` of its own.
 */
function exitTestVariants(loop: Labeled): Labeled[] {
  const [test, ...rest] = loop.body;
  if (test?.kind !== "if" || test.arms.length > 1 || test.otherwise.length > 0) return [];
  const [{ condition, body, origin }] = test.arms;
  if (body[0]?.kind !== "break" || body[0].label !== loop.label) return [];
  if (condition.kind !== "logical" || condition.operator !== "||") return [loop];
  const { operands } = condition;
  return operands.flatMap((operand, index) => {
    if (!operands.slice(0, index).every((earlier) => canMoveBefore(operand, earlier))) return [];
    const tests = [operand, logical("||", operands.toSpliced(index, 1))].map((one) => when(one, body, [], origin));
    return { ...loop, body: [...tests, ...rest] };
  });
}

/** Whether a test may move before an earlier one. It may not if the earlier one guards it or narrows its variables. */
function canMoveBefore(test: Expression, earlier: Expression): boolean {
  const isNamed = (variable: Variable): boolean =>
    someExpression(earlier, (node) => node.kind === "local" && node.variable === variable);
  const isApart = (node: Expression): boolean =>
    node.kind === "constant" || (node.kind === "local" && !isNamed(node.variable));
  return isDroppable(earlier) && operandsOf(test).every(isApart);
}

/** Makes `next` the counter, if the body uses the counter only in `next = i + 1`. */
function countingAhead({ count, ahead }: CountedLoop, start: Expression): Count | undefined {
  const { low, high } = rangeOf(count.step);
  const isByOne = low === 1 && high === 1 && !count.includesLimit && rangeOf(count.limit).high < INT.high;
  if (!ahead || !isByOne || start.kind !== "constant" || start.value === INT.high) return undefined;
  const body = count.body.filter((node) => node !== ahead);
  if (countReads(body).has(count.variable)) return undefined;
  return { ...count, variable: ahead.variable, start: int(Number(start.value) + 1), includesLimit: true, body };
}

/** Puts the count in a loop that restarts it from the other end of the `int` range, where Java would wrap around. */
function wrappingAround(count: CountedLoop["count"], first: Variable): Body {
  const { label, origin } = count;
  const before: Statement[] = [];
  const limit = save(before, "last", count.limit, origin);
  const [last, restart] = rangeOf(count.step).low > 0 ? [INT.high, INT.low] : [INT.low, INT.high];
  const body = [
    { ...count, label: { name: "done" }, start: local(first), limit },
    when(compare("!=", limit, int(last)), [leave(label, origin)], [], origin),
    assign(local(first), int(restart), origin),
  ];
  return [...before, { kind: "loop", label, body, origin }];
}

interface Stepping {
  readonly step: Expression;
  readonly mayOverflow: boolean;
}

/** The step, if `next` is the counter plus or minus something. */
function steppingOf(next: Expression, variable: Variable): Stepping | undefined {
  const [counter, by] = operandsOf(next);
  if (counter?.kind !== "local" || counter.variable !== variable) return undefined;
  if (next.kind === "native")
    return next.native.kind === "operator" && next.native.name === "+" ? { step: by, mayOverflow: false } : undefined;
  if (next.kind !== "arithmetic") return undefined;
  const mayOverflow = !isWithin(exactRange(next.operator, rangeOf(counter), rangeOf(by)), INT);
  if (next.operator === "+") return { step: by, mayOverflow };
  const isDown = next.operator === "-" && by.kind === "constant" && by.value !== INT.low;
  return isDown ? { step: int(-Number(by.value)), mayOverflow } : undefined;
}

/**
 * Lua evaluates the step before the loop, but its known range may rest on a test in the body. If the step is outside
 * that range, the first iteration never reaches the update, so any step in the right direction will do.
 */
function atEntry(step: Expression): Expression {
  if (step.kind !== "local") return step;
  const { low, high } = rangeOf(step);
  const unknown = local(step.variable);
  const holds = logical("&&", [compare(">=", unknown, int(low)), compare("<=", unknown, int(high))]);
  return conditional(holds, step, int(low));
}

/** Recognises a counted loop. The first statement of the loop must be its exit test. */
function asCountedLoop(context: OptimizerContext, { label, body: all }: Labeled): CountedLoop | undefined {
  const [test, ...rest] = all;
  const [{ condition, origin }] = (test as If).arms;
  if (condition.kind !== "compare") return undefined;
  const { operator, left: counter, right: limit } = condition;
  if (counter.kind !== "local" || counter.type !== "int") return undefined;
  const { variable } = counter;
  const position = rest.findLastIndex(
    (node) => node.kind === "assign" && node.target.kind === "local" && node.target.variable === variable,
  );
  const update = rest[position];
  if (update?.kind !== "assign" || countReads(rest.slice(position + 1)).has(variable)) return undefined;
  const body = rest.toSpliced(position, 1);
  const assigned = assignedInFlat(body);
  const next = update.operand.kind === "local" ? update.operand.variable : undefined;
  const ahead = body.find((node): node is Declare => node.kind === "declare" && node.variable === next);
  const stepping = steppingOf(ahead?.operand ?? update.operand, variable);
  if (!stepping || assigned.has(variable) || (next && assigned.has(next))) return undefined;

  const { step } = stepping;
  const { low, high } = rangeOf(step);
  const isByOne = low === high && Math.abs(low) === 1;
  const isExact = operator === "==" && isByOne && low > 0;
  if (!isExact && !(low > 0 && operator.startsWith(">")) && !(high < 0 && operator.startsWith("<"))) return undefined;
  const includesLimit = !operator.endsWith("=");
  const mayWrap = stepping.mayOverflow && !isExact;
  if (mayWrap && !(includesLimit && isByOne && !someStatement(body, isLoop))) return undefined;
  const writers = writersIn(body);

  function isInvariant(node: Expression): boolean {
    if (node.kind === "local") return !assigned.has(node.variable) && node.variable !== variable;
    if (node.kind === "field" || node.kind === "static" || node.kind === "element") {
      const storage = node.kind === "element" ? "elements" : node.field;
      if (writers.some((writer) => mayWrite(context, writer, storage))) return false;
    } else if (
      node.kind === "call" ||
      node.kind === "dispatch" ||
      (node.kind === "native" && ownEffects(node) & (WRITES | READS))
    ) {
      return false;
    }
    return operandsOf(node).every(isInvariant);
  }

  const isInner = (one: Variable): boolean =>
    someStatement(body, (node) =>
      "variables" in node ? node.variables.includes(one) : "variable" in node && node.variable === one,
    );
  const hasInvariantStep =
    step.kind === "constant" || (step.kind === "local" && isInvariant(step) && !isInner(step.variable));
  if (!hasInvariantStep || !isInvariant(limit)) return undefined;
  return {
    count: { kind: "count", label, variable, limit, includesLimit, step: atEntry(step), body, origin },
    mayWrap,
    isExact,
    ahead,
  };
}
