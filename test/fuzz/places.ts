import { expression } from "./expressions.js";
import type { Scope, Type, Variable } from "./scope.js";

export const nodeFields: Record<string, Type> = {
  a: "int",
  b: "int",
  wide: "long",
  real: "double",
  flag: "boolean",
  small: "byte",
  name: "String",
  any: "Object",
  next: "Node",
  data: "int[]",
  vec: "Vec",
  op: "Op",
};

/** A variable of a type, with the most recently declared ones preferred so that code works on the same few values. */
export function variable(scope: Scope, type: Type, accepts = (_: Variable) => true): string | undefined {
  const { dice } = scope;
  const all = scope.variables.filter((one) => one.type === type && accepts(one));
  return all.length === 0 ? undefined : dice.pick(dice.chance(65) ? all.slice(-3) : all).name;
}

/** An index that is nearly always below `length`, which is a power of two. */
export function index(scope: Scope, length: number, depth: number): string {
  const { dice } = scope;
  if (dice.dares()) return expression(scope, "int", depth);
  return dice.chance(45) ? `${dice.below(length)}` : `${expression(scope, "int", depth)} & ${length - 1}`;
}

/** Something that can be assigned. There is a static field of every type, so there always is one. */
export function place(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const inner = dice.chance(75) ? 0 : depth - 1;
  const fields = Object.keys(nodeFields).filter((name) => nodeFields[name] === type);
  const nested = depth < 0 ? 0 : 1;
  return dice.choose({
    variable: [8, () => variable(scope, type, ({ kind }) => kind === "local" || kind === "field")!],
    field: [fields.length > 0 ? 3 * nested : 0, () => `${expression(scope, "Node", inner)}.${dice.pick(fields)}`],
    part: [type === "int" ? 2 * nested : 0, () => `${expression(scope, "Vec", inner)}.${dice.pick(["x", "y"])}`],
    element: [type === "int" ? 3 * nested : 0, () => `${expression(scope, "int[]", inner)}[${index(scope, 4, inner)}]`],
    slot: [type === "Node" ? nested : 0, () => `${expression(scope, "Node[]", inner)}[${index(scope, 2, inner)}]`],
    cell: [type === "long" ? nested : 0, () => `State.grid[${index(scope, 2, inner)}][${index(scope, 2, inner)}]`],
  });
}

/** An assignment, increment or decrement, without parentheses. */
export function assignment(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const target = place(scope, type, depth);
  const isIntegral = ["int", "long", "byte", "short", "char"].includes(type);
  const isNumeric = isIntegral || ["double", "float", "Integer"].includes(type);
  const value = (of: Type) => expression(scope, of, depth - 1);
  const operand = () =>
    value(type === "Integer" || dice.chance(50) ? "int" : dice.pick<Type>([type, type, "long", "double"]));
  return dice.choose({
    assign: [5, () => `${target} = ${value(type)}`],
    step: [isNumeric ? 3 : 0, () => dice.pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`])],
    compound: [isNumeric ? 4 : 0, () => `${target} ${dice.pick(["+", "+", "-", "*"])}= ${operand()}`],
    divideInto: [isNumeric ? 1 : 0, () => `${target} ${dice.pick(["/", "%"])}= ${divisor(scope, "int", depth - 1)}`],
    maskInto: [isIntegral ? 2 : 0, () => `${target} ${dice.pick(["&", "|", "^", "<<", ">>", ">>>"])}= ${value("int")}`],
    combine: [type === "boolean" ? 3 : 0, () => `${target} ${dice.pick(["&", "|", "^"])}= ${value(type)}`],
    append: [type === "String" ? 5 : 0, () => `${target} += ${value(dice.pick<Type>(["int", "char", "boolean"]))}`],
  });
}

export function divisor(scope: Scope, type: "int" | "long", depth: number): string {
  const { dice } = scope;
  if (dice.dares()) return expression(scope, type, depth);
  if (dice.chance(55)) return dice.pick(["1", "2", "3", "4", "7", "10", "(-1)", "(-2)", "(-5)", "Integer.MIN_VALUE"]);
  return dice.chance(50) ? `(${expression(scope, type, depth)} | 1)` : `((${expression(scope, type, depth)} & 7) + 1)`;
}
