import type { Expression, Statement, Switch } from "../typed.js";

export type CodeNode = Expression | Statement;

const NONE: readonly CodeNode[] = [];

function present(slots: readonly (CodeNode | undefined)[]): CodeNode[] {
  return slots.filter((child) => child !== undefined);
}

/** The code directly inside a node, in the order that it runs. Case labels and class bodies are left out. */
export function childrenOf(node: CodeNode): readonly CodeNode[] {
  switch (node.kind) {
    case "local":
    case "constant":
    case "this":
      return NONE;
    case "call":
      return node.receiver ? [node.receiver, ...node.arguments] : node.arguments;
    case "field":
      return node.receiver ? [node.receiver] : NONE;
    case "block":
      return node.statements;
    case "expression":
      return [node.expression];
    case "arithmetic":
    case "comparison":
      return [node.left, node.right];
    case "declare":
    case "return":
    case "yield":
    case "throw":
      return node.value ? [node.value] : NONE;
    case "null":
    case "classLiteral":
    case "localClass":
    case "break":
    case "continue":
    case "empty":
      return NONE;
    case "error":
      return node.parts;
    case "arrayLength":
    case "arrayClone":
      return [node.array];
    case "element":
      return [node.array, node.index];
    case "print":
      return node.arguments;
    case "new":
    case "constructorCall":
      return present([node.outer, ...node.arguments]);
    case "newArray":
      return node.dimensions;
    case "arrayLiteral":
      return node.elements;
    case "unary":
    case "cast":
    case "instanceOf":
      return [node.operand];
    case "logical":
    case "concat":
      return node.operands;
    case "assign":
    case "update":
      return [node.target, node.value];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "lambda":
      return present([node.bound?.value, node.body]);
    case "switch":
    case "switchExpression":
      return present([node.selector, ...node.cases.flatMap((clause) => [clause.guard, ...clause.body])]);
    case "steps":
      return [...node.steps.map((step) => step.value), node.value];
    case "if":
      return present([...node.arms.flatMap((arm) => [arm.condition, arm.body]), node.otherwise]);
    case "loop":
      return present(
        node.isDoWhile ? [node.body, node.condition] : [...node.init, node.condition, node.body, ...node.update],
      );
    case "forEach":
      return [node.iterable, node.body];
    case "labeled":
      return [node.body];
    case "try": {
      const resources = node.resources.map((resource) => resource.value);
      return present([...resources, node.body, ...node.catches.map((clause) => clause.body), node.finalizer]);
    }
    case "synchronized":
      return [node.lock, node.body];
    case "assert":
      return present([node.condition, node.detail]);
  }
}

export function isConstantly(value: boolean, condition: Expression | undefined): boolean {
  return condition?.kind === "constant" && condition.value === value;
}

/** Whether some case is always chosen, once exhaustiveness is proved. */
export function alwaysMatches(node: Switch): boolean {
  return node.mustBeExhaustive || node.cases.some((clause) => clause.isDefault);
}
