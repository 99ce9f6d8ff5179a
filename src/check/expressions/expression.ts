import type * as ast from "../../syntax/ast.js";
import { convertConstant } from "../constants.js";
import { checkIntersection } from "../declarations/intersections.js";
import { testable } from "../missing/doubts.js";
import { blameMissingClass, isUnknown } from "../missing/missing-code.js";
import { report, withVariables } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { resolveType, resolveValueType } from "../names/resolve-type.js";
import { checkSwitchExpression } from "../statements/switch.js";
import type { Expression } from "../typed.js";
import { isCastable } from "../types/casts.js";
import { boxed, primitiveOf } from "../types/conversions.js";
import { capture, classesOf, erasure, hasBrokenAncestor } from "../types/substitution.js";
import { intersectionOf, isErroneous, isString, mentions, nullType, primitives, showType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { checkArrayAccess, checkNewArray } from "./arrays.js";
import { checkAssignment, checkIncrement } from "./assignment.js";
import { checkCall } from "./calls.js";
import { checkNew } from "./creation.js";
import { finish, requireValue, standalone } from "./finish.js";
import { checkThis } from "./instances.js";
import { prepareLambda } from "./lambda.js";
import { prepareMethodReference } from "./method-reference.js";
import { checkName } from "./names.js";
import { errorAt, isTyped } from "./operand.js";
import type { Choice, Operand } from "./operand.js";
import { checkBinary, checkUnary } from "./operators.js";
import { bindingsOf, checkInstanceOf } from "./patterns.js";

/** An expression with no target, which may be void. */
export function checkExpression(env: CodeEnv, node: ast.Expression): Expression {
  return standalone(env, prepare(env, node));
}

export function checkValue(env: CodeEnv, node: ast.Expression): Expression {
  return requireValue(env, checkExpression(env, node));
}

/** An expression in an assignment context. */
export function checkAs(env: CodeEnv, node: ast.Expression, target: Type): Expression {
  return finish(env, prepare(env, node), target);
}

export function checkCondition(env: CodeEnv, node: ast.Expression): Expression {
  return checkAs(env, node, primitives.boolean);
}

export function prepare(env: CodeEnv, node: ast.Expression): Operand {
  switch (node.kind) {
    case "literal":
      if (node.type === "null") return { kind: "null", at: node.at, type: nullType };
      return {
        kind: "constant",
        at: node.at,
        type: node.type === "string" ? env.table.string : primitives[node.type],
        value: node.value,
      };
    case "name":
    case "select":
      return checkName(env, node, "read");
    case "this":
      return checkThis(env, node);
    case "classLiteral":
      return checkClassLiteral(env, node);
    case "parenthesized":
      return prepare(env, node.expression);
    case "call":
      return checkCall(env, node);
    case "new":
      return checkNew(env, node);
    case "newArray":
      return checkNewArray(env, node);
    case "arrayAccess":
      return checkArrayAccess(env, node, "read");
    case "unary":
      return checkUnary(env, node);
    case "increment":
      return checkIncrement(env, node);
    case "binary":
      return checkBinary(env, node);
    case "assignment":
      return checkAssignment(env, node);
    case "conditional":
      return prepareConditional(env, node);
    case "cast":
      return checkCast(env, node);
    case "instanceOf":
      return checkInstanceOf(env, node);
    case "lambda":
      return prepareLambda(env, node);
    case "methodReference":
      return prepareMethodReference(env, node);
    case "switchExpression":
      return checkSwitchExpression(env, node);
  }
}

function checkClassLiteral(env: CodeEnv, { at, type: node }: ast.ClassLiteral): Expression {
  const { table } = env;
  const named = testable(env, at, resolveType(env, node));
  const isOnlyName = mentions(named, (inner) => inner.kind === "class" && isUnknown(inner.symbol));
  if (named.kind === "error" || (isOnlyName && blameMissingClass(env, at, named))) return errorAt(at);
  if (named.kind !== "class" && mentions(named, (inner) => inner.kind === "variable")) {
    report(env, at, "type-variable-class", showType(named));
  }
  const of = erasure(named);
  const argument = of.kind === "void" ? table.known("java.lang.Void").rawType : boxed(table, of);
  return {
    kind: "classLiteral",
    at,
    of,
    type: { kind: "class", symbol: table.known("java.lang.Class"), arguments: [argument] },
  };
}

/** JLS 15.25. As in javac, `null` beside a number or a boolean does not make it a poly expression. */
function prepareConditional(env: CodeEnv, node: ast.Conditional): Operand {
  const { at } = node;
  const condition = checkCondition(env, node.condition);
  const results = [true, false].map((outcome) => {
    return prepare(withVariables(env, bindingsOf(condition, outcome)), outcome ? node.whenTrue : node.whenFalse);
  });
  const build: Choice["build"] = ([whenTrue, whenFalse], type) => {
    if (condition.kind === "constant" && whenTrue.kind === "constant" && whenFalse.kind === "constant") {
      const { value } = condition.value ? whenTrue : whenFalse;
      if (type.kind === "primitive") return { kind: "constant", at, type, value: convertConstant(value, type.name) };
      if (isString(whenTrue.type) && isString(whenFalse.type))
        return { kind: "constant", at, type: whenTrue.type, value };
    }
    return { kind: "conditional", at, type, condition, whenTrue, whenFalse };
  };
  const choice: Choice = { kind: "choice", at, results, build };
  const isPlain = (result: Operand): boolean =>
    isTyped(result) && (result.kind === "null" || !!primitiveOf(result.type));
  return results.every(isPlain) ? standalone(env, choice) : choice;
}

function checkCast(env: CodeEnv, node: ast.Cast): Expression {
  const { at } = node;
  const parts = node.types.map((type) => testable(env, at, resolveValueType(env, type)));
  const type = intersectionOf(parts);
  const extra = parts
    .slice(1)
    .find((part) => part.kind !== "error" && !(part.kind === "class" && part.symbol.isInterface));
  if (extra) report(env, at, "interface-expected", showType(extra));
  const classes = parts.flatMap(classesOf);
  const twice = classes.find((symbol, index) => classes.indexOf(symbol) < index);
  if (twice && parts.length > 1) report(env, at, "repeated-interface", twice.name);
  if (type.kind === "intersection" && !extra && !twice) {
    checkIntersection((place, code, ...details) => report(env, place, code, ...details), at, type);
  }
  const prepared = prepare(env, node.operand);
  const operand =
    prepared.kind === "function" ? finish(env, prepared, type) : requireValue(env, standalone(env, prepared));
  if (isErroneous(type) || [type, operand.type].some(hasBrokenAncestor)) return errorAt(at, operand);
  if (!isCastable(env.table, operand.type, type)) {
    if (blameMissingClass(env, at, operand.type, type)) return errorAt(at, operand);
    report(env, operand.at, "incompatible-types", showType(operand.type), showType(type));
  } else if (operand.kind === "constant" && (type.kind === "primitive" || isString(type))) {
    const value = type.kind === "primitive" ? convertConstant(operand.value, type.name) : operand.value;
    return { kind: "constant", at, type, value };
  }
  return { kind: "cast", at, type: capture(type), operand };
}
