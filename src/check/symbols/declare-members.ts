import type * as ast from "../../syntax/ast.js";
import { memberEnv, withTypeParameters } from "../names/env.js";
import type { CodeEnv } from "../names/env.js";
import { declareTypeParameters, resolveBounds, resolveType, resolveValueType } from "../names/resolve-type.js";
import { erasure } from "../types/substitution.js";
import { areSameTypes } from "../types/subtyping.js";
import { arrayOf, primitives, voidType } from "../types/type.js";
import type { Type } from "../types/type.js";
import { constructorName, declared } from "./symbols.js";
import type { ClassMembers, ClassSymbol, FieldSymbol, ImplicitMethod, MethodSymbol, PendingMethod } from "./symbols.js";

export const accessModifiers: readonly ast.ModifierName[] = ["public", "protected", "private"];

/** Resolves the signatures of a class's fields, methods and constructors, and adds those that are implied. */
export function declareMembers(owner: ClassSymbol): ClassMembers {
  const { declaration } = owner;
  // The erasure of a signature depends on the bounds of the class's type parameters.
  if (declaration.typeParameters.length > 0) owner.resolvedHeader();
  const components = declaration.components.map((node) => declareField(owner, node, node.type, ["private", "final"]));
  const constants = declaration.constants.map((node) =>
    declareField(owner, node, undefined, ["public", "static", "final"]),
  );
  const fields = [...components, ...constants];
  const methods: (MethodSymbol | PendingMethod)[] = [];
  const constructors: (MethodSymbol | PendingMethod)[] = [];
  for (const member of declaration.members) {
    if (member.kind === "field") {
      const implied = owner.isInterface ? (["public", "static", "final"] as const) : [];
      fields.push(declareField(owner, member, member.type, implied));
    } else if (member.kind !== "initializer" && member.kind !== "classDeclaration") {
      const isPacked = member.kind === "packedMethod";
      const declare = (): MethodSymbol => declareMethod(owner, isPacked ? member.unpack() : member, components);
      const name = (isPacked || member.kind === "method" ? member.name : undefined) ?? constructorName;
      const method =
        owner.provenance === "runtime" ? { kind: "pending" as const, name, declare, symbol: undefined } : declare();
      (name === constructorName ? constructors : methods).push(method);
    }
  }
  const isMissingFrom = (written: ClassMembers["methods"], implied: MethodSymbol): boolean =>
    !written.some((method) => method.name === implied.name && haveSameErasure(declared(method), implied));
  const impliedMethods = implyMethods(owner, components);
  if (owner.classKind === "enum") methods.unshift(...impliedMethods);
  else methods.push(...impliedMethods.filter((implied) => isMissingFrom(methods, implied)));
  if (owner.classKind === "record") {
    const canonical = implyConstructor(owner, "canonicalConstructor", components);
    if (isMissingFrom(constructors, canonical)) constructors.push(canonical);
  } else if (constructors.length === 0 && !owner.isInterface) {
    constructors.push(implyConstructor(owner, "defaultConstructor", []));
  }
  return { fields, methods, constructors };
}

export function haveSameErasure(a: MethodSymbol, b: MethodSymbol): boolean {
  return areSameTypes(a.parameterTypes.map(erasure), b.parameterTypes.map(erasure));
}

function declareField(
  owner: ClassSymbol,
  declaration: FieldSymbol["declaration"],
  typeNode: ast.TypeNode | undefined,
  implied: readonly ast.ModifierName[],
): FieldSymbol {
  const modifiers = new Set([...declaration.modifiers.keywords, ...implied]);
  const env = memberEnv(owner, modifiers.has("static"));
  const type = typeNode ? resolveValueType(env, typeNode) : owner.rawType;
  return { kind: "field", name: declaration.name, at: declaration.at, owner, modifiers, type, declaration };
}

