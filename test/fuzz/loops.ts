import { expression } from "./expressions.js";
import { literal } from "./literals.js";
import { assignment, place, variable } from "./places.js";
import { braces, declaring, type Scope, type Type } from "./scope.js";
import { statements } from "./statements.js";

const MAX_ROUNDS = 5;

/** A loop of a few rounds. Where its own test might not stop it, it counts them. */
export function loop(outer: Scope, depth: number): string {
  const { dice } = outer;
  const { pick } = dice;
  const [label, i, rounds] = [dice.name("loop"), dice.name("i"), dice.name("rounds")];
  const scope = { ...outer, repeats: outer.repeats * MAX_ROUNDS };
  const of = (type: Type, size = dice.below(2)) => expression(scope, type, size);
  const guard = `if (++${rounds} > ${MAX_ROUNDS}) break;`;

  function make(head: string, type: Type | undefined, kind: "counter" | "local", ...first: string[]): string {
    const inner = type ? declaring(scope, { name: i, type, kind }) : scope;
    const jumps = [...scope.jumps, "break;", "continue;", `break ${label};`, `continue ${label};`];
    const logged = type && dice.chance(40) ? `Log.show(${i});` : "";
    return braces(`${label}: ${head}`, ...first, logged, statements({ ...inner, jumps }, 1 + dice.below(3), depth - 1));
  }
  const counting = (code: string) => braces("", `int ${rounds} = 0;`, code);

  return dice.choose({
    upwards: [
      5,
      () =>
        make(
          `for (int ${i} = ${dice.below(2)}; ${i} ${pick(["<", "<=", "!="])} ${1 + dice.below(4)}; ${i}++)`,
          "int",
          "counter",
        ),
    ],
    downwards: [
      2,
      () =>
        make(
          `for (int ${i} = ${of("int")} & 3; ${i} ${pick([">", ">="])} 0; ${i} -= ${pick([1, 1, 2])})`,
          "int",
          "counter",
        ),
    ],
    movingLimit: [3, () => make(`for (int ${i} = 0; ${i} < (${of("int")} & 3); ++${i})`, "int", "counter")],
    overArray: [
      3,
      () => {
        const array = place(scope, "int[]", 0);
        return make(
          `for (int ${i} = 0; ${i} ${dice.dares() ? "<=" : "<"} ${array}.length; ${i}++)`,
          "int",
          "counter",
          `${place(scope, "int", 0)} += ${array}[${i}];`,
        );
      },
    ],
    anyLimit: [
      4,
      () => {
        const [test, step] = pick([
          ["<", "+="],
          ["<=", "+="],
          [">", "-="],
          [">=", "-="],
        ]);
        const head = `for (int ${i} = ${of("int")}; ${i} ${test} ${of("int", 0)}; ${i} ${step} ${pick([1, 1, 1, 2, 3, 0x40000000])})`;
        return counting(make(head, "int", pick(["counter", "local"] as const), guard));
      },
    ],
    overflowing: [
      3,
      () => {
        const [type, box] = pick<[Type, string]>([
          ["int", "Integer"],
          ["int", "Integer"],
          ["int", "Integer"],
          ["long", "Long"],
          ["byte", "Byte"],
          ["char", "Character"],
        ]);
        const [edge, back, forth, test] = pick([
          [`${box}.MAX_VALUE`, "-", "+", "<"],
          [`${box}.MIN_VALUE`, "+", "-", ">"],
        ]);
        const limit = pick([edge, edge, `${edge} ${back} 1`, `${edge} ${back} (${of("int", 0)} & 1)`]);
        const head = `for (${type} ${i} = ${edge} ${back} ${dice.below(4)}; ${i} ${test}${pick(["", "="])} ${limit}; ${i} ${forth}= ${1 + dice.below(3)})`;
        return counting(make(head, type, "counter", guard));
      },
    ],
    twoTests: [
      3,
      () => {
        const tests = [`${i} < ${dice.chance(50) ? 3 : variable(scope, "int")}`, of("boolean")];
        const head = `for (int ${i} = 0; ${(dice.chance(50) ? tests : tests.reverse()).join(" && ")}; ${i}++)`;
        return counting(make(head, "int", "counter", guard));
      },
    ],
    stride: [
      2,
      () => {
        const step = dice.name("step");
        const head = `for (int ${i} = ${of("int")}; ${i} ${pick(["<", "<="])} (${of("int", 0)} & 15); ${i} += ${step})`;
        return counting(`int ${step} = (${of("int")} & 3) + ${dice.below(2)};\n${make(head, "int", "counter", guard)}`);
      },
    ],
    guardedStride: [
      1,
      () => {
        const step = dice.name("step");
        const head = `for (int ${i} = 0; ${i} < 4; ${i} += ${step})`;
        const test = `Log.show(${i});\nif (${step} <= 0 || ${step} > 100) break;`;
        return counting(`int ${step} = ${of("int")} % 3;\n${make(head, "int", "counter", guard, test)}`);
      },
    ],
    narrowing: [
      2,
      () => {
        const value = dice.name("value");
        const [type, read] = pick([
          ["Vec", "x"],
          ["Node", "a"],
          ["int[]", "length"],
          ["String", "length()"],
        ]);
        const use = `${place(scope, "int", -1)} += ((${type}) ${value}).${read};`;
        const body = dice.dares() ? `Log.show(${i});\n${use}` : `if (${value} instanceof ${type}) ${use}`;
        const code = make(`for (int ${i} = 0; ${i} < 2; ${i}++)`, "int", "counter", body);
        const known = braces(`if (${value} != null)`, `State.theObject = ${value};`, code);
        return braces("", `Object ${value} = ${of("Object")};`, known);
      },
    ],
    overText: [
      2,
      () => {
        const text = dice.name("text");
        const read = pick([`charAt(${i})`, `substring(${i}, ${i} + 1)`, `substring(1, ${i})`, `indexOf("a", ${i})`]);
        const head = `for (int ${i} = ${dice.dares() ? -1 : 1}; ${i} < ${text}.length(); ${i}++)`;
        return counting(
          `String ${text} = ${of("String")};\n${make(head, "int", "counter", guard, `Log.show(${text}.${read});`)}`,
        );
      },
    ],
    streaming: [
      2,
      () => {
        const stages = Array.from({ length: 1 + dice.below(3) }, () =>
          pick([
            `.filter(item -> item > State.count)`,
            `.map(item -> item * ${literal(dice, "int")})`,
            `.peek(item -> Log.check(Log.pass(item) & State.theInt))`,
            `.limit(${dice.below(3)})`,
            `.skip(1)`,
            `.sorted((left, right) -> Integer.compare(right, left))`,
          ]),
        );
        const end = pick([
          ".toList()",
          ".mapToInt(item -> item).sum()",
          ".anyMatch(item -> item == 2)",
          ".findFirst()",
        ]);
        return make(
          `for (int ${i} = 0; ${i} < 2; ${i}++)`,
          "int",
          "counter",
          `Log.show(State.list.stream()${stages.join("")}${end});`,
        );
      },
    ],
    twoUpdates: [
      1,
      () => make(`for (int ${i} = 0; ${i} < 3; ${i}++, ${assignment(scope, "int", 1)})`, "int", "counter"),
    ],
    whileLoop: [
      2,
      () =>
        counting(
          make(
            `while (${of("boolean", 2)} ${pick(["&", "&&"])} ${rounds}++ < 4 | ${rounds} < 0)`,
            undefined,
            "counter",
            guard,
          ),
        ),
    ],
    forever: [1, () => counting(make(pick(["while (true)", "for (;;)"]), undefined, "counter", guard))],
    doLoop: [2, () => counting(`${make("do", undefined, "counter")} while (++${rounds} < 4 && ${of("boolean", 2)});`)],
    counterOutlives: [
      2,
      () => braces("", `int ${i} = 0;`, make(`for (; ${i} < 3; ${i}++)`, "int", "counter"), `Log.show(${i});`),
    ],
    chain: [
      1,
      () => counting(make(`for (Node ${i} = ${of("Node")}; ${i} != null; ${i} = ${i}.next)`, "Node", "local", guard)),
    ],
    eachElement: [
      3,
      () => {
        const type = pick(["int", "Node"] as const);
        return make(`for (${type} ${i} : ${of(`${type}[]`)})`, type, "local");
      },
    ],
    eachOfList: [
      2,
      () =>
        make(
          `for (int ${i} : State.list)`,
          "int",
          "local",
          dice.chance(25) ? `if (${of("boolean", 1)}) State.change(${i});` : "",
        ),
    ],
    fill: [
      1,
      () => {
        const array = dice.name("filled");
        const value = dice.chance(70) ? literal(dice, "int") : variable(scope, "int")!;
        const store = `for (int ${i} = 0; ${i} < ${array}.length; ${i}++) ${array}[${i}] = ${value};`;
        return braces("", `int[] ${array} = new int[4];`, store, `${place(outer, "int[]", 0)} = ${array};`);
      },
    ],
  });
}
