import ts from "typescript";
import { pascalCase } from "../java-names.js";
import { type LuaClass, type LuaType, named } from "../model.js";
import { type Declarations, qualifiedNameOf } from "./declarations.js";
import { isInterface, NIL, optionsOf, partsOf, propertiesOf, supertypesOf, typeArgumentsOf } from "./type-shapes.js";

/** A type that gets a declaration of its own in Java. */
export interface NamedType {
  readonly name: string;
  readonly symbol: ts.Symbol;
  /** The type as it is declared, with its type parameters as arguments. */
  readonly type: ts.Type;
  /** Those of its type parameters that Java keeps. */
  readonly parameters: readonly ts.Type[];
  /** Undefined for a function type, which becomes an alias. */
  readonly luaClass: LuaClass | undefined;
  superclass?: ts.Type;
}

/** Decides which types become classes and aliases, and enters each in the model when it is first met. */
export class NamedTypes {
  /** Those whose members are still to be read, in the order in which they were met. */
  readonly unread: NamedType[] = [];
  private readonly all = new Map<ts.Symbol, NamedType>();
  private readonly checker: ts.TypeChecker;
  private readonly classes = new Map<ts.Symbol, LuaClass>();
  private readonly superclassNames = new Map<string, string>();
  private readonly choices = new Map<ts.Symbol, LuaType>();
  /** The aliases of choices of strings, by their values. A union with `undefined` has lost its alias. */
  private readonly choicesByValues = new Map<string, ts.Symbol>();

  constructor(private readonly declarations: Declarations) {
    this.checker = declarations.checker;
  }

  /** The one class for a symbol, which may be a type, a table, or both. */
  classOf(symbol: ts.Symbol, name = qualifiedNameOf(symbol)): LuaClass {
    const { declarations } = this;
    const found =
      this.classes.get(symbol) ??
      declarations.api.classNamed(declarations.uniqueName(name), declarations.documented(symbol));
    this.classes.set(symbol, found);
    return found;
  }

  /** The class or alias of an object type, with the arguments for its type parameters. */
  find(type: ts.Type): { name: string; arguments: ts.Type[] } | undefined {
    const { checker, declarations } = this;
    const symbol = isInterface(type) ? type.symbol : type.aliasSymbol;
    if (!symbol || declarations.isJavaScript(symbol) || !(symbol.flags & ts.SymbolFlags.Type)) return undefined;
    const declared = checker.getDeclaredTypeOfSymbol(symbol);
    const argumentsOf = (one: ts.Type): readonly ts.Type[] =>
      symbol.flags & ts.SymbolFlags.TypeAlias ? (one.aliasTypeArguments ?? []) : typeArgumentsOf(checker, one);
    const parameters = argumentsOf(declared);
    const entry = this.all.get(symbol) ?? this.enter(symbol, declared, parameters);
    return (
      entry && {
        name: entry.name,
        arguments: argumentsOf(type).filter((_, index) => entry.parameters.includes(parameters[index])),
      }
    );
  }

  /**
   * The class of a constant of an enum that Lua has a table for. Besides TypeScript's enums, that is a namespace of
   * constants that each have an interface of their own, where an alias of the same name is the union of those.
   */
  enumOf({ symbol, flags }: ts.Type): LuaType | undefined {
    const isEnum = flags & ts.TypeFlags.EnumLike;
    if (!isEnum && !(symbol?.flags & ts.SymbolFlags.Interface && symbol.flags & ts.SymbolFlags.Variable))
      return undefined;
    const node = symbol.declarations?.[0];
    const container = ts.findAncestor(node, (one) => ts.isEnumDeclaration(one) || ts.isModuleDeclaration(one));
    const owner = container && this.checker.getSymbolAtLocation((container as ts.EnumDeclaration).name);
    if (!owner || !(owner.flags & (isEnum ? ts.SymbolFlags.RegularEnum : ts.SymbolFlags.TypeAlias))) return undefined;
    const luaClass = this.classOf(owner);
    if (luaClass.form !== "object") {
      luaClass.form = "object";
      luaClass.javaName = isEnum ? undefined : pascalCase(owner.name);
      if (!isEnum) this.extend(luaClass, this.checker.getDeclaredTypeOfSymbol(symbol));
    }
    return named(luaClass.name);
  }

  /** Lets later unions of the same strings find an alias. */
  noteAlias(symbol: ts.Symbol): void {
    const options = optionsOf(this.checker.getDeclaredTypeOfSymbol(symbol));
    if (!options.every((option) => option.isStringLiteral())) return;
    const key = keyOf(options.map(({ value }) => value));
    if (!this.choicesByValues.has(key)) this.choicesByValues.set(key, symbol);
  }

  choiceAlias(type: ts.Type, values: readonly string[]): LuaType | undefined {
    const { declarations } = this;
    const isOnlyStrings = optionsOf(type).every((option) => option.isStringLiteral() || option.flags & NIL);
    const own = isOnlyStrings && !type.aliasTypeArguments ? type.aliasSymbol : undefined;
    const symbol = own ?? this.choicesByValues.get(keyOf(values));
    if (!symbol || this.choices.has(symbol)) return symbol && this.choices.get(symbol);
    const name = declarations.uniqueName(qualifiedNameOf(symbol));
    const alias = { name, javaName: pascalCase(symbol.name), type: { kind: "choice", values } } as const;
    declarations.api.aliases.set(name, { ...declarations.documented(symbol), ...alias });
    this.choices.set(symbol, named(name));
    return named(name);
  }