function declareMethod(
  owner: ClassSymbol,
  declaration: ast.MethodDeclaration,
  components: readonly FieldSymbol[],
): MethodSymbol {
  const modifiers = new Set(declaration.modifiers.keywords);
  if (owner.isInterface && !modifiers.has("private")) {
    modifiers.add("public");
    if (!modifiers.has("static") && !modifiers.has("default")) modifiers.add("abstract");
  }
  if (owner.classKind === "enum" && declaration.kind !== "method") modifiers.add("private");
  const typeParameters = declareTypeParameters(declaration.typeParameters);
  const env = methodEnv({ owner, modifiers, typeParameters });
  resolveBounds(env, declaration.typeParameters, typeParameters);
  const isCompact = declaration.kind === "compactConstructor";
  const parameters = isCompact ? owner.declaration.components : declaration.parameters;
  return {
    kind: "method",
    name: declaration.kind === "method" ? declaration.name : constructorName,
    at: declaration.at,
    owner,
    modifiers,
    typeParameters,
    parameterTypes: parameters.map((node, index) =>
      isCompact ? components[index].type : resolveValueType(env, node.type),
    ),
    parameterNames: parameters.map((node) => node.name),
    result: declaration.result ? resolveType(env, declaration.result) : voidType,
    thrown: declaration.throws.map((node) => resolveType(env, node)),
    isVarargs: parameters.at(-1)?.isVarargs ?? false,
    declaration,
  };
}

/** Where a method's signature and body are resolved. */
export function methodEnv(method: Pick<MethodSymbol, "owner" | "modifiers" | "typeParameters">): CodeEnv {
  const env = memberEnv(method.owner, method.modifiers.has("static"));
  return withTypeParameters(env, method.typeParameters);
}

export function implyMethod(
  owner: ClassSymbol,
  implicit: ImplicitMethod,
  details: Partial<MethodSymbol> & Pick<MethodSymbol, "result">,
): MethodSymbol {
  return {
    kind: "method",
    name: implicit,
    at: owner.declaration.at,
    owner,
    modifiers: new Set(["public"]),
    typeParameters: [],
    parameterTypes: [],
    parameterNames: [],
    thrown: [],
    isVarargs: false,
    declaration: undefined,
    implicit,
    ...details,
  };
}

function implyMethods(owner: ClassSymbol, components: readonly FieldSymbol[]): MethodSymbol[] {
  const { table } = owner.env;
  const taking = (name: string, type: Type): Partial<MethodSymbol> => ({
    parameterNames: [name],
    parameterTypes: [type],
  });
  if (owner.classKind === "enum" && owner.nesting !== "anonymous") {
    const modifiers = new Set<ast.ModifierName>(["public", "static"]);
    return [
      implyMethod(owner, "values", { modifiers, result: arrayOf(owner.rawType) }),
      implyMethod(owner, "valueOf", { modifiers, result: owner.rawType, ...taking("name", table.string) }),
    ];
  }
  if (owner.classKind !== "record") return [];
  return [
    ...components.map(({ name, type, at }) => implyMethod(owner, "accessor", { name, at, result: type })),
    implyMethod(owner, "toString", { result: table.string }),
    implyMethod(owner, "hashCode", { result: primitives.int }),
    implyMethod(owner, "equals", { result: primitives.boolean, ...taking("other", table.object) }),
  ];
}

function implyConstructor(
  owner: ClassSymbol,
  implicit: ImplicitMethod,
  components: readonly FieldSymbol[],
): MethodSymbol {
  const access = accessModifiers.filter((modifier) => owner.modifiers.has(modifier));
  return implyMethod(owner, implicit, {
    name: constructorName,
    modifiers: new Set(owner.classKind === "enum" ? ["private"] : access),
    parameterTypes: components.map((component) => component.type),
    parameterNames: components.map((component) => component.name),
    isVarargs: owner.declaration.components.at(-1)?.isVarargs ?? false,
    result: voidType,
  });
}
