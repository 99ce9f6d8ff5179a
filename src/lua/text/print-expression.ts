import type { Expression, FunctionExpression, TableEntry } from "../ast.js";
import { isOpenEnded } from "../walk.js";
import { isLuaName } from "./names.js";
import {
  leftNeedsParentheses,
  prefixNeedsParentheses,
  rightNeedsParentheses,
  startsWithMinus,
  unaryOperandNeedsParentheses,
  withoutSingle,
} from "./precedence.js";
import type { Printer } from "./printer.js";
import { entryRows, fitsOnOneLine } from "./line-layout.js";

/** Prints an expression in a place that takes one value. */
export function printExpression(printer: Printer, node: Expression): void {
  const { out } = printer;
  switch (node.kind) {
    case "local":
      return void out.p(printer.nameOf(node.variable));
    case "index":
      printOperand(printer, node.table, prefixNeedsParentheses(node.table));
      return printKey(printer, node.key, ".");
    case "call":
      printOperand(printer, node.callee, prefixNeedsParentheses(node.callee));
      out.p(node.method === undefined ? "(" : `:${node.method}(`);
      printList(printer, node.arguments);
      return void out.p(")");
    case "binary":
      printOperand(printer, node.left, leftNeedsParentheses(node));
      out.p(` ${node.operator} `);
      return printOperand(printer, node.right, rightNeedsParentheses(node));
    case "number":
      return void out.p(node.text);
    case "string":
      return void out.p(printer.spellString(node.bytes));
    case "nil":
      return void out.p("nil");
    case "vararg":
      return void out.p("...");
    case "boolean":
      return void out.p(String(node.value));
    case "global":
      if (isPlainGlobal(printer, node.name)) return void out.p(node.name);
      out.p("_G");
      return printKey(printer, { kind: "string", bytes: node.name }, ".");
    case "function":
      out.p("function");
      return printFunctionRest(printer, node, 0);
    case "table":
      if (node.entries.length === 0) return void out.p("{}");
      return printTable(printer, node.entries, fitsOnOneLine(node, printer.nameOf));
    case "unary":
      out.p(node.operator);
      if (node.operator === "not" || (node.operator === "-" && startsWithMinus(node.operand))) out.p(" ");
      return printOperand(printer, node.operand, unaryOperandNeedsParentheses(node.operand));
    case "single":
      return printExpression(printer, node.value);
    default:
      return node satisfies never;
  }
}

/** Prints values between commas. `wanted` is how many the place takes, when it drops the rest. */
export function printList(printer: Printer, nodes: readonly Expression[], wanted: number = Infinity): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (index > 0) printer.out.p(", ");
    printOperand(printer, node, index === nodes.length - 1 && wanted > nodes.length && isCutToOne(node));
  }
}

/** Prints a function from its parameter list on, without the `implicit` first parameters. */
export function printFunctionRest(printer: Printer, node: FunctionExpression, implicit: number): void {
  const { out, isArgHidden } = printer;
  const names = parameterNames(printer, node).slice(implicit);
  if (node.isVararg) names.push("...");
  out.p(`(${names.join(", ")})`);
  if (node.body.length === 0) return void out.p(" end");
  out.plnI();
  printer.isArgHidden ||= node.isVararg ?? false;
  printer.printBlock(node.body);
  printer.isArgHidden = isArgHidden;
  out.pO("end");
}

export function parameterNames(printer: Printer, node: FunctionExpression): readonly string[] {
  return node.parameters.map(printer.nameOf);
}

export function fieldName(key: Expression): string | undefined {
  return key.kind === "string" && isLuaName(key.bytes) ? key.bytes : undefined;
}

export function isPlainGlobal(printer: Printer, name: string): boolean {
  return isLuaName(name) && !(name === "arg" && printer.isArgHidden);
}

function isCutToOne(node: Expression): boolean {
  return node.kind === "single" && isOpenEnded(withoutSingle(node));
}

function printOperand(printer: Printer, node: Expression, hasParentheses: boolean): void {
  if (hasParentheses) printer.out.p("(");
  printExpression(printer, node);
  if (hasParentheses) printer.out.p(")");
}

function printKey(printer: Printer, key: Expression, beforeName: string): void {
  const name = fieldName(key);
  if (name !== undefined) return void printer.out.p(beforeName + name);
  printer.out.p("[");
  printExpression(printer, key);
  printer.out.p("]");
}

function printTable(printer: Printer, entries: readonly TableEntry[], isOneLine: boolean): void {
  const { out } = printer;
  let remaining = entries.length;

  function printRow(row: readonly TableEntry[]): void {
    row.forEach(({ key, value }, index) => {
      remaining--;
      if (index > 0) out.p(", ");
      if (key) {
        printKey(printer, key, "");
        out.p(" = ");
      }
      printOperand(printer, value, !key && remaining === 0 && isCutToOne(value));
    });
  }

  if (isOneLine) {
    out.p("{ ");
    printRow(entries);
    return void out.p(" }");
  }
  out.plnI("{");
  for (const row of entryRows(entries, printer.nameOf)) {
    printRow(row);
    out.pln(",");
  }
  out.pO("}");
}
