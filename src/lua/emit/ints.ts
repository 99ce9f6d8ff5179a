import { isInt } from "../../ir/build.js";
import type * as ir from "../../ir/nodes.js";
import {
  exactRange,
  hull,
  INT,
  isWithin,
  magnitude,
  rangeOf,
  rangeOfLong,
  rangeOfType,
  UNBOUNDED,
} from "../../ir/ranges.js";
import type { BinaryOperator, Expression } from "../ast.js";
import { binary, call, choice, local, number, unary } from "../build.js";
import type { Emitter } from "./emitter.js";
import { emitValue } from "./expressions.js";

/** A Lua number that equals the `int` modulo 2^32, so that a whole tree of operations is wrapped once, or not at all. */
interface Unwrapped {
  readonly lua: Expression;
  readonly range: ir.Range;
  readonly mayBeNegativeZero?: boolean;
}

/** Doubles are exact up to 2^53, and LuaJIT's bit operations up to 2^51. */
const EXACT_LIMIT = 2 ** 51;

const bitHelpers = { "&": "band", "|": "bor", "^": "bxor", "<<": "shl", ">>": "shr", ">>>": "ushr" } as const;

export function intLiteral({ target }: Emitter, value: number): Expression {
  // With 32-bit integers, the decimal numeral would be a float.
  return number(value === INT.low && target.integers === "int32" ? "0x80000000" : value);
}

/** For arithmetic, for a lazy variable, and for a conversion to `int` or a narrower type from an integral one. */
export function emitInt(emitter: Emitter, node: ir.Expression): Expression {
  return wrap(emitter, unwrapped(emitter, node), "int");
}

/** A number with the same low 32 bits as the `int`. */
export function emitUnwrapped(emitter: Emitter, node: ir.Expression): Expression {
  return unwrapped(emitter, node).lua;
}

function hex(value: number): Expression {
  return number(`0x${value.toString(16).toUpperCase()}`);
}

function plus(lua: Expression, addend: number, spell: (value: number) => Expression): Expression {
  if (lua.kind !== "binary" || lua.right.kind !== "number" || (lua.operator !== "+" && lua.operator !== "-")) {
    return binary("+", lua, spell(addend));
  }
  const sum = addend + Number(lua.right.text) * (lua.operator === "+" ? 1 : -1);
  // The two constants are added only if the sum is exact, as the first may be a `long` that a double would round.
  return sum > 0 && sum <= EXACT_LIMIT ? binary("+", lua.left, spell(sum)) : binary("+", lua, spell(addend));
}

function wrap(
  { target, references }: Emitter,
  { lua, range, mayBeNegativeZero }: Unwrapped,
  type: ir.ValueType,
): Expression {
  const { low, high } = rangeOfType(type);
  if (isWithin(range, { low, high })) return mayBeNegativeZero ? binary("+", lua, number(0)) : lua;
  const size = high - low + 1;
  if (type === "int" && target.integers === "int32") return lua;
  if (type === "int" && target.bits === "bit") return references.callCore("tobit", lua);
  const spell = target.bits === "operators" ? hex : number;
  const shifted = low === 0 ? lua : plus(lua, -low, spell);
  let reduced = binary("%", shifted, number(size));
  if (target.bits === "operators") reduced = binary("&", shifted, hex(size - 1));
  if (target.bits === "bit") reduced = references.callCore("band", shifted, number(size - 1));
  return low === 0 ? reduced : binary("-", reduced, spell(-low));
}

function unwrapped(emitter: Emitter, node: ir.Expression): Unwrapped {
  if (node.kind === "arithmetic") return unwrappedArithmetic(emitter, node);
  if (node.kind === "local" && emitter.lazy?.has(node.variable)) return { lua: local(node.variable), range: UNBOUNDED };
  if (node.kind !== "convert" || !(isInt(node.operand.type) || node.operand.type === "long")) {
    return { lua: emitValue(emitter, node), range: rangeOf(node) };
  }
  const given = isInt(node.operand.type) ? unwrapped(emitter, node.operand) : lowBits(emitter, node.operand);
  return node.type === "int" ? given : { lua: wrap(emitter, given, node.type), range: rangeOf(node) };
}

