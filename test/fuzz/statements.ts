import { affordable, call, expression, typeTest } from "./expressions.js";
import { loop } from "./loops.js";
import { assignment, place, variable } from "./places.js";
import { braces, canAfford, declaring, type Scope, spend, type Type } from "./scope.js";
import { switchStatement } from "./switches.js";

/** No class here is a subclass of a later one's, so any selection in this order is a legal list of catch clauses. */
const caught = [
  "ArithmeticException",
  "NullPointerException",
  "ClassCastException | ArrayStoreException",
  "IndexOutOfBoundsException",
  "Failure",
  "LinkageError",
];

/** Statements that can complete normally, as the compiler judges it, and then whatever `last` makes in their scope. */
export function statements(outer: Scope, count: number, depth: number, last?: (scope: Scope) => string): string {
  const { dice } = outer;
  const lines: string[] = [];
  let scope = outer;
  for (let made = 0; made < count; made++) {
    while (count > 1 && dice.chance(30)) {
      const [name, type, kind] = [dice.name("v"), dice.type(), dice.pick(["local", "local", "final"] as const)];
      const value = () => expression(scope, type, dice.below(3));
      if (dice.chance(88)) lines.push(`${type} ${name} = ${value()};`);
      else
        lines.push(
          `${type} ${name};`,
          `if (${expression(scope, "boolean", 1)}) ${name} = ${value()}; else ${name} = ${value()};`,
        );
      scope = declaring(scope, { name, type, kind });
    }
    lines.push(statement(scope, depth));
  }
  const own = scope.variables.slice(outer.variables.length).filter(({ type }) => dice.chance(type === "Vec" ? 20 : 60));
  return [...lines, ...own.map(({ name }) => `Log.show(${name});`), ...(last ? [last(scope)] : [])].join("\n");
}

/** The body of a method, a lambda or an arm of a switch expression. */
export function body(scope: Scope, count: number, depth: number, resultDepth = 2): string {
  return statements(scope, count, depth, (inner) => (inner.exit?.type === "void" ? "" : exit(inner, resultDepth)));
}

/** Statements after which nothing may follow. */
export function statementsThenJump(scope: Scope, depth: number): string {
  return statements(scope, scope.dice.below(2), depth, jump);
}

function exit(scope: Scope, depth: number): string {
  const { keyword, type } = scope.exit!;
  if (type === "void") return "return;";
  const value = expression(scope, type, depth);
  if (keyword === "return" || !/^\(.*,/s.test(value)) return `${keyword} ${value};`;
  // javac takes `yield (` with a comma in the parentheses for a call of a method.
  const name = scope.dice.name("result");
  return `${type} ${name} = ${value};\nyield ${name};`;
}

function jump(scope: Scope): string {
  const { dice } = scope;
  return dice.choose({
    leaveLoop: [scope.jumps.length > 0 ? 10 : 0, () => dice.pick(scope.jumps)],
    leaveMethod: [scope.exit ? 4 : 0, () => exit(scope, 1)],
    throwFailure: [1, () => `throw new Failure(${expression(scope, "int", 1)});`],
  });
}

function statement(scope: Scope, depth: number): string {
  const { dice } = scope;
  spend(scope, 1);
  const nests = depth > 0 ? 1 : 0;
  const of = (type: Type, size = 1 + dice.below(2)) => expression(scope, type, size);
  const block = (inner = scope) => statements(inner, 1 + dice.below(2), depth - 1);
  const callables = affordable(scope);
  return dice.choose({
    assignment: [12, () => `${assignment(scope, dice.type(), 1 + dice.below(3))};`],
    log: [4, () => `Log.show(${of(dice.type(), 1 + dice.below(3))});`],
    callStatement: [callables.length > 0 ? 4 : 0, () => `${call(scope, dice.pick(callables), 2)};`],
    reread: [
      3,
      () => {
        const [read, name] = [place(scope, "int", 0), dice.name("before")];
        return braces("", `int ${name} = ${read};`, statement(scope, depth - 1), `Log.show(${name} - ${read});`);
      },
    ],
    changeList: [1, () => `State.change(${of("int")});`],
    guardedJump: [
      scope.exit || scope.jumps.length > 0 ? 2 : 0,
      () => braces(`if (${of("boolean")})`, statementsThenJump(scope, depth - 1)),
    ],
    ifStatement: [
      3 * nests,
      () => braces(`if (${of("boolean")})`, block()) + (dice.chance(50) ? braces(" else", block()) : ""),
    ],
    elseIf: [
      nests,
      () =>
        braces(`if (${of("boolean")})`, block()) +
        braces(` else if (${of("boolean")})`, block()) +
        braces(" else", block()),
    ],
    rangeTest: [
      2 * nests,
      () => {
        const name = variable(scope, "int")!;
        const test = dice.pick([
          `${name} >= 0`,
          `${name} < 0`,
          `${name} > 0 && ${name} < 100`,
          `${name} < ${of("int", 0)}`,
          `${name} != 0`,
        ]);
        const use = () =>
          `Log.show(${name} ${dice.pick(["+ 1", "- 1", "/ 2", "% 3", ">> 1", ">>> 1", "* 65536", "/ -1"])});`;
        return braces(`if (${test})`, dice.chance(50) ? block() : "", use()) + braces(" else", use());
      },
    ],
    ifMatches: [
      nests,
      () => {
        const [test, matched] = typeTest(scope);
        return dice.chance(50)
          ? braces(`if (${test})`, block(matched))
          : braces(`if (!(${test}))`, block()) + braces(" else", block(matched));
      },
    ],
    loop: [canAfford(scope, 10) ? 6 * nests : 0, () => loop(scope, depth)],
    switchStatement: [2 * nests, () => switchStatement(scope, depth)],
    tryStatement: [4 * nests, () => tryStatement(scope, depth)],
    labelledBlock: [
      nests,
      () => {
        const label = dice.name("block");
        return braces(`${label}:`, statements({ ...scope, jumps: [...scope.jumps, `break ${label};`] }, 3, depth - 1));
      },
    ],
  });
}

function tryStatement(scope: Scope, depth: number): string {
  const { dice } = scope;
  const part = (count: number, jumpChance: number) =>
    statements(scope, count, depth - 1, dice.chance(jumpChance) ? jump : undefined);
  const resource = dice.chance(15)
    ? ` (Resource ${dice.name("r")} = new Resource(${expression(scope, "int", 1)}))`
    : "";
  const mayFail = dice.chance(50) ? `Log.check(${expression(scope, "int", 1)});` : "";
  const tried = [
    part(1 + dice.below(2), 0),
    mayFail,
    statements(scope, dice.below(2), 0, dice.chance(30) ? jump : undefined),
  ];
  const types = [
    ...caught.filter(() => dice.chance(15)),
    ...(dice.chance(70) ? [dice.pick(["RuntimeException", "Throwable"])] : []),
  ];
  const clauses = types.map((type) => {
    const name = dice.name("e");
    return braces(` catch (${type} ${name})`, dice.chance(70) ? `Log.caught(${name});` : "", part(dice.below(2), 20));
  });
  if (clauses.length === 0 || dice.chance(35)) clauses.push(braces(" finally", part(1, 12)));
  // Inside an `if`, it does not matter whether the statement can complete.
  return braces(
    `if (${dice.chance(80) ? "true" : expression(scope, "boolean", 1)})`,
    braces(`try${resource}`, ...tried) + clauses.join(""),
  );
}
