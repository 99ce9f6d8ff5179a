import { isHostClass } from "../../../check/interop/annotations.js";
import { arithmetic, constant, int, isNull, text } from "../../../ir/build.js";
import { isNonNull, PURE } from "../../../ir/effects.js";
import type { IrClass } from "../../../ir/entities.js";
import type { Expression, NativeCall } from "../../../ir/nodes.js";
import { exactRange, INT, isWithin, rangeOf } from "../../../ir/ranges.js";
import { loneSurrogate, mayJoinHalves } from "../../../lower/expressions/strings.js";

/** Simplifies a native of the JDK subset whose operands are already simplified. */
export function foldNative(node: NativeCall): Expression {
  const { native, operands } = node;
  if (native.kind !== "operator" && native.kind !== "core") return node;
  const [first, second] = operands;
  if (native.name === "orFalse" && first.type === "reference" && isNonNull(first)) return first;
  if (native.name === "or") return isNonNull(first) ? first : isNull(first) ? second : node;
  if ((native.name === "+" || native.name === "-") && node.type === "int") {
    // If the result cannot overflow, the raw Lua operator becomes an `int` operation, which other passes understand.
    const isPlain = isWithin(exactRange(native.name, rangeOf(first), rangeOf(second)), INT);
    return isPlain ? arithmetic(native.name, first, second) : node;
  }
  if (native.name === "seedBits" && second.kind === "constant" && !node.range) {
    const count = Number(second.value);
    if (count > 0 && count < 32) return { ...node, range: { low: 0, high: 2 ** count - 1 } };
  }
  if (/^floor(Quotient|Remainder)$/.test(native.name) && second.kind === "constant" && node.effects !== PURE)
    return withConstantDivisor(node, native.name === "floorQuotient", Number(second.value));
  // As an operand of a concatenation the number needs no call, and no string of its own.
  if (native.name === "intToString" && first.kind !== "constant")
    return { kind: "concat", type: "reference", operands };
  if (native.name === "mend" && first.kind === "concat" && !mayJoinHalves(first.operands)) return first;
  if (native.name === "tableOf" && isClassLiteral(first)) return first.operands[0];
  if (operands.length !== 1 || first.kind !== "constant") return node;
  return ofConstant(native.name, first.value) ?? node;
}

/** `Orc.class.isInstance(value)` as `value instanceof Orc`. */
export function asTypeTest({ native, operands: [operand, table] }: NativeCall, from: IrClass): Expression | undefined {
  if (native.kind !== "core" || native.name !== "isInstance" || table.kind !== "classTable") return undefined;
  const { of } = table;
  const isOrdinary = of.kind === "class" && of !== from && !(of.symbol && isHostClass(of.symbol));
  return isOrdinary ? { kind: "isInstance", type: "boolean", operand, of, from } : undefined;
}

function withConstantDivisor(node: NativeCall, isQuotient: boolean, divisor: number): Expression {
  if (divisor <= 0) return node;
  const quotients = { low: Math.floor(INT.low / divisor), high: Math.floor(INT.high / divisor) };
  return { ...node, effects: PURE, range: isQuotient ? quotients : { low: 0, high: divisor - 1 } };
}

function isClassLiteral(node: Expression): node is NativeCall {
  return node.kind === "native" && node.native.kind === "core" && node.native.name === "classObject";
}

function ofConstant(name: string, value: unknown): Expression | undefined {
  if (typeof value === "number") {
    if (name === "intToString") return text(String(value));
    return name === "charToString" && value >= 0 && value < 0xd800 ? text(String.fromCharCode(value)) : undefined;
  }
  if (typeof value !== "string") return undefined;
  if (name === "stringLength") return int(value.length);
  if (name === "hasLoneSurrogate") return constant("boolean", loneSurrogate.test(value));
  // A lone surrogate takes three bytes, as does the character that the encoder puts in its place.
  return name === "#" ? int(new TextEncoder().encode(value).length) : undefined;
}
