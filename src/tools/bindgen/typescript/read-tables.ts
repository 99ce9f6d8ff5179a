import ts from "typescript";
import { constantCase, pascalCase } from "../java-names.js";
import { GLOBALS, isNamed, type LuaClass, named } from "../model.js";
import { type Declarations, isBrand, luaNameOf, tagOf } from "./declarations.js";
import type { NamedTypes } from "./named-types.js";
import { isHidden, type MemberReader } from "./read-members.js";
import type { TypeReader } from "./read-types.js";
import { isInterface, partsOf, propertiesOf, resolved } from "./type-shapes.js";

type Location = NonNullable<LuaClass["location"]>;

const TABLE = ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum | ts.SymbolFlags.Class;

/** Reads the values that Lua code can reach: the globals, the modules, and the tables in them. */
export class TableReader {
  private readonly checker: ts.TypeChecker;
  private readonly visited = new Set<ts.Symbol>();

  constructor(
    private readonly declarations: Declarations,
    private readonly namedTypes: NamedTypes,
    private readonly types: TypeReader,
    private readonly members: MemberReader,
  ) {
    this.checker = declarations.checker;
  }

  readGlobals(symbols: readonly ts.Symbol[]): void {
    const { declarations } = this;
    const place = declarations.placeOf(symbols[0]?.declarations?.[0]);
    const globals = declarations.api.classNamed(declarations.uniqueName(GLOBALS), { place });
    globals.form = "namespace";
    globals.location = { path: "" };
    for (const symbol of symbols) this.readEntry(globals, globals.location, symbol);
  }

  /** A module that a global table has led to is that table, and is not required. */
  readModule(symbol: ts.Symbol, module: string): void {
    const assigned = symbol.exports?.get(ts.InternalSymbolName.ExportEquals);
    const value = assigned ? resolved(this.checker, assigned) : symbol;
    if (!(value.flags & ts.SymbolFlags.Value) || this.visited.has(value)) return;
    const table = this.readTable(value, { path: "", module }, module);
    const type = this.checker.getTypeOfSymbol(value);
    const signatures = type.getCallSignatures().map((signature) => this.types.method(signature));
    if (signatures.length > 0)
      table.functions.push({
        place: table.place,
        name: "",
        javaName: "call",
        isMethod: false,
        isStatic: true,
        signatures,
      });
  }

  private readEntry(owner: LuaClass, location: Location, entry: ts.Symbol): void {
    const { members } = this;
    const symbol = resolved(this.checker, entry);
    if (!(symbol.flags & ts.SymbolFlags.Value) || isBrand(symbol) || isHidden(symbol)) return;
    const name = luaNameOf(entry);
    const type = this.checker.getTypeOfSymbol(symbol);
    if (type.flags & ts.TypeFlags.UniqueESSymbol) return;
    if (symbol.flags & ts.SymbolFlags.ConstEnum) return this.readConstants(symbol);
    const isFunction = members.isFunction(symbol);
    if (isFunction) members.addFunction(owner, symbol, true, name);
    if (this.isTable(symbol, type) && /^[A-Za-z_]\w*$/.test(name)) {
      const hasNoTable = tagOf(symbol, "compileMembersOnly") !== undefined;
      const path = hasNoTable ? "" : [location.path, name].filter(Boolean).join(".");
      this.readTable(symbol, { ...location, path }, [location.module, location.path, name].filter(Boolean).join("."));
    } else if (!isFunction) {
      // The constants of an enum, and those such as `Vector.zero`, get Java's capitals.
      const isOwnValue = isConst(symbol) && isNamed(this.types.read(type), owner.name);
      const isConstant = isOwnValue || symbol.flags & ts.SymbolFlags.EnumMember;
      members.addField(owner, symbol, true, name, isConstant ? constantCase(name) : undefined);
    }
  }