function lowBits(emitter: Emitter, long: ir.Expression): Unwrapped {
  const lua = emitValue(emitter, long);
  const range = isWithin(rangeOfLong(long), INT) ? rangeOfLong(long) : undefined;
  if (emitter.target.integers === "int64") return { lua, range: range ?? UNBOUNDED };
  return { lua: emitter.references.callCore("longToInt", lua), range: range ?? INT };
}

function wrapped(emitter: Emitter, value: Unwrapped): Unwrapped {
  return { lua: wrap(emitter, value, "int"), range: isWithin(value.range, INT) ? value.range : INT };
}

function unwrappedArithmetic(emitter: Emitter, node: ir.Arithmetic): Unwrapped {
  const [left, right] = [unwrapped(emitter, node.left), unwrapped(emitter, node.right)];
  const { operator } = node;
  if (operator === "+" || operator === "-" || operator === "*") return ring(emitter, operator, left, right);
  const range = rangeOf(node);
  if (operator === "/" || operator === "%") {
    return { lua: divide(emitter, node, wrap(emitter, left, "int"), wrap(emitter, right, "int")), range };
  }
  const { bits } = emitter.target;
  if (bits === "bit") return { lua: emitter.references.callCore(bitHelpers[operator], left.lua, right.lua), range };
  const inline = (bits === "operators" ? withOperators : withArithmetic)(emitter, node, left, right);
  if (inline) return inline;
  const operands = [left, right].map((operand) => wrap(emitter, operand, "int"));
  return { lua: emitter.references.callCore(bitHelpers[operator], ...operands), range };
}

/** Addition, subtraction and multiplication, which give the right low 32 bits even from unwrapped operands. */
function ring(emitter: Emitter, operator: "+" | "-" | "*", left: Unwrapped, right: Unwrapped): Unwrapped {
  const { integers } = emitter.target;
  const hasIntegers = integers === "int32" || integers === "int64";
  const isBounded = Math.max(magnitude(left.range), magnitude(right.range)) <= EXACT_LIMIT;
  let range = isBounded ? exactRange(operator, left.range, right.range) : UNBOUNDED;
  if (!hasIntegers && magnitude(range) > EXACT_LIMIT) {
    const [a, b] = [wrapped(emitter, left), wrapped(emitter, right)];
    if (magnitude(exactRange(operator, a.range, b.range)) <= EXACT_LIMIT) return ring(emitter, operator, a, b);
    return { lua: emitter.references.callCore("intMul", a.lua, b.lua), range: INT };
  }
  // A VM with 32-bit integers may have wrapped the value already.
  if (integers === "unknown" && !isWithin(range, INT)) range = hull(range, INT);
  if (integers === "int32" && !isWithin(range, INT)) range = INT;
  const isNegation = operator === "-" && hasIntegers && left.lua.kind === "number" && left.lua.text === "0";
  const lua = isNegation ? unary("-", right.lua) : binary(operator, left.lua, right.lua);
  const mayVanish = (a: Unwrapped, b: Unwrapped): boolean => a.range.low < 0 && b.range.low <= 0 && b.range.high >= 0;
  const makesNegativeZero = operator === "*" && (mayVanish(left, right) || mayVanish(right, left));
  const keepsNegativeZero = left.mayBeNegativeZero || (operator === "*" && right.mayBeNegativeZero);
  return { lua, range, mayBeNegativeZero: !hasIntegers && (makesNegativeZero || keepsNegativeZero) };
}

function constantOf(node: ir.Expression): number | undefined {
  return node.kind === "constant" ? Number(node.value) : undefined;
}

