import { int, sequence } from "../../ir/build.js";
import { READS } from "../../ir/effects.js";
import { flatten } from "../../ir/flatten.js";
import type { Body, Call, Expression, NativeCall, Statement, Variable } from "../../ir/nodes.js";
import { visit } from "../../ir/visit.js";
import { rewriteExpressions, rewriteStatements } from "../../ir/walk.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Enum-values sharing: where the array of an enum's `values()` is only read, one array serves all the calls, and its
 * length is a constant.
 *
 *     all = Dir.values();                  =>    all = the shared array of Dir;
 *     use(all[i % all.length]);                  use(all[i % 4]);
 */
export const enumValuesSharing: FunctionPass = {
  name: "enum-values-sharing",
  appliesTo: ({ code }) => code.mentions.some(isValues),
  run: shareValues,
};

function shareValues({ body, usage }: FunctionUnit): Body {
  const calls = new Map<Variable, Call>();
  const harmlessReads = new Map<Variable, number>();
  visit(body, {
    statement: (node) => {
      if (node.kind === "declare" && node.operand && isValues(node.operand)) calls.set(node.variable, node.operand);
    },
    operation: (node) => {
      const array = node.kind === "element" ? node.array : node.kind === "length" ? node.operand : undefined;
      if (array?.kind === "local") harmlessReads.set(array.variable, (harmlessReads.get(array.variable) ?? 0) + 1);
    },
  });
  for (const variable of calls.keys()) {
    const uses = usage.get(variable);
    if (uses?.stores !== 0 || uses.reads !== harmlessReads.get(variable)) calls.delete(variable);
  }

  // The target of an assignment is no expression here, so `values()[0] = null` keeps its own array.
  const withReads = rewriteExpressions(body, (node, origin) => {
    if (node.kind === "element" && isValues(node.array)) return { ...node, array: sharedArray(node.array, origin) };
    if (node.kind !== "length") return node;
    const { operand } = node;
    if (isValues(operand)) return sequence(initialization(operand, origin), lengthOf(operand));
    const source = operand.kind === "local" ? calls.get(operand.variable) : undefined;
    return source ? lengthOf(source) : node;
  });
  const shared = rewriteStatements(withReads, (node) => {
    const source = node.kind === "declare" ? calls.get(node.variable) : undefined;
    return source && node.kind === "declare" ? { ...node, operand: sharedArray(source, node.origin) } : node;
  });
  return shared === body ? body : flatten(shared);
}

function isValues(node: Statement | Expression): node is Call {
  return node.kind === "call" && node.callee.symbol?.implicit === "values";
}

function lengthOf({ callee }: Call): Expression {
  return int(callee.owner.symbol?.enumConstants.length ?? 0);
}

function initialization({ callee, triggers }: Call, origin: Statement["origin"]): Body {
  return triggers ? [{ kind: "initialize", of: callee.owner, origin }] : [];
}

function sharedArray(node: Call, origin: Statement["origin"]): Expression {
  const { callee, type } = node;
  const values: NativeCall = {
    kind: "native",
    type,
    native: { kind: "function", callee },
    operands: [],
    effects: READS,
  };
  const operands: Expression[] = [{ kind: "classTable", type, of: callee.owner }, values];
  const shared: NativeCall = {
    ...values,
    native: { kind: "operator", name: "sharedValues" },
    operands,
    isNonNull: true,
  };
  return sequence(initialization(node, origin), shared);
}