  /** Whether its members are static ones of a class of its own, rather than those of an instance in a field. */
  private isTable(symbol: ts.Symbol, type: ts.Type): boolean {
    const { checker } = this;
    // A variable of the type `typeof import("a")` is that module, which may have been read under another name.
    const isOtherTable = type.symbol?.flags & TABLE && type === checker.getTypeOfSymbol(type.symbol);
    if (this.visited.has(isOtherTable ? type.symbol : symbol)) return false;
    if (symbol.flags & TABLE || type.getConstructSignatures().length > 0) return true;
    // `declare const Vector: VectorStatics` stands beside `interface Vector`.
    if (symbol.flags & ts.SymbolFlags.Interface) return isInterface(type) && type.symbol !== symbol;
    // What remains is a constant whose type has no name, as in `declare const log: { info(): void }`.
    if (!isConst(symbol) || isInterface(type) || type.aliasSymbol) return false;
    const objects = partsOf(type).filter((part) => part.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(part));
    const hasMembers = objects.some((part) => propertiesOf(checker, part).length > 0);
    return hasMembers && checker.getIndexInfosOfType(type).length === 0;
  }

  private readTable(symbol: ts.Symbol, location: Location, name: string): LuaClass {
    const { checker } = this;
    const type = checker.getTypeOfSymbol(symbol);
    // The constructor of `declare const Vector: VectorConstructor` belongs to the class `Vector`.
    const table = this.namedTypes.classOf(symbol, name);
    table.location = location;
    table.form ??= "namespace";
    this.visited.add(symbol);
    for (const part of partsOf(type)) if (part.symbol?.flags & TABLE) this.visited.add(part.symbol);
    const exported = symbol.flags & ts.SymbolFlags.ValueModule ? checker.getExportsOfModule(symbol) : [];
    const entries = new Map([...checker.getPropertiesOfType(type), ...exported].map((entry) => [entry.name, entry]));
    for (const entry of entries.values())
      if (!this.declarations.isJavaScript(entry)) this.readEntry(table, location, entry);
    this.readConstructors(table, symbol, type.getConstructSignatures());
    return table;
  }

  /** roblox-ts compiles `new T()` to `T.new()`. TypeScriptToLua has to be told the function. */
  private readConstructors(table: LuaClass, symbol: ts.Symbol, constructors: readonly ts.Signature[]): void {
    const { api, isRoblox } = this.declarations;
    const isMeant = tagOf(symbol, "customConstructor") !== undefined || isRoblox;
    if (!constructors.some(({ declaration }) => declaration !== undefined || isMeant)) return;
    const { path = "" } = table.location ?? {};
    const prefix = path && `${path}.`;
    const target = isRoblox ? `${prefix}new` : (tagOf(symbol, "customConstructor") ?? "");
    const signatures = constructors.map((signature) => this.types.method(signature));
    const name = target.slice(prefix.length);
    if (target === path && path !== "") {
      table.calls.push(...signatures);
    } else if (target.startsWith(prefix) && /^\w+$/.test(name)) {
      table.functions.push({ place: table.place, name, isMethod: false, isStatic: true, signatures });
    } else {
      api.lostFunctions++;
      api.skip(table.place, `new ${table.name}`, "no @customConstructor names a function of its table");
    }
  }

  /** A `const enum` has no table. Its strings become an enum where it is used as a type. */
  private readConstants(symbol: ts.Symbol): void {
    for (const member of symbol.exports?.values() ?? []) {
      const node = member.valueDeclaration;
      const constant = node && ts.isEnumMember(node) ? this.checker.getConstantValue(node) : undefined;
      if (typeof constant !== "number" || !Number.isFinite(constant)) continue;
      const table = this.namedTypes.classOf(symbol);
      Object.assign(table, { form: "namespace", javaName: pascalCase(symbol.name) });
      const { name } = member;
      table.fields.push({
        ...this.declarations.documented(member),
        name,
        javaName: constantCase(name),
        type: named("number"),
        constant,
      });
    }
  }
}

function isConst({ valueDeclaration: node }: ts.Symbol): boolean {
  if (!node) return false;
  return (
    (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0 ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly) !== 0
  );
}
