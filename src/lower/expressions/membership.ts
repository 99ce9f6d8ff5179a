import type * as typed from "../../check/typed.js";
import type { Type } from "../../check/types/type.js";
import { isString } from "../../check/types/type.js";
import { compare, logical } from "../../ir/build.js";
import type { Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { declaredType, requireNonNull, withSaved } from "./conversions.js";
import { lower } from "./expression.js";

/** The methods that make a collection of their arguments: whether it may hold null, and may be asked about null. */
const factories = new Map([
  ["java.util.List.of", { holdsNull: false, answersNull: false }],
  ["java.util.Set.of", { holdsNull: false, answersNull: false }],
  ["java.util.EnumSet.of", { holdsNull: false, answersNull: true }],
  ["java.util.Arrays.asList", { holdsNull: true, answersNull: true }],
]);

/**
 * `Set.of(WALL, DOOR).contains(tile)` becomes `tile == WALL || tile == DOOR`, and makes no collection. The elements must
 * be different constants of the type that is looked for. Undefined for any other call.
 */
export function lowerMembership(context: Context, node: typed.Call): Expression | undefined {
  const { method, receiver } = node;
  if (method.name !== "contains" || receiver?.kind !== "call" || receiver.receiver) return undefined;
  const factory = factories.get(`${receiver.method.owner.qualifiedName}.${receiver.method.name}`);
  if (!factory) return undefined;
  const [sought] = node.arguments;
  const elements = elementsOf(receiver);
  const keys = new Set(elements.map((element) => keyOf(element, declaredType(sought))));
  if (keys.size === 0 || keys.size < elements.length || keys.has(undefined)) return undefined;

  const lowerChecked = (operand: typed.Expression, allowsNull: boolean): Expression =>
    allowsNull ? lower(context, operand) : requireNonNull(context, lower(context, operand));
  // An enum constant is null until its class has made it.
  const constants = elements.map((element) => lowerChecked(element, factory.holdsNull));
  return withSaved(context, [...constants, lowerChecked(sought, factory.answersNull)], (saved) => {
    const tests = saved.slice(0, -1).map((constant) => compare("==", saved[elements.length], constant));
    return logical("||", tests);
  });
}

function elementsOf({ method, arguments: given }: typed.Call): readonly typed.Expression[] {
  const last = given.at(-1);
  return method.isVarargs && last?.kind === "arrayLiteral" ? [...given.slice(0, -1), ...last.elements] : given;
}

/** The value or the field that identifies a constant of the type. Undefined unless `==` can stand for `equals` on it. */
function keyOf(node: typed.Expression, type: Type): unknown {
  if (type.kind === "primitive") {
    const isSame = node.type.kind === "primitive" && node.type.name === type.name;
    return node.kind === "constant" && isSame && (type.name === "int" || type.name === "char") ? node.value : undefined;
  }
  if (isString(type)) return node.kind === "constant" && typeof node.value === "string" ? node.value : undefined;
  if (type.kind !== "class" || node.kind !== "field") return undefined;
  return type.symbol.enumConstants.find((constant) => constant === node.field);
}
