import type { Block, Catch, Expression, ExpressionStatement, For, If, LocalVariable, Statement, Try } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, childrenOf, lastChild, required, type Tree, unexpected } from "../tree.js";
import { classDeclaration } from "./classes.js";
import { expression } from "./expressions.js";
import { modifiers, variableModifiers } from "./modifiers.js";
import { nameOf, nameOrUnderscore } from "./names.js";
import { constructorCall } from "./operands.js";
import { switchBlock } from "./switches.js";
import { types } from "./types.js";
import { localVariable, localVariables } from "./variables.js";

export function block(source: JavaText, tree: Tree): Block {
  const statements = blockStatements(source, tree);
  return { kind: "block", at: source.at(tree.start), statements, closeAt: source.at(tree.end - 1) };
}

export function blockStatements(source: JavaText, parent: Tree): Statement[] {
  const nodes: Statement[] = [];
  for (const tree of parent.children) {
    if (tree.rule === "LocalStatement") {
      for (const local of localVariables(source, tree.children[0])) nodes.push(local);
    } else if (tree.rule === "LocalClass") {
      if (lastChild(tree).rule === "AnnotationInterface") source.report(tree.start, "local-annotation-interface");
      nodes.push(classDeclaration(source, tree, modifiers(source, tree, ["abstract", "final", "strictfp"]), undefined));
    } else {
      nodes.push(statement(source, tree));
    }
  }
  return nodes;
}

export function statement(source: JavaText, tree: Tree): Statement {
  const at = source.at(tree.start);
  const { children } = tree;
  const first = children[0];
  switch (tree.rule) {
    case "ExpressionStatement":
      return constructorCall(source, first) ?? expressionStatement(source, first);
    case "Block":
      return block(source, tree);
    case "If":
      return ifStatement(source, tree);
    case "Return":
      return { kind: "return", at, value: optionalExpression(source, children.at(0)) };
    case "For":
      return forStatement(source, tree);
    case "ForEach": {
      const variable = localVariable(source, tree, tree, undefined);
      const iterable = expression(source, children[children.length - 2]);
      return { kind: "forEach", at, variable, iterable, body: statement(source, lastChild(tree)) };
    }
    case "While":
      return { kind: "while", at, condition: expression(source, first), body: statement(source, children[1]) };
    case "DoWhile":
      return { kind: "doWhile", at, condition: expression(source, children[1]), body: statement(source, first) };
    case "Switch":
      return { kind: "switch", ...switchBlock(source, tree, true) };
    case "Break":
    case "Continue": {
      const label = children.length > 0 ? nameOf(source, first) : undefined;
      return { kind: tree.rule === "Break" ? "break" : "continue", at, label };
    }
    case "Throw":
    case "Yield":
      return { kind: tree.rule === "Throw" ? "throw" : "yield", at, value: expression(source, first) };
    case "Try":
      return tryStatement(source, tree);
    case "Synchronized":
      return { kind: "synchronized", at, lock: expression(source, first), body: block(source, children[1]) };
    case "Assert": {
      const detail = optionalExpression(source, children.at(1));
      return { kind: "assert", at, condition: expression(source, first), detail };
    }
    case "Labeled":
      return { kind: "labeled", at, label: nameOf(source, first), body: statement(source, children[1]) };
    case "LocalStatement":
    case "LocalClass":
      source.report(lastChild(tree.rule === "LocalClass" ? tree : first).start, "misplaced-declaration");
      return { kind: "empty", at };
    case "EmptyStatement":
      return { kind: "empty", at };
    default:
      return unexpected(tree);
  }
}

function optionalExpression(source: JavaText, tree: Tree | undefined): Expression | undefined {
  return tree && expression(source, tree);
}

/** JLS 14.8. */
export function expressionStatement(source: JavaText, tree: Tree): ExpressionStatement {
  const node = expression(source, tree);
  const { kind } = node;
  if (kind !== "call" && kind !== "assignment" && kind !== "increment" && kind !== "new") {
    source.reportSaved(node.at, "not-a-statement");
  } else if (node.kind === "assignment" && ["binary", "instanceOf"].includes(node.target.kind)) {
    // Most likely a declaration with type arguments gone wrong, as in `List<T> a += b`, whose names would all be unknown.
    source.reportSaved(node.at, "not-a-statement");
  }
  return { kind: "expressionStatement", at: source.at(tree.start), expression: node };
}

function ifStatement(source: JavaText, tree: Tree): If {
  const arms: If["arms"][number][] = [];
  let otherwise: Statement | undefined;
  for (const part of tree.children) {
    if (part.rule === "IfArm") {
      const condition = expression(source, part.children[0]);
      arms.push({ at: source.at(part.start), condition, body: statement(source, part.children[1]) });
    } else {
      otherwise = statement(source, part);
    }
  }
  return { kind: "if", at: source.at(tree.start), arms, otherwise };
}

function forStatement(source: JavaText, tree: Tree): For {
  const list = (part: Tree | undefined): ExpressionStatement[] =>
    part?.children.map((item) => expressionStatement(source, item)) ?? [];
  const init = tree.children[0].children.at(0);
  return {
    kind: "for",
    at: source.at(tree.start),
    init: init?.rule === "LocalVariables" ? localVariables(source, init) : list(init),
    condition: optionalExpression(source, child(tree, "ForCondition")?.children[0]),
    update: list(child(tree, "Expressions")),
    body: statement(source, lastChild(tree)),
  };
}

function tryStatement(source: JavaText, tree: Tree): Try {
  if (tree.children.length === 1) source.report(tree.start, "lone-try");
  const finalizer = child(tree, "Finally");
  return {
    kind: "try",
    at: source.at(tree.start),
    resources: child(tree, "Resources")?.children.map((part) => resource(source, part)) ?? [],
    body: block(source, required(tree, "Block")),
    catches: childrenOf(tree, "Catch").map((part) => catchClause(source, part)),
    finalizer: finalizer && block(source, finalizer.children[0]),
  };
}

function resource(source: JavaText, tree: Tree): LocalVariable | Expression {
  if (tree.rule === "ResourceVariable") return localVariable(source, tree, tree, expression(source, lastChild(tree)));
  const node = expression(source, tree);
  if (node.kind !== "name" && node.kind !== "select" && node.kind !== "this") {
    source.reportSaved(node.at, "resource-not-a-variable");
  }
  return node;
}

function catchClause(source: JavaText, tree: Tree): Catch {
  const name = required(tree, "identifier");
  return {
    at: source.at(tree.start),
    modifiers: variableModifiers(source, tree),
    types: types(source, tree),
    variable: { at: source.at(name.start), name: nameOrUnderscore(source, name) },
    body: block(source, lastChild(tree)),
  };
}
