import { isNull, isSimple } from "../../ir/build.js";
import { isNonNull } from "../../ir/effects.js";
import type { Body, Expression, If, Label, Statement, Variable } from "../../ir/nodes.js";
import { bodiesOf, breaksTo, canComplete, mapBodies } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * Jump threading: where a branch stores a known value that the next `if` tests, the outcome of that test moves into the
 * branch.
 *
 *     if (c) found = true;                    if (c) { found = true; hit(); }
 *     else found = false;               =>    else { found = false; miss(); }
 *     if (found) hit(); else miss();
 *
 * This pattern is common after inlining, as an inlined method leaves its result in a variable.
 */
export const jumpThreading: FunctionPass = {
  name: "jump-threading",
  appliesTo: ({ counts }) => counts.branches > 1,
  run: ({ body }) => threadJumps(body),
};

/** Each move nests the code that it moves, and Lua limits nesting. */
const MAX_DEPTH = 16;

/** A condition on one variable: whether it is true, or not null. */
interface Test {
  readonly variable: Variable;
  readonly isNegated: boolean;
}

function threadJumps(body: Body, depth = 0): Body {
  const out: Statement[] = [];
  for (const original of body) {
    const node = mapBodies(original, (inner) => threadJumps(inner, depth + 1));
    const last = out.at(-1);
    const mayThread = node.kind === "if" && (last?.kind === "if" || last?.kind === "block");
    const threaded = mayThread && depth + heightOf([last]) + heightOf([node]) < MAX_DEPTH && thread(last, node);
    if (threaded) out.splice(-1, 1, ...threaded);
    else out.push(node);
  }
  return out.length === body.length && out.every((node, index) => node === body[index]) ? body : out;
}

function heightOf(body: Body): number {
  let height = 0;
  for (const node of body) for (const inner of bodiesOf(node)) height = Math.max(height, heightOf(inner) + 1);
  return height;
}

function testOf(condition: Expression): Test | undefined {
  const isNullTest = condition.kind === "compare" && isNull(condition.right);
  const tested = isNullTest ? condition.left : condition.kind === "not" ? condition.operand : condition;
  if (tested.kind !== "local") return undefined;
  return { variable: tested.variable, isNegated: isNullTest ? condition.operator === "==" : condition.kind === "not" };
}

function outcomeOf({ isNegated }: Test, value: Expression): boolean | undefined {
  if (value.kind === "constant") return (value.value !== null && value.value !== false) !== isNegated;
  return value.type === "reference" && isNonNull(value) ? !isNegated : undefined;
}

/** Whether a branch may be duplicated: it is short, and declares no variable or label. */
function canDuplicate(body: Body): boolean {
  const [only] = body;
  if (body.length !== 1) return body.length === 0;
  return only.kind === "break" || (only.kind === "return" && (!only.operand || isSimple(only.operand)));
}

function thread(first: Statement, second: If): Body | undefined {
  const [arm, ...others] = second.arms;
  const test = testOf(arm.condition);
  if (!test) return undefined;
  const rest = others.length > 0 ? [{ ...second, arms: others, origin: others[0].origin }] : second.otherwise;
  const outcomes: (boolean | undefined)[] = [];
  const threaded = extendExits([first], test.variable, (value) => {
    const outcome = outcomeOf(test, value);
    outcomes.push(outcome);
    return outcome === undefined ? [second] : outcome ? arm.body : rest;
  });
  const fits = (branch: Body, outcome: boolean): boolean =>
    canDuplicate(branch) || outcomes.filter((one) => one !== !outcome).length <= 1;
  return outcomes.some((one) => one !== undefined) && fits(arm.body, true) && fits(rest, false) ? threaded : undefined;
}

/** Appends code to each exit of a body. Returns undefined unless every exit has just stored to the variable. */
function extendExits(whole: Body, variable: Variable, continuation: (stored: Expression) => Body): Body | undefined {
  let isPossible = true;

  /** The exits are the `break` statements to one of the labels and, if `endsWhole`, the end of the body. */
  function extend(body: Body, labels: readonly Label[], endsWhole: boolean): Body {
    const isExit = (index: number): boolean => {
      const node = body.at(index);
      return node ? node.kind === "break" && labels.includes(node.label) : endsWhole && canComplete(body);
    };
    isPossible &&= !isExit(0);
    return body.flatMap((node, index) => {
      const leaves = isExit(index + 1);
      if (leaves && node.kind === "assign" && node.target.kind === "local" && node.target.variable === variable)
        return [node, ...continuation(node.operand)];
      if (node.kind === "block" && leaves)
        return mapBodies(node, (inner) => extend(inner, [...labels, node.label], true));
      isPossible &&= !leaves || node.kind === "if";
      // Code must not move into a `try`.
      if ("handler" in node) isPossible &&= !labels.some((label) => breaksTo([node], label));
      return isPossible ? mapBodies(node, (inner) => extend(inner, labels, leaves)) : node;
    });
  }

  const extended = extend(whole, [], true);
  return isPossible ? extended : undefined;
}
