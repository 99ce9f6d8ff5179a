import { Diagnostics } from "../../diagnostics/diagnostics.js";
import type * as ast from "../../syntax/ast.js";
import { isConstantLike } from "../fields.js";
import { mayBeLuaAnnotation } from "../interop/annotations.js";
import type { Env } from "../names/env.js";
import { resolveType } from "../names/resolve-type.js";
import { resolvePermitted } from "../symbols/class-header.js";
import { classModifiers } from "../symbols/declare-class.js";
import { accessModifiers } from "../symbols/declare-members.js";
import type { FieldSymbol, MethodSymbol } from "../symbols/symbols.js";
import { ClassSymbol } from "../symbols/symbols.js";
import { erasure } from "../types/substitution.js";
import type { Type, TypeVariable } from "../types/type.js";
import { showType } from "../types/type.js";

// Texts that are equal when two declarations look the same to all other code.

const serials = new WeakMap<ClassSymbol, number>();
let serialCount = 0;

/** What a declaration of the class says about it before any name is resolved, apart from its access and its `Parentage`. */
export function writtenHeader({ env, nesting }: ClassSymbol, node: ast.ClassDeclaration): string {
  // The uses of an annotation depend on its default values too.
  if (node.classKind === "annotation") return withoutPositions(node);
  const { classKind, isImplicit, typeParameters, permits } = node;
  const keywords = [...classModifiers(node, env, nesting)].filter(
    (word) => word === "static" || word === "sealed" || (classKind !== "class" && ["abstract", "final"].includes(word)),
  );
  return withoutPositions([classKind, isImplicit, keywords, sharedAnnotations(node), typeParameters, permits]);
}

/** The same once names are resolved. */
export function headerSignature(symbol: ClassSymbol): string {
  const permitted = symbol.modifiers.has("sealed") ? resolvePermitted(symbol) : [];
  return JSON.stringify([
    annotationsOf(symbol.env, sharedAnnotations(symbol.declaration)),
    symbol.typeParameters.map(boundOf),
    permitted.map(serialOf),
  ]);
}

export function writtenSupertypes({ superclass, interfaces }: ast.ClassDeclaration): string {
  return withoutPositions([superclass, interfaces]);
}

export function writtenAccess({ modifiers }: ast.ClassDeclaration): string {
  return modifiers.keywords.filter((word) => accessModifiers.includes(word)).join();
}

/** All that the optimiser and the emitter know of a method, so that the code that calls it may stay as it is. */
export function erasedSignature({ name, modifiers, parameterTypes, result, implicit }: MethodSymbol): string {
  const binding = (["static", "private", "abstract", "native"] as const).filter((word) => modifiers.has(word));
  return JSON.stringify([name, binding, [result, ...parameterTypes].map(erasure).map(nameOf), implicit]);
}

export function memberSignature(member: FieldSymbol | MethodSymbol): string {
  const { name, modifiers, owner, declaration } = member;
  const common = [name, [...modifiers], declaration && annotationsOf(owner.env, declaration.modifiers.annotations)];
  if (member.kind === "field") {
    const value = ["arguments" in member.declaration, !!initializerOf(member), isConstantLike(member)];
    return JSON.stringify([...common, nameOf(member.type), ...value]);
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

/** The annotations of a class that matter to code outside it. */
function sharedAnnotations({ classKind, modifiers }: ast.ClassDeclaration): readonly ast.Annotation[] {
  return classKind === "annotation" ? modifiers.annotations : modifiers.annotations.filter(mayBeLuaAnnotation);
}

function annotationsOf(env: Env, annotations: readonly ast.Annotation[]): string[] {
  return annotations.map(({ type, elements }) => {
    const resolved = resolveType({ ...env, diagnostics: new Diagnostics() }, type);
    return (resolved.kind === "class" ? resolved.symbol.qualifiedName : "") + withoutPositions(elements);
  });
}

function boundOf({ name, upper }: TypeVariable): string {
  return `${name} extends ${nameOf(upper)}`;
}

/** A new symbol is another class, whatever its name. */
function serialOf(symbol: ClassSymbol): number {
  const serial = serials.get(symbol) ?? serialCount++;
  serials.set(symbol, serial);
  return serial;
}

export function nameOf(type: Type): string {
  switch (type.kind) {
    case "class":
      return `${type.outer ? `${nameOf(type.outer)}.` : ""}${serialOf(type.symbol)}<${type.arguments.map(nameOf).join()}>`;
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
