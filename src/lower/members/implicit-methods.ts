import { isPlain } from "../../check/interop/annotations.js";
import type { FieldSymbol, MethodSymbol } from "../../check/symbols/symbols.js";
import { boxOf } from "../../check/types/conversions.js";
import { isString } from "../../check/types/type.js";
import {
  call,
  compare,
  core,
  defaultValue,
  int,
  isFloating,
  local,
  logical,
  returning,
  text,
  when,
} from "../../ir/build.js";
import { Code } from "../../ir/code.js";
import { READS } from "../../ir/effects.js";
import type { Body, Expression, Variable } from "../../ir/nodes.js";
import { isEnumClass } from "../captures.js";
import type { Context } from "../context.js";
import { combineHashes, hashOf } from "../expressions/equality.js";
import { testType } from "../expressions/patterns.js";
import { concatenate, textOf } from "../expressions/strings.js";
import { readField } from "../interop/host-fields.js";
import { classTable } from "../interop/host-nodes.js";
import { valueType } from "../program.js";

/** The methods that records and enums have without declaring them (JLS 8.9.3, 8.10.3). */
export function lowerImplicitMethod(context: Context, method: MethodSymbol, self: readonly Variable[]): Code {
  const declared = method.parameterNames.map((name, index) => ({
    name,
    type: valueType(method.parameterTypes[index]),
  }));
  if (method.implicit === "valueOf") return context.finish(declared, findConstant(context, local(declared[0])));
  const result = implicitResult(context, method, declared.map(local));
  return context.finish([...self, ...declared], [returning(result, context.origin)]);
}

function implicitResult(context: Context, method: MethodSymbol, [argument]: readonly Expression[]): Expression {
  const { program } = context;
  const { owner } = method;
  const own = (component: FieldSymbol): Expression => readField(context, context.read(owner.self), component);
  switch (method.implicit) {
    case "accessor":
      return own(owner.components.filter(({ name }) => name === method.name)[0]);
    case "toString": {
      const parts = owner.components.flatMap((component, index) => [
        text(`${index > 0 ? ", " : ""}${component.name}=`),
        textOf(context, own(component), component.type),
      ]);
      return concatenate([text(`${owner.name}[`), ...parts, text("]")]);
    }
    case "hashCode": {
      const [first = int(0), ...rest] = owner.components.map((one) => hashOf(context, one.type, own(one)));
      return combineHashes(first, rest);
    }
    case "equals": {
      // The JVM compares the last component first.
      const same = owner.components
        .toReversed()
        .map((component) => areEqual(context, component, own(component), readField(context, argument, component)));
      const hasClass = isPlain(owner)
        ? core("mayBeRecord", "boolean", READS, classTable(program.classOf(owner)), argument)
        : testType(context, argument, program.table.object, owner.rawType);
      return logical("&&", [hasClass, ...same]);
    }
    case "values":
      return enumConstants(context);
    default:
      return defaultValue(valueType(method.result));
  }
}

function enumConstants(context: Context): Expression {
  const { program, owner } = context;
  const operands = owner.enumConstants.map((symbol) => enumConstant(context, symbol));
  return { kind: "arrayLiteral", type: "reference", of: { kind: "array", element: program.classOf(owner) }, operands };
}

/** The body of `valueOf`. Lua compares two strings in one step, so a test for each name is quick. */
function findConstant(context: Context, name: Expression): Body {
  const { program, owner, origin } = context;
  const tests = owner.enumConstants.map((symbol) =>
    when(compare("==", name, text(symbol.name)), [returning(enumConstant(context, symbol), origin)], [], origin),
  );
  const failure = call(program.knownFunction("java.lang.Enum", "noConstant"), [name, text(owner.qualifiedName)]);
  return [...tests, { kind: "throw", operand: failure, origin }];
}

function enumConstant({ program }: Context, symbol: FieldSymbol): Expression {
  return { kind: "static", type: "reference", field: program.fieldOf(symbol), triggers: false };
}

function areEqual({ program }: Context, { type }: FieldSymbol, left: Expression, right: Expression): Expression {
  // Lua's `==` compares a string by its text.
  if (isString(type) || (type.kind === "class" && isEnumClass(type.symbol))) return compare("==", left, right);
  if (type.kind !== "primitive") return call(program.knownFunction("java.util.Objects", "equals"), [left, right]);
  if (!isFloating(type.name)) return compare("==", left, right);
  const order = program.knownFunction(boxOf(program.table, type).symbol.qualifiedName, "compare");
  return compare("==", call(order, [left, right]), int(0));
}
