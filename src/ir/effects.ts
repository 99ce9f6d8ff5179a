import { isNull } from "./build.js";
import type { Body, Expression, Place, Statement } from "./nodes.js";
import { isWithin, LENGTH, rangeOf } from "./ranges.js";
import { bodiesOf, expressionsOf, operandsOf } from "./walk.js";

// What evaluating a node may do, as a set of bits. Local variables are not covered.

export const PURE = 0;
export const READS = 1;
export const WRITES = 2;
export const THROWS_NULL = 4;
/** Any exception other than a `NullPointerException`, or a failure to end. */
export const THROWS_OTHER = 8;
export const THROWS = THROWS_NULL | THROWS_OTHER;
export const ANYTHING = READS | WRITES | THROWS;

export function isNonNull(node: Expression): boolean {
  switch (node.kind) {
    case "constant":
      return !isNull(node);
    case "local":
      return node.type !== "reference" || node.isNonNull === true;
    case "native":
      if (node.native.kind === "operator" && node.native.name === "or" && isNonNull(node.operands[1])) return true;
      return node.type !== "reference" || node.isNonNull === true;
    case "allocate":
    case "newArray":
    case "arrayLiteral":
    case "classTable":
    case "concat":
      return true;
    case "call":
      return node.type !== "reference" || node.callee.role === "factory" || node.summary?.isNonNull === true;
    case "static":
      return node.type !== "reference" || node.soleClass !== undefined;
    case "conditional":
      return isNonNull(node.whenTrue) && isNonNull(node.whenFalse);
    case "convert":
    case "sequence":
      return node.type !== "reference" || isNonNull(node.operand);
    default:
      return node.type !== "reference";
  }
}

function dereference(node: Expression): number {
  return isNonNull(node) ? PURE : THROWS_NULL;
}

function access(place: Place): number {
  switch (place.kind) {
    case "local":
      return PURE;
    case "field":
      return dereference(place.operand);
    case "static":
      return place.triggers && place.field.owner.isLazy ? ANYTHING : PURE;
    case "element":
      return dereference(place.array) | THROWS_OTHER;
  }
}

/** The effects of the node itself, without those of its operands. */
export function ownEffects(node: Expression): number {
  switch (node.kind) {
    case "field":
    case "static":
    case "element":
      return READS | access(node);
    case "length":
      return dereference(node.operand);
    case "call":
      return node.triggers && node.callee.owner.isLazy ? ANYTHING : (node.summary?.effects ?? ANYTHING);
    case "dispatch":
      return ANYTHING;
    case "native":
      return node.effects;
    case "newArray":
      return isWithin(rangeOf(node.operand), LENGTH) ? PURE : THROWS_OTHER;
    case "arithmetic":
      return (node.operator === "/" || node.operator === "%") && mayBeZero(node.right) ? THROWS_OTHER : PURE;
    case "sequence":
      return bodyEffects(node.body);
    default:
      return PURE;
  }
}

function mayBeZero(divisor: Expression): boolean {
  if (divisor.type === "float" || divisor.type === "double") return false;
  if (divisor.type === "long") return divisor.kind !== "constant" || divisor.value === 0n;
  const { low, high } = rangeOf(divisor);
  return low <= 0 && high >= 0;
}

export function effectsOf(node: Expression): number {
  const { kind } = node;
  if (kind === "local" || kind === "constant") return PURE;
  let all = ownEffects(node);
  if (kind === "field") return all | effectsOf(node.operand);
  if (kind === "arithmetic" || kind === "compare") return all | effectsOf(node.left) | effectsOf(node.right);
  const operands = operandsOf(node);
  for (let index = 0; index < operands.length && all !== ANYTHING; index++) all |= effectsOf(operands[index]);
  return all;
}

/** The effects of the statement itself, without those of its expressions and nested statements. */
export function ownStatementEffects(node: Statement): number {
  switch (node.kind) {
    case "assign":
      return node.target.kind === "local" ? PURE : WRITES | access(node.target);
    case "nullCheck":
      return dereference(node.operand);
    case "castCheck":
    case "loop":
      return THROWS_OTHER;
    case "throw":
      return THROWS;
    case "initialize":
      return node.of.isLazy ? ANYTHING : PURE;
    default:
      return PURE;
  }
}

export function bodyEffects(body: Body): number {
  let all = PURE;
  for (const node of body) {
    all |= ownStatementEffects(node);
    for (const value of expressionsOf(node)) all |= effectsOf(value);
    for (const inner of bodiesOf(node)) all |= bodyEffects(inner);
    if (all === ANYTHING) break;
  }
  return all;
}

/** Whether two computations give the same result in either order. */
export function commute(a: number, b: number): boolean {
  if (a === PURE || b === PURE) return true;
  if ((a | b) & WRITES) return false;
  return !(a & THROWS && b & THROWS) || !((a | b) & THROWS_OTHER);
}

/** Whether the expression can be removed if its value is not needed. */
export function isDroppable(node: Expression): boolean {
  return (effectsOf(node) & ~READS) === PURE;
}
