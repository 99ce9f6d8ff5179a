import { evaluate, not, when } from "./build.js";
import { isDroppable } from "./effects.js";
import type { Body, If, Label, Statement } from "./nodes.js";
import { breaksTo, canComplete, mapBodies } from "./walk.js";

/** Rewriting jumps as `else` branches stops at this depth, well inside Lua's limit on nesting. */
const MAX_DEPTH = 24;

/** The jumps that do no more than falling off the end of a body does. */
interface Tail {
  readonly labels: ReadonlySet<Label>;
  readonly isReturn: boolean;
}

const NO_TAIL: Tail = { labels: new Set(), isReturn: false };

/** Drops unreachable code, and the jumps and blocks that an `if` can do without. For a flat body. */
export function simplifyJumps(body: Body): Body {
  return simplify(body, { ...NO_TAIL, isReturn: true }, 0);
}

function endsInTail(body: Body, tail: Tail): boolean {
  const last = body.at(-1);
  return last?.kind === "break"
    ? tail.labels.has(last.label)
    : last?.kind === "return" && !last.operand && tail.isReturn;
}

function simplify(body: Body, tail: Tail, depth: number): Body {
  const out: Statement[] = [];
  for (const [index, node] of body.entries()) {
    if (endsInTail([node], tail)) break;
    const isLast = index === body.length - 1 || endsInTail([body[index + 1]], tail);
    if (node.kind === "if" && !isLast && depth < MAX_DEPTH) {
      const merged = absorbRest(node, body, index + 1, tail);
      if (merged) return [...out, ...simplifyStatement(merged, tail, depth)];
    }
    const next = body[index + 1];
    const own = isLast ? tail : next.kind === "break" ? { ...NO_TAIL, labels: new Set([next.label]) } : NO_TAIL;
    const simplified = simplifyStatement(node, own, depth);
    for (const inner of simplified) out.push(inner);
    if (!canComplete(simplified)) break;
  }
  return out;
}

/** Moves what follows an `if` into its one branch that completes, when that makes a `break` needless. */
function absorbRest(node: If, body: Body, from: number, tail: Tail): If | undefined {
  const branches = [...node.arms.map((arm) => arm.body), node.otherwise];
  if (!branches.some((branch) => endsInTail(branch, { ...tail, isReturn: false }))) return undefined;
  const open = branches.flatMap((branch, index) => (canComplete(branch) ? index : []));
  if (open.length !== 1) return undefined;
  const joined = [...branches[open[0]], ...body.slice(from)];
  const arms = node.arms.map((arm, index) => (index === open[0] ? { ...arm, body: joined } : arm));
  return { ...node, arms, otherwise: open[0] === arms.length ? joined : node.otherwise };
}

function simplifyStatement(node: Statement, tail: Tail, depth: number): Body {
  if (node.kind === "if") return tidyIf(mapBodies(node, (inner) => simplify(inner, tail, depth + 1)) as If);
  if (node.kind !== "block") return [mapBodies(node, (inner) => simplify(inner, NO_TAIL, depth + 1))];
  const body = simplify(node.body, { ...tail, labels: new Set([...tail.labels, node.label]) }, depth);
  return breaksTo(body, node.label) ? [{ ...node, body }] : body;
}

function tidyIf(node: If): Body {
  const { arms, otherwise } = node;
  const last = arms[arms.length - 1];
  const [only] = otherwise;
  if (otherwise.length === 1 && only.kind === "if") {
    return [{ ...node, arms: [...arms, ...only.arms], otherwise: only.otherwise }];
  }
  if (last.body.length > 0) return [node];
  const tested = isDroppable(last.condition) ? [] : [evaluate(last.condition, last.origin)];
  const rest = otherwise.length > 0 ? [when(not(last.condition), otherwise, [], last.origin)] : tested;
  if (arms.length === 1) return rest;
  return otherwise.length > 0 ? tidyIf({ ...node, arms: arms.slice(0, -1), otherwise: rest }) : [node];
}
