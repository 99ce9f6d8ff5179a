import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { forEachExpression } from "../walk.js";
import { statementCost } from "./cost.js";
import { returning } from "./nodes.js";
import { exitsOf, outline } from "./outline.js";
import type { Support } from "./support.js";

/** Cuts a block into runs of about `size`, each in a function of its own. `until` may read the block's variables. */
export function splitBlock(block: Block, until: Expression | undefined, size: number, support: Support): Block {
  const lastUses = new Map<Variable, number>();
  (until ? [...block, returning(until)] : block).forEach((statement, position) => {
    forEachExpression([statement], (node) => {
      if (node.kind === "local") lastUses.set(node.variable, position);
    });
  });

  const pieces: Block[] = [];
  const jumpedTo = new Set<Label>();
  let run: Statement[] = [];
  let runSize = 0;

  function endRunBefore(position: number): void {
    if (run.length === 0) return;
    for (const exit of exitsOf(run)) if (exit.kind === "goto") jumpedTo.add(exit.label);
    pieces.push(outline(run, (variable) => (lastUses.get(variable) ?? -1) >= position, support));
    [run, runSize] = [[], 0];
  }

  block.forEach((node, position) => {
    const added = statementCost(node).size;
    if (runSize + added > size) endRunBefore(position);
    if (node.kind === "label" && jumpedTo.has(node.label)) {
      endRunBefore(position);
      pieces.push([node]);
    } else {
      run.push(node);
      runSize += added;
    }
  });
  endRunBefore(block.length);
  return pieces.flat();
}
