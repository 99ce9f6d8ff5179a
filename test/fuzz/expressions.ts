import { literal } from "./literals.js";
import { assignment, divisor, place, variable } from "./places.js";
import { braces, type Callable, canAfford, type Choices, declaring, type Scope, spend, type Type } from "./scope.js";
import { body } from "./statements.js";
import { switchExpression } from "./switches.js";

const LAMBDA_COST = 40;
const numericTypes: Type[] = ["int", "int", "long", "long", "double", "float", "byte", "short", "char"];

/** An expression that can stand as an operand or a receiver without more parentheses. */
export function expression(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  if (depth <= 0) return leaf(scope, type, depth);
  const of = (other: Type) => expression(scope, other, depth - 1 - dice.below(2));
  const callables = affordable(scope).filter(({ result }) => result === type);
  return dice.choose({
    leaf: [4, () => leaf(scope, type, depth)],
    load: [5, () => place(scope, type, depth)],
    call: [callables.length > 0 ? 7 : 0, () => call(scope, dice.pick(callables), depth)],
    assignInside: [3, () => `(${assignment(scope, type, depth)})`],
    conditional: [2, () => `(${of("boolean")} ? ${of(type)} : ${of(type)})`],
    match: [1, () => matching(scope, (inner) => expression(inner, type, depth - 1), of(type))],
    switchExpression: [depth > 1 ? 1 : 0, () => switchExpression(scope, type, depth - 1)],
    ...operations(scope, type, depth, of),
  });
}

