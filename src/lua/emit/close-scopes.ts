import type { Block, Expression, Statement, Variable } from "../ast.js";
import { local } from "../build.js";
import { forEachOperand, forEachPart, isLoop, mapParts } from "../walk.js";

/** Fewer dead variables than this still fit in the registers, so they are left in scope. */
const MIN_SPENT = 8;
/** With this many variables in scope in all, the registers are short, and even two dead ones are worth a block. */
const CROWDED = 14;

/**
 * Ends the scope of dead variables before a branch, with a `do` block. LuaJIT keeps every variable in scope alive for
 * the side exit of a trace, and cannot compile that exit when they outnumber its registers.
 */
export function closeScopes(whole: Block): Block {
  const positions = new Map<Statement, number>();
  const lastUses = new Map<Variable, number>();

  function noteUses(node: Expression): void {
    if (node.kind === "local") lastUses.set(node.variable, positions.size);
    else if (node.kind === "function") number(node.body);
    else forEachOperand(node, noteUses);
  }

  function number(block: Block): void {
    for (const node of block) {
      positions.set(node, positions.size);
      forEachPart(node, noteUses, number);
    }
  }

  /** `outer` counts the variables in scope that cannot be enclosed any more. */
  function close(block: Block, outer: number): Block {
    const out: Statement[] = [];
    let [start, declared]: [number, Variable[]] = [0, []];
    for (const node of block) {
      const position = positions.get(node) ?? 0;
      const isSpent = (variable: Variable): boolean => (lastUses.get(variable) ?? 0) <= position;
      const enough = outer + declared.length >= CROWDED ? 2 : MIN_SPENT;
      if (declared.length >= enough && branches(node) && declared.filter(isSpent).length >= enough) {
        outer += declared.filter((variable) => !isSpent(variable)).length;
        out.push(...enclosed(out.splice(start), isSpent));
        [start, declared] = [out.length, []];
      }
      if (node.kind === "declare") declared.push(...node.variables);
      out.push(
        mapParts(
          node,
          (value) => value,
          (inner) => close(inner, outer + declared.length),
        ),
      );
    }
    return out;
  }

  number(whole);
  return close(whole, 0);
}

function branches(node: Statement): boolean {
  if (node.kind === "if" || isLoop(node)) return true;
  let hasChoice = false;
  const look = (value: Expression): void => {
    hasChoice ||= value.kind === "binary" && value.operator === "and";
    forEachOperand(value, look);
  };
  forEachPart(node, look, () => {});
  return hasChoice;
}

/** The statements in a block of their own, with the variables that outlive it declared in front. */
function enclosed(block: Block, isSpent: (variable: Variable) => boolean): Block {
  const variables: Variable[] = [];
  const body = block.flatMap((node): Block => {
    if (node.kind !== "declare" || node.variables.every(isSpent)) return [node];
    variables.push(...node.variables);
    const { values, origin } = node;
    return values.length > 0 ? [{ kind: "assign", targets: node.variables.map(local), values, origin }] : [];
  });
  const declaration: Block = variables.length > 0 ? [{ kind: "declare", variables, values: [] }] : [];
  return [...declaration, { kind: "do", body }];
}