function withOperators(
  emitter: Emitter,
  node: ir.Arithmetic,
  left: Unwrapped,
  right: Unwrapped,
): Unwrapped | undefined {
  const { operator } = node;
  const isWide = emitter.target.integers === "int64";
  const range = rangeOf(node);
  if (operator === "&" || operator === "|" || operator === "^") {
    const [isLeftInt, isRightInt] = [left, right].map((operand) => isWithin(operand.range, INT));
    const isMasked = operator === "&" && [left, right].some((mask) => isWithin(mask.range, { low: 0, high: INT.high }));
    const lua = binary(operator === "^" ? "~" : operator, left.lua, right.lua);
    return { lua, range: isMasked || (isLeftInt && isRightInt) ? range : UNBOUNDED };
  }
  const known = constantOf(node.right);
  const isInRange = isWithin(right.range, { low: 0, high: 31 });
  const distance =
    known !== undefined ? number(known & 31) : isInRange ? right.lua : binary("&", right.lua, number(31));
  if (operator === "<<") {
    const exact = isWithin(left.range, INT) ? exactRange(operator, left.range, rangeOf(node.right)) : UNBOUNDED;
    return { lua: binary("<<", left.lua, distance), range: isWide || isWithin(exact, INT) ? exact : INT };
  }
  if (isWithin(left.range, { low: 0, high: INT.high })) return { lua: binary(">>", left.lua, distance), range };
  if (operator === ">>>") {
    const lua = binary(">>", isWide ? binary("&", left.lua, hex(2 ** 32 - 1)) : left.lua, distance);
    return { lua, range: isWide ? exactRange(operator, INT, rangeOf(node.right)) : range };
  }
  if (!isWide && (known === undefined || (known & 31) === 31)) return undefined;
  const divisor = known === undefined ? binary("<<", number(1), distance) : number(2 ** (known & 31));
  return { lua: binary("//", wrap(emitter, left, "int"), divisor), range };
}

/** A mask of low bits, or a shift by a constant, needs no bit library. */
function withArithmetic(emitter: Emitter, node: ir.Arithmetic, left: Unwrapped): Unwrapped | undefined {
  const known = constantOf(node.right);
  const range = rangeOf(node);
  if (known === undefined) return undefined;
  if (node.operator === "&" && known > 0 && (known & (known + 1)) === 0) {
    return { lua: binary("%", left.lua, number(known + 1)), range, mayBeNegativeZero: left.mayBeNegativeZero };
  }
  const scale = 2 ** (known & 31);
  const floorOver = (dividend: Expression): Expression =>
    call(emitter.references.library("math", "floor"), binary("/", dividend, number(scale)));
  switch (node.operator) {
    case "<<":
      return scale > 2 ** 19
        ? undefined
        : ring(emitter, "*", left, { lua: number(scale), range: { low: scale, high: scale } });
    case ">>":
      return { lua: floorOver(wrap(emitter, left, "int")), range };
    case ">>>":
      return scale === 1 ? left : { lua: floorOver(binary("%", wrap(emitter, left, "int"), number(2 ** 32))), range };
    default:
      return undefined;
  }
}

/** Whether rounding down, as Lua does, is the same as Java's rounding towards zero. */
export function isPlainDivision({ left, right }: ir.Arithmetic): boolean {
  return rangeOf(left).low >= 0 && rangeOf(right).low > 0;
}

function divide(emitter: Emitter, node: ir.Arithmetic, left: Expression, right: Expression): Expression {
  const { references } = emitter;
  const isQuotient = node.operator === "/";
  const plain = isQuotient ? emitFloorQuotient(emitter, left, right) : binary("%", left, right);
  if (isPlainDivision(node)) return plain;
  const general = references.callCore(isQuotient ? "intDiv" : "intRem", left, right);
  return guardDivision(rangeOf(node.left), rangeOf(node.right), [left, right], plain, general);
}

export function emitFloorQuotient({ target, references }: Emitter, left: Expression, right: Expression): Expression {
  if (target.bits === "operators") return binary("//", left, right);
  return call(references.library("math", "floor"), binary("/", left, right));
}

/** From Lua 5.3 on, a negative float may leave a remainder of negative zero. */
export function emitFloorRemainder({ target }: Emitter, left: Expression, right: Expression): Expression {
  const remainder = binary("%", left, right);
  return target.integers === "unknown" ? binary("+", remainder, number(0)) : remainder;
}

/** Uses Lua's own operator if the operands are positive at run time, and otherwise calls the general function. */
export function guardDivision(
  dividend: ir.Range,
  divisor: ir.Range,
  [left, right]: readonly Expression[],
  plain: Expression,
  general: Expression,
): Expression {
  if (dividend.high < 0 || divisor.high <= 0) return general;
  const test = (operator: BinaryOperator, operand: Expression): Expression[] => [binary(operator, operand, number(0))];
  const tests = [...(dividend.low < 0 ? test(">=", left) : []), ...(divisor.low <= 0 ? test(">", right) : [])];
  return tests.length === 0
    ? plain
    : choice(
        tests.reduce((all, one) => binary("and", all, one)),
        plain,
        general,
      );
}
