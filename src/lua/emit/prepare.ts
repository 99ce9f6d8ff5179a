import type { Origin } from "../../diagnostics/origin.js";
import { isFloating, isSimple, sequence } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { effectsOf, isNonNull, THROWS_OTHER, WRITES } from "../../ir/effects.js";
import { isBuiltin, isLibrary } from "../../ir/entities.js";
import { flatten, keep } from "../../ir/flatten.js";
import { simplifyJumps } from "../../ir/jumps.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { operandsOf, rewriteExpressions, rewriteStatements, withOperands } from "../../ir/walk.js";
import type { Emitter } from "./emitter.js";
import { mayDispatchOnBuiltin } from "./emitter.js";
import { mayConfuseKey } from "./expressions.js";
import { isPlainDivision } from "./ints.js";
import { splitLongs } from "./split-longs.js";

/** Saves in a variable each operand that the Lua code reads twice, or would otherwise evaluate too late. */
export function prepare(emitter: Emitter, code: Code): Body {
  const body = emitter.wideLongs ? splitLongs(emitter.wideLongs, code) : code.body;
  if (!needsNames(emitter, body)) return body;
  const named = rewriteExpressions(body, (node, origin) => nameOperands(node, countToName(emitter, node), origin));
  const checked = rewriteStatements(named, (node) => {
    if (!namesOperand(emitter, node)) return node;
    const before: Statement[] = [];
    const operand = keep(before, node.operand, node.origin);
    return [...before, { ...node, operand }];
  });
  return checked === body ? body : simplifyJumps(flatten(checked));
}

/** A cast reads its operand twice. A store initialises its class only after the value is evaluated (JLS 12.4.1). */
function namesOperand(
  { facts }: Emitter,
  node: Statement,
): node is Extract<Statement, { kind: "castCheck" | "assign" }> {
  if (node.kind === "castCheck") return !isSimple(node.operand);
  if (node.kind !== "assign" || node.target.kind !== "static") return false;
  return node.target.triggers && facts.mayPause(node.target.field.owner) && !isSimple(node.operand);
}

function needsNames(emitter: Emitter, body: Body): boolean {
  let isNeeded = false;
  visit(body, {
    statement: (node) => (isNeeded ||= namesOperand(emitter, node)),
    operation: (node) => (isNeeded ||= countToName(emitter, node) > 0),
  });
  return isNeeded;
}

function nameOperands(node: Expression, count: number, origin: Origin | undefined): Expression {
  if (count === 0) return node;
  const body: Statement[] = [];
  const operands = operandsOf(node).map((operand, index) =>
    index >= count || isSimple(operand) ? operand : keep(body, operand, origin),
  );
  return sequence(body, withOperands(node, operands));
}

function isPresent(receiver: Expression): boolean {
  const isConstant = receiver.kind === "static" && receiver.field.symbol?.modifiers.has("final") === true;
  return isNonNull(receiver) || (isConstant && isLibrary(receiver.field.owner));
}

function upToLastWith(node: Expression, effects: number): number {
  return operandsOf(node).findLastIndex((operand) => effectsOf(operand) & effects) + 1;
}

/** How many of the leading operands must be saved in variables. */
function countToName(emitter: Emitter, node: Expression): number {
  switch (node.kind) {
    case "dispatch": {
      // Lua looks the method up before it evaluates the arguments, and Java fails on null only after them.
      const early = isPresent(node.operands[0]) ? 0 : upToLastWith(node, WRITES | THROWS_OTHER);
      return early > 1 ? early : Number(mayDispatchOnBuiltin(emitter, node));
    }
    case "call":
      // Looking the function up is what initialises its class.
      return node.triggers && node.callee.owner.isLazy ? upToLastWith(node, ~0) : 0;
    case "native":
      return Number(
        "name" in node.native && node.native.name === "textKey" && mayConfuseKey(emitter, node.operands[0]),
      );
    case "isInstance":
      return Number(node.of.kind === "class" && !isBuiltin(node.of));
    case "arithmetic": {
      const isDivision = (node.operator === "/" || node.operator === "%") && !isFloating(node.type);
      const isInline = node.type === "int" ? !isPlainDivision(node) : emitter.target.integers === "int64";
      return isDivision && isInline ? 2 : 0;
    }
    default:
      return 0;
  }
}
