import type {
  BinaryOperator,
  Block,
  Call,
  Expression,
  Index,
  Local,
  Statement,
  UnaryOperator,
  Variable,
} from "./ast.js";
import { asTarget } from "./walk.js";

export const nil: Expression = { kind: "nil" };
export const blank: Statement = { kind: "blank" };

export function boolean(value: boolean): Expression {
  return { kind: "boolean", value };
}

export function number(text: number | bigint | string): Expression {
  return { kind: "number", text: String(text) };
}

const ascii = /^[\0-\x7f]*$/;

/** In UTF-8, with three bytes for a lone surrogate. */
export function string(text: string): Expression {
  return { kind: "string", bytes: bytesOf(text) };
}

/** A text in UTF-8, with one character for each byte. */
export function bytesOf(text: string): string {
  return ascii.test(text) ? text : Array.from(text, encodeCharacter).join("");
}

function encodeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x80) return character;
  const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const bytes = [((0xff80 >> following) & 0xff) | (code >> (6 * following))];
  for (let rest = following - 1; rest >= 0; rest--) bytes.push(0x80 | ((code >> (6 * rest)) & 0x3f));
  return String.fromCharCode(...bytes);
}

export function local(variable: Variable): Local {
  return { kind: "local", variable };
}

export function global(name: string): Expression {
  return { kind: "global", name };
}

export function index(table: Expression, key: Expression | string): Index {
  return { kind: "index", table, key: typeof key === "string" ? string(key) : key };
}

export function call(callee: Expression, ...values: Expression[]): Call {
  return { kind: "call", callee, arguments: values };
}

export function list(values: readonly Expression[]): Expression {
  return { kind: "table", entries: values.map((value) => ({ value })) };
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: "unary", operator, operand };
}

export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

/** `value` must never be false or nil. */
export function choice(condition: Expression, value: Expression, otherwise: Expression): Expression {
  return binary("or", binary("and", condition, value), otherwise);
}

export function declare(variable: Variable, ...values: Expression[]): Statement {
  return { kind: "declare", variables: [variable], values, origin: undefined };
}

export function assign(target: Expression, value: Expression): Statement {
  return { kind: "assign", targets: [asTarget(target)], values: [value], origin: undefined };
}

export function run(callee: Expression, ...values: Expression[]): Statement {
  return { kind: "callStatement", call: call(callee, ...values), origin: undefined };
}

export function returning(...values: Expression[]): Statement {
  return { kind: "return", values, origin: undefined };
}

export function when(condition: Expression, body: Block): Statement {
  return { kind: "if", arms: [{ condition, body, origin: undefined }], otherwise: undefined, origin: undefined };
}

export function closure(body: Block): Expression {
  return { kind: "function", parameters: [], body };
}
