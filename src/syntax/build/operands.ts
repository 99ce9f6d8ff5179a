import type { ConstructorCall, Expression, MethodReference, Super } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, required, type Tree, unexpected } from "../tree.js";
import { newObject } from "./creation.js";
import { argumentList, asTypeName, erroneous, expression } from "./expressions.js";
import { isDecimalInteger, literal } from "./literals.js";
import { nameOf } from "./names.js";
import { explicitTypeArguments, hasAnnotations, type, typeOrVoid, types } from "./types.js";

/** A primary with its prefixes and suffixes. */
export function operand(source: JavaText, parts: readonly Tree[]): Expression {
  let index = 0;
  while (isPrefix(parts[index])) index++;
  const isNegative =
    index > 0 && index === parts.length - 1 && isNegativeInteger(source, parts[index - 1], parts[index]);
  let node = isNegative ? literal(source, parts[index], parts[--index]) : withSuffixes(source, parts, index);
  while (index > 0) node = withPrefix(source, parts[--index], node);
  return node;
}

/** `this(...)`, `super(...)` or `outer.super(...)`, if that is the whole of an expression. */
export function constructorCall(source: JavaText, tree: Tree): ConstructorCall | undefined {
  const isQualified = tree.rule === "Operand" && lastChild(tree).rule === "OuterCall" && !isPrefix(tree.children[0]);
  if (!isQualified && tree.rule !== "ConstructorCall") return undefined;
  const call = isQualified ? lastChild(tree) : tree;
  return {
    kind: "constructorCall",
    at: source.at(call.start),
    target: child(call, "this") ? "this" : "super",
    outer: isQualified ? operand(source, tree.children.slice(0, -1)) : undefined,
    typeArguments: explicitTypeArguments(source, call),
    arguments: argumentList(source, call),
  };
}

function isPrefix({ rule }: Tree): boolean {
  return rule === "prefixOperator" || rule === "PrimitiveCast" || rule === "ReferenceCast" || rule === "GenericCast";
}

function isNegativeInteger(source: JavaText, prefix: Tree, primary: Tree): boolean {
  return primary.rule === "literal" && source.slice(prefix) === "-" && isDecimalInteger(source.slice(primary));
}

function withPrefix(source: JavaText, tree: Tree, node: Expression): Expression {
  const at = source.at(tree.start);
  if (tree.rule === "PrimitiveCast") return { kind: "cast", at, types: [type(source, tree)], operand: node };
  if (tree.rule !== "prefixOperator") return { kind: "cast", at, types: types(source, tree), operand: node };
  const operator = source.slice(tree) as "++" | "--" | "+" | "-" | "~" | "!";
  if (operator === "++" || operator === "--") return { kind: "increment", at, operator, isPrefix: true, operand: node };
  return { kind: "unary", at, operator, operand: node };
}

function withSuffixes(source: JavaText, parts: readonly Tree[], first: number): Expression {
  const primary = parts[first];
  let index = first + 1;
  let node: Expression | Super;
  if (primary.rule === "TypeTarget") node = typeTarget(source, primary.children[0], parts[index++]);
  else if (primary.rule === "super") node = { kind: "super", at: source.at(primary.start), qualifier: undefined };
  else node = expression(source, primary);
  for (; index < parts.length; index++) {
    checkOrder(source, parts[index - 1], parts[index]);
    node = withSuffix(source, node, parts[index], primary.start);
  }
  return asValue(source, node, parts[parts.length - 1].end);
}

/** The grammar lets any suffix follow any other. */
function checkOrder(source: JavaText, previous: Tree, suffix: Tree): void {
  const followsIncrement = previous.rule === "postfixOperator" && suffix.rule !== "postfixOperator";
  const extendsCreation =
    suffix.rule === "Index" && previous.rule === "NewArray" && !source.slice(previous).endsWith("}");
  if (followsIncrement || extendsCreation || previous.rule === "Switch") {
    source.report(suffix.start, "unexpected-token", `'${source.text[suffix.start]}'`);
  }
}

function asValue(source: JavaText, node: Expression | Super, end: number): Expression {
  if (node.kind !== "super") return node;
  source.report(end, "expected-token", "'.'");
  return erroneous(node.at);
}

function withSuffix(source: JavaText, target: Expression | Super, tree: Tree, start: number): Expression | Super {
  const at = source.at(tree.start);
  switch (tree.rule) {
    case "MethodCall": {
      const name = nameOf(source, required(tree, "identifier"));
      const typeArguments = explicitTypeArguments(source, tree);
      return { kind: "call", at, name, target, typeArguments, arguments: argumentList(source, tree) };
    }
    case "Selection":
      if (tree.children[0].rule !== "identifier") return keywordSelection(source, target, tree);
      return { kind: "select", at, name: nameOf(source, tree.children[0]), target };
    case "Index": {
      const index = expression(source, tree.children[0]);
      return { kind: "arrayAccess", at, array: asValue(source, target, tree.start), index };
    }
    case "postfixOperator": {
      const operator = source.slice(tree) as "++" | "--";
      return { kind: "increment", at, operator, isPrefix: false, operand: asValue(source, target, tree.start) };
    }
    case "MethodReference":
      return methodReference(source, target, tree, start);
    case "OuterNew":
      return newObject(source, tree.children[0], asValue(source, target, tree.start));
    case "OuterCall":
      source.reportSaved(at, "constructor-call-in-expression");
      return erroneous(at);
    default:
      return unexpected(tree);
  }
}

/** `.class`, `.this` or `.super`. */
function keywordSelection(source: JavaText, target: Expression | Super, tree: Tree): Expression | Super {
  const at = source.at(tree.start);
  const qualifier = target.kind === "super" ? undefined : asTypeName(target);
  if (!qualifier) {
    source.report(tree.start + 1, "expected-token", "a name");
    return erroneous(at);
  }
  const { rule } = tree.children[0];
  if (rule === "class") return { kind: "classLiteral", at, type: qualifier };
  return rule === "this" ? { kind: "this", at, qualifier } : { kind: "super", at, qualifier };
}

function typeTarget(source: JavaText, written: Tree, suffix: Tree): Expression {
  if (suffix.rule === "MethodReference") return methodReference(source, type(source, written), suffix, written.start);
  const name = child(written, "ClassType");
  if (name && [name, ...name.children].some((part) => child(part, "TypeArguments"))) {
    source.report(suffix.start, "generic-class-literal");
  }
  const named = typeOrVoid(source, written);
  if (hasAnnotations(named)) source.report(suffix.start, "misplaced-annotation", "a class literal");
  return { kind: "classLiteral", at: source.at(suffix.start), type: named };
}

function methodReference(source: JavaText, target: MethodReference["target"], tree: Tree, start: number): Expression {
  const typeArguments = explicitTypeArguments(source, tree);
  return {
    kind: "methodReference",
    at: source.at(start),
    target,
    typeArguments,
    name: nameOf(source, lastChild(tree)),
  };
}
