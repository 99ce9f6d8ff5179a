// The idioms of the `equals` and `hashCode` that people write, or have their editor write. They run in each lookup.
import { isHostClass } from "../../check/interop/annotations.js";
import type * as typed from "../../check/typed.js";
import { boxOf } from "../../check/types/conversions.js";
import type { Type } from "../../check/types/type.js";
import { arithmetic, call, compare, int } from "../../ir/build.js";
import { PURE } from "../../ir/effects.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { classTable } from "../interop/host-nodes.js";
import { convert, declaredType, isObjectVarargs, lowerAs, requireNonNull, withSaved } from "./conversions.js";
import { lower } from "./expression.js";

/** The hash of a value, without the box that a primitive would need. */
export function hashOf({ program }: Context, type: Type, value: Expression): Expression {
  if (type.kind !== "primitive") return call(program.knownFunction("java.util.Objects", "hashCode"), [value]);
  const box = boxOf(program.table, type).symbol.qualifiedName;
  return call(program.knownFunction(box, "hashCode", type.name), [value]);
}

export function combineHashes(first: Expression, rest: readonly Expression[]): Expression {
  return rest.reduce((sum, hash) => arithmetic("+", arithmetic("*", sum, int(31)), hash), first);
}

/** `Objects.hash(x, y)` becomes `(31 + x) * 31 + y`. Undefined for any other call. */
export function lowerObjectsHash(
  context: Context,
  { method, receiver, arguments: given }: typed.Call,
): Expression | undefined {
  if (method.name !== "hash" || method.owner.qualifiedName !== "java.util.Objects" || receiver) return undefined;
  const [array] = given;
  if (!isObjectVarargs(context, array)) return undefined;
  const { object } = context.program.table;
  const types = array.elements.map(declaredType);
  const values = array.elements.map((element, index) => {
    const value = lower(context, element);
    return types[index].kind === "primitive" ? value : convert(context, value, types[index], object);
  });
  return withSaved(context, values, (saved) =>
    combineHashes(
      int(1),
      saved.map((value, index) => hashOf(context, types[index], value)),
    ),
  );
}

/**
 * `getClass() != other.getClass()` compares metatables, and makes no `Class` objects. That is right if one of the two
 * is sure to have its class as its metatable. Undefined for any other comparison.
 */
export function lowerClassComparison(
  context: Context,
  { operator, left, right }: typed.Comparison,
): Expression | undefined {
  // A development build keeps the call, which is what a `NullPointerException` names.
  if (context.program.isDevelopment) return undefined;
  const [first, second] = [left, right].map(subjectOf);
  const isOrdinary = (subject: Subject): boolean =>
    isOrdinaryClass(context, "of" in subject ? subject.of : subject.object.type);
  if (!first || !second || !(isOrdinary(first) || isOrdinary(second))) return undefined;
  if ([first, second].some((subject) => "of" in subject && !isOrdinary(subject))) return undefined;
  return compare(operator, metatableOf(context, first), metatableOf(context, second));
}

/** The type of a class literal, or the object whose `getClass` is called. */
type Subject = { readonly of: Type } | { readonly object: typed.Expression };

function subjectOf(node: typed.Expression): Subject | undefined {
  if (node.kind === "classLiteral") return { of: node.of };
  const isGetClass = node.kind === "call" && node.method.name === "getClass" && node.arguments.length === 0;
  return isGetClass && node.receiver && !node.isSuper ? { object: node.receiver } : undefined;
}

/** Whether every instance is a table of ours. Strings, `Integer`s and the host's values are not. */
function isOrdinaryClass({ program }: Context, type: Type): boolean {
  if (type.kind !== "class" || type.symbol.isInterface || isHostClass(type.symbol)) return false;
  return ["java.lang.String", "java.lang.Integer", "moonbean.internal.HostValue"].every(
    (name) => !program.table.known(name).isSubclassOf(type.symbol),
  );
}

function metatableOf(context: Context, subject: Subject): Expression {
  if ("of" in subject) return classTable(context.program.runtimeType(subject.of));
  const operands = [requireNonNull(context, lowerAs(context, subject.object, subject.object.type))];
  return {
    kind: "native",
    type: "reference",
    native: { kind: "global", path: ["getmetatable"] },
    operands,
    effects: PURE,
  };
}
