import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type * as ast from "../../syntax/ast.js";
import type { Env } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import { resolvePermitted } from "../symbols/class-header.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol } from "../symbols/symbols.js";
import type { Type, TypeVariable } from "../types/type.js";
import { showType } from "../types/type.js";

// Texts that are equal when two declarations look the same to all other code.

export function headerSignature(symbol: ClassSymbol): string {
  const permitted = symbol.modifiers.has("sealed") ? resolvePermitted(symbol) : [];
  return JSON.stringify([
    annotationsOf(symbol.env, symbol.declaration.modifiers),
    symbol.typeParameters.map(boundOf),
    symbol.supertypes.map(nameOf),
    symbol.hasBrokenSupertype,
    permitted.map(({ qualifiedName }) => qualifiedName),
  ]);
}

export function memberSignature(member: FieldSymbol | MethodSymbol): string {
  const { name, modifiers, owner, declaration } = member;
  const common = [name, [...modifiers], declaration && annotationsOf(owner.env, declaration.modifiers)];
  if (member.kind === "field") {
    return JSON.stringify([...common, nameOf(member.type), "arguments" in member.declaration, !!initializerOf(member)]);
  }
  const { typeParameters, parameterTypes, parameterNames, result, thrown, isVarargs, implicit } = member;
  const types = [typeParameters.map(boundOf), parameterTypes.map(nameOf), nameOf(result), thrown.map(nameOf)];
  return JSON.stringify([...common, ...types, parameterNames, isVarargs, implicit]);
}

/** As written. */
export function initializerOf({ declaration, owner }: FieldSymbol): string | undefined {
  const span = "initializerSpan" in declaration ? declaration.initializerSpan : undefined;
  return span && owner.file.text.slice(span.start, span.end);
}

export function withoutPositions(node: unknown): string {
  return JSON.stringify(node, (key, value: unknown) => {
    if (key === "at") return undefined;
    return typeof value === "bigint" ? `${value}L` : value;
  });
}

function annotationsOf(env: Env, { annotations }: ast.Modifiers): string[] {
  return annotations.map(({ type, elements }) => {
    const resolved = resolveType({ ...env, diagnostics: new Diagnostics() }, type);
    return nameOf(resolved) + withoutPositions(elements);
  });
}

function boundOf({ name, upper }: TypeVariable): string {
  return `${name} extends ${nameOf(upper)}`;
}

function nameOf(type: Type): string {
  switch (type.kind) {
    case "class":
      return `${type.outer ? `${nameOf(type.outer)}.` : ""}${type.symbol.qualifiedName}<${type.arguments.map(nameOf).join()}>`;
    case "array":
      return `${nameOf(type.element)}[]`;
    case "wildcard":
      return `?(${type.lower && nameOf(type.lower)}, ${type.upper && nameOf(type.upper)})`;
    case "intersection":
      return type.parts.map(nameOf).join("&");
    default:
      return showType(type);
  }
}
