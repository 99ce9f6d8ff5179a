import type { Origin } from "../../diagnostics/origin.js";
import {
  arithmetic,
  assign,
  core,
  declare,
  defaultValue,
  field,
  int,
  isInt,
  isSimple,
  local,
  save,
  sequence,
} from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { PURE } from "../../ir/effects.js";
import type { IrField } from "../../ir/entities.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Allocate, Arithmetic, Body, Compare, Expression, Field, Statement, Variable } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, operandsOf, rewriteStatements } from "../../ir/walk.js";
import type { Pair, WideLongs } from "./wide-longs.js";
import { isComplement, pairFor } from "./wide-longs.js";

type Where = Origin | undefined;

const helpers: Partial<Record<Arithmetic["operator"], string>> = {
  "+": "addHalves",
  "-": "subHalves",
  "*": "mulHalves",
};

/** For a distance that is not constant. */
const shiftHelpers: typeof helpers = { "<<": "shlHalves", ">>": "shrHalves", ">>>": "ushrHalves" };

/**
 * Computes each wide `long` as two `int` halves. They are joined only where the value goes to a place that is not
 * split.
 */
export function splitLongs(wide: WideLongs, code: Code): Body {
  /** Adds the statements that compute a `long`. Its halves are expressions over locals, with no effect. */
  function halvesOf(node: Expression, out: Statement[], origin: Where): Pair<Expression> {
    const own = node.kind === "local" ? wide.variables.get(node.variable) : undefined;
    if (own) return [local(own[0]), local(own[1])];
    const stored = node.kind === "field" ? wide.fields.get(node.field) : undefined;
    if (stored && node.kind === "field") {
      const object = objectOf(node, out, origin);
      const [high, low] = stored.map((half) => save(out, half.name, field(object, half), origin));
      return [high, low];
    }
    if (node.kind === "constant") {
      const bits = node.value as bigint;
      return [int(Number(bits >> 32n)), int(Number(BigInt.asIntN(32, bits)))];
    }
    if (node.kind === "convert" && isInt(node.operand.type)) {
      const low = save(out, "low", rewritten(node.operand, origin), origin);
      return [arithmetic(">>", low, int(31)), low];
    }
    if (node.kind !== "arithmetic" || !wide.canSplit(node))
      return received(out, "splitLong", [mapOperands(node, (operand) => rewritten(operand, origin))], origin);
    const { operator } = node;
    if (isComplement(node)) return mapPair(halvesOf(node.right, out, origin), (half) => arithmetic("^", half, int(-1)));
    const left = halvesOf(node.left, out, origin);
    const helper = helpers[operator];
    if (helper) return received(out, helper, [...left, ...halvesOf(node.right, out, origin)], origin);
    const shiftHelper = shiftHelpers[operator];
    if (!shiftHelper) {
      const right = halvesOf(node.right, out, origin);
      return mapPair(left, (half, index) => bitwise(operator, half, right[index]));
    }
    if (node.right.kind !== "constant")
      return received(out, shiftHelper, [...left, rewritten(node.right, origin)], origin);
    // A shift reads one of the halves twice.
    return shifted(
      node,
      mapPair(left, (half, index) => (isSimple(half) ? half : save(out, index ? "low" : "high", half, origin))),
    );
  }

  function objectOf({ operand }: Field, out: Statement[], origin: Where): Expression {
    return operand.kind === "local" ? operand : keep(out, rewritten(operand, origin), origin);
  }

  function inAllocation(node: Allocate, origin: Where): Expression {
    const before: Statement[] = [];
    const values = new Map<IrField, Expression>();
    for (const one of new Set([...node.fields, ...wide.fieldsOf(node.of)])) {
      const value = node.operands[node.fields.indexOf(one)] ?? defaultValue("long");
      const halves = wide.fields.get(one);
      if (halves) halvesOf(value, before, origin).forEach((half, index) => values.set(halves[index], half));
      else
        values.set(
          one,
          isSimple(value) && !wide.isWide(value) ? value : keep(before, rewritten(value, origin), origin),
        );
    }
    return sequence(before, { ...node, fields: [...values.keys()], operands: [...values.values()] });
  }

  /** Two values are equal when neither half has a bit that differs. */
  function inEquality(node: Compare, origin: Where): Expression {
    const before: Statement[] = [];
    const [left, right] = [halvesOf(node.left, before, origin), halvesOf(node.right, before, origin)];
    const [high, low] = left.map((half, index) => bitwise("^", half, right[index]));
    return sequence(before, { ...node, left: bitwise("|", high, low), right: int(0) });
  }

  function rewritten(node: Expression, origin: Where): Expression {
    if (node.kind === "allocate" && wide.fieldsOf(node.of).length > 0) return inAllocation(node, origin);
    if (node.kind === "compare" && (node.operator === "==" || node.operator === "!=")) {
      if (wide.isWide(node.left) || wide.isWide(node.right)) return inEquality(node, origin);
    }
    const isNarrowed = node.kind === "convert" && isInt(node.type) && wide.isWide(node.operand);
    const isWidened = node.kind === "convert" && node.type === "double" && wide.isWide(node.operand);
    if (!isNarrowed && !isWidened && !wide.isWide(node))
      return mapOperands(node, (operand) => rewritten(operand, origin));
    const before: Statement[] = [];
    const [high, low] = halvesOf(node.kind === "convert" ? node.operand : node, before, origin);
    if (isNarrowed) return sequence(before, { ...node, operand: low });
    return sequence(before, core(isWidened ? "halvesToDouble" : "joinInts", node.type, PURE, high, low));
  }

  function inStatement(node: Statement): Statement | Body {
    const { origin } = node;
    const stored = node.kind === "assign" && node.target.kind === "field" && wide.fields.get(node.target.field);
    if (stored && node.target.kind === "field") {
      const before: Statement[] = [];
      const object = objectOf(node.target, before, origin);
      const values = halvesOf(node.operand, before, origin);
      return [...before, ...stored.map((half, index) => assign(field(object, half), values[index], origin))];
    }
    const place = node.kind === "assign" ? node.target : node.kind === "declare" ? node : undefined;
    const own = place && "variable" in place ? wide.variables.get(place.variable) : undefined;
    if (!own || (node.kind !== "assign" && node.kind !== "declare")) {
      let arm = 0;
      return mapExpressions(node, (value) => rewritten(value, node.kind === "if" ? node.arms[arm++].origin : origin));
    }
    const out: Statement[] = [];
    const halves = node.operand && halvesOf(node.operand, out, origin);
    if (node.kind === "declare" || !halves)
      return [...out, ...own.map((half, index) => declare(half, halves?.[index], origin))];
    // After a shift, the new low half may depend on the old high one.
    const low = reads(halves[1], own[0]) ? save(out, "low", halves[1], origin) : halves[1];
    return [...out, assign(local(own[0]), halves[0], origin), assign(local(own[1]), low, origin)];
  }

  const prologue = code.parameters.flatMap((parameter): Body => {
    const variables = wide.variables.get(parameter);
    const operand = core("splitLong", "int", PURE, local(parameter));
    return variables ? [{ kind: "receive", variables, operand, origin: undefined }] : [];
  });
  return [...prologue, ...flatten(rewriteStatements(code.body, inStatement))];
}

function mapPair(
  [high, low]: Pair<Expression>,
  change: (half: Expression, index: number) => Expression,
): Pair<Expression> {
  return [change(high, 0), change(low, 1)];
}

function reads(node: Expression, variable: Variable): boolean {
  return node.kind === "local"
    ? node.variable === variable
    : operandsOf(node).some((operand) => reads(operand, variable));
}

function received(out: Statement[], helper: string, operands: Expression[], origin: Where): Pair<Expression> {
  const variables = pairFor("");
  out.push({ kind: "receive", variables, operand: core(helper, "int", PURE, ...operands), origin });
  return [local(variables[0]), local(variables[1])];
}

function bitwise(operator: Arithmetic["operator"], left: Expression, right: Expression): Expression {
  if (left.kind === "constant" && right.kind !== "constant") return bitwise(operator, right, left);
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
