import type * as typed from "../../check/typed.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { Type } from "../../check/types/type.js";
import { isEnumClass } from "../captures.js";
import type { Context } from "../context.js";
import { call, evaluate, int, text } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { convertPrimitive, declaredType, withSaved } from "./conversions.js";
import { lower } from "./expression.js";
import { concatenate, textOf } from "./strings.js";

// `String.format` with a constant format of the everyday directives is a concatenation. That is several times as fast,
// and leaves the formatter out of the program.

interface Directive {
  /** The fixed text before it. */
  readonly before: string;
  readonly flag: string;
  readonly width: number | undefined;
  readonly precision: number | undefined;
  readonly conversion: string;
}

interface Format {
  readonly directives: readonly Directive[];
  readonly rest: string;
}

const DEFAULT_PRECISION = 6;
const integral = ["byte", "short", "int", "long"];

/** Undefined for any call that the formatter has to carry out, or to refuse. */
export function lowerPlainFormat(context: Context, node: typed.Call): Expression | undefined {
  const { method, receiver } = node;
  const isStatic = method.name === "format" && node.arguments.length === 2 && !receiver;
  if ((!isStatic && method.name !== "formatted") || method.owner.qualifiedName !== "java.lang.String") return undefined;
  const [pattern, array] = isStatic ? node.arguments : [receiver, node.arguments[0]];
  if (pattern?.kind !== "constant" || typeof pattern.value !== "string" || array.kind !== "arrayLiteral")
    return undefined;
  // An array of another class may have converted its elements.
  const { element } = array.type;
  if (element.kind !== "class" || element.symbol !== context.program.table.object.symbol) return undefined;
  const format = parseFormat(pattern.value);
  if (format?.directives.length !== array.elements.length) return undefined;
  const types = array.elements.map(declaredType);
  if (!format.directives.every((directive, index) => suits(context, directive, types[index]))) return undefined;

  const values = array.elements.map((one) => lower(context, one));
  return withSaved(context, values, (saved, body) => {
    if (format.directives.some(({ conversion }) => conversion === "d"))
      body.push(evaluate(helper(context, "checkDigits"), context.origin));
    const pieces = format.directives.flatMap((directive, index) => [
      text(directive.before),
      spell(context, directive, saved[index], types[index]),
    ]);
    return concatenate([...pieces, text(format.rest)]);
  });
}

function parseFormat(pattern: string): Format | undefined {
  const directives: Directive[] = [];
  let before = "";
  for (const [piece, flag, width, precision, conversion] of pattern.matchAll(
    /[^%]+|%[%n]|%([-0]?)([1-9]\d?)?(?:\.(\d\d?))?([a-z])|%/g,
  )) {
    if (piece === "%") return undefined;
    if (conversion) directives.push({ before, flag, width: countOf(width), precision: countOf(precision), conversion });
    before = conversion ? "" : before + (piece === "%%" ? "%" : piece === "%n" ? "\n" : piece);
  }
  return { directives, rest: before };
}

function countOf(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

function suits(context: Context, { flag, width, precision, conversion }: Directive, type: Type): boolean {
  if ((flag && width === undefined) || (precision !== undefined && conversion !== "f")) return false;
  const primitive = type.kind === "primitive" ? type.name : "";
  // A box may be null, and neither that nor an infinity is filled with zeros.
  if (flag === "0")
    return conversion === "d" ? integral.includes(primitive) : conversion === "x" && primitive === "int";
  switch (conversion) {
    case "s":
      return primitive !== "" || isNeverFormattable(type);
    case "d":
      return (primitive !== "" || type.kind === "class") && integral.includes(primitiveOf(type)?.name ?? "");
    case "f":
      return primitive === "double" || primitive === "float";
    case "x":
      return primitive === "int";
    case "c":
      return primitive === "char";
    default:
      return conversion === "b" && primitive === "boolean";
  }
}

function isNeverFormattable(type: Type): boolean {
  if (type.kind !== "class") return false;
  const { symbol } = type;
  const isClosed = symbol.isFinal || isEnumClass(symbol);
  return isClosed && ![...symbol.ancestors].some(({ qualifiedName }) => qualifiedName === "java.util.Formattable");
}

function spell(context: Context, directive: Directive, value: Expression, type: Type): Expression {
  const { flag, width } = directive;
  const whole = unpadded(context, directive, value, type);
  if (width === undefined) return whole;
  const padding = flag === "0" ? "zeroFilled" : flag === "-" ? "alignedLeft" : "alignedRight";
  return helper(context, padding, concatenate([whole]), int(width));
}

function unpadded(context: Context, { conversion, precision }: Directive, value: Expression, type: Type): Expression {
  const { program } = context;
  if (conversion === "f")
    return helper(context, "fixed", convertPrimitive(value, "double"), int(precision ?? DEFAULT_PRECISION));
  if (conversion === "x") return call(program.knownFunction("java.lang.Integer", "toHexString"), [value]);
  return textOf(context, value, type);
}

function helper({ program }: Context, name: string, ...operands: Expression[]): Expression {
  return call(program.knownFunction("moonbean.internal.format.PlainFormat", name), operands);
}
