import type { ArithmeticOperator, ComparisonOperator, PrimitiveName, UnaryOperator } from "../syntax/ast.js";

/** The value of a constant expression (JLS 15.29). A `long` is a bigint, and a `char` is its code. */
export type Constant = number | bigint | boolean | string;

/** JLS 5.1.2 and 5.1.3. */
export function convertConstant(value: Constant, to: PrimitiveName): Constant {
  if (typeof value === "boolean" || typeof value === "string") return value;
  switch (to) {
    case "boolean":
      return value;
    case "double":
      return Number(value);
    case "float":
      return typeof value === "bigint" ? longToFloat(value) : Math.fround(value);
    case "long":
      return typeof value === "bigint" ? value : saturate(value, 64);
    case "int":
      return toInt(value);
    case "short":
      return (toInt(value) << 16) >> 16;
    case "byte":
      return (toInt(value) << 24) >> 24;
    case "char":
      return toInt(value) & 0xffff;
  }
}

function toInt(value: number | bigint): number {
  return Number(typeof value === "bigint" ? BigInt.asIntN(32, value) : saturate(value, 32));
}

function saturate(value: number, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(value)) return 0n;
  if (value >= Number(limit)) return limit - 1n;
  return value <= -Number(limit) ? -limit : BigInt(Math.trunc(value));
}

/** Bits that a double would drop are kept as one sticky bit, so the value is rounded only once. */
function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const exact = magnitude < 1n << 53n || (magnitude & 0x7ffn) === 0n ? magnitude : (magnitude & ~0x7ffn) | 0x800n;
  return Math.fround(Number(value < 0n ? -exact : exact));
}

/** The operand is already promoted to `type`. */
export function foldUnary(operator: UnaryOperator, type: PrimitiveName, value: Constant): Constant {
  if (operator === "+") return value;
  if (operator === "!") return !value;
  if (typeof value === "bigint") return BigInt.asIntN(64, operator === "-" ? -value : ~value);
  if (operator === "~") return ~Number(value);
  return type === "int" ? -Number(value) | 0 : -Number(value);
}

/** The operands are already promoted. Undefined for a division by zero, which must throw at run time. */
export function foldArithmetic(
  operator: ArithmeticOperator,
  type: PrimitiveName,
  left: Constant,
  right: Constant,
): Constant | undefined {
  if (type === "boolean") {
    if (operator === "^") return left !== right;
    return operator === "&" ? left && right : left || right;
  }
  if (type === "float") return Math.fround(foldFloating(operator, Number(left), Number(right)));
  if (type === "double") return foldFloating(operator, Number(left), Number(right));
  const bits = type === "long" ? 64 : 32;
  const exact = foldIntegral(operator, bits, BigInt(left), BigInt(right));
  if (exact === undefined) return undefined;
  return type === "long" ? BigInt.asIntN(64, exact) : Number(BigInt.asIntN(32, exact));
}

function foldFloating(operator: ArithmeticOperator, a: number, b: number): number {
  if (operator === "+") return a + b;
  if (operator === "-") return a - b;
  if (operator === "*") return a * b;
  return operator === "/" ? a / b : a % b;
}

function foldIntegral(operator: ArithmeticOperator, bits: number, a: bigint, b: bigint): bigint | undefined {
  const distance = b & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return b === 0n ? undefined : a / b;
    case "%":
      return b === 0n ? undefined : a % b;
    case "<<":
      return a << distance;
    case ">>":
      return a >> distance;
    case ">>>":
      return BigInt.asUintN(bits, a) >> distance;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
  }
}

export function foldComparison(operator: ComparisonOperator, left: Constant, right: Constant): boolean {
  switch (operator) {
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
    case "==":
      return left === right;
    case "!=":
      return left !== right;
  }
}

/** String conversion (JLS 5.1.11). `type` is undefined for a string. */
export function constantText(value: Constant, type: PrimitiveName | undefined): string {
  if (type === "char") return String.fromCharCode(Number(value));
  return type === "float" || type === "double" ? floatingText(Number(value), type) : String(value);
}

function floatingText(value: number, type: "float" | "double"): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${floatingText(-value, type)}`;
  if (value === 0) return "0.0";
  const [mantissa, power] = shortestDecimal(value, type).toExponential().split("e");
  const exponent = Number(power);
  // Java picks the closest of two digits even where one digit would read back the same.
  const closest = mantissa.length === 1 && type === "double" ? value.toExponential(1).split("e") : [mantissa, power];
  const digits = closest[0].replace(".", "").replace(/0+$/, "");
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || "0"}E${Number(closest[1])}`;
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${digits}`;
  return `${digits.slice(0, exponent + 1).padEnd(exponent + 1, "0")}.${digits.slice(exponent + 1) || "0"}`;
}

/** The double whose JavaScript text has the digits that Java prints for the value. */
function shortestDecimal(value: number, type: "float" | "double"): number {
  if (type === "double") return value;
  for (let fractionDigits = 1; ; fractionDigits++) {
    const [mantissa, power] = value.toExponential(fractionDigits).split("e");
    const units = Number(mantissa.replace(".", ""));
    const scaled = (count: number): number => Number(`${count}e${Number(power) - fractionDigits}`);
    // JavaScript rounds a tie up, and Java to the even digit.
    const isOddTie = units % 2 === 1 && /^\d\.\d*50*e/.test(value.toExponential(100)) && scaled(units - 0.5) === value;
    const candidates = isOddTie ? [units - 1, units] : [units, units + 1];
    const found = candidates.map(scaled).find((candidate) => Math.fround(candidate) === value);
    if (found !== undefined) return found;
  }
}
