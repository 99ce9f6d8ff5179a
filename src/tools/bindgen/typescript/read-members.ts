import ts from "typescript";
import { lowerCamelCase, pascalCase } from "../java-names.js";
import { GLOBALS, ITERATOR, type LuaClass, type LuaType, named, type Place, type Signature } from "../model.js";
import { type Declarations, isBrand, luaNameOf } from "./declarations.js";
import type { NamedType } from "./named-types.js";
import type { TypeReader } from "./read-types.js";
import { brandOf, NIL, optionsOf, partsOf, propertiesOf } from "./type-shapes.js";

/** TypeScriptToLua's operator types, with the model's names for them. The macros of roblox-ts have those names. */
const operators: ReadonlyMap<string, string> = new Map(
  `Addition:add Subtraction:sub Multiplication:mul Division:div FloorDivision:idiv Modulo:mod Power:pow Concat:concat
  Negation:unm Length:len LessThan:< GreaterThan:> TableGet:index TableSet:newindex`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/** Reads the functions, fields and operators of classes and tables. */
export class MemberReader {
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly declarations: Declarations,
    private readonly types: TypeReader,
  ) {
    this.checker = declarations.checker;
  }

  /** Completes a type that has only been entered so far. */
  readType({ name, symbol, type, parameters, luaClass, superclass }: NamedType): void {
    const { declarations, types } = this;
    if (!luaClass) {
      const alias = { name, javaName: pascalCase(symbol.name), type: types.callback(type.getCallSignatures()[0]) };
      declarations.api.aliases.set(name, { ...declarations.documented(symbol), ...alias });
      return;
    }
    for (const parameter of parameters)
      types.variables.set(parameter, { kind: "variable", name: parameter.symbol.name });
    if (superclass) luaClass.parents[0] = types.read(superclass);
    const properties = this.ownPropertiesOf(type);
    const hasMethods = properties.some(({ flags }) => flags & ts.SymbolFlags.Method);
    const isFunction = (property: ts.Symbol): boolean =>
      this.isFunction(property) && !this.isCallback(property, hasMethods);
    const isPlain = !luaClass.location && properties.length > 0 && !properties.some(isFunction) && this.isTable(type);
    luaClass.form = isPlain ? "plain" : "object";
    for (const property of properties) {
      const inherited = superclass?.getProperty(property.name);
      if (inherited && inherited.valueDeclaration === property.valueDeclaration) continue;
      if (isFunction(property)) this.addFunction(luaClass, property, false);
      else this.addField(luaClass, property, false);
    }
    this.addImplicitOperators(luaClass, type, superclass);
    types.variables.clear();
  }

  /** Whether it always holds a function. One that may be `nil` is a place for a callback. */
  isFunction(symbol: ts.Symbol): boolean {
    const type = this.checker.getTypeOfSymbol(symbol);
    const callable = symbol.flags & ts.SymbolFlags.Method ? type.getNonNullableType() : type;
    return !optionsOf(callable).some(({ flags }) => flags & NIL) && callable.getCallSignatures().length > 0;
  }

  addFunction(owner: LuaClass, symbol: ts.Symbol, isStatic: boolean, name = luaNameOf(symbol)): void {
    const { declarations, types } = this;
    const documented = declarations.documented(symbol);
    const signatures = this.checker.getTypeOfSymbol(symbol).getNonNullableType().getCallSignatures();
    const operator = this.operatorOf(symbol);
    if (operator !== undefined) {
      const known = isStatic
        ? undefined
        : (operators.get(operator.replace(/Method$/, "")) ?? (declarations.isRoblox ? operator : undefined));
      if (known) for (const one of signatures) this.addOperator(owner, known, types.method(one), documented.place);
      else
        this.lose(
          owner,
          symbol,
          isStatic ? "only an operator that is a method has a Java form" : "@Operator has no such operator",
        );
      return;
    }
    const isMethod = signatures.some((one) => declarations.takesSelf(one));
    // A global function has no table to pass, so the caller says what `self` is.
    const isExplicit = isMethod && owner.name === GLOBALS;
    const read = (one: ts.Signature): Signature => {
      const signature = types.method(one);
      return isExplicit ? { ...signature, parameters: [types.self(one), ...signature.parameters] } : signature;
    };
    const javaName = lowerCamelCase(name);
    owner.functions.push({
      ...documented,
      name,
      javaName,
      isStatic,
      isMethod: isMethod && !isExplicit,
      signatures: signatures.map(read),
    });
  }

  addField(
    owner: LuaClass,
    symbol: ts.Symbol,
    isStatic: boolean,
    name = luaNameOf(symbol),
    javaName = lowerCamelCase(name),
  ): void {
    if (/^\d+$/.test(name)) return this.lose(owner, symbol, "its key is a number");
    const slot = this.types.field(symbol, owner.form === "plain" && !isReadonly(symbol));
    owner.fields.push({
      ...slot,
      ...this.declarations.documented(symbol),
      name,
      javaName,
      isAssigned: isStatic,
    });
  }

  lose(owner: LuaClass, symbol: ts.Symbol, reason: string): void {
    const { api } = this.declarations;
    if (this.isFunction(symbol)) api.lostFunctions++;
    else api.lostFields++;
    api.skip(this.declarations.documented(symbol).place, `${owner.name}.${symbol.name}`, reason);
  }

  /** Whether a property that holds a function is one that Java may be meant to assign. */
  private isCallback(property: ts.Symbol, hasMethods: boolean): boolean {
    if (property.flags & ts.SymbolFlags.Method || isReadonly(property) || this.operatorOf(property)) return false;
    const signatures = this.checker.getTypeOfSymbol(property).getCallSignatures();
    return signatures.length === 1 && !(hasMethods && this.declarations.takesSelf(signatures[0]));
  }

  /** Without those of JavaScript's numbers and arrays, and those that other code may not use. */
  private ownPropertiesOf(type: ts.Type): ts.Symbol[] {
    const objects = partsOf(type).filter(({ flags }) => flags & ts.TypeFlags.Object);
    const names = new Set(objects.flatMap((part) => propertiesOf(this.checker, part)).map(({ name }) => name));
    return this.checker
      .getPropertiesOfType(type)
      .filter(
        (property) => names.has(property.name) && !this.declarations.isJavaScript(property) && !isHidden(property),
      );
  }

  /** Whether nothing marks its values as something other than bare tables. */
  private isTable(type: ts.Type): boolean {
    const { checker } = this;
    return (
      partsOf(type).every(({ flags }) => flags & ts.TypeFlags.Object) &&
      !(type.symbol?.flags & ts.SymbolFlags.Class) &&
      type.getCallSignatures().length === 0 &&
      !checker.getPropertiesOfType(type).some(isBrand)
    );
  }

  private operatorOf(symbol: ts.Symbol): string | undefined {
    const isMacro = symbol.valueDeclaration?.getSourceFile().fileName.endsWith("/macro_math.d.ts");
    return isMacro ? symbol.name : brandOf(this.checker, this.checker.getTypeOfSymbol(symbol), "__tstlExtension");
  }

  private addOperator(owner: LuaClass, name: string, signature: Signature, place: Place = owner.place): void {
    owner.operators.push({ place, name, isMethod: true, signatures: [signature] });
  }

  /** Calls, indexing and loops, which TypeScript declares without a name. */
  private addImplicitOperators(owner: LuaClass, type: ts.Type, superclass: ts.Type | undefined): void {
    const { checker, types } = this;
    const slots = (...list: [string, LuaType][]): Signature["parameters"] =>
      list.map(([name, one]) => ({ name, type: one }));
    if (!superclass?.getCallSignatures().length)
      for (const call of type.getCallSignatures()) this.addOperator(owner, "call", types.method(call));
    if (superclass && checker.getIndexInfosOfType(superclass).length > 0) return;
    for (const index of checker.getIndexInfosOfType(type)) {
      const key = types.read(index.keyType);
      const value = types.read(index.type);
      this.addOperator(owner, "index", { parameters: slots(["key", key]), results: slots(["", value]) });
      if (!index.isReadonly)
        this.addOperator(owner, "newindex", { parameters: slots(["key", key], ["value", value]), results: [] });
    }
    if (checker.isArrayLikeType(type))
      this.addOperator(owner, "len", { parameters: [], results: slots(["", named("integer")]) });
    if (brandOf(checker, type, "__tstlIterable")?.startsWith("Pairs"))
      this.addOperator(owner, "pairs", {
        parameters: [],
        results: slots(["", named(ITERATOR, ...types.stepOf(type))]),
      });
  }
}

function modifiersOf({ valueDeclaration }: ts.Symbol): ts.ModifierFlags {
  return valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : ts.ModifierFlags.None;
}

function isReadonly(symbol: ts.Symbol): boolean {
  return (modifiersOf(symbol) & ts.ModifierFlags.Readonly) !== 0;
}

export function isHidden(symbol: ts.Symbol): boolean {
  return (
    (modifiersOf(symbol) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 ||
    (symbol.flags & ts.SymbolFlags.Prototype) !== 0
  );
}
