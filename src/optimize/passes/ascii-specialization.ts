import { memoize } from "../../algorithms/memoize.js";
import { compare, conditional, core, declare, int, isSimple, local, logical, sequence } from "../../ir/build.js";
import { isNonNull, PURE } from "../../ir/effects.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Body, Expression, NativeCall, Statement, Variable } from "../../ir/nodes.js";
import { INT, rangeOf } from "../../ir/ranges.js";
import { assignedInFlat, visit } from "../../ir/visit.js";
import { isLoop, mapBodies, mapStatements, rewriteExpressions } from "../../ir/walk.js";
import type { FunctionPass } from "../pass.js";

/**
 * ASCII specialisation: a loop that indexes a string tests once, before the loop, whether the string is ASCII.
 *
 *     while (...)                 isAscii = isAsciiText(s);
 *       c = s.charAt(i);    =>    while (...)
 *                                   c = isAscii ? byte(s, i + 1) : s.charAt(i);
 *
 * Strings are held as UTF-8, so only in ASCII text is the index of a `char` also the index of a byte.
 */
export const asciiSpecialization: FunctionPass = {
  name: "ascii-specialization",
  appliesTo: ({ counts }) => counts.loops > 0,
  run: ({ body }) => specializeForAscii(body),
};

const indexing = new Set(["stringCharAt", "stringLength", "stringSlice", "stringRest", "stringIndexOf"]);

function specializeForAscii(body: Body): Body {
  return mapStatements(body, (node) => {
    const [before, loop] = isLoop(node) ? rewriteLoop(node) : [[], node];
    const mapped = mapBodies(loop, specializeForAscii);
    return before.length > 0 ? [...before, mapped] : mapped;
  });
}

function isIndexing(node: Expression): node is NativeCall {
  return node.kind === "native" && node.native.kind === "core" && indexing.has(node.native.name) && !node.isFallback;
}

function rewriteLoop(loop: Statement): readonly [Body, Statement] {
  const changing = new Set<Variable>();
  let readsText = false;
  visit([loop], {
    statement: (node) =>
      ("variables" in node ? node.variables : "variable" in node ? [node.variable] : []).forEach((one) =>
        changing.add(one),
      ),
    operation: (node) => (readsText ||= isIndexing(node)),
  });
  if (!readsText) return [[], loop];
  for (const variable of assignedInFlat([loop])) changing.add(variable);
  const flags = new Map<Variable, Variable>();

  function replace(node: Expression, origin: Statement["origin"]): Expression {
    if (!isIndexing(node)) return node;
    const [text, ...given] = node.operands;
    if (text.kind !== "local" || changing.has(text.variable)) return node;
    const before: Statement[] = [];
    const rest = given.map((operand) =>
      isSimple(operand) ? operand : { ...keep(before, operand, origin), range: rangeOf(operand) },
    );
    const isAscii = (): Expression =>
      local(memoize(flags, text.variable, (): Variable => ({ name: "isAscii", type: "boolean" })));
    const quick = onBytes({ ...node, operands: [text, ...rest] }, isAscii);
    return quick ? sequence(before, quick) : node;
  }

  const rewritten = mapBodies(loop, (body) => flatten(rewriteExpressions(body, replace)));
  return [
    Array.from(flags, ([text, flag]) => declare(flag, core("isAsciiText", "boolean", PURE, local(text)), loop.origin)),
    rewritten,
  ];
}

/**
 * The string operation with a fast path on bytes. Its operands must be variables or constants. The general function
 * still handles other text, and throws for a bad index.
 */
function onBytes(node: NativeCall, isAscii: () => Expression): Expression | undefined {
  const [text, first, second] = node.operands;
  const name = node.native.kind === "core" ? node.native.name : "";
  const operator = (spelling: string, ...operands: Expression[]): NativeCall => ({
    ...node,
    native: { kind: "operator", name: spelling },
    operands,
  });
  const size: Expression = { ...operator("#", text), type: "int", range: { low: 0, high: INT.high } };
  const position = (index: Expression): Expression =>
    index.kind === "constant"
      ? int(Number(index.value) + 1)
      : { ...operator("+", index, int(1)), type: "int", range: INT };
  const general = { ...node, isFallback: true };
  const isNatural = (index: Expression): Expression[] => (rangeOf(index).low < 0 ? [compare(">=", index, int(0))] : []);
  switch (name) {
    case "stringLength":
      return conditional(isAscii(), size, general);
    case "stringCharAt":
      return operator("charAt", logical("&&", [isAscii(), ...isNatural(first)]), text, position(first), first);
    case "stringRest":
    case "stringSlice": {
      const ends = second ? [compare("<=", first, second), compare("<=", second, size)] : [compare("<=", first, size)];
      const fits = [isAscii(), ...isNatural(first), ...ends];
      const sub: Expression = {
        ...node,
        native: { kind: "global", path: ["string", "sub"] },
        operands: [text, position(first), second ?? int(-1)],
      };
      return conditional(logical("&&", fits), sub, general);
    }
    default:
      if (!isNonNull(first)) return undefined;
      return conditional(
        logical("&&", [isAscii(), compare("<", second, size)]),
        operator("indexOf", text, first, position(second)),
        general,
      );
  }
}
