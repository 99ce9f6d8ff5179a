import type { ClassSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { isStatic } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import { boxOf, primitiveOf } from "../../check/types/conversions.js";
import { classesOf, erasure } from "../../check/types/substitution.js";
import type { PrimitiveType, Type } from "../../check/types/type.js";
import { showType } from "../../check/types/type.js";
import { core, text } from "../../ir/build.js";
import { isNonNull, READS } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import { binaryName } from "../binary-names.js";
import type { Context } from "../context.js";

// In a development build, a `NullPointerException` says what was null, in the JVM's words (JEP 358).

/** What the code is about to do with a value, as it follows "Cannot". */
export type Action = () => string;

/**
 * Gives `value or blameNull(message)`, which only notes the message. The exception is raised where it always is, after
 * the other operands have been evaluated.
 */
export function blamed(context: Context, value: Expression, source: typed.Expression, action: Action): Expression {
  if (!context.program.isDevelopment || context.isLibrary || isNonNull(value)) return value;
  const operands = [value, core("blameNull", "reference", READS, text(`Cannot ${action()}${reason(source)}`))];
  return { kind: "native", type: "reference", native: { kind: "operator", name: "or" }, operands, effects: READS };
}

export function invoking(method: MethodSymbol, receiver: typed.Expression): Action {
  return () => `invoke "${nameOfMethod(method, receiver)}"`;
}

/** Unboxing to `wanted` calls a method of the value's own box, if its type is one. */
export function unboxing({ program }: Context, from: Type, wanted: PrimitiveType): Action {
  const type = primitiveOf(from) ?? wanted;
  return () => `invoke "${boxOf(program.table, type).symbol.qualifiedName}.${type.name}Value()"`;
}

export function accessing(node: typed.Field | typed.Element, isStore: boolean): Action {
  if (node.kind === "field") return () => `${isStore ? "assign" : "read"} field "${node.field.name}"`;
  const name = node.type.kind === "primitive" ? node.type.name : "object";
  return () => `${isStore ? "store to" : "load from"} ${/^(byte|boolean)$/.test(name) ? "byte/boolean" : name} array`;
}

function reason(node: typed.Expression): string {
  if (node.kind === "cast") return reason(node.operand);
  const path = pathOf(node);
  return path ? ` because ${node.kind === "call" ? "the return value of " : ""}"${path}" is null` : "";
}

function pathOf(node: typed.Expression): string | undefined {
  switch (node.kind) {
    case "local":
      return node.variable.name;
    case "this":
    case "null":
      return node.kind;
    case "constant":
      return String(node.value);
    case "cast":
      return pathOf(node.operand);
    case "call":
      return nameOfMethod(node.method, node.receiver);
    case "element":
      return `${pathOf(node.array) ?? "..."}[${pathOf(node.index) ?? "..."}]`;
    case "field": {
      const { field, receiver } = node;
      const holder = isStatic(field) || !receiver ? nameOfClass(field.owner) : pathOf(receiver);
      return holder ? `${holder}.${field.name}` : field.name;
    }
    default:
      return undefined;
  }
}

/** A method is named by the type that it is called on, unless it is one of `Object`'s. */
function nameOfMethod({ owner, name, parameterTypes }: MethodSymbol, receiver: typed.Expression | undefined): string {
  const site = receiver && owner.qualifiedName !== "java.lang.Object" ? classesOf(receiver.type) : [];
  const qualifier = site.find((symbol) => symbol.isSubclassOf(owner)) ?? owner;
  return `${nameOfClass(qualifier)}.${name}(${parameterTypes.map(nameOfType).join(", ")})`;
}

function nameOfType(given: Type): string {
  const type = erasure(given);
  if (type.kind === "array") return `${nameOfType(type.element)}[]`;
  return type.kind === "class" ? nameOfClass(type.symbol) : showType(type);
}

function nameOfClass(symbol: ClassSymbol): string {
  return binaryName(symbol).replace(/^java\.lang\.(?=String|Object)/, "");
}
