import type { Expression, Pattern, Statement, Switch, SwitchCase } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, type Tree } from "../tree.js";
import { expression } from "./expressions.js";
import { isPattern, pattern } from "./patterns.js";
import { blockStatements, expressionStatement, statement } from "./statements.js";

export function switchBlock(source: JavaText, tree: Tree, isStatement: boolean): Switch {
  const cases: SwitchCase[] = [];
  for (let i = 1; i < tree.children.length; i++) cases.push(switchCase(source, tree.children[i], isStatement));
  const odd = cases.find(({ isArrow }) => isArrow !== cases[0].isArrow);
  if (odd) source.reportSaved(odd.at, "mixed-case-kinds");
  const selector = expression(source, tree.children[0]);
  return { at: source.at(tree.start), selector, cases, closeAt: source.at(tree.end - 1) };
}

function switchCase(source: JavaText, tree: Tree, isStatement: boolean): SwitchCase {
  const head = tree.children[0];
  const labels: (Expression | Pattern)[] = [];
  for (const label of head.children) {
    if (label.rule !== "default") labels.push(isPattern(label) ? pattern(source, label) : expression(source, label));
    else if (!isNullThenDefault(source, head)) source.report(label.start, "misplaced-default");
  }
  const guard = child(tree, "Guard");
  if (guard && (head.rule === "default" || !isPattern(lastChild(head)))) source.report(guard.start, "misplaced-guard");
  const body = lastChild(tree);
  const isArrow = body.rule === "CaseRule";
  return {
    at: source.at(tree.start),
    labels,
    isDefault: head.rule === "default" || lastChild(head).rule === "default",
    guard: guard && expression(source, guard.children[0]),
    isArrow,
    body: isArrow ? [ruleBody(source, body.children[0], isStatement)] : blockStatements(source, body),
  };
}

function isNullThenDefault(source: JavaText, { children }: Tree): boolean {
  return children.length === 2 && source.slice(children[0]) === "null";
}

function ruleBody(source: JavaText, tree: Tree, isStatement: boolean): Statement {
  if (tree.rule !== "ExpressionStatement") return statement(source, tree);
  if (isStatement) return expressionStatement(source, tree.children[0]);
  return { kind: "expressionStatement", at: source.at(tree.start), expression: expression(source, tree.children[0]) };
}
