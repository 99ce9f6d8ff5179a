import type * as typed from "../../check/typed.js";
import { primitiveOf } from "../../check/types/conversions.js";
import type { Type } from "../../check/types/type.js";
import { call, conditional, evaluate, int, logical, sequence, text } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import { isEnumClass } from "../captures.js";
import type { Context } from "../context.js";
import { arrayType } from "./arrays.js";
import { convert, convertPrimitive, declaredType, isObjectVarargs, withSaved } from "./conversions.js";
import { lower } from "./expression.js";
import { concatenate, textOf } from "./strings.js";

// `String.format` with a constant format of the everyday directives is a concatenation. That is several times as fast,
// and leaves the formatter out of the program.

interface Directive {
  /** The fixed text before it. */
  readonly before: string;
  readonly hasPlus: boolean;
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
  if (pattern?.kind !== "constant" || typeof pattern.value !== "string") return undefined;
  if (!isObjectVarargs(context, array)) return undefined;
  const format = parseFormat(pattern.value);
  if (format?.directives.length !== array.elements.length) return undefined;
  const types = array.elements.map(declaredType);
  if (!format.directives.every((directive, index) => suits(directive, types[index]))) return undefined;

  const values = array.elements.map((one) => lower(context, one));
  return withSaved(context, values, (saved) => {
    const checks = format.directives.some(({ conversion }) => conversion === "d")
      ? [evaluate(helper(context, "checkDigits"), context.origin)]
      : [];
    const pieces = format.directives.flatMap((directive, index) => [
      text(directive.before),
      spell(context, directive, saved[index], types[index]),
    ]);
    const plain = sequence(checks, concatenate([...pieces, text(format.rest)]));
    const tests = format.directives.flatMap(({ conversion }, index) =>
      conversion === "s" && !isNeverFormattable(types[index])
        ? [isFormattable(context, saved[index], types[index])]
        : [],
    );
    if (tests.length === 0) return plain;
    // The optimiser drops this way in a program that has no `Formattable`.
    const operands = saved.map((value, index) => convert(context, value, types[index], array.type.element));
    const boxes: Expression = { kind: "arrayLiteral", type: "reference", of: arrayType(context, array.type), operands };
    const formatter = context.program.knownFunction("moonbean.internal.Format", "format", "String, Object[]");
    return conditional(logical("||", tests), call(formatter, [lower(context, pattern), boxes]), plain);
  });
}

function isFormattable({ program }: Context, operand: Expression, type: Type): Expression {
  const [of, from] = [program.known("java.util.Formattable"), program.runtimeType(type)];
  return { kind: "isInstance", type: "boolean", operand, of, from };
}

function parseFormat(pattern: string): Format | undefined {
  const directives: Directive[] = [];
  let before = "";
  for (const [piece, plus, flag, width, precision, conversion] of pattern.matchAll(
    /[^%]+|%[%n]|%(\+?)([-0]?)([1-9]\d?)?(?:\.(\d\d?))?([a-zX])|%/g,
  )) {
    if (piece === "%") return undefined;
    if (conversion)
      directives.push({
        before,
        hasPlus: plus === "+",
        flag,
        width: countOf(width),
        precision: countOf(precision),
        conversion,
      });
    before = conversion ? "" : before + (piece === "%%" ? "%" : piece === "%n" ? "\n" : piece);
  }
  return { directives, rest: before };
}

function countOf(digits: string | undefined): number | undefined {
  return digits === undefined ? undefined : Number(digits);
}

function suits({ hasPlus, flag, width, precision, conversion }: Directive, type: Type): boolean {
  if ((flag && width === undefined) || (precision !== undefined && conversion !== "f")) return false;
  const primitive = type.kind === "primitive" ? type.name : undefined;
  // A box may be null, which gets neither a sign nor zeros.
  const isPlain = !hasPlus && flag !== "0";
  switch (conversion) {
    case "s":
      return isPlain;
    case "d":
      return primitive ? integral.includes(primitive) : isPlain;
    case "f":
      return primitive ? primitive === "double" || primitive === "float" : isPlain;
    case "x":
    case "X":
      return primitive === "int" && !hasPlus;
    case "c":
      return primitive === "char" && isPlain;
    default:
      return conversion === "b" && primitive === "boolean" && isPlain;
  }
}

function isNeverFormattable(type: Type): boolean {
  if (type.kind !== "class") return type.kind === "primitive" || type.kind === "array" || type.kind === "null";
  const { symbol } = type;
  const isClosed = symbol.isFinal || isEnumClass(symbol);
  return isClosed && ![...symbol.ancestors].some(({ qualifiedName }) => qualifiedName === "java.util.Formattable");
}

function spell(context: Context, directive: Directive, value: Expression, type: Type): Expression {
  const { hasPlus, flag, width } = directive;
  const bare = unpadded(context, directive, value, type);
  const whole = hasPlus ? helper(context, "signed", concatenate([bare])) : bare;
  if (width === undefined) return whole;
  const padding = flag === "0" ? "zeroFilled" : flag === "-" ? "alignedLeft" : "alignedRight";
  return helper(context, padding, concatenate([whole]), int(width));
}

function unpadded(context: Context, { conversion, precision }: Directive, value: Expression, type: Type): Expression {
  const { program } = context;
  const isPrimitive = type.kind === "primitive";
  if (conversion === "f") {
    const places = int(precision ?? DEFAULT_PRECISION);
    return isPrimitive
      ? helper(context, "fixed", convertPrimitive(value, "double"), places)
      : helper(context, "fixedObject", value, places);
  }
  if (conversion === "d" && !isPrimitive && !integral.includes(primitiveOf(type)?.name ?? ""))
    return helper(context, "integral", value);
  if (conversion === "X") return helper(context, "upperHex", value);
  if (conversion === "x") return call(program.knownFunction("java.lang.Integer", "toHexString"), [value]);
  return textOf(context, value, type);
}

function helper({ program }: Context, name: string, ...operands: Expression[]): Expression {
  return call(program.knownFunction("moonbean.internal.format.PlainFormat", name), operands);
}
