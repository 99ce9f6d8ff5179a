interface Format {
  /** The bits of the significand. */
  readonly precision: number;
  /** The exponent of the smallest subnormal number. */
  readonly minExponent: number;
}

const FORMATS = {
  float: { precision: 24, minExponent: -149 },
  double: { precision: 53, minExponent: -1074 },
} satisfies Record<string, Format>;

/** No format holds a number this many binary digits from 1. */
const OUT_OF_RANGE = 1100;

/** The nearest value to a literal in lower case, without underscores or suffix (JLS 3.10.2). */
export function floatingValue(text: string, type: "float" | "double"): number {
  const value = text.startsWith("0x") ? hexadecimal(text.slice(2), FORMATS[type]) : decimal(text, type);
  return type === "float" ? Math.fround(value) : value;
}

function decimal(text: string, type: "float" | "double"): number {
  const double = Number(text);
  // Rounding to a double and then to a float is not always rounding to a float.
  if (type === "double" || Math.fround(double) === double) return double;
  const [digits, exponent] = split(text, "e", 1);
  const scale = 10n ** BigInt(Math.abs(exponent));
  const significand = BigInt(digits);
  return exponent < 0 ? round(significand, scale, FORMATS.float) : round(significand * scale, 1n, FORMATS.float);
}

function hexadecimal(text: string, format: Format): number {
  const [digits, exponent] = split(text, "p", 4);
  const significand = BigInt(`0x${digits}`);
  const magnitude = bitLength(significand) + exponent;
  if (significand === 0n || magnitude < -OUT_OF_RANGE) return 0;
  return magnitude > OUT_OF_RANGE ? Infinity : round(...scaled(significand, 1n, exponent), format);
}

/** The digits without their point, and the exponent that makes up for it. */
function split(text: string, marker: string, exponentPerDigit: number): [digits: string, exponent: number] {
  const [significand, exponent = "0"] = text.split(marker);
  const [whole, fraction = ""] = significand.split(".");
  return [whole + fraction, Number(exponent) - fraction.length * exponentPerDigit];
}

/** Rounds a positive fraction to nearest, ties to even. */
function round(numerator: bigint, denominator: bigint, { precision, minExponent }: Format): number {
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [above, below] = scaled(numerator, denominator, -estimate);
  const exponent = Math.max(estimate + Number(above >= below) - precision, minExponent);
  const [dividend, divisor] = scaled(numerator, denominator, -exponent);
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * (dividend % divisor);
  const roundsUp = twiceRemainder > divisor || (twiceRemainder === divisor && quotient % 2n === 1n);
  // In two steps, since a subnormal power of two need not be exact.
  const half = Math.trunc(exponent / 2);
  return Number(quotient + BigInt(roundsUp)) * 2 ** half * 2 ** (exponent - half);
}

/** A fraction times a power of two. */
function scaled(numerator: bigint, denominator: bigint, exponent: number): [bigint, bigint] {
  return exponent < 0 ? [numerator, denominator << BigInt(-exponent)] : [numerator << BigInt(exponent), denominator];
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}