function leaf(scope: Scope, type: Type, depth: number): string {
  const { dice } = scope;
  const isReference = /^[A-Z]|\[/.test(type);
  if (isReference && dice.chance(40) && dice.dares()) return `((${type}) null)`;
  if (dice.chance(isReference ? 8 : 28)) return literal(dice, type);
  return depth === 0 && dice.chance(30) ? place(scope, type, 0) : variable(scope, type)!;
}

export function affordable(scope: Scope): Callable[] {
  return scope.callables.filter((one) => canAfford(scope, one.cost) && (scope.appliesLambdas || !one.appliesLambdas));
}

export function call(scope: Scope, callable: Callable, depth: number): string {
  spend(scope, callable.cost);
  const of = (type: Type) => expression(scope, type, depth - 1 - scope.dice.below(2));
  return `${callable.receiver ? `${of(callable.receiver)}.` : ""}${callable.name}(${callable.parameters.map(of).join(", ")})`;
}

/** A test with `instanceof`, and the scope in which it has matched. */
export function typeTest(scope: Scope): [test: string, matched: Scope] {
  const { dice } = scope;
  const name = dice.name("m");
  const [from, pattern, type] = dice.pick<[Type, string, Type]>([
    ["Node", `${dice.pick(["Sub", "Leaf", "Other"])} ${name}`, "Node"],
    ["Object", `Node ${name}`, "Node"],
    ["Object", `Integer ${name}`, "Integer"],
    ["Object", `String ${name}`, "String"],
    ["Object", `int[] ${name}`, "int[]"],
    ["Shape", `Dot(int ${name})`, "int"],
    ["Shape", `Pair(Dot(var ${name}), long _)`, "int"],
  ]);
  const test = `((${from}) ${expression(scope, from, dice.below(2))}) instanceof ${pattern}`;
  return [test, declaring(scope, { name, type, kind: "final" })];
}

function matching(scope: Scope, whenMatched: (inner: Scope) => string, otherwise: string): string {
  const [test, matched] = typeTest(scope);
  const guard = scope.dice.chance(40) ? ` && ${expression(matched, "boolean", 1)}` : "";
  return `(${test}${guard} ? ${whenMatched(matched)} : ${otherwise})`;
}

function operations(scope: Scope, type: Type, depth: number, of: (type: Type) => string): Choices<string> {
  const { dice } = scope;
  const { pick } = dice;
  const convert = () => `((${type}) ${of(pick(numericTypes))})`;
  const downcast = (from: Type) => `((${type}) (Object) ${of(dice.dares() ? from : type)})`;
  switch (type) {
    case "int":
    case "long":
      return {
        arithmetic: [
          12,
          () =>
            `(${of(type)} ${pick(["+", "+", "-", "*"])} ${of(dice.chance(85) ? type : pick<Type>(["int", "byte", "char", "Integer"]))})`,
        ],
        divide: [4, () => `(${of(type)} ${pick(["/", "%"])} ${divisor(scope, type, depth - 1)})`],
        bits: [3, () => `(${of(type)} ${pick(["&", "|", "^"])} ${of(type)})`],
        shift: [3, () => `(${of(type)} ${pick(["<<", ">>", ">>>"])} ${of("int")})`],
        unary: [2, () => `(${pick(["-", "~"])} ${of(type)})`],
        convert: [3, convert],
        math: [
          2,
          () => pick([() => `Math.abs(${of(type)})`, () => `Math.${pick(["min", "max"])}(${of(type)}, ${of(type)})`])(),
        ],
        floor: [
          1,
          () => `Math.${pick(["floorMod", "floorDiv"])}(${of(type)}, (${type}) ${divisor(scope, type, depth - 1)})`,
        ],
        ...(type === "int" ? intSources(scope, of) : {}),
      };
    case "double":
    case "float":
      return {
        arithmetic: [10, () => `(${of(type)} ${pick([..."+-*/%"])} ${of(pick<Type>([type, "int"]))})`],
        negate: [1, () => `(- ${of(type)})`],
        convert: [4, convert],
      };
    case "byte":
    case "short":
    case "char":
      return { convert: [10, convert] };
    case "boolean": {
      const compared = pick<Type>(["int", "int", "int", "int", "long", "double"]);
      return {
        compare: [22, () => `(${of(compared)} ${pick(["<", "<=", ">", ">=", "==", "!="])} ${of(compared)})`],
        logical: [8, () => `(${of(type)} ${pick(["&&", "&&", "||", "||", "&", "|", "^", "=="])} ${of(type)})`],
        not: [3, () => `(!${of(type)})`],
        isNull: [
          3,
          () => `(${of(pick<Type>(["Node", "Object", "int[]", "String", "Vec"]))} ${pick(["==", "!="])} null)`,
        ],
        same: [2, () => `((Node) ${of("Node")} == ${of("Node")})`],
        equal: [1, () => `${of("Shape")}.equals(${of("Shape")})`],
      };
    }
    case "String": {
      // Only one operand is a string, so that lengths cannot double in a loop.
      const part = () =>
        of(pick<Type>(["int", "int", "long", "char", "boolean", "double", "Integer", "Node", "Color"]));
      return {
        concatenate: [
          14,
          () => pick([() => `(${of(type)} + ${part()})`, () => `(${part()} + ${of(type)} + ${part()})`])(),
        ],
        downcast: [1, () => downcast("Object")],
      };
    }
    case "Integer":
      return { box: [8, () => `((Integer) ${of("int")})`], downcast: [2, () => downcast("Object")] };
    case "Object":
      return { upcast: [12, () => `((Object) ${of(dice.type())})`] };
    case "Node":
      return {
        downcast: [2, () => downcast("Object")],
        narrow: [dice.dares() ? 20 : 0, () => `((${pick(["Sub", "Leaf", "Other"])}) (Node) ${of(type)})`],
      };
    case "Vec":
      return {
        newVec: [12, () => `new Vec(${of("int")}, ${of("int")})`],
        plus: [8, () => `${of(type)}.plus(${of(type)})`],
        downcast: [1, () => downcast("Node")],
      };
    case "Shape":
      return {
        dot: [5, () => `((Shape) new Dot(${of("int")}))`],
        pair: [5, () => `new Pair(new Dot(${of("int")}), ${of("long")})`],
      };
    case "Color":
      return { colorAt: [5, () => `Color.values()[Math.floorMod(${of("int")}, 3)]`] };
    case "Op":
      return { lambda: [25, () => lambda(scope, depth)], reference: [4, () => `((Op) ${of("Vec")}::shift)`] };
    case "int[]":
      return {
        newArray: [4, () => `(new int[${dice.dares() ? `${of("int")} % 5` : `4 + (${of("int")} & 1)`}])`],
        initializer: [4, () => `(new int[] {${[0, 1, 2, 3].map(() => of("int")).join(", ")}})`],
        clone: [2, () => `${of(type)}.clone()`],
      };
    case "Node[]":
      return {
        nodes: [6, () => `(new Node[] {${of("Node")}, ${of("Node")}})`],
        covariant: [2, () => "((Node[]) new Sub[] {new Sub(), new Leaf()})"],
      };
  }
}

function intSources(scope: Scope, of: (type: Type) => string): Choices<string> {
  const { dice } = scope;
  const apply = (receiver: string) => {
    spend(scope, 2 * LAMBDA_COST);
    return `${receiver}.${dice.pick(["apply", "apply", "twice"])}(${of("int")})`;
  };
  const applies = scope.appliesLambdas && canAfford(scope, 2 * LAMBDA_COST) ? 1 : 0;
  return {
    logged: [3, () => `Log.pass(${of("int")})`],
    length: [2, () => `${of(dice.pick<Type>(["int[]", "Node[]"]))}.length`],
    measure: [1, () => `${of("String")}.${dice.pick(["length", "hashCode"])}()`],
    ordinal: [1, () => `${of("Color")}.${dice.pick(["ordinal", "weight"])}()`],
    unbox: [1, () => `((int) ${of(dice.dares() ? "Object" : "Integer")})`],
    getter: [2, () => `${of("Node")}.${dice.pick(["fixed()", "kind()", "new Inner().bump()"])}`],
    shifted: [1, () => `${of("Vec")}.shift(${of("int")})`],
    constant: [1, () => dice.pick(["Late.FIXED", "Late.CONSTANT", "Later.FIXED", "Limits.TOP"])],
    apply: [5 * applies, () => apply(of("Op"))],
    applyAtOnce: [2 * applies, () => apply(lambda(scope, 2))],
    compose: [applies, () => apply(`${of("Op")}.then(${of("Op")})`)],
  };
}

function lambda(outer: Scope, depth: number): string {
  const { dice } = outer;
  const name = dice.name("p");
  const isAnonymous = dice.chance(20);
  const captured = outer.variables.filter(
    (one) => (one.kind === "final" || one.kind === "field") && !(isAnonymous && /^this\b/.test(one.name)),
  );
  const scope: Scope = {
    ...outer,
    variables: [...captured, { name, type: "int", kind: "local" }],
    appliesLambdas: false,
    jumps: [],
    exit: { keyword: "return", type: "int" },
    repeats: 1,
    account: { spent: 0, limit: LAMBDA_COST },
  };
  if (isAnonymous) return `((Op) ${braces("new Op()", braces(`public int apply(int ${name})`, body(scope, 1, 0)))})`;
  return `((Op) ${name} -> ${dice.chance(70) ? expression(scope, "int", Math.min(depth, 2)) : braces("", body(scope, 1, 1))})`;
}
