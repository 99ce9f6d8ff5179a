import { isAccessible, reportInaccessible } from "../names/access.js";
import type { Env } from "../names/env.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import type { Expression } from "../typed.js";
import { erasure } from "../types/substitution.js";
import { isSubtype } from "../types/subtyping.js";
import type { Type } from "../types/type.js";
import type { CodeNode } from "./children.js";

/** A class that code uses without naming it. */
interface ImpliedUse {
  readonly at: number;
  readonly type: Type;
}

/** The casts and calls that javac adds to the code of `owner` need access to their classes, like written ones. */
export function checkImpliedAccess(env: Env, owner: ClassSymbol, node: CodeNode): void {
  for (const { at, type } of impliedUses(node)) {
    if (type.kind !== "class" || type.symbol.provenance === "runtime") continue;
    if (!isAccessible({ ...env, owner }, type.symbol))
      return reportInaccessible(env, at, type.symbol, type.symbol.name);
  }
}

const NONE: readonly ImpliedUse[] = [];

function impliedUses(node: CodeNode): readonly ImpliedUse[] {
  switch (node.kind) {
    case "declare":
      return node.value ? erasureCast(node.value, node.variable.type) : NONE;
    case "assign":
      return erasureCast(node.value, node.target.type);
    case "call":
    case "new":
    case "constructorCall":
      return node.arguments.flatMap((value, index) => erasureCast(value, node.parameterTypes[index]));
    case "forEach":
      return [{ at: node.at, type: node.iterable.type }, node.variable];
    case "switch":
    case "switchExpression": {
      // Only a switch with nothing but enum constants for labels calls `ordinal()`.
      const { type } = node.selector;
      const isEnum = type.kind === "class" && type.symbol.classKind === "enum";
      return isEnum && node.cases.every(({ labels }) => labels.every(({ kind }) => kind === "field"))
        ? [node.selector]
        : NONE;
    }
    case "arrayLength":
    case "arrayClone":
      return node.array.type.kind === "array" ? [{ at: node.at, type: node.array.type.element }] : NONE;
    default:
      return NONE;
  }
}

/** A generic result is cast to the type of the variable or parameter that takes it. */
function erasureCast(value: Expression, wanted: Type): readonly ImpliedUse[] {
  const declared = value.kind === "call" ? value.method.result : value.kind === "field" ? value.field.type : undefined;
  if (declared?.kind !== "variable") return NONE;
  const type = erasure(wanted);
  return isSubtype(erasure(declared), type) ? NONE : [{ at: value.at, type }];
}
