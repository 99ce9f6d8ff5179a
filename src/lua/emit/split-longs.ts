import type { Origin } from "../../diagnostics/origin.js";
import { arithmetic, assign, core, declare, int, isInt, local, save, sequence } from "../../lower/ir/build.js";
import { PURE } from "../../lower/ir/effects.js";
import type { Code } from "../../lower/ir/entities.js";
import { flatten } from "../../lower/ir/flatten.js";
import type { Arithmetic, Body, Expression, Statement, Variable } from "../../lower/ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements, visit } from "../../lower/ir/walk.js";

// Without 64-bit integers, a `long` of 2^53 or more is a table. Hashes and random numbers are nearly always that large,
// so within a function they are computed as two `int`s, and become a `long` only where they leave it.

type Pair<Half> = readonly [high: Half, low: Half];

type Where = Origin | undefined;

const helpers: Partial<Record<Arithmetic["operator"], string>> = {
  "+": "addHalves",
  "-": "subHalves",
  "*": "mulHalves",
};

export function splitLongs({ parameters, body }: Code): Body {
  const stores: (readonly [Variable, Expression])[] = [];
  const split = new Map<Variable, Pair<Variable>>();
  let hasWide = false;

  function isWide(node: Expression): boolean {
    if (node.type !== "long") return false;
    if (node.kind === "local") return split.has(node.variable);
    if (node.kind !== "arithmetic" || !canSplit(node)) return false;
    return node.operator === "^" || [node.left, node.right].some((operand) => isHuge(operand) || isWide(operand));
  }

  visit(body, {
    expression: (node) => (hasWide ||= isWide(node)),
    statement: (node) => {
      if (node.kind === "declare" && node.operand?.type === "long") stores.push([node.variable, node.operand]);
      if (node.kind === "assign" && node.target.kind === "local" && node.target.type === "long")
        stores.push([node.target.variable, node.operand]);
    },
  });
  if (!hasWide) return body;
  for (let size = -1; size !== split.size;) {
    size = split.size;
    for (const [variable, value] of stores)
      if (!split.has(variable) && isWide(value)) split.set(variable, pairFor(variable.name));
  }

  /** Adds the statements that compute a `long`. Its halves can be read at no cost and with no effect. */
  function halvesOf(node: Expression, out: Statement[], origin: Where): Pair<Expression> {
    const own = node.kind === "local" ? split.get(node.variable) : undefined;
    if (own) return [local(own[0]), local(own[1])];
    if (node.kind === "constant") {
      const bits = node.value as bigint;
      return [int(Number(bits >> 32n)), int(Number(BigInt.asIntN(32, bits)))];
    }
    if (node.kind === "convert" && isInt(node.operand.type)) {
      const low = save(out, "low", rewritten(node.operand, origin), origin);
      return [save(out, "high", arithmetic(">>", low, int(31)), origin), low];
    }
    if (node.kind !== "arithmetic" || !canSplit(node))
      return received(out, "splitLong", [mapOperands(node, (operand) => rewritten(operand, origin))], origin);
    const { operator } = node;
    const left = halvesOf(node.left, out, origin);
    const helper = helpers[operator];
    if (helper) return received(out, helper, [...left, ...halvesOf(node.right, out, origin)], origin);
    const right = isShift(node) ? undefined : halvesOf(node.right, out, origin);
    const [high, low] = right ? left.map((half, index) => bitwise(operator, half, right[index])) : shifted(node, left);
    const kept = (name: string, half: Expression): Expression =>
      half.kind === "arithmetic" ? save(out, name, half, origin) : half;
    return [kept("high", high), kept("low", low)];
  }

  function rewritten(node: Expression, origin: Where): Expression {
    const isNarrowed = node.kind === "convert" && isInt(node.type) && isWide(node.operand);
    const isWidened = node.kind === "convert" && node.type === "double" && isWide(node.operand);
    if (!isNarrowed && !isWidened && !isWide(node)) return mapOperands(node, (operand) => rewritten(operand, origin));
    const before: Statement[] = [];
    const [high, low] = halvesOf(node.kind === "convert" ? node.operand : node, before, origin);
    if (isNarrowed) return sequence(before, { ...node, operand: low });
    return sequence(before, core(isWidened ? "halvesToDouble" : "joinInts", node.type, PURE, high, low));
  }

  function inStatement(node: Statement): Statement | Body {
    const { origin } = node;
    const place = node.kind === "assign" ? node.target : node.kind === "declare" ? node : undefined;
    const own = place && "variable" in place ? split.get(place.variable) : undefined;
    if (!own || (node.kind !== "assign" && node.kind !== "declare")) {
      let arm = 0;
      return mapExpressions(node, (value) => rewritten(value, node.kind === "if" ? node.arms[arm++].origin : origin));
    }
    const out: Statement[] = [];
    const halves = node.operand && halvesOf(node.operand, out, origin);
    if (node.kind === "declare" || !halves)
      return [...out, ...own.map((half, index) => declare(half, halves?.[index], origin))];
    // A shift may make one half of the variable the other's new value.
    const isCrossed = halves[1].kind === "local" && halves[1].variable === own[0];
    const stored = own.map((half, index) => assign(local(half), halves[index], origin));
    return [...out, ...(isCrossed ? stored.reverse() : stored)];
  }

  const prologue = parameters.flatMap((parameter): Body => {
    const variables = split.get(parameter);
    const operand = core("splitLong", "int", PURE, local(parameter));
    return variables ? [{ kind: "receive", variables, operand, origin: undefined }] : [];
  });
  return [...prologue, ...flatten(rewriteStatements(body, inStatement))];
}

