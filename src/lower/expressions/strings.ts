import { constantText } from "../../check/constants.js";
import type * as typed from "../../check/typed.js";
import { classesOf } from "../../check/types/substitution.js";
import type { Type } from "../../check/types/type.js";
import { isString } from "../../check/types/type.js";
import { compare, conditional, core, isNull, NULL, text } from "../../ir/build.js";
import { isNonNull, PURE } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { callVirtual } from "./calls.js";
import { convert, declaredType, withSaved } from "./conversions.js";
import { lower } from "./expression.js";

const numberSpellers = { long: "longToString", float: "floatToString", double: "doubleToString" } as const;

export const loneSurrogate = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/;

function spelled(name: string, value: Expression): Expression {
  return { ...core(name, "reference", PURE, value), isNonNull: true, isText: true };
}

function orNull(value: Expression): Expression {
  if (isNonNull(value)) return value;
  const native = { kind: "operator", name: "or" } as const;
  return {
    kind: "native",
    type: "reference",
    native,
    operands: [value, text("null")],
    effects: PURE,
    isNonNull: true,
    isText: true,
  };
}

/** String conversion (JLS 5.1.11), except that an `int` stays one. */
export function textOf(context: Context, value: Expression, type: Type, declared = type): Expression {
  if (isNull(value)) return text("null");
  if (type.kind === "primitive") {
    const { name } = type;
    if (value.kind === "constant" && value.value !== null) return text(constantText(value.value, name));
    if (name === "boolean") return conditional(value, text("true"), text("false"));
    if (name === "char") return spelled("charToString", value);
    return name === "long" || name === "float" || name === "double" ? spelled(numberSpellers[name], value) : value;
  }
  if (isString(type)) return orNull(convert(context, value, type, type, declared));
  const { program } = context;
  const toString = program.knownMethod("java.lang.Object", "toString");
  const [receiver = toString.owner] = classesOf(declared);
  return withSaved(context, [value], ([saved]) => {
    const described = callVirtual(context, toString, receiver, [saved]);
    return conditional(compare("!=", saved, NULL), orNull(described), text("null"));
  });
}

export function lowerText(context: Context, node: typed.Expression): Expression {
  return textOf(context, lower(context, node), node.type, declaredType(node));
}

export function lowerConcat(context: Context, operands: readonly typed.Expression[]): Expression {
  return concatenate(operands.map((operand) => lowerText(context, operand)));
}

function mayHoldHalfAPair(piece: Expression): boolean {
  if (piece.kind === "constant") return loneSurrogate.test(String(piece.value));
  if (piece.kind === "conditional") return mayHoldHalfAPair(piece.whenTrue) || mayHoldHalfAPair(piece.whenFalse);
  if (piece.kind === "native" && piece.operands.every(({ type }) => type in numberSpellers))
    return piece.operands.length === 0;
  return piece.type === "reference";
}

/** Whether a piece may be the empty string. The piece must be a number, a constant or a conditional of those. */
function mayBeEmpty(piece: Expression): boolean {
  if (piece.kind === "conditional") return mayBeEmpty(piece.whenTrue) || mayBeEmpty(piece.whenFalse);
  return piece.kind === "constant" && piece.value === "";
}

/** Joins the results of `textOf`. Where two halves of a surrogate pair meet, they must become one UTF-8 character. */
export function concatenate(given: readonly Expression[]): Expression {
  const operands: Expression[] = [];
  for (const piece of given) {
    const last = operands.at(-1);
    if (piece.kind === "constant" && last?.kind === "constant") {
      operands[operands.length - 1] = text(`${last.value}${piece.value}`);
    } else if (piece.kind !== "constant" || piece.value !== "") {
      operands.push(piece);
    }
  }
  if (operands.length === 0) return text("");
  if (operands.length === 1 && operands[0].type === "reference") return operands[0];
  const joined: Expression = { kind: "concat", type: "reference", operands };
  return mayJoinHalves(operands) ? spelled("mend", joined) : joined;
}

/** Whether two halves of a surrogate pair may meet where these pieces do. */
export function mayJoinHalves(pieces: readonly Expression[]): boolean {
  const solid = pieces.filter((piece) => mayHoldHalfAPair(piece) || !mayBeEmpty(piece));
  return solid.some((piece, index) => index > 0 && mayHoldHalfAPair(piece) && mayHoldHalfAPair(solid[index - 1]));
}

export function lowerPrint(context: Context, values: readonly typed.Expression[]): Expression {
  const { program } = context;
  const line = concatenate(values.flatMap((value, index) => [text(index > 0 ? "\t" : ""), lowerText(context, value)]));
  const out = program.table.known("java.lang.System").fields.filter(({ name }) => name === "out")[0];
  const println = program.knownMethod("java.io.PrintStream", "println", "String");
  return withSaved(context, [line], ([saved]) => {
    const stream: Expression = { kind: "static", type: "reference", field: program.fieldOf(out), triggers: false };
    return callVirtual(context, println, println.owner, [stream, saved]);
  });
}
