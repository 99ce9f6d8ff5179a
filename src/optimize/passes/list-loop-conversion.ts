import { mayWrite, writersIn } from "../../analysis/mod-ref.js";
import { assign, call, compare, conditional, declare, field, int, leave, local } from "../../ir/build.js";
import { logical, NULL, save, TRUE, when } from "../../ir/build.js";
import { READS } from "../../ir/effects.js";
import type { IrClass, Selector } from "../../ir/entities.js";
import { isLibrary, isNamed } from "../../ir/entities.js";
import { flatten } from "../../ir/flatten.js";
import type { Body, Declare, Dispatch, Expression, Labeled, Statement, Variable } from "../../ir/nodes.js";
import { INT } from "../../ir/ranges.js";
import { mapBodies } from "../../ir/walk.js";
import type { OptimizerContext } from "../context.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * List-loop conversion: a for-each loop over an `ArrayList` or a list of `List.of` counts through the list's table.
 *
 *     it = list.iterator();                 expected = list.modCount;
 *     loop {                                count (i from 1 to list.size) {
 *       if (!it.hasNext()) break;     =>      use(list.items[i]);
 *       use(it.next());                       if (list.modCount != expected) { end as the iterator would }
 *     }                                     }
 *
 * The test of `modCount` is left out where mod/ref analysis shows that the body changes no list. Where other
 * collections may arrive too, the loop chooses between the table and the iterator for each element. It also finds the
 * table behind `Collections.unmodifiableList`.
 */
export const listLoopConversion: FunctionPass = {
  name: "list-loop-conversion",
  appliesTo: ({ counts }) => counts.loops > 0 && counts.calls > 0,
  run: (unit) => {
    const body = convertIn(unit.body, unit);
    return body === unit.body ? body : flatten(body);
  },
};

/** A loop that takes one element from an iterator at the start of each round, and has no other use for it. */
interface ForEach {
  /** The call of `iterator`, with its statement. */
  readonly start: Dispatch;
  readonly declaration: Declare;
  readonly loop: Labeled;
  readonly hasNext: Expression;
  /** The statement that holds the result of `next`. */
  readonly element: Declare;
}

function convertIn(body: Body, unit: FunctionUnit): Body {
  const out: Statement[] = [];
  for (const original of body) {
    const node = mapBodies(original, (inner) => convertIn(inner, unit));
    const forEach = node.kind === "loop" ? asForEach(out.at(-1), node, unit) : undefined;
    const share = forEach && shareOfTableLists(forEach.start, unit);
    if (forEach && share) out.splice(-1, 1, ...counted(forEach, share === "all", unit.context));
    else out.push(node);
  }
  return out.length === body.length && out.every((node, index) => node === body[index]) ? body : out;
}

function asForEach(declaration: Statement | undefined, loop: Labeled, unit: FunctionUnit): ForEach | undefined {
  if (declaration?.kind !== "declare" || declaration.operand?.kind !== "dispatch") return undefined;
  const { variable, operand: start } = declaration;
  const [test, element] = loop.body;
  if (test?.kind !== "if" || test.arms.length > 1 || test.otherwise.length > 0) return undefined;
  const [{ condition, body }] = test.arms;
  const endsLoop = body[0]?.kind === "break" && body[0].label === loop.label;
  if (!endsLoop || condition.kind !== "not" || !isCallOn(variable, "hasNext", condition.operand)) return undefined;
  if (element?.kind !== "declare" || !isCallOn(variable, "next", element.operand)) return undefined;
  const uses = unit.usage.get(variable);
  return uses?.reads === 2 && uses.stores === 0
    ? { start, declaration, loop, hasNext: condition.operand, element }
    : undefined;
}

function isCallOn(receiver: Variable, name: string, node: Expression | undefined): boolean {
  if (node?.kind !== "dispatch" || node.selector.slot.name !== name) return false;
  const [first] = node.operands;
  return first.kind === "local" && first.variable === receiver;
}

