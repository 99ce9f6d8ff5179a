import type * as ast from "../syntax/ast.js";
import { convertConstant } from "./constants.js";
import type { Constant } from "./constants.js";
import { checkInitializer } from "./expressions/arrays.js";
import { checkEnumConstant } from "./expressions/creation.js";
import { memberEnv } from "./names/env.js";
import type { CodeEnv } from "./names/env.js";
import { isStatic } from "./symbols/symbols.js";
import type { FieldSymbol } from "./symbols/symbols.js";
import type { Expression } from "./typed.js";
import { isString } from "./types/type.js";
import type { Type } from "./types/type.js";

/** A field's initialiser, checked when it is first asked for. While that is under way, it has none. */
export function valueOf(field: FieldSymbol): Expression | undefined {
  const { owner, declaration, at } = field;
  const { fieldValues } = owner.env.table;
  if (!fieldValues.has(field)) {
    fieldValues.set(field, undefined);
    owner.env.table.activity.moveTo(owner.file, at);
    const env: CodeEnv = {
      ...memberEnv(owner, isStatic(field)),
      returns: { kind: "initializer" },
      initializing: { at },
    };
    if ("arguments" in declaration) {
      fieldValues.set(field, checkEnumConstant(env, field, declaration));
    } else if ("initializer" in declaration && declaration.initializer) {
      const { initializer } = declaration;
      fieldValues.set(field, checkInitializer(env, initializer, field.type));
    }
  }
  return fieldValues.get(field);
}

/** The value of a constant variable (JLS 4.12.4). */
export function constantOf(field: FieldSymbol): Constant | undefined {
  const value = isConstantLike(field) ? valueOf(field) : undefined;
  return value && constantValue(value, field.type);
}

/** Whether it may be a constant variable, to judge by its declaration. */
export function isConstantLike({ modifiers, declaration, type }: FieldSymbol): boolean {
  if (!modifiers.has("final") || (type.kind !== "primitive" && !isString(type))) return false;
  return "initializer" in declaration && mayBeConstant(declaration.initializer);
}

export function constantValue(value: Expression, type: Type): Constant | undefined {
  if (value.kind !== "constant") return undefined;
  if (type.kind === "primitive") return convertConstant(value.value, type.name);
  return isString(type) ? value.value : undefined;
}

/**
 * A syntactic test. It avoids checking an initialiser, and loading the classes that it names, if it cannot be constant.
 */
function mayBeConstant(node: ast.VariableInitializer | ast.Super | undefined): boolean {
  let first = node;
  for (; first?.kind === "binary"; first = first.left) if (!mayBeConstant(first.right)) return false;
  switch (first?.kind) {
    case "literal":
    case "name":
      return true;
    case "select":
      return mayBeConstant(first.target);
    case "parenthesized":
      return mayBeConstant(first.expression);
    case "unary":
    case "cast":
      return mayBeConstant(first.operand);
    case "conditional":
      return [first.condition, first.whenTrue, first.whenFalse].every(mayBeConstant);
    default:
      return false;
  }
}
