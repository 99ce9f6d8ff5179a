import type * as typed from "../../check/typed.js";
import { primitives, type Type } from "../../check/types/type.js";
import {
  conditional,
  constant,
  core,
  declare,
  defaultValue,
  evaluate,
  logical,
  NULL,
  sequence,
} from "../../ir/build.js";
import { PURE, READS } from "../../ir/effects.js";
import type { Body, Expression } from "../../ir/nodes.js";
import type { Context } from "../context.js";
import { type Program, valueType } from "../program.js";
import { lowerSwitchExpression } from "../statements/switch.js";
import { lowerArrayLiteral, lowerNewArray } from "./arrays.js";
import { lowerCall } from "./calls.js";
import { lowerAs, lowerCast, onOwnLine, requireNonNull } from "./conversions.js";
import { lowerNew } from "./creation.js";
import { lowerLambda } from "./lambdas.js";
import { lowerArithmetic, lowerComparison, lowerUnary } from "./operators.js";
import { lowerInstanceOf } from "./patterns.js";
import { lowerConcat, lowerPrint } from "./strings.js";
import { lowerAssign, lowerLength, lowerRead, lowerUpdate } from "./variables.js";

/** The value is not yet converted to anything: see `lowerAs`. */
export function lower(context: Context, node: typed.Expression): Expression {
  const type = valueType(node.type);
  context.notice(node.type);
  switch (node.kind) {
    case "constant":
      return constant(type, node.value);
    case "null":
      return NULL;
    case "error":
      return defaultValue(type);
    case "this":
      return context.read(node.symbol.self);
    case "local":
    case "field":
    case "element":
      return lowerRead(context, node);
    case "arrayLength":
      return lowerLength(context, node.array);
    case "arrayClone": {
      const array = requireNonNull(context, lowerAs(context, node.array, node.array.type));
      return { ...core("copyArray", type, READS, array), isNonNull: true };
    }
    case "classLiteral":
      return classLiteral(context.program, node.of);
    case "call":
      return onOwnLine(context, node.at, () => lowerCall(context, node));
    case "print":
      return lowerPrint(context, node.arguments);
    case "new":
      return onOwnLine(context, node.at, () => lowerNew(context, node));
    case "newArray":
      return lowerNewArray(context, node.type, node.dimensions);
    case "arrayLiteral":
      return lowerArrayLiteral(context, node.type, node.elements);
    case "unary":
      return lowerUnary(context, node);
    case "arithmetic":
      return lowerArithmetic(context, node);
    case "comparison":
      return lowerComparison(context, node);
    case "logical":
      return logical(
        node.operator,
        node.operands.map((operand) => lowerCondition(context, operand)),
      );
    case "concat":
      return lowerConcat(context, node.operands);
    case "assign":
      return lowerAssign(context, node, true);
    case "update":
      return lowerUpdate(context, node, true);
    case "conditional": {
      const condition = lowerCondition(context, node.condition);
      const whenTrue = lowerAs(context, node.whenTrue, node.type);
      return conditional(condition, whenTrue, lowerAs(context, node.whenFalse, node.type));
    }
    case "cast":
      return lowerCast(context, node.operand, node.type);
    case "instanceOf":
      return lowerInstanceOf(context, node);
    case "lambda":
      return lowerLambda(context, node);
    case "switchExpression":
      return lowerSwitchExpression(context, node);
    case "steps": {
      const steps = node.steps.map(({ variable, value }) => {
        const operand = lowerAs(context, value, variable.type);
        return declare(context.introduce(variable), operand, context.origin);
      });
      return sequence(steps, lower(context, node.value));
    }
  }
}

export function classLiteral(program: Program, type: Type): Expression {
  const types = [program.runtimeType(type), program.known("java.lang.Class")];
  const tables = types.map((of): Expression => ({ kind: "classTable", type: "reference", of }));
  return { ...core("classObject", "reference", PURE, ...tables), isNonNull: true };
}

export function lowerCondition(context: Context, node: typed.Expression): Expression {
  return lowerAs(context, node, primitives.boolean);
}

/** For an expression whose value is dropped. */
export function lowerEffect(context: Context, node: typed.Expression): Body {
  if (node.kind === "assign") return [evaluate(lowerAssign(context, node, false), context.origin)];
  const value = node.kind === "update" ? lowerUpdate(context, node, false) : lower(context, node);
  return [evaluate(value, context.origin)];
}
