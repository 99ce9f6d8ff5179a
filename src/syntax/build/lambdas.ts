import type { Lambda, LambdaParameter } from "../ast.js";
import type { JavaText } from "../java-text.js";
import { child, lastChild, type Tree } from "../tree.js";
import { expression } from "./expressions.js";
import { NO_MODIFIERS } from "./modifiers.js";
import { nameOrUnderscore } from "./names.js";
import { block } from "./statements.js";
import { isVar } from "./types.js";
import { checkVarargs, localVariable } from "./variables.js";

export function lambda(source: JavaText, tree: Tree): Lambda {
  const [head, arrow] = tree.children;
  const written = head.rule === "identifier" ? [head] : head.children;
  const parameters = written.map((part) => lambdaParameter(source, part, head));
  const styles = written.map((part, i) => (parameters[i].type ? "typed" : part.rule));
  if (styles.some((style) => style !== styles[0])) source.report(head.start, "mixed-lambda-parameters");
  const body = lastChild(arrow);
  const at = source.at(arrow.start);
  return {
    kind: "lambda",
    at,
    parameters,
    body: body.rule === "Block" ? block(source, body) : expression(source, body),
  };
}

function lambdaParameter(source: JavaText, tree: Tree, list: Tree): LambdaParameter {
  const start = source.at(tree.start);
  if (tree.rule === "identifier") {
    return { at: start, name: nameOrUnderscore(source, tree), modifiers: NO_MODIFIERS, type: undefined };
  }
  const receiver = child(tree, "Receiver");
  if (receiver) {
    source.report(receiver.start, "misplaced-receiver");
    return { at: start, name: "this", modifiers: NO_MODIFIERS, type: undefined };
  }
  checkVarargs(source, tree, list);
  const { at, name, modifiers, type } = localVariable(source, tree, tree, undefined);
  return { at, name, modifiers, type: isVar(type) ? undefined : type };
}
