import type { ArrayInitializer, LocalVariable, Parameter, TypeNode, VariableInitializer } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, required, type Tree } from "../tree.js";
import { expression } from "./expressions.js";
import { modifiers, variableModifiers } from "./modifiers.js";
import { nameOf, nameOrUnderscore } from "./names.js";
import { isVar, type, typeOrVar, withDimensions } from "./types.js";

export function initializerTree(declarator: Tree): Tree | undefined {
  const last = lastChild(declarator);
  return declarator.children.length > 1 && last.rule !== "Dimension" ? last : undefined;
}

export function variableInitializer(source: JavaText, tree: Tree): VariableInitializer {
  return tree.rule === "ArrayInitializer" ? arrayInitializer(source, tree) : expression(source, tree);
}

export function arrayInitializer(source: JavaText, tree: Tree): ArrayInitializer {
  const elements = tree.children.map((element) => variableInitializer(source, element));
  return { kind: "arrayInitializer", at: source.at(tree.start), elements };
}

export function localVariables(source: JavaText, tree: Tree): LocalVariable[] {
  const declarators = lastChild(tree).children;
  const locals: LocalVariable[] = [];
  for (const declarator of declarators) {
    const value = initializerTree(declarator);
    const local = localVariable(source, tree, declarator, value && variableInitializer(source, value));
    if (local.name === "_" && !value) source.report(declarator.end, "expected-token", "'='");
    if (isVar(local.type) && locals.length > 0) source.reportSaved(local.at, "compound-var");
    locals.push(local);
  }
  return locals;
}

/** `head` holds the modifiers and the type; `declarator`, which may be the same node, the name and its brackets. */
export function localVariable(
  source: JavaText,
  head: Tree,
  declarator: Tree,
  initializer: VariableInitializer | undefined,
): LocalVariable {
  const nameTree = required(declarator, "identifier");
  const name = nameOrUnderscore(source, nameTree);
  const written = typeOrVar(source, required(head, "Type"));
  const declared = withDimensions(source, written, declarator);
  if (child(declarator, "Dimension") && name === "_") source.report(nameTree.start, "misplaced-underscore");
  if (declared !== written && isVar(written)) source.report(nameTree.start, "restricted-type-name", "var");
  const at = source.at(nameTree.start);
  return { kind: "local", at, name, modifiers: variableModifiers(source, head), type: declared, initializer };
}

export function parameters(source: JavaText, list: Tree, areComponents: boolean): Parameter[] {
  const nodes: Parameter[] = [];
  for (const tree of list.children) {
    checkVarargs(source, tree, list);
    const declared: TypeNode = withDimensions(source, type(source, required(tree, "Type")), tree);
    const receiver = child(tree, "Receiver");
    const isVarargs = child(tree, "Ellipsis") !== undefined;
    if (receiver) {
      if (areComponents || isVarargs || tree !== list.children[0]) source.report(receiver.start, "misplaced-receiver");
      if (child(tree, "Dimension")) source.report(receiver.end, "brackets-after-name");
      modifiers(source, tree, []);
      continue;
    }
    const name = required(tree, "identifier");
    if (areComponents && child(tree, "Dimension")) source.report(name.end, "brackets-after-name");
    nodes.push({
      at: source.at(name.start),
      name: nameOf(source, name),
      modifiers: areComponents ? modifiers(source, tree, []) : variableModifiers(source, tree),
      type: declared,
      isVarargs,
    });
  }
  return nodes;
}

export function checkVarargs(source: JavaText, parameter: Tree, list: Tree): void {
  if (!child(parameter, "Ellipsis")) return;
  const last = lastChild(parameter);
  if (last.rule === "Dimension") source.report(last.start, "brackets-after-name");
  if (parameter !== lastChild(list)) source.report(last.start, "varargs-not-last");
}
