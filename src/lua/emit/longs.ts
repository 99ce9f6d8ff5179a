import { isInt } from "../../ir/build.js";
import type * as ir from "../../ir/nodes.js";
import { INT, rangeOf } from "../../ir/ranges.js";
import type { Expression } from "../ast.js";
import { binary, number, unary } from "../build.js";
import type { Emitter } from "./emitter.js";
import { emitValue } from "./expressions.js";
import { guardDivision } from "./ints.js";

const helpers = {
  "+": "longAdd",
  "-": "longSub",
  "*": "longMul",
  "/": "longDiv",
  "%": "longRem",
  "&": "longAnd",
  "|": "longOr",
  "^": "longXor",
  "<<": "longShl",
  ">>": "longShr",
  ">>>": "longUshr",
} as const;

export function longLiteral({ target, references }: Emitter, value: bigint): Expression {
  if (target.integers === "int64") return number(value === -(2n ** 63n) ? "0x8000000000000000" : value);
  if (value < 2n ** 53n && value > -(2n ** 53n)) return number(target.integers === "none" ? value : `${value}.0`);
  const halves = [value >> 32n, BigInt.asUintN(32, value)].map((half) => number(`${half}.0`));
  const name = `LONG_${BigInt.asUintN(64, value).toString(16).toUpperCase()}`;
  return references.constant(name, name, () => references.callCore("long", ...halves));
}

/** A range for a `long`, of which only the signs of the two ends are reliable. */
function signRange(node: ir.Expression): ir.Range {
  if (node.kind === "constant") return { low: Math.sign(Number(node.value)), high: Math.sign(Number(node.value)) };
  return node.kind === "convert" && isInt(node.operand.type) ? rangeOf(node.operand) : INT;
}

export function emitLongArithmetic(emitter: Emitter, node: ir.Arithmetic): Expression {
  const { operator } = node;
  const [left, right] = [emitValue(emitter, node.left), emitValue(emitter, node.right)];
  const general = (): Expression => emitter.references.callCore(helpers[operator], left, right);
  const minuend = operator === "-" && node.left.kind === "constant" ? node.left.value : undefined;
  if (emitter.target.integers !== "int64") {
    return minuend === 0n || minuend === -1n
      ? emitter.references.callCore(minuend ? "longNot" : "longNeg", right)
      : general();
  }
  const known = node.right.kind === "constant" ? Number(node.right.value) & 63 : undefined;
  switch (operator) {
    case "/":
    case "%": {
      const plain = binary(operator === "/" ? "//" : "%", left, right);
      return guardDivision(signRange(node.left), signRange(node.right), [left, right], plain, general());
    }
    case ">>":
      return known === undefined || known === 63 ? general() : binary("//", left, number(1n << BigInt(known)));
    case "<<":
    case ">>>":
      return binary(
        operator === "<<" ? "<<" : ">>",
        left,
        known === undefined ? binary("&", right, number(63)) : number(known),
      );
    case "-":
      return minuend === 0n ? unary("-", right) : binary("-", left, right);
    default:
      return binary(operator === "^" ? "~" : operator, left, right);
  }
}

/** For a target without 64-bit integers. The operands are passed in their order, as they may have effects. */
export function emitLongOrder(
  { references }: Emitter,
  operator: "<" | "<=" | ">" | ">=",
  left: Expression,
  right: Expression,
): Expression {
  const holds = references.callCore(operator === "<" || operator === ">=" ? "longLess" : "longLessEqual", left, right);
  return operator === "<" || operator === "<=" ? holds : unary("not", holds);
}

/** The two steps of `java.util.Random`, where they are so short that a call of the core would double their cost. */
export function emitSeedStep(
  { target, references }: Emitter,
  name: "advanceSeed" | "seedBits",
  [, count]: readonly ir.Expression[],
  seed: Expression,
): Expression | undefined {
  const isWide = target.integers === "int64";
  if (name === "advanceSeed") {
    const next = binary("+", binary("*", seed, number("0x5DEECE66D")), number(11));
    return isWide ? binary("&", next, number("0xFFFFFFFFFFFF")) : undefined;
  }
  const { low, high } = rangeOf(count);
  if (low !== high || low < 1 || low > 31) return undefined;
  if (isWide) return binary(">>", seed, number(48 - low));
  return references.callCore("mathFloor", binary("/", seed, number(`${2 ** (48 - low)}.0`)));
}
