import type * as ast from "../../syntax/ast.js";
import { report } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import type { Expression } from "../typed.js";
import { capture } from "../types/substitution.js";
import { errorType, isReifiable, primitives, showType, upperBound } from "../types/type.js";
import type { Type } from "../types/type.js";
import { checkAs, checkValue } from "./expression.js";
import type { Use } from "./names.js";
import { errorAt } from "./operand.js";

export function checkNewArray(env: CodeEnv, node: ast.NewArray): Expression {
  const type = resolveType(env, node.type);
  if (node.initializer) return checkInitializer(env, node.initializer, type);
  const dimensions = node.dimensions.map((dimension) => checkAs(env, dimension, primitives.int));
  return newArray(env, node.at, type, dimensions);
}

export function newArray(env: CodeEnv, at: number, type: Type, dimensions: readonly Expression[]): Expression {
  if (type.kind !== "array") return errorAt(at, ...dimensions);
  if (!isReifiable(type)) report(env, at, "generic-array", showType(type));
  return { kind: "newArray", at, type, dimensions };
}

/** The initialiser of a variable or of an array's element. */
export function checkInitializer(env: CodeEnv, node: ast.VariableInitializer, type: Type): Expression {
  if (node.kind !== "arrayInitializer") return checkAs(env, node, type);
  const { at } = node;
  const elementType = type.kind === "array" ? type.element : errorType;
  const elements = node.elements.map((element) => checkInitializer(env, element, elementType));
  if (type.kind !== "array") {
    if (type.kind !== "error") report(env, at, "array-expected", showType(type));
    return { kind: "error", at, type: errorType, parts: elements };
  }
  if (!isReifiable(type)) report(env, at, "generic-array", showType(type));
  return { kind: "arrayLiteral", at, type, elements };
}

export function checkArrayAccess(env: CodeEnv, node: ast.ArrayAccess, use: Use): Expression {
  const { at } = node;
  const array = checkValue(env, node.array);
  const index = checkAs(env, node.index, primitives.int);
  const type = upperBound(array.type);
  if (type.kind === "array") {
    return { kind: "element", at, type: use === "read" ? capture(type.element) : type.element, array, index };
  }
  if (type.kind !== "error") report(env, at, "array-expected", showType(type));
  return errorAt(at, array, index);
}
