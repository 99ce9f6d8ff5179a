import { constructorName } from "../../check/symbols/symbols.js";
import type { MethodSymbol } from "../../check/symbols/symbols.js";
import type * as typed from "../../check/typed.js";
import type { Type } from "../../check/types/type.js";
import { assign, call, compare, declare, evaluate, local, logical, NULL, sequence, TRUE } from "../../ir/build.js";
import { isSubtypeOf } from "../../ir/entities.js";
import { keep } from "../../ir/flatten.js";
import type { Expression, Statement, Variable } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { callVirtual } from "./calls.js";
import { convert, declaredType } from "./conversions.js";
import { lower } from "./expression.js";

export function testType(context: Context, operand: Expression, given: Type, type: Type): Expression {
  const [from, of] = [context.program.runtimeType(given), context.program.runtimeType(type)];
  return isSubtypeOf(from, of)
    ? compare("!=", operand, NULL)
    : { kind: "isInstance", type: "boolean", operand, of, from };
}

export function lowerInstanceOf(context: Context, { operand, pattern }: typed.InstanceOf): Expression {
  return match(context, pattern, lower(context, operand), declaredType(operand), false);
}

/**
 * JLS 14.30.2. A variable is bound before the test, and is out of scope if that fails. Where `takesNull` is set, an
 * unconditional pattern matches null too.
 */
export function match(
  context: Context,
  pattern: typed.Pattern,
  value: Expression,
  given: Type,
  takesNull: boolean,
): Expression {
  const { origin } = context;
  const body: Statement[] = [];
  if (pattern.kind === "recordPattern") {
    const record = value.kind === "local" ? value : keep(body, value, origin);
    const components = pattern.components.map(({ accessor, type, pattern: inner }) => {
      const component = convert(context, readComponent(context, accessor, record), type, type, accessor.result);
      return match(context, inner, component, type, true);
    });
    return sequence(body, logical("&&", [testType(context, record, given, pattern.type), ...components]));
  }
  const matchesAll = takesNull && pattern.isUnconditional;
  if (!pattern.variable) {
    return matchesAll ? sequence([evaluate(value, origin)], TRUE) : testType(context, value, given, pattern.type);
  }
  const binding = context.hoist(pattern.variable);
  return sequence(
    [assign(binding, value, origin)],
    matchesAll ? TRUE : testType(context, binding, given, pattern.type),
  );
}

/** An exception from an accessor is wrapped in a `MatchException`. */
function readComponent(context: Context, accessor: MethodSymbol, record: Expression): Expression {
  const { program, origin } = context;
  const value = call(program.functionOf(accessor), [record]);
  if (accessor.implicit) return value;
  const component: Variable = { name: accessor.name, type: value.type };
  const variable: Variable = { name: "cause", type: "reference" };
  const toString = program.knownMethod("java.lang.Throwable", "toString");
  const wrapper = program.factoryOf(program.knownMethod("java.lang.MatchException", constructorName));
  const wrapped = call(wrapper, [callVirtual(context, toString, toString.owner, [local(variable)]), local(variable)]);
  const body = [assign(local(component), value, origin)];
  const handler: Statement[] = [{ kind: "throw", operand: wrapped, origin }];
  return sequence(
    [declare(component, undefined, origin), { kind: "catch", body, variable, handler, origin }],
    local(component),
  );
}