  /** The options of a union, with each family of classes in it replaced by their nearest common superclass. */
  withCommonSuperclasses(options: readonly LuaType[]): LuaType[] {
    const { classes } = this.declarations.api;
    const lineages = options.map((type) =>
      type.kind === "name" && classes.has(type.name) ? this.lineageOf(type.name) : [],
    );
    return options.map((option, index) => {
      const family = lineages.filter((lineage) => lineage.length > 0 && lineage.at(-1) === lineages[index].at(-1));
      const common =
        family.length > 1 && lineages[index].find((name) => family.every((lineage) => lineage.includes(name)));
      return common ? named(common) : option;
    });
  }

  /** The index of the type argument that is the type of a property, if one is. */
  argumentIndexOf(type: ts.Type, property: string): number {
    const entry = this.all.get(type.aliasSymbol ?? type.symbol);
    const symbol = entry?.type.getProperty(property);
    const parts = symbol ? partsOf(this.checker.getTypeOfSymbol(symbol)) : [];
    return entry?.parameters.findIndex((parameter) => parts.includes(parameter)) ?? -1;
  }

  private lineageOf(name: string | undefined): string[] {
    return name === undefined ? [] : [name, ...this.lineageOf(this.superclassNames.get(name))];
  }

  private enter(symbol: ts.Symbol, type: ts.Type, parameters: readonly ts.Type[]): NamedType | undefined {
    const kind = this.kindOf(symbol, type, parameters.length > 0);
    if (!kind) return undefined;
    const luaClass = kind === "class" ? this.classOf(symbol) : undefined;
    const name = luaClass?.name ?? this.declarations.uniqueName(qualifiedNameOf(symbol));
    const entry: NamedType = { name, symbol, type, luaClass, parameters: parameters.filter((one) => this.isKept(one)) };
    this.all.set(symbol, entry);
    this.unread.push(entry);
    if (luaClass) {
      luaClass.javaName = pascalCase(symbol.name);
      luaClass.typeParameters = entry.parameters.map((parameter) => parameter.symbol.name);
      entry.superclass = this.extend(luaClass, type);
    }
    return entry;
  }

  /** Undefined for a type that is better written out where it is used. */
  private kindOf(symbol: ts.Symbol, type: ts.Type, isGeneric: boolean): "class" | "function" | undefined {
    const { checker } = this;
    const objects = partsOf(type).filter(({ flags }) => flags & ts.TypeFlags.Object);
    const properties = objects.flatMap((part) => propertiesOf(checker, part));
    if (objects.length === 0 || objects.some((part) => checker.isArrayType(part) || checker.isTupleType(part)))
      return undefined;
    const isComputed = (part: ts.Type): boolean => ((part as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped) !== 0;
    if (isGeneric && (objects.some(isComputed) || partsOf(type).some(({ flags }) => flags & ts.TypeFlags.Instantiable)))
      return undefined;
    if (properties.length > 0)
      return checker.getIndexInfosOfType(type).length > 0 && objects.every(isComputed) ? undefined : "class";
    if (type.getCallSignatures().length > 0) return isGeneric || symbol.name === "Callback" ? undefined : "function";
    const isBrandedPrimitive = objects.length < partsOf(type).length;
    const isIndexed = checker.getIndexInfosOfType(type).length > 0 && !(symbol.flags & ts.SymbolFlags.Value);
    return isBrandedPrimitive || isIndexed || ["AnyNotNil", "defined"].includes(symbol.name) ? undefined : "class";
  }

  /** A type parameter that stands for a name or a number says nothing in Java. */
  private isKept(parameter: ts.Type): boolean {
    const constraint = this.checker.getBaseConstraintOfType(parameter);
    const literal = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike;
    return (
      !constraint ||
      !(optionsOf(constraint).every(({ flags }) => flags & literal) || this.checker.isArrayType(constraint))
    );
  }

  /** A Java class has one superclass, so it is the supertype with the most members. */
  private extend(luaClass: LuaClass, type: ts.Type): ts.Type | undefined {
    const size = (one: ts.Type): number => this.checker.getPropertiesOfType(one).length;
    const candidates = supertypesOf(this.checker, type).filter(
      (one) => one.flags & ts.TypeFlags.Object && size(one) > 0,
    );
    for (const supertype of candidates.toSorted((a, b) => size(b) - size(a))) {
      const name = this.find(supertype)?.name;
      if (
        name === undefined ||
        !this.declarations.api.classes.has(name) ||
        this.lineageOf(name).includes(luaClass.name)
      )
        continue;
      this.superclassNames.set(luaClass.name, name);
      luaClass.parents.push(named(name));
      return supertype;
    }
    return undefined;
  }
}

function keyOf(values: readonly string[]): string {
  return JSON.stringify(values.toSorted());
}
