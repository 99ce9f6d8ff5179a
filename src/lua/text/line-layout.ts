// Decides what is printed on one line.
import { haveSameFrames } from "../../ir/frames.js";
import type { Expression, Statement, TableEntry } from "../ast.js";
import { forEachOperand } from "../walk.js";
import type { NameOf } from "./choose-names.js";

const lineWidth = 88;

// A string counts the same whatever it holds, so that changing one moves no line.
const stringWidth = 12;
const fieldWidth = 6;

export function fitsOnOneLine(table: Expression, nameOf: NameOf): boolean {
  return widthOf(table, nameOf, lineWidth) <= lineWidth;
}

export type If = Extract<Statement, { kind: "if" }>;

/**
 * Whether an `if` guards one short statement of the same Java line, such as the compiler's own checks do. A Lua line
 * maps to one Java line, so any other statement needs a line of its own.
 */
export function isShortGuard({ arms, otherwise, origin }: If, nameOf: NameOf): boolean {
  const [{ condition, body, origin: own = origin }] = arms;
  if (arms.length > 1 || otherwise?.length || body.length !== 1) return false;
  const values = valuesOfSimple(body[0]);
  if (!values || (body[0].origin && !haveSameFrames(body[0].origin, own))) return false;
  let room = lineWidth - "if  then return  end".length;
  for (const value of [condition, ...values]) if (room >= 0) room -= widthOf(value, nameOf, room);
  return room >= 0;
}

/** Undefined for a statement that declares something or holds a block. */
function valuesOfSimple(node: Statement): readonly Expression[] | undefined {
  if (node.kind === "callStatement") return [node.call];
  if (node.kind === "assign") return [...node.targets, ...node.values];
  if (node.kind === "return") return node.values;
  return node.kind === "break" || node.kind === "continue" || node.kind === "goto" ? [] : undefined;
}

/** The entries of a wrapped table, by line. Plain positional values share lines; any other entry has its own. */
export function entryRows(entries: readonly TableEntry[], nameOf: NameOf): TableEntry[][] {
  const rows: TableEntry[][] = [];
  let used = Infinity;
  for (const entry of entries) {
    const width = !entry.key && isPlain(entry.value) ? widthOf(entry.value, nameOf, lineWidth) + 2 : Infinity;
    if (used + width > lineWidth) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(entry);
    used += width;
  }
  return rows;
}

function isPlain(node: Expression): boolean {
  if (node.kind === "unary") return isPlain(node.operand);
  if (node.kind === "index") return node.isVariable ?? false;
  return ["nil", "boolean", "number", "string", "local"].includes(node.kind);
}

/** Roughly the printed width. Counting stops once it is past `room`. */
function widthOf(node: Expression, nameOf: NameOf, room: number): number {
  let width = ownWidth(node, nameOf);
  if (width > room) return width;
  forEachOperand(node, (operand) => {
    if (width <= room) width += widthOf(operand, nameOf, room - width);
  });
  return width;
}

/** The width apart from the operands. A string key is taken for a field name, which is shorter than a literal. */
function ownWidth(node: Expression, nameOf: NameOf): number {
  const keyWidth = (key: Expression): number => (key.kind === "string" ? fieldWidth - stringWidth : 2);
  switch (node.kind) {
    case "nil":
    case "vararg":
      return 3;
    case "boolean":
      return 5;
    case "number":
      return node.text.length;
    case "string":
      return stringWidth;
    case "local":
      return nameOf(node.variable).length;
    case "global":
      return node.name.length;
    case "index":
      return node.isVariable && node.key.kind === "string"
        ? node.key.bytes.length + 1 - stringWidth
        : keyWidth(node.key);
    case "call":
      return (node.method?.length ?? 0) + 2 * Math.max(node.arguments.length, 1);
    case "function":
      return node.body.length > 0 ? Infinity : 14 + fieldWidth * node.parameters.length;
    case "table":
      if (node.entries.length > lineWidth) return Infinity;
      return node.entries.reduce((width, { key }) => width + 2 + (key ? 3 + keyWidth(key) : 0), 2);
    case "unary":
      return node.operator.length;
    case "binary":
      return node.operator.length + 2;
    case "single":
      return 2;
  }
}
