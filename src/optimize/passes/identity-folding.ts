import { constant, defaultValue, evaluate, sequence } from "../../ir/build.js";
import { flatten } from "../../ir/flatten.js";
import type { Body, Expression, Statement, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { mapBodies, mapList, rewriteExpressions } from "../../ir/walk.js";
import type { Usage } from "../../analysis/variable-usage.js";
import type { FunctionPass } from "../pass.js";

/**
 * Identity folding: until a new object escapes, nothing else refers to it. So it is not `==` to any other reference,
 * and no Lua table has it as a key.
 *
 *     key = new Pos { x, y };                 key = new Pos { x, y };
 *     node = direct[key];               =>    node = null;
 *     if (other == key) ...                   if (false) ...
 *
 * The lookup of a key in a `HashMap` makes both tests. Once they are folded, scalar replacement can remove the key.
 */
export const identityFolding: FunctionPass = {
  name: "identity-folding",
  appliesTo: ({ counts }) => counts.objects > 0,
  run: ({ body, usage }) => {
    const tested = testedVariables(body);
    const folded = tested.size === 0 ? body : foldIn(body, tested, usage);
    return folded === body ? body : flatten(folded);
  },
};

/** The variables that hold a new object whose identity is tested. */
function testedVariables(body: Body): Set<Variable> {
  const objects = new Set<Variable>();
  const tested = new Set<Variable>();
  visit(body, {
    statement: (node) => node.kind === "declare" && node.operand?.kind === "allocate" && objects.add(node.variable),
    operation: (node) => {
      for (const one of testedBy(node)) if (one.kind === "local" && objects.has(one.variable)) tested.add(one.variable);
    },
  });
  return tested;
}

/** The operands of which the node looks only at the identity. */
function testedBy(node: Expression): readonly Expression[] {
  if (node.kind === "compare") return [node.left, node.right];
  if (node.kind !== "native" || node.native.kind !== "operator") return [];
  // `mistaken` asks whether Fengari found another key's entry, which it does only for a string.
  const isLookup = node.native.name === "mistaken" || (node.native.name === "[]" && node.type === "reference");
  return isLookup ? [node.operands[1]] : [];
}

function foldIn(body: Body, tested: ReadonlySet<Variable>, usage: Usage): Body {
  let hidden: Variable[] = [];
  return mapList(body, (node) => {
    hidden = hidden.filter((variable) => !escapesIn(node, variable));
    const [folded] = hidden.reduce<Body>(
      (code, variable) => rewriteExpressions(code, (value) => foldTest(value, variable, node)),
      [mapBodies(node, (inner) => foldIn(inner, tested, usage))],
    );
    if (node.kind === "declare" && tested.has(node.variable) && usage.get(node.variable)?.stores === 0)
      hidden.push(node.variable);
    return folded;
  });
}

function isRead(node: Expression, variable: Variable): boolean {
  return node.kind === "local" && node.variable === variable;
}

/** Whether the statement uses the object other than for its fields and its identity. */
function escapesIn(statement: Statement, variable: Variable): boolean {
  let otherUses = 0;
  visit([statement], {
    read: (node) => void (node.variable === variable && otherUses++),
    operation: (node) => {
      const harmless = node.kind === "field" ? [node.operand] : testedBy(node);
      if (harmless.filter((one) => isRead(one, variable)).length === 1) otherUses--;
    },
  });
  return otherUses > 0;
}

/** The other operand is still evaluated, as it may throw. */
function foldTest(node: Expression, variable: Variable, { origin }: Statement): Expression {
  if (!testedBy(node).some((one) => isRead(one, variable))) return node;
  if (node.kind === "native") return sequence([evaluate(node.operands[0], origin)], defaultValue(node.type));
  if (node.kind !== "compare") return node;
  const other = isRead(node.left, variable) ? node.right : node.left;
  return sequence([evaluate(other, origin)], constant("boolean", node.operator === "!="));
}