function pairFor(name: string): Pair<Variable> {
  return [
    { name: name ? `${name}High` : "high", type: "int" },
    { name: name ? `${name}Low` : "low", type: "int" },
  ];
}

function isHuge(node: Expression): boolean {
  return node.kind === "constant" && Math.abs(Number(node.value)) >= 2 ** 53;
}

function isShift({ operator }: Arithmetic): boolean {
  return operator === "<<" || operator === ">>" || operator === ">>>";
}

function canSplit(node: Arithmetic): boolean {
  return isShift(node) ? node.right.kind === "constant" : node.operator !== "/" && node.operator !== "%";
}

function received(out: Statement[], helper: string, operands: Expression[], origin: Where): Pair<Expression> {
  const variables = pairFor("");
  out.push({ kind: "receive", variables, operand: core(helper, "int", PURE, ...operands), origin });
  return [local(variables[0]), local(variables[1])];
}

function bitwise(operator: Arithmetic["operator"], left: Expression, right: Expression): Expression {
  if (right.kind === "constant" && right.value === (operator === "&" ? -1 : 0)) return left;
  return right.kind === "constant" && right.value === 0 ? right : arithmetic(operator, left, right);
}

/** The two parts of a half share no bit, so they are added, which needs no bit library. */
function shifted({ operator, right }: Arithmetic, [high, low]: Pair<Expression>): Pair<Expression> {
  const distance = Number(right.kind === "constant" && right.value) & 63;
  const by = (shift: Arithmetic["operator"], half: Expression, count: number): Expression =>
    count === 0 ? half : arithmetic(shift, half, int(count));
  if (distance === 0) return [high, low];
  if (operator === "<<") {
    if (distance >= 32) return [by("<<", low, distance - 32), int(0)];
    return [arithmetic("+", by("<<", high, distance), by(">>>", low, 32 - distance)), by("<<", low, distance)];
  }
  if (distance >= 32) return [operator === ">>" ? by(">>", high, 31) : int(0), by(operator, high, distance - 32)];
  return [by(operator, high, distance), arithmetic("+", by(">>>", low, distance), by("<<", high, 32 - distance))];
}
