import { isHostMethod } from "../../check/interop/annotations.js";
import { implementationIn, signatureIn } from "../../check/symbols/inheritance.js";
import type * as typed from "../../check/typed.js";
import { capture, classesOf } from "../../check/types/substitution.js";
import type { Type } from "../../check/types/type.js";
import { upperBound } from "../../check/types/type.js";
import { forEachIndex } from "../../ir/array-loop.js";
import { block, declare, leave, not, save, when } from "../../ir/build.js";
import type { Body, Expression, Statement } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { callVirtual } from "../expressions/calls.js";
import { convert, lowerAs } from "../expressions/conversions.js";
import { lowerCondition } from "../expressions/expression.js";
import { blamed, invoking } from "../expressions/null-messages.js";
import { lowerReceiver } from "../expressions/variables.js";
import { lowerHostCall } from "../interop/host-calls.js";
import { valueType } from "../program.js";
import { lowerStatements } from "./statement.js";

export function lowerLoop(context: Context, node: typed.Loop): Body {
  const { origin } = context;
  const { exit, next } = context.jumpsOf(node.target);
  const init = lowerStatements(context, node.init);
  const test: Statement[] = [];
  if (node.condition) {
    context.moveTo(node.condition.at);
    test.push(when(not(lowerCondition(context, node.condition)), [leave(exit, context.origin)], [], context.origin));
  }
  const round = block(next, lowerStatements(context, [node.body]), origin);
  const body = node.isDoWhile ? [round, ...test] : [...test, round, ...lowerStatements(context, node.update)];
  return [...init, { kind: "loop", label: exit, body, origin }];
}

/** JLS 14.14.2. */
export function lowerForEach(context: Context, node: typed.ForEach): Body {
  const { origin, program } = context;
  const { exit: label, next } = context.jumpsOf(node.target);
  const before: Statement[] = [];

  function round(element: Expression, declared: Type): Body {
    const value = convert(context, element, node.elementType, node.variable.type, declared);
    const declaration = declare(context.introduce(node.variable), value, origin);
    return [declaration, block(next, lowerStatements(context, [node.body]), origin)];
  }

  if (upperBound(node.iterable.type).kind === "array") {
    const given = lowerAs(context, node.iterable, node.iterable.type);
    const array = save(
      before,
      "array",
      blamed(context, given, node.iterable, () => "read the array length"),
      origin,
    );
    const type = valueType(node.elementType);
    const loop = forEachIndex(array, label, origin, (index) =>
      round({ kind: "element", type, array, index }, node.elementType),
    );
    return [...before, loop];
  }
  const iterator = save(before, "iterator", iteratorOf(context, node.iterable), origin);
  const [hasNext, element] = ["hasNext", "next"].map((name) => {
    const method = program.knownMethod("java.util.Iterator", name);
    return callVirtual(context, method, method.owner, [iterator]);
  });
  const body = [when(not(hasNext), [leave(label, origin)], [], origin), ...round(element, program.table.object)];
  return [...before, { kind: "loop", label, body, origin }];
}

function iteratorOf(context: Context, node: typed.Expression): Expression {
  const iterate = context.program.knownMethod("java.lang.Iterable", "iterator");
  const site = classesOf(node.type).find((symbol) => symbol.isSubclassOf(iterate.owner)) ?? iterate.owner;
  const iterable = blamed(context, lowerReceiver(context, node, iterate.owner), node, invoking(iterate, node));
  const method = implementationIn(site, iterate);
  if (!method || !isHostMethod(method)) return callVirtual(context, iterate, site, [iterable]);
  const invocation = { at: node.at, method, arguments: [], parameterTypes: [], thrown: [] };
  return lowerHostCall(context, invocation, iterable, signatureIn(capture(upperBound(node.type)), method).result);
}
