import type { ArithmeticOperator, BinaryOperator, Expression } from "../ast.js";
import type { JavaText } from "../java-text.js";
import type { Tree } from "../tree.js";
import { expression } from "./expressions.js";
import { isPattern, pattern } from "./patterns.js";
import { type } from "./types.js";

const ASSIGNMENT = 0;
const CONDITIONAL = 1;
const RELATIONAL = 8;

const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >> >>>", "+ -", "* / %"].flatMap((level, index) =>
    level.split(" ").map((operator) => [operator, CONDITIONAL + 1 + index] as const),
  ),
);

/** An operator that has its left operand and waits for its right one. */
interface Pending {
  readonly left: Expression;
  readonly tree: Tree;
  readonly precedence: number;
}

/** Orders a flat list of operands and operators by precedence (JLS 15.17 to 15.26), without recursion. */
export function applyOperators(source: JavaText, { children }: Tree): Expression {
  const pending: Pending[] = [];
  let node = expression(source, children[0]);
  for (let i = 1; i < children.length; i++) {
    const tree = children[i];
    const precedence = precedenceOf(source, tree);
    node = reduce(source, pending, node, precedence <= CONDITIONAL ? precedence + 1 : precedence);
    if (tree.rule === "InstanceOf") {
      const written = tree.children[0];
      const test = isPattern(written) ? pattern(source, written) : type(source, written);
      node = { kind: "instanceOf", at: source.at(tree.start), operand: node, test };
    } else {
      pending.push({ left: node, tree, precedence });
      node = expression(source, children[++i]);
    }
  }
  return reduce(source, pending, node, ASSIGNMENT);
}

function precedenceOf(source: JavaText, tree: Tree): number {
  if (tree.rule === "InstanceOf") return RELATIONAL;
  return tree.rule === "WhenTrue" ? CONDITIONAL : (PRECEDENCE.get(source.slice(tree)) ?? ASSIGNMENT);
}

function reduce(source: JavaText, pending: Pending[], right: Expression, lowest: number): Expression {
  let node = right;
  while (pending.length > 0 && pending[pending.length - 1].precedence >= lowest) {
    node = combine(source, pending[pending.length - 1], node);
    pending.pop();
  }
  return node;
}

function combine(source: JavaText, { left, tree, precedence }: Pending, right: Expression): Expression {
  const at = source.at(tree.start);
  if (precedence === CONDITIONAL) {
    const whenTrue = expression(source, tree.children[0]);
    return { kind: "conditional", at, condition: left, whenTrue, whenFalse: right };
  }
  const text = source.slice(tree);
  if (precedence !== ASSIGNMENT) return { kind: "binary", at, operator: text as BinaryOperator, left, right };
  const operator = text === "=" ? undefined : (text.slice(0, -1) as ArithmeticOperator);
  return { kind: "assignment", at, operator, target: left, value: right };
}
