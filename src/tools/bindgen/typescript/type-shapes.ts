import ts from "typescript";
import { isBrand } from "./declarations.js";

// Questions about TypeScript's types that need nothing but its checker.

export const NIL = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Void;

export function optionsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isIntersection() ? type.types : [type];
}

export function isReference(type: ts.Type): type is ts.TypeReference {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference) !== 0
  );
}

/** Whether it is an interface or the type of a class's instances. */
export function isInterface(type: ts.Type): boolean {
  return type.symbol !== undefined && (isReference(type) ? type.target : type).isClassOrInterface();
}

/** Without a last argument for `this`. */
export function typeArgumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return isReference(type) ? checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0) : [];
}

export function propertiesOf(checker: ts.TypeChecker, type: ts.Type): ts.Symbol[] {
  return checker.getPropertiesOfType(type).filter((property) => !isBrand(property));
}

/** The types that an interface extends or an intersection joins. */
export function supertypesOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  if (type.isIntersection()) return type.types;
  const declared = isReference(type) ? type.target : type;
  return declared.isClassOrInterface() ? checker.getBaseTypes(declared).flatMap(partsOf) : [];
}

/** The type itself, or its nearest supertype, that has one of the names. */
export function supertypeNamed(checker: ts.TypeChecker, type: ts.Type, ...names: string[]): ts.Type | undefined {
  const found = new Set([type]);
  for (const one of found) {
    if (names.includes(one.symbol?.name)) return one;
    for (const supertype of supertypesOf(checker, one)) found.add(supertype);
  }
  return undefined;
}

/** The text of a brand of TypeScriptToLua's language extensions, such as `AdditionMethod`. */
export function brandOf(
  checker: ts.TypeChecker,
  type: ts.Type,
  name: "__tstlExtension" | "__tstlIterable",
): string | undefined {
  const property = checker.getPropertyOfType(type, name);
  const brand = property && checker.getTypeOfSymbol(property);
  return brand?.isStringLiteral() ? brand.value : undefined;
}

/** The tuple or array inside `LuaMultiReturn` or `LuaTuple`. */
export function multipleValuesOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  // Where roblox-ts's own types are not installed, only the name is known.
  if (type.aliasSymbol?.name === "LuaTuple") return type.aliasTypeArguments?.[0];
  const isMarked =
    type.isIntersection() && ["__tstlMultiReturn", "_nominal_LuaTuple"].some((name) => type.getProperty(name));
  return isMarked ? (type.types.find((part) => checker.isArrayLikeType(part)) ?? type.types[0]) : undefined;
}

/** The names for numbers that a type is written with, such as `uint8`, which the checker knows only as `number`. */
export function numberNamesIn(checker: ts.TypeChecker, node: ts.TypeNode | undefined, depth = 0): string[] {
  if (!node || depth > 8) return [];
  const inner = (part: ts.TypeNode): string[] => numberNamesIn(checker, part, depth + 1);
  if (node.kind === ts.SyntaxKind.NumberKeyword) return ["number"];
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.flatMap(inner);
  if (ts.isArrayTypeNode(node)) return inner(node.elementType);
  if (ts.isTypeOperatorNode(node) || ts.isParenthesizedTypeNode(node)) return inner(node.type);
  if (!ts.isTypeReferenceNode(node)) return [];
  const written = checker.getSymbolAtLocation(node.typeName);
  const symbol = written && resolved(checker, written);
  if (symbol && /^(u?int\d*|integer)$/.test(symbol.name)) return [symbol.name];
  const alias = symbol?.declarations?.find(ts.isTypeAliasDeclaration);
  return alias ? inner(alias.type) : [];
}

/** What an import or an export stands for. */
export function resolved(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
