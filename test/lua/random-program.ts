export interface Dialect {
  readonly hasGoto: boolean;
}

interface Scope {
  readonly numbers: string[];
  /** The numbers that may be assigned. */
  readonly variables: string[];
  readonly functions: string[];
  readonly labels: string[];
  readonly isInLoop: boolean;
  readonly isVararg: boolean;
  readonly depth: number;
}

/**
 * `note` prints nothing but folds each value into a sum, in order. Closures in `kept` run after the program, to show
 * which variables they share.
 */
export const harness = `
local sum, kept = 0, {}
local function note(...)
    for index = 1, select("#", ...) do
        local value = select(index, ...)
        sum = (sum * 31 + index + (type(value) == "string" and #value + value:byte(-1) or value or 7)) % 1000003
    end
    return sum % 10
end
local function noteTable(values)
    for index = 0, 40 do note(values[index]) end
    return note(values.k1, values.k2, values.k3)
end
local function pair(value) return value, 2 end
local function keep(closure) if #kept < 40 then kept[#kept + 1] = closure end end
local function run(program)
    note(program(3, 4))
    for index = 1, #kept do note(kept[index](1, 2, 3, 4, 5, 6)) end
    print(sum)
    sum, kept = 0, {}
end
`;

/** A Lua function that ends, and whose every step shows in the sum. */
export function randomProgram(seed: number, { hasGoto }: Dialect): string {
  let state = seed;
  let names = 0;
  let statementsLeft = 70;
  const below = (end: number) => ((state = Math.imul(state, 1103515245) + 12345) >>> 16) % end;
  const pick = <T>(choices: readonly T[]) => choices[below(choices.length)];
  const some = (most: number, make: () => string) => Array.from({ length: 1 + below(most) }, make);
  const fresh = () => `v${names++}`;

  function value(scope: Scope, depth = 2): string {
    const inner = () => value(scope, depth - 1);
    const leaves = [() => String(below(10)), () => pick(scope.numbers), () => pick(scope.numbers)];
    if (depth === 0 || below(3) > 0) return pick(leaves)();
    const entry = () => (below(5) ? inner() : `k${1 + below(3)} = 1`);
    return pick([
      () => `(${some(14, inner).join(pick([" + ", " - "]))})`,
      () => `note(${values(scope, 8, depth - 1)})`,
      () => `note(${some(14, inner).join(" .. ")})`,
      () => `noteTable({ ${some(20, entry).join(", ")}, ${values(scope, 1, 0)} })`,
      () => `((${some(12, () => `${inner()} > 2`).join(pick([" and ", " or "]))}) and ${inner()} or ${inner()})`,
      () =>
        some(12, inner).reduce((chain, next) => (below(2) ? `note(${next}, ${chain})` : `note(${chain} + ${next})`)),
      () => (scope.isVararg ? "select('#', ...)" : "0"),
    ])();
  }

  function values(scope: Scope, most: number, depth = 1): string {
    const tail = pick([[], [], ["pair(1)"], ["(pair(1))"], scope.isVararg ? ["..."] : []]);
    return [...some(most, () => value(scope, depth)), ...tail].join(", ");
  }

  function block(outer: Scope, changes: Partial<Scope> = {}, until?: (scope: Scope) => string): string {
    const base = { ...outer, ...changes };
    const [numbers, variables, functions] = [[...base.numbers], [...base.variables], [...base.functions]];
    const scope = { ...base, numbers, variables, functions, depth: outer.depth + 1 };
    const lines = some(outer.depth === 0 ? 30 : 6, () => statement(scope));
    return [...lines, until?.(scope) ?? ""].join("\n");
  }

  function closure(scope: Scope): string {
    const parameters = some(6, fresh);
    const isVararg = parameters.length < 3;
    const [numbers, variables] = [scope.numbers.concat(parameters), scope.variables.concat(parameters)];
    const body = block(scope, { numbers, variables, labels: [], isInLoop: false, isVararg });
    return `(${parameters.join(", ")}${isVararg ? ", ..." : ""})\n${body}\nend`;
  }

  function declaration(scope: Scope): string {
    const declared = some(5, fresh);
    const initial = declared.map(() => `${value(scope)} % 97`);
    scope.numbers.push(...declared);
    scope.variables.push(...declared);
    const list = declared.join(", ");
    return below(4)
      ? `local ${list} = ${initial.join(", ")}`
      : `local ${list} note(${list}) ${list} = ${initial.join(", ")}`;
  }

  function assignment(scope: Scope): string {
    const targets = [...new Set(some(5, () => pick(scope.variables)))];
    return `${targets.join(", ")} = ${targets.map(() => `${value(scope)} % 97`).join(", ")}`;
  }

  function statement(scope: Scope): string {
    const test = () => `${value(scope, 1)} % 3 == 0`;
    const exits = ["return", "return 1", `return ${values(scope, 8)}`, ...scope.labels.map((label) => `goto ${label}`)];
    const simple = [
      () => declaration(scope),
      () => assignment(scope),
      () => `note(${values(scope, 10)})`,
      () => (scope.functions.length > 0 ? `note(${pick(scope.functions)}(1, 2, 3, 4, 5, 6))` : "note(0)"),
      () => `if note(1) == 0 then ${pick(exits)} end`,
      () => (scope.isInLoop ? `if ${test()} then break end` : declaration(scope)),
    ];
    if (statementsLeft-- <= 0 || scope.depth > 8 || below(2) === 0) return pick(simple)();
    const name = fresh();
    const loop = { isInLoop: true, numbers: [...scope.numbers, name] };
    return pick([
      () => `if ${some(5, () => `${test()} then ${block(scope)}`).join("\nelseif ")}\nelse ${block(scope)} end`,
      () => `for ${name} = 1, 2 do ${block(scope, loop)} end`,
      () => `for _, ${name} in ipairs({ 5, 6 }) do ${block(scope, loop)} end`,
      () => `local ${name} = 0 while ${name} < 2 do ${name} = ${name} + 1 ${block(scope, loop)} end`,
      () => `repeat ${block(scope, { isInLoop: true }, (inner) => `until note(${values(inner, 3)}) < 7`)}`,
      () =>
        `do ${block(scope, { labels: hasGoto ? [...scope.labels, name] : [] })} end ${hasGoto ? `::${name}::` : ""}`,
      () => `keep(function${closure(scope)})`,
      () => {
        const definition = `local function ${name}${closure(scope).replace("\n", `\nnote(type(${name}))\n`)}`;
        scope.functions.push(name);
        return `${definition} note(${name}(6, 5, 4, 3, 2, 1))`;
      },
    ])();
  }

  const start = {
    numbers: ["a"],
    variables: ["a"],
    functions: [],
    labels: [],
    isInLoop: false,
    isVararg: true,
    depth: 0,
  };
  return `function(a, ...)\n${block(start)}\nend`;
}
