import { assign, compare, declare, int, leave, local, save, when } from "../lower/ir/build.js";
import { ownEffects, READS, WRITES } from "../lower/ir/effects.js";
import type { Body, Count, Expression, Labeled, Statement, Variable } from "../lower/ir/nodes.js";
import { exactRange, INT, isWithin, rangeOf } from "../lower/ir/ranges.js";
import { assignedIn, countReads, isLoop, mapBodies, operandsOf, someStatement } from "../lower/ir/walk.js";
import type { CallGraph } from "./call-graph.js";
import { haveSameFrames } from "./frames.js";

interface Counting extends Omit<Count, "start"> {
  /** Whether the limit may be the last `int`, past which Java's count wraps around and goes on. */
  readonly mayWrap: boolean;
}

/** Turns loops that step an `int` towards a fixed limit into Lua's numeric `for`. */
export function countLoops(graph: CallGraph, whole: Body): Body {
  if (!someStatement(whole, ({ kind }) => kind === "loop")) return whole;
  const reads = countReads(whole);

  function convertIn(body: Body): Body {
    const out: Statement[] = [];
    for (const original of body) {
      let node = mapBodies(original, convertIn);
      if (node.kind === "loop" && isFixedCheck(node.body[0], node.body)) {
        out.push(node.body[0]);
        node = { ...node, body: node.body.slice(1) };
      }
      const count = node.kind === "loop" ? asCount(graph, node) : undefined;
      const position = count
        ? out.findLastIndex((one) => one.kind === "declare" && one.variable === count.variable)
        : -1;
      const declaration = out[position];
      const isConfined = count && countReads([original]).get(count.variable) === reads.get(count.variable);
      if (
        !count ||
        !isConfined ||
        declaration?.kind !== "declare" ||
        !declaration.operand ||
        assignedIn(out.slice(position)).has(count.variable)
      ) {
        out.push(node);
      } else if (!count.mayWrap && position === out.length - 1 && haveSameFrames(declaration.origin, count.origin)) {
        out[position] = { ...count, start: declaration.operand };
      } else {
        const first: Variable = { name: "first", type: "int" };
        out[position] = declare(first, declaration.operand, declaration.origin);
        out.push(...(count.mayWrap ? wrappingAround(count, first) : [{ ...count, start: local(first) }]));
      }
    }
    return out.length === body.length && out.every((node, index) => node === body[index]) ? body : out;
  }

  return convertIn(whole);
}

/** A null check at the head of a loop that only its first round can fail, as that of `text.length()` is. */
function isFixedCheck(node: Statement | undefined, body: Body): boolean {
  return node?.kind === "nullCheck" && node.operand.kind === "local" && !assignedIn(body).has(node.operand.variable);
}

/** Starts the count again from the other end of the `int`s, in the one case where Java would. */
function wrappingAround(count: Counting, first: Variable): Body {
  const { label, origin, step } = count;
  const before: Statement[] = [];
  const limit = save(before, "last", count.limit, origin);
  const [last, restart] = step > 0 ? [INT.high, INT.low] : [INT.low, INT.high];
  const body = [
    { ...count, label: { name: "done" }, start: local(first), limit },
    when(compare("!=", limit, int(last)), [leave(label, origin)], [], origin),
    assign(local(first), int(restart), origin),
  ];
  return [...before, { kind: "loop", label, body, origin }];
}

function asCount(graph: CallGraph, { label, body: all }: Labeled): Counting | undefined {
  const [test, update, body] = [all[0], all.at(-1), all.slice(1, -1)];
  if (test?.kind !== "if" || test.arms.length > 1 || test.otherwise.length > 0) return undefined;
  const [{ condition, body: exit, origin }] = test.arms;
  if (exit[0]?.kind !== "break" || exit[0].label !== label || condition.kind !== "compare") return undefined;
  if (update?.kind !== "assign" || update.target.kind !== "local" || update.target.type !== "int") return undefined;
  const { variable } = update.target;
  const isCounter = (node: Expression): boolean => node.kind === "local" && node.variable === variable;
  const next = update.operand;
  if (
    next.kind !== "arithmetic" ||
    !isCounter(next.left) ||
    next.right.kind !== "constant" ||
    !isCounter(condition.left)
  )
    return undefined;
  const step = Number(next.right.value) * (next.operator === "+" ? 1 : next.operator === "-" ? -1 : 0);
  if (step === 0 || !condition.operator.startsWith(step > 0 ? ">" : "<")) return undefined;
  const includesLimit = !condition.operator.endsWith("=");
  const assigned = assignedIn(body);
  const mayWrap = !isWithin(exactRange(next.operator, rangeOf(next.left), rangeOf(next.right)), INT);
  const isInnermost = !someStatement(body, isLoop);
  if (assigned.has(variable) || (mayWrap && !(includesLimit && Math.abs(step) === 1 && isInnermost))) return undefined;
  const writers = graph.writersIn(body);

  function isFixed(node: Expression): boolean {
    if (node.kind === "local") return !assigned.has(node.variable) && node.variable !== variable;
    if (node.kind === "field" || node.kind === "static" || node.kind === "element") {
      const storage = node.kind === "element" ? "elements" : node.field;
      if (writers.some((writer) => graph.mayWrite(writer, storage))) return false;
    } else if (
      node.kind === "call" ||
      node.kind === "dispatch" ||
      (node.kind === "native" && ownEffects(node) & (WRITES | READS))
    ) {
      return false;
    }
    return operandsOf(node).every(isFixed);
  }

  return isFixed(condition.right)
    ? { kind: "count", label, variable, limit: condition.right, includesLimit, step, body, origin, mayWrap }
    : undefined;
}
