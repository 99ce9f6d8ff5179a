import type { Block, Expression, FunctionExpression, IfArm, Statement, Variable } from "../ast.js";
import type { Budget } from "./budget.js";
import { statementCost } from "./cost.js";
import { assign, declare, element, list, local, when } from "./nodes.js";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** Cuts an `if` with too many arms, or too much in them, into several. A flag tells each that none before it matched. */
export function splitArms({ arms, otherwise }: Of<"if">, budget: Budget): Block | undefined {
  const always: Expression = { kind: "boolean", value: true };
  const groups: IfArm[][] = [[]];
  let size = 0;
  for (const arm of otherwise ? [...arms, { condition: always, body: otherwise }] : arms) {
    const added = statementCost({ kind: "if", arms: [arm] }).size;
    const { length } = groups[groups.length - 1];
    if (length >= budget.arms || (length > 0 && size + added > budget.blockSize)) {
      groups.push([]);
      size = 0;
    }
    groups[groups.length - 1].push(arm);
    size += added;
  }
  if (groups.length === 1) return undefined;

  const flag: Variable = { name: "unmatched" };
  const setFlag = (value: boolean): Statement => assign(local(flag), { kind: "boolean", value });
  const tests = groups.map((group) =>
    when(local(flag), [setFlag(false), { kind: "if", arms: group, otherwise: [setFlag(true)] }]),
  );
  return [declare(flag, always), ...tests];
}

/** Passes the values of a wide declaration through a table. */
export function splitDeclaration({ variables, values, origin }: Of<"declare">): Block {
  const table: Variable = { name: "values" };
  const steps = variables.map((variable, index) => declare(variable, element(local(table), index + 1)));
  return [declare(table, list(values)), ...steps].map((step) => ({ ...step, origin }));
}

/** Passes the values of a wide assignment through a table, having first found the places that they go to. */
export function splitAssignment({ targets, values, origin }: Of<"assign">): Statement {
  const saves: Statement[] = [];
  function save(name: string, value: Expression): Expression {
    const variable = { name };
    saves.push(declare(variable, value));
    return local(variable);
  }
  const places = targets.map((target) =>
    target.kind === "index" ? { ...target, table: save("target", target.table), key: save("key", target.key) } : target,
  );
  const table = save("values", list(values));
  const stores = places.map((place, index) => assign(place, element(table, index + 1)));
  return { kind: "do", body: [...saves, ...stores], origin };
}

/** Takes all but the first `count` parameters from `...`. */
export function splitParameters({ parameters, body }: FunctionExpression, count: number): FunctionExpression {
  const rest: Statement = { kind: "declare", variables: parameters.slice(count), values: [{ kind: "vararg" }] };
  return { kind: "function", parameters: parameters.slice(0, count), isVararg: true, body: [rest, ...body] };
}
