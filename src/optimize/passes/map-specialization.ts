import { findTableMaps, type Operation, operationOf, type TablePlan, unboxedValue } from "../../analysis/table-maps.js";
import type { Origin } from "../../diagnostics/origin.js";
import { call, compare, conditional, constant, core, evaluate, field, NULL, sequence } from "../../ir/build.js";
import type { Code } from "../../ir/code.js";
import { PURE } from "../../ir/effects.js";
import type { IrField, IrFunction } from "../../ir/entities.js";
import { flatten, keep } from "../../ir/flatten.js";
import type { Call, Dispatch, Expression, NativeCall, Statement } from "../../ir/nodes.js";
import { mapExpressions, mapOperands, rewriteStatements } from "../../ir/walk.js";
import type { ProgramPass, ProgramUnit } from "../pass.js";

/**
 * Map specialisation: a map or a set whose order nobody sees becomes a bare Lua table, with no nodes and no hashing of
 * its own. A key that is compared by whole numbers is packed into one number, so a lookup need not allocate it.
 *
 *     seen = new HashSet<>();                seen = {}
 *     if (seen.contains(pos)) ...      =>    if seen[pairKey(pos.x, pos.y)] then ...
 *
 * Each operation becomes a call of `moonbean.internal.TableMaps`, which inlining then reduces to a line or two.
 */
export const mapSpecialization: ProgramPass = {
  name: "map-specialization",
  run: specializeMaps,
};

function specializeMaps({ working, reached, open, updateReached }: ProgramUnit): void {
  const plans = findTableMaps(reached, open);
  if (plans.size === 0) return;
  const context: MapContext = {
    planOf: (node) => plans.get(node),
    helper: (name) => reached.program.knownFunction("moonbean.internal.TableMaps", name),
  };
  working.rewrite(reached.functions, specialize, context, ({ mentions }) =>
    mentions.some((node) => plans.has(node as Expression)),
  );
  updateReached();
}

interface MapContext {
  planOf(node: Expression): TablePlan | undefined;
  helper(name: string): IrFunction;
}

function specialize(code: Code, context: MapContext): Code {
  /** The analysis knows a node by identity, so it is asked about the nodes as they were. */
  function inExpression(node: Expression, origin: Origin | undefined, isUsed = true): Expression {
    const mapped = mapOperands(node, (operand) => inExpression(operand, origin));
    const plan = node.kind === "call" || node.kind === "dispatch" ? context.planOf(node) : undefined;
    if (!plan) return mapped;
    return mapped.kind === "call"
      ? newTable(context, mapped, plan, origin)
      : useTable(context, mapped as Dispatch, plan, origin, isUsed);
  }

  const body = rewriteStatements(code.body, (node) => {
    let arm = 0;
    return mapExpressions(node, (value) =>
      inExpression(value, (node.kind === "if" ? node.arms[arm++] : node).origin, node.kind !== "evaluate"),
    );
  });
  return code.withBody(flatten(body));
}

function flagsOf([counts, keepsNull]: TablePlan): Expression[] {
  return [constant("boolean", counts), constant("boolean", keepsNull)];
}

function newTable(context: MapContext, { operands }: Call, plan: TablePlan, origin: Origin | undefined): Expression {
  const capacities = operands.filter(({ type }) => type === "int");
  const checks = capacities.map((capacity) => evaluate(call(context.helper("checkCapacity"), [capacity]), origin));
  return sequence(checks, call(context.helper("create"), flagsOf(plan)));
}

function useTable(
  context: MapContext,
  node: Dispatch,
  plan: TablePlan,
  origin: Origin | undefined,
  isUsed: boolean,
): Expression {
  const { adds, calls } = operationOf(node.selector) as Operation;
  const callee = context.helper(helperFor(node, plan, isUsed));
  const [, , refusesNullKey, encoding, ...keyFields] = plan;
  if (!encoding) return call(callee, [...node.operands, ...flagsOf(plan)]);
  const body: Statement[] = [];
  // A box that is made only to be looked up need not be made.
  const unboxed = encoding === "fields" && calls !== "with key" ? unboxedValue(node.operands[1]) : undefined;
  const [table, key, ...rest] = (unboxed ? node.operands.with(1, unboxed) : node.operands).map((operand) =>
    operand.kind === "constant" ? operand : keep(body, operand, origin),
  );
  const slot =
    encoding === "fields" ? packedKey(key, keyFields) : tableKey(encoding === "text" ? "textKey" : "orFalse", key);
  if (refusesNullKey && adds) body.push({ kind: "nullCheck", operand: key, origin });
  return sequence(body, call(callee, [table, slot, ...(calls === "with key" ? [key] : []), ...rest, ...flagsOf(plan)]));
}

function helperFor({ selector, operands }: Dispatch, [, keepsNull]: TablePlan, isUsed: boolean): string {
  const { helper } = operationOf(selector) as Operation;
  if (helper === "put" && !isUsed) return "store";
  const last = operands[operands.length - 1];
  const isConstant = (last.kind === "convert" ? last.operand : last).kind === "constant";
  return helper === "getOrDefault" && isConstant && !keepsNull ? "getOrConstant" : helper;
}

/** Lua cannot store under `nil`, so these operators give `false` for null. */
function tableKey(name: "orFalse" | "textKey", key: Expression): NativeCall {
  return { kind: "native", type: "reference", native: { kind: "operator", name }, operands: [key], effects: PURE };
}

function packedKey(key: Expression, fields: readonly IrField[]): Expression {
  if (key.type !== "reference") return packed([key]);
  return conditional(compare("!=", key, NULL), packed(fields.map((one) => field(key, one))), tableKey("orFalse", NULL));
}

function packed(parts: readonly Expression[]): Expression {
  const packer = parts[0].type === "long" ? "longKey" : [undefined, "pairKey", "tripleKey"][parts.length - 1];
  return { ...(packer ? core(packer, "reference", PURE, ...parts) : tableKey("orFalse", parts[0])), isNonNull: true };
}