/** How many of the receivers of `iterator` have a table to count through. Undefined where counting would not pay. */
function shareOfTableLists({ selector }: Dispatch, unit: FunctionUnit): "all" | "some" | undefined {
  const { context, function: one } = unit;
  const { iterator, viewed } = context.declarations.tableList();
  if (context.soleTarget(selector) === iterator) return "all";
  // Unlike any other `Iterable`, a collection has no more elements than an `int` can count.
  const isBounded = isNamed(selector.receiver, "java.util.List") || isNamed(selector.receiver, "java.util.Collection");
  const mayHaveTable = [iterator.owner, viewed.owner].some((owner) => mayArrive(owner, selector, context));
  if (!isBounded || !mayHaveTable || isLibrary(one.owner) || context.runsOnce(one)) return undefined;
  return context.soleTargetOn(iterator.owner, false, selector) === iterator ? "some" : undefined;
}

function mayArrive(irClass: IrClass, { among }: Selector, context: OptimizerContext): boolean {
  return among?.some(({ ancestors }) => ancestors.has(irClass)) ?? context.hasInstances(irClass);
}

function counted(forEach: ForEach, isSure: boolean, context: OptimizerContext): Body {
  const { start, declaration, loop, hasNext, element } = forEach;
  const { iterator, items, size, modCount, noNeighbour, viewed } = context.declarations.tableList();
  const [{ label }, { origin }, at] = [loop, declaration, element.origin];
  const out: Statement[] = [];
  const receiver = save(out, "list", start.operands[0], origin);
  const from = start.selector.receiver;
  const isA = (operand: Expression, of: IrClass): Expression => ({
    kind: "isInstance",
    type: "boolean",
    operand,
    of,
    from,
  });
  const list =
    mayArrive(viewed.owner, start.selector, context) && !isSure
      ? save(out, "list", conditional(isA(receiver, viewed.owner), field(receiver, viewed), receiver), origin)
      : receiver;
  const isTableList = isSure ? TRUE : isA(list, iterator.owner);
  const table = save(out, "items", conditional(isTableList, field(list, items), NULL), origin);
  const hasTable = isSure ? TRUE : compare("!=", table, NULL);
  const variable: Variable = { name: "i", type: "int" };
  const operands = [table, local(variable)];
  const native = { kind: "operator", name: "[]" } as const;
  const entry: Expression = { kind: "native", type: "reference", native, operands, effects: READS };
  const rest = loop.body.slice(2);
  const body: Statement[] = [];
  if (isSure) {
    body.push({ ...element, operand: entry }, ...rest);
  } else {
    out.push({ ...declaration, operand: conditional(hasTable, NULL, { ...start, operands: [receiver] }) });
    const take = (value: Expression | undefined): Body => [assign(local(element.variable), value ?? NULL, at)];
    const fromIterator = when(hasNext, take(element.operand), [leave(label, at)], at);
    body.push(declare(element.variable, undefined, at), when(hasTable, take(entry), [fromIterator], at), ...rest);
  }

  if (writersIn(rest).some((writer) => mayWrite(context, writer, modCount))) {
    // After a change, `hasNext` is false if the loop has taken as many elements as there now are. Else `next` throws.
    const expected = save(out, "expected", conditional(hasTable, field(list, modCount), int(0)), origin);
    const isChanged = logical("&&", [hasTable, compare("!=", field(list, modCount), expected)]);
    const failure: Statement = {
      kind: "throw",
      operand: call(noNeighbour, [field(list, modCount), expected]),
      origin: at,
    };
    const check = when(compare("!=", local(variable), field(list, size)), [failure], [], at);
    body.push(when(isChanged, [check, leave(label, at)], [], at));
  }
  const limit = conditional(hasTable, field(list, size), int(INT.high));
  const step = int(1);
  return [...out, { kind: "count", label, variable, start: step, limit, includesLimit: true, step, body, origin }];
}
