import type { Block, Expression, IfArm, Statement } from "../ast.js";
import { isCode } from "../walk.js";
import { commentLines } from "./comments.js";
import { type If, isShortGuard } from "./line-layout.js";
import { startsWithParenthesis } from "./precedence.js";
import {
  fieldName,
  isPlainGlobal,
  parameterNames,
  printExpression,
  printFunctionRest,
  printList,
} from "./print-expression.js";
import type { Printer } from "./printer.js";

export function printBlock(printer: Printer, block: Block): void {
  const first = block.findIndex(isCode);
  const last = block.findLastIndex(isCode);
  for (let index = 0; index < block.length; index++) {
    const node = block[index];
    const isFenced = (index < last && mustEndBlock(node)) || (index > first && opensWithParenthesis(node));
    const outer = printer.enter(node.origin);
    if (isFenced) printer.out.p("do ");
    printStatement(printer, node);
    printer.out.pln(isFenced ? " end" : "");
    printer.leave(outer);
  }
}

function mustEndBlock(node: Statement): boolean {
  return node.kind === "return" || node.kind === "break" || node.kind === "continue";
}

function opensWithParenthesis(node: Statement): boolean {
  if (node.kind === "callStatement") return startsWithParenthesis(node.call);
  return node.kind === "assign" && startsWithParenthesis(node.targets[0]);
}

/** Prints a statement and leaves its last line open. */
function printStatement(printer: Printer, node: Statement): void {
  const { out, nameOf } = printer;
  switch (node.kind) {
    case "declare":
      out.p(`local ${node.variables.map(nameOf).join(", ")}`);
      if (node.values.length > 0) out.p(" = ");
      return printList(printer, node.values, node.variables.length);
    case "localFunction":
      out.p(`local function ${nameOf(node.variable)}`);
      return printFunctionRest(printer, node.value, 0);
    case "assign":
      return printAssignment(printer, node.targets, node.values);
    case "callStatement":
      return printExpression(printer, node.call);
    case "do":
      return printBody(printer, "do", node.body, "end");
    case "if":
      return printIf(printer, node);
    case "while":
      out.p("while ");
      printExpression(printer, node.condition);
      return printBody(printer, " do", node.body, "end");
    case "repeat":
      printBody(printer, "repeat", node.body, "until ");
      return printExpression(printer, node.condition);
    case "numericFor":
      out.p(`for ${nameOf(node.variable)} = `);
      printList(printer, [node.start, node.limit, ...(node.step ? [node.step] : [])], 0);
      return printBody(printer, " do", node.body, "end");
    case "genericFor":
      out.p(`for ${node.variables.map(nameOf).join(", ")} in `);
      printList(printer, node.values);
      return printBody(printer, " do", node.body, "end");
    case "return":
      out.p(node.values.length > 0 ? "return " : "return");
      return printList(printer, node.values);
    case "break":
    case "continue":
      return void out.p(node.kind);
    case "goto":
      return void out.p(`goto ${nameOf(node.label)}`);
    case "label":
      return void out.p(`::${nameOf(node.label)}::`);
    case "comment":
      return void out.p(commentLines(node.text, node.isDoc ?? false).join("\n"));
    case "blank":
      return;
    default:
      return node satisfies never;
  }
}

function printBody(printer: Printer, opening: string, body: Block, closing: string): void {
  printer.out.plnI(opening);
  printBlock(printer, body);
  printer.out.pO(closing);
}

function printIf(printer: Printer, node: If): void {
  const { arms, otherwise } = node;
  if (arms.length === 0) return printBody(printer, "do", otherwise ?? [], "end");
  if (isShortGuard(node, printer.nameOf)) return printGuard(printer, arms[0]);
  arms.forEach((arm, index) => {
    const outer = printer.enter(arm.origin);
    printer.out.p(index === 0 ? "if " : "elseif ");
    printExpression(printer, arm.condition);
    printBody(printer, " then", arm.body, "");
    printer.leave(outer);
  });
  if (otherwise?.length) printBody(printer, "else", otherwise, "");
  printer.out.p("end");
}

function printAssignment(printer: Printer, targets: readonly Expression[], values: readonly Expression[]): void {
  const [value] = values;
  const path =
    targets.length === 1 && values.length === 1 && value.kind === "function" && dottedName(printer, targets[0]);
  if (path) {
    const isMethod = path.includes(".") && parameterNames(printer, value)[0] === "self";
    printer.out.p(`function ${isMethod ? path.replace(/\.(?=\w+$)/, ":") : path}`);
    return printFunctionRest(printer, value, isMethod ? 1 : 0);
  }
  printList(printer, targets);
  printer.out.p(" = ");
  printList(printer, values, targets.length);
}

function dottedName(printer: Printer, node: Expression): string | undefined {
  if (node.kind === "local") return printer.nameOf(node.variable);
  if (node.kind === "global") return isPlainGlobal(printer, node.name) ? node.name : undefined;
  if (node.kind !== "index") return undefined;
  const table = dottedName(printer, node.table);
  const field = fieldName(node.key);
  return table && field && `${table}.${field}`;
}

function printGuard(printer: Printer, { condition, body, origin }: IfArm): void {
  // A line takes the origin that is current when it ends, so this one is not left here, but with its statement's.
  printer.enter(origin);
  printer.out.p("if ");
  printExpression(printer, condition);
  printer.out.p(" then ");
  printStatement(printer, body[0]);
  printer.out.p(" end");
}
