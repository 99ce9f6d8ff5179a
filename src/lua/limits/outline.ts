import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { declaredVariables, isLoop, isOpenEnded, mapParts } from "../walk.js";
import { assign, calledFunction, literal, local, returning, when } from "./nodes.js";
import type { Support } from "./support.js";

/**
 * Moves statements into a function that is called in their place. A jump out of them becomes a numbered result, which
 * the caller acts on. Those of their variables that `isNeededLater` picks are declared before the call.
 */
export function outline(run: Block, isNeededLater: (variable: Variable) => boolean, support: Support): Block {
  const exit: Variable = { name: "exit" };
  const results: Variable[] = [];
  const codes = new Map<Label | string | number, number>();
  const resumptions: Statement[] = [];

  function resultsUpTo(count: number): Expression[] {
    while (results.length < count) results.push({ name: "result" });
    return results.slice(0, count).map(local);
  }

  function leave(way: Label | string | number, resumption: Statement, values: readonly Expression[] = []): Statement {
    const code = codes.get(way) ?? codes.size + 1;
    if (!codes.has(way)) {
      const isTaken: Expression = { kind: "binary", operator: "==", left: local(exit), right: literal(code) };
      resumptions.push(when(isTaken, [resumption]));
      codes.set(way, code);
    }
    return returning(literal(code), ...values);
  }

  const body = mapExits(run, (node) => {
    if (node.kind !== "return") return leave(node.kind === "goto" ? node.label : node.kind, node);
    const { values } = node;
    if (values.length <= 1 && !isOpenEnded(values[0])) {
      return leave(values.length, returning(...resultsUpTo(values.length)), values);
    }
    const spread = support.call("spread", ...resultsUpTo(1));
    return leave("values", returning(spread), [support.call("pack", ...values)]);
  });

  const hoisted = run.flatMap(declaredVariables).filter(isNeededLater);
  const call = calledFunction(body.flatMap((node) => withoutDeclaring(node, isNeededLater)));
  const { origin } = run.find((node) => node.origin) ?? {};
  const invocation: Statement =
    codes.size === 0
      ? { kind: "callStatement", call, origin }
      : {
          kind: "do",
          body: [{ kind: "declare", variables: [exit, ...results], values: [call] }, ...resumptions],
          origin,
        };
  return hoisted.length > 0 ? [{ kind: "declare", variables: hoisted, values: [] }, invocation] : [invocation];
}

/** Replaces each statement that leaves a run of statements. */
function mapExits(run: Block, map: (exit: Statement) => Statement): Block {
  const labels = new Set<Label>();

  function block(nodes: Block, isInLoop: boolean): Block {
    for (const node of nodes) if (node.kind === "label") labels.add(node.label);
    return nodes.map((node) => {
      const isExit =
        node.kind === "return" ||
        (node.kind === "goto" && !labels.has(node.label)) ||
        ((node.kind === "break" || node.kind === "continue") && !isInLoop);
      if (isExit) return { ...map(node), origin: node.origin };
      return mapParts(
        node,
        (part) => part,
        (body) => block(body, isInLoop || isLoop(node)),
      );
    });
  }

  return block(run, false);
}

export function exitsOf(run: Block): Statement[] {
  const exits: Statement[] = [];
  mapExits(run, (exit) => {
    exits.push(exit);
    return exit;
  });
  return exits;
}

function withoutDeclaring(node: Statement, isHoisted: (variable: Variable) => boolean): Block {
  if (node.kind === "localFunction" && isHoisted(node.variable)) {
    return [{ ...assign(local(node.variable), node.value), origin: node.origin }];
  }
  if (node.kind !== "declare" || !node.variables.some(isHoisted)) return [node];
  const variables = node.variables.filter((variable) => !isHoisted(variable));
  const statements: Statement[] = variables.length > 0 ? [{ ...node, variables, values: [] }] : [];
  const { values, origin } = node;
  if (values.length > 0) statements.push({ kind: "assign", targets: node.variables.map(local), values, origin });
  return statements;
}
