import { mayWrite, writersIn } from "../../analysis/mod-ref.js";
import { call, compare, field, int, leave, local, save, when } from "../../ir/build.js";
import { READS } from "../../ir/effects.js";
import type { Body, Declare, Dispatch, Expression, Labeled, Statement, Variable } from "../../ir/nodes.js";
import { LENGTH } from "../../ir/ranges.js";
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
 * The test of `modCount` is left out where mod/ref analysis shows that the body changes no list.
 */
export const listLoopConversion: FunctionPass = {
  name: "list-loop-conversion",
  appliesTo: ({ counts }) => counts.loops > 0 && counts.calls > 0,
  run: (unit) => convertIn(unit.body, unit),
};

/** A loop that takes one element from an iterator at the start of each round, and has no other use for it. */
interface ForEach {
  /** The call of `iterator`, with its statement. */
  readonly start: Dispatch;
  readonly declaration: Declare;
  readonly loop: Labeled;
  /** The statement that holds the result of `next`. */
  readonly element: Declare;
}

function convertIn(body: Body, unit: FunctionUnit): Body {
  const { context } = unit;
  const out: Statement[] = [];
  for (const original of body) {
    const node = mapBodies(original, (inner) => convertIn(inner, unit));
    const forEach = node.kind === "loop" ? asForEach(out.at(-1), node, unit) : undefined;
    if (forEach && context.soleTarget(forEach.start.selector) === context.declarations.tableList().iterator) {
      out.splice(-1, 1, ...counted(forEach, context));
    } else {
      out.push(node);
    }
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
  return uses?.reads === 2 && uses.stores === 0 ? { start, declaration, loop, element } : undefined;
}

function isCallOn(receiver: Variable, name: string, node: Expression | undefined): boolean {
  if (node?.kind !== "dispatch" || node.selector.slot.name !== name) return false;
  const [first] = node.operands;
  return first.kind === "local" && first.variable === receiver;
}

function counted({ start, declaration: { origin }, loop, element }: ForEach, context: OptimizerContext): Body {
  const { items, size, modCount, noNeighbour } = context.declarations.tableList();
  const { label } = loop;
  const out: Statement[] = [];
  const list = save(out, "list", start.operands[0], origin);
  const table = save(out, "items", field(list, items), origin);
  const variable: Variable = { name: "i", type: "int" };
  const slot = { ...local(variable), range: { low: 1, high: LENGTH.high } };
  const native = { kind: "operator", name: "[]" } as const;
  const operand: Expression = { kind: "native", type: "reference", native, operands: [table, slot], effects: READS };
  const body: Statement[] = [{ ...element, operand }, ...loop.body.slice(2)];

  if (writersIn(body).some((writer) => mayWrite(context, writer, modCount))) {
    // After a change, `hasNext` is false if the loop has taken as many elements as there now are. Else `next` throws.
    const expected = save(out, "expected", field(list, modCount), origin);
    const failure = call(noNeighbour, [field(list, modCount), expected]);
    const at = element.origin;
    const check = when(
      compare("!=", slot, field(list, size)),
      [{ kind: "throw", operand: failure, origin: at }],
      [],
      at,
    );
    body.push(when(compare("!=", field(list, modCount), expected), [check, leave(label, at)], [], at));
  }
  const limit = field(list, size);
  return [
    ...out,
    { kind: "count", label, variable, start: int(1), limit, includesLimit: true, step: int(1), body, origin },
  ];
}
