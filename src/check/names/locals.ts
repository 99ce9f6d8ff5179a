import type * as ast from "../../syntax/ast.js";
import type { LocalSymbol } from "../symbols/symbols.js";
import type { Type } from "../types/type.js";
import { noteAnnotations, report } from "./env.js";
import type { CodeEnv } from "./env.js";
import { isVar } from "./resolve-type.js";

type Declared = ast.Identifier & { readonly modifiers: ast.Modifiers } & Partial<
    Pick<ast.LocalVariable, "type" | "initializer">
  >;

/** Makes the symbol, without putting it in scope. A local cannot shadow another of the same class's code (JLS 6.4). */
export function declareLocal(env: CodeEnv, node: Declared, type: Type, role: LocalSymbol["role"]): LocalSymbol {
  const { name, at, modifiers } = node;
  for (let scope = env.scope; scope && scope.kind !== "class"; scope = scope.parent) {
    if (scope.kind === "variable" && scope.variable.name === name) report(env, at, "duplicate-variable", name);
  }
  const isParameter = role === "parameter" || role === "catch" || role === "multiCatch";
  if (modifiers.annotations.length > 0) {
    const hasNoType = node.type !== undefined && isVar(node.type) && node.initializer !== undefined;
    const place = isParameter ? "a parameter" : hasNoType ? "a local variable declared with var" : "a local variable";
    noteAnnotations(env, modifiers.annotations, place, node.type && { node: node.type, type });
  }
  const isFinal = modifiers.keywords.includes("final") || role === "resource" || role === "multiCatch";
  return { kind: "local", role, name, type, at, isFinal, owner: env.owner, modifiers };
}

export function temporary(env: CodeEnv, name: string, type: Type, at: number): LocalSymbol {
  return { kind: "local", role: "temporary", name, type, at, isFinal: true, owner: env.owner };
}
