// What the agent says of the program's values and frames. runtime/lua/development/debugger-*.lua is the other end.
import { type Constant, constantText } from "../../check/constants.js";
import type { ValueType } from "../../ir/nodes.js";
import type { PrimitiveName } from "../../syntax/ast.js";

/** A Lua value. Lua does not know its Java type, so a number may be a `char` or a `long`. */
export type Mirror = { readonly kind: "nil" | "boolean" | "number" | "string"; readonly text: string } | JavaObject;

export interface JavaObject {
  readonly kind: "object";
  /** The same for the same object, until the program goes on. */
  readonly handle: number;
  /** The binary name. A value of the host has none. */
  readonly class?: string;
  readonly shape?: "array" | "collection" | "map" | "table";
  readonly size?: string;
  /** The name of an enum constant, the message of an exception, or what a library object says of itself. */
  readonly text?: string;
}

export interface Frame {
  readonly handle: number;
  /** As a stack trace names it. */
  readonly method: string;
  /** The `source` of its chunk. */
  readonly source: string;
  readonly luaLine: number;
  /** Whether the frames above it belong to a coroutine that it has resumed. */
  readonly isResumer: boolean;
}

export interface Primitive {
  readonly kind: "primitive";
  readonly type: PrimitiveName;
  readonly value: Constant;
}

export type Value =
  { readonly kind: "null" } | { readonly kind: "string"; readonly value: string } | Primitive | JavaObject;

/** `host` is for a value in a Lua table, which need not follow the rules of Java's references. */
export type Declared = ValueType | "host";

export const NULL: Value = { kind: "null" };

const boxes: ReadonlyMap<string | undefined, PrimitiveName> = new Map([
  ["java.lang.Boolean", "boolean"],
  ["java.lang.Byte", "byte"],
  ["java.lang.Short", "short"],
  ["java.lang.Character", "char"],
  ["java.lang.Long", "long"],
  ["java.lang.Float", "float"],
  ["java.lang.Double", "double"],
]);

const descriptors: Readonly<Record<string, PrimitiveName>> = {
  Z: "boolean",
  B: "byte",
  S: "short",
  C: "char",
  I: "int",
  J: "long",
  F: "float",
  D: "double",
};

export function primitive(type: PrimitiveName, value: Constant): Primitive {
  return { kind: "primitive", type, value };
}

/** A box becomes the primitive that it holds. A missing value is the default of its type. */
export function valueOf(mirror: Mirror | undefined, type: Declared): Value {
  if (mirror?.kind === "object") {
    const boxed = boxes.get(mirror.class);
    if (!boxed || mirror.text === undefined) return mirror;
    return boxed === "char" ? primitive(boxed, mirror.text.charCodeAt(0)) : parsePrimitive(boxed, mirror.text);
  }
  const text = mirror?.kind === "nil" ? undefined : mirror?.text;
  if (type !== "reference" && type !== "host" && type !== "void") return parsePrimitive(type, text ?? "0");
  if (text === undefined) return NULL;
  if (mirror?.kind === "string") return { kind: "string", value: text };
  if (mirror?.kind === "number") return parsePrimitive(Number(text) === (Number(text) | 0) ? "int" : "double", text);
  // An array holds null as false.
  return type === "host" || text === "true" ? parsePrimitive("boolean", text) : NULL;
}

function parsePrimitive(type: PrimitiveName, text: string): Primitive {
  if (type === "boolean") return primitive(type, text === "true");
  if (type === "long") return primitive(type, BigInt(text));
  return primitive(type, type === "float" ? Math.fround(Number(text)) : Number(text));
}

export function itemTypeOf({ class: name = "", shape }: JavaObject): Declared {
  if (shape === "table") return "host";
  return (shape === "array" ? descriptors[name.slice(1)] : undefined) ?? "reference";
}

/** The type of a value, without its package. */
export function typeNameOf(value: Value): string {
  if (value.kind === "primitive") return value.type;
  if (value.kind !== "object") return value.kind === "string" ? "String" : "null";
  return value.class === undefined ? "Lua value" : shortName(value.class);
}

function shortName(binaryName: string): string {
  if (binaryName.startsWith("[")) {
    const element = binaryName.slice(1);
    return `${descriptors[element] ?? shortName(element.replace(/^L(.*);$/, "$1"))}[]`;
  }
  if (binaryName.includes("$$Lambda")) return "lambda";
  return binaryName.replace(/^.*\./, "").replace(/^.*\$\d*(?=\D)/, "");
}

/** As a literal in Java's source. */
export function literalOf(value: Exclude<Value, JavaObject>): string {
  if (value.kind !== "primitive") return value.kind === "null" ? "null" : JSON.stringify(value.value);
  const text = constantText(value.value, value.type);
  return value.type === "char"
    ? `'${text === '"' ? text : JSON.stringify(text).slice(1, -1).replace("'", "\\'")}'`
    : text;
}
