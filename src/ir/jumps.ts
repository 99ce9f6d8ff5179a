import { evaluate, not, when } from "./build.js";
import { isDroppable } from "./effects.js";
import type { Body, If, Label, Statement } from "./nodes.js";
import { append, bodiesOf, breaksTo, canComplete, mapBodies } from "./walk.js";

/** Rewriting jumps as `else` branches stops at this depth, well inside Lua's limit on nesting. */
const MAX_DEPTH = 24;

/** The jumps that are redundant at the end of a body, because falling off its end has the same effect. */
interface Tail {
  readonly labels: readonly Label[];
  readonly isReturn: boolean;
}

const NO_TAIL: Tail = { labels: [], isReturn: false };
const END_OF_FUNCTION: Tail = { labels: [], isReturn: true };

/** Removes unreachable code from a flat body, and the jumps and blocks that an `if` can replace. */
export function simplifyJumps(body: Body): Body {
  return simplify(body, END_OF_FUNCTION, 0);
}

function isInTail(node: Statement, tail: Tail): boolean {
  if (node.kind === "break") return tail.labels.includes(node.label);
  return tail.isReturn && node.kind === "return" && !node.operand;
}

function simplify(body: Body, tail: Tail, depth: number): Body {
  let out: Statement[] | undefined;
  for (let index = 0; index < body.length; index++) {
    const node = body[index];
    const { kind } = node;
    if (kind === "declare" || kind === "assign" || kind === "evaluate" || kind === "nullCheck") {
      out?.push(node);
      continue;
    }
    if (isInTail(node, tail)) return out ?? body.slice(0, index);
    const isLast = index === body.length - 1 || isInTail(body[index + 1], tail);
    const merged = kind === "if" && !isLast && depth < MAX_DEPTH && absorbRest(node, body, index + 1, tail);
    const simplified = merged
      ? simplifyStatement(merged, tail, depth)
      : simplifyStatement(node, isLast ? tail : tailBefore(body[index + 1]), depth);
    if (out || simplified.length !== 1 || simplified[0] !== node) append((out ??= body.slice(0, index)), simplified);
    const isEnd = merged || !canComplete(simplified);
    if (isEnd && index < body.length - 1) return out ?? body.slice(0, index + 1);
  }
  return out ?? body;
}

function tailBefore(next: Statement): Tail {
  return next.kind === "break" ? { labels: [next.label], isReturn: false } : NO_TAIL;
}

/** Moves what follows an `if` into its one branch that completes, when that makes a `break` needless. */
function absorbRest(node: If, body: Body, from: number, tail: Tail): If | undefined {
  if (tail.labels.length === 0) return undefined;
  const branches = bodiesOf(node);
  const lasts = branches.map((branch) => branch.at(-1));
  if (!lasts.some((last) => last?.kind === "break" && isInTail(last, tail))) return undefined;
  const open = branches.flatMap((branch, index) => (canComplete(branch) ? index : []));
  if (open.length !== 1) return undefined;
  const joined = [...branches[open[0]], ...body.slice(from)];
  const arms = node.arms.map((arm, index) => (index === open[0] ? { ...arm, body: joined } : arm));
  return { ...node, arms, otherwise: open[0] === arms.length ? joined : node.otherwise };
}

function simplifyStatement(node: Statement, tail: Tail, depth: number): Body {
  if (node.kind === "if") return tidyIf(mapBodies(node, (inner) => simplify(inner, tail, depth + 1)) as If);
  if (node.kind !== "block") return [mapBodies(node, (inner) => simplify(inner, NO_TAIL, depth + 1))];
  const body = simplify(node.body, { labels: [...tail.labels, node.label], isReturn: tail.isReturn }, depth);
  return breaksTo(body, node.label) ? [mapBodies(node, () => body)] : body;
}

function tidyIf(node: If): Body {
  const { arms, otherwise } = node;
  const last = arms[arms.length - 1];
  const only = otherwise[0];
  if (otherwise.length === 1 && only.kind === "if") {
    return [{ ...node, arms: [...arms, ...only.arms], otherwise: only.otherwise }];
  }
  if (last.body.length > 0) return [node];
  const tested = isDroppable(last.condition) ? [] : [evaluate(last.condition, last.origin)];
  const rest = otherwise.length > 0 ? [when(not(last.condition), otherwise, [], last.origin)] : tested;
  if (arms.length === 1) return rest;
  return otherwise.length > 0 ? tidyIf({ ...node, arms: arms.slice(0, -1), otherwise: rest }) : [node];
}
