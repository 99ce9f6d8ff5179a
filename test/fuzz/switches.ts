import { expression } from "./expressions.js";
import { variable } from "./places.js";
import { braces, declaring, type Scope, type Type } from "./scope.js";
import { body, statements, statementsThenJump } from "./statements.js";

interface Switch {
  readonly head: string;
  /** They cover every value. */
  readonly cases: { readonly label: string; readonly scope: Scope }[];
  readonly mayFallThrough: boolean;
}

function overConstants(scope: Scope, selector: string, constants: readonly string[]): Switch {
  const { dice } = scope;
  const groups: string[][] = [];
  for (const constant of constants) {
    if (groups.length > 0 && dice.chance(25)) dice.pick(groups).push(constant);
    else if (dice.chance(70)) groups.splice(dice.below(groups.length + 1), 0, [constant]);
  }
  const labels = groups.map((group) => `case ${group.join(", ")}`);
  labels.splice(dice.chance(70) ? labels.length : dice.below(labels.length + 1), 0, "default");
  return { head: `switch (${selector})`, cases: labels.map((label) => ({ label, scope })), mayFallThrough: true };
}

function overPatterns(scope: Scope, from: Type, patterns: readonly [pattern: string, Type][], last: string): Switch {
  const { dice } = scope;
  const cases = patterns
    .filter(() => dice.chance(75))
    .map(([pattern, type]) => {
      const name = dice.name("m");
      const matched = declaring(scope, { name, type, kind: "final" });
      // A guard may name only final locals, and javac lets it assign no field.
      const visible = {
        ...matched,
        variables: matched.variables.filter(({ kind }) => kind === "final" || kind === "field"),
      };
      const guard = dice.chance(35) ? ` when Log.pass(${variable(visible, "int")}) > 1` : "";
      return { label: `case ${pattern.replace("#", name)}${guard}`, scope: matched };
    });
  if (dice.chance(50)) cases.unshift({ label: "case null", scope });
  return {
    head: `switch ((${from}) ${expression(scope, from, 1)})`,
    cases: [...cases, { label: last, scope }],
    mayFallThrough: false,
  };
}

function anySwitch(scope: Scope): Switch {
  const { dice } = scope;
  const of = (type: Type) => expression(scope, type, 1);
  return dice.choose({
    denseSwitch: [
      4,
      () => overConstants(scope, `${of("int")} ${dice.pick(["& 3", "% 3", "+ 1"])}`, ["-1", "0", "1", "2"]),
    ],
    wideSwitch: [
      1,
      () => overConstants(scope, `${of("int")} % 12`, ["-3", "-1", "0", "1", "2", "3", "4", "5", "6", "7", "8", "11"]),
    ],
    sparseSwitch: [
      1,
      () =>
        overConstants(scope, of(dice.pick<Type>(["int", "Integer"])), [
          "Integer.MIN_VALUE",
          "1",
          "255",
          "Integer.MAX_VALUE",
        ]),
    ],
    charSwitch: [1, () => overConstants(scope, of("char"), ["'a'", "'0'", "65535"])],
    stringSwitch: [1, () => overConstants(scope, of("String"), ['""', '"Aa"', '"BB"'])],
    enumSwitch: [2, () => overConstants(scope, of("Color"), ["RED", "GREEN", "BLUE"])],
    typeSwitch: [
      1,
      () =>
        overPatterns(
          scope,
          "Object",
          [
            ["Integer #", "Integer"],
            ["Sub #", "Node"],
            ["String #", "String"],
          ],
          "default",
        ),
    ],
    recordSwitch: [
      1,
      () =>
        overPatterns(
          scope,
          "Shape",
          [
            ["Pair(Dot(int #), long _)", "int"],
            ["Pair(Shape _, long #)", "long"],
            ["Dot(int #)", "int"],
          ],
          "case Shape _",
        ),
    ],
  });
}

export function switchStatement(outer: Scope, depth: number): string {
  const { dice } = outer;
  const { head, cases, mayFallThrough } = anySwitch({ ...outer, jumps: [...outer.jumps, "break;"] });
  const usesArrows = dice.chance(40);
  const arms = cases.map(({ label, scope }, position) => {
    if (usesArrows && label === "default" && mayFallThrough && dice.chance(40)) return "";
    // The last arm completes, which keeps the code after the switch reachable.
    if (position < cases.length - 1 && dice.chance(20))
      return braces(`${label}${usesArrows ? " ->" : ":"}`, statementsThenJump(scope, depth - 1));
    const code = statements(scope, 1, depth - 1);
    if (usesArrows) return braces(`${label} ->`, code);
    return braces(`${label}:`, code, mayFallThrough && dice.chance(40) ? "" : "break;");
  });
  return braces(head, ...arms);
}

export function switchExpression(outer: Scope, type: Type, depth: number): string {
  const { dice } = outer;
  const { head, cases } = anySwitch({ ...outer, jumps: [], exit: { keyword: "yield", type } });
  const usesArrows = dice.chance(80);
  const arms = cases.map(({ label, scope }) => {
    if (usesArrows && dice.chance(75)) return `${label} -> ${expression(scope, type, Math.min(depth, 1))};`;
    return braces(`${label}${usesArrows ? " ->" : ":"}`, body(scope, 1, depth - 1, 1));
  });
  return `((${type}) (${braces(head, ...arms)}))`;
}
