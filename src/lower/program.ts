import { memoize } from "../algorithms/memoize.js";
import { isHostClass } from "../check/interop/annotations.js";
import type { Gap } from "../check/missing/gaps.js";
import type { ClassTable } from "../check/symbols/class-table.js";
import { overriddenBy } from "../check/symbols/inheritance.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { constructorName, isConstructor, isStatic } from "../check/symbols/symbols.js";
import { erasure } from "../check/types/substitution.js";
import type { Type } from "../check/types/type.js";
import { showTypes } from "../check/types/type.js";
import { Code } from "../ir/code.js";
import type { IrClass, IrField, IrFunction, RuntimeType, Selector, StaticInitializer } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import type { ValueType } from "../ir/nodes.js";
import { LENGTH } from "../ir/ranges.js";
import { binaryName } from "./binary-names.js";
import type { SavingCall } from "./descriptions/saving-calls.js";
import { hasHint } from "./library-hints.js";
import { lowerConstructor, lowerFactory } from "./members/constructors.js";
import { type MethodSource, sourceOf } from "./members/method-source.js";
import { lowerMethod } from "./members/methods.js";
import { initialValue, lowerStaticInitializers } from "./members/static-initializers.js";
import { selectMethod } from "./method-selection.js";
import { unpackCode } from "./packed-code.js";
import { ProgramClass } from "./program-class.js";

export function valueType(type: Type): ValueType {
  if (type.kind === "primitive") return type.name;
  return type.kind === "void" ? "void" : "reference";
}

export interface TableList {
  readonly iterator: IrFunction;
  readonly items: IrField;
  readonly size: IrField;
  readonly modCount: IrField;
  readonly noNeighbour: IrFunction;
  /** The field of `UnmodifiableList` that holds the list behind the view, if that is a `TableList`. */
  readonly viewed: IrField;
}

/** The part of a `Program` that depends only on declarations, and so may be used by a step on one function. */
export type Declarations = Pick<
  Program,
  "object" | "string" | "integer" | "array" | "runtimeType" | "tableList" | "knownFunction"
>;

/** The IR's counterpart of each symbol. Each is made when it is first asked for, and never changes afterwards. */
export class Program {
  readonly object: IrClass;
  readonly string: IrClass;
  readonly integer: IrClass;
  /** Holds the methods and supertypes that every array has. */
  readonly array: IrClass;
  /** The functions through which Lua calls Java objects, by top-level class and type. See `interop/callbacks.ts`. */
  readonly adapters = new WeakMap<ClassSymbol, Map<string, IrFunction>>();
  /** Likewise, the classes through which Java calls Lua values. */
  readonly wrappers = new WeakMap<ClassSymbol, Map<string, IrClass>>();
  /** The calls of `lua.data` in each function that has any, by its code as it was lowered. */
  readonly savingCalls = new WeakMap<Code, readonly SavingCall[]>();
  /** The gaps in lowered code that has any. */
  readonly gaps = new WeakMap<Code, readonly Gap[]>();

  private readonly classes = new WeakMap<ClassSymbol, ProgramClass>();
  private readonly knownMethods = new Map<string, MethodSymbol>();
  private readonly fields = new WeakMap<FieldSymbol, IrField>();
  private readonly hiddenFields = new WeakMap<ClassSymbol, Map<LocalSymbol | "outer", IrField>>();
  private readonly functions = new WeakMap<MethodSymbol, IrFunction>();
  private readonly factories = new WeakMap<MethodSymbol, IrFunction>();
  private readonly slots = new WeakMap<MethodSymbol, MethodSymbol>();
  private readonly selectors = new WeakMap<IrClass, Map<MethodSymbol, Selector>>();
  /** The narrowed selectors, each under the one of its classes whose name comes first. */
  private readonly narrowedSelectors = new WeakMap<IrClass, Selector[]>();
  private readonly implementations = new WeakMap<IrClass, Map<MethodSymbol, IrFunction | undefined>>();
  private readonly initializers = new WeakMap<IrClass, readonly StaticInitializer[]>();
  /** The code of each function as it is lowered, or until that is first needed, the way to lower it. */
  private readonly code = new WeakMap<IrFunction, Code | (() => Code)>();

  constructor(
    readonly table: ClassTable,
    /** Whether this is for a development build, whose code is replaced while it runs. */
    readonly isDevelopment = false,
  ) {
    this.object = this.known("java.lang.Object");
    this.string = this.known("java.lang.String");
    this.integer = this.known("java.lang.Integer");
    const interfaces = ["java.lang.Cloneable", "java.io.Serializable"].map((name) => this.known(name));
    this.array = this.syntheticClass("array", this.object.host, interfaces);
  }

  known(qualifiedName: string): IrClass {
    return this.classOf(this.table.known(qualifiedName));
  }

  /** `parameters` picks an overload by its erased types, as a message shows them. */
  knownMethod(className: string, name: string, parameters?: string): MethodSymbol {
    const signature = `${className}.${name}(${parameters ?? "..."})`;
    return memoize(this.knownMethods, signature, () => {
      const owner = this.table.known(className);
      const found = (name === constructorName ? owner.constructors : owner.methodsNamed(name)).find(
        (method) => parameters === undefined || showTypes(method.parameterTypes.map(erasure)) === parameters,
      );
      if (!found) throw new Error(`the runtime has no method ${signature}`);
      return found;
    });
  }

  knownFunction(className: string, name: string, parameters?: string): IrFunction {
    return this.functionOf(this.knownMethod(className, name, parameters));
  }

  knownField(className: string, name: string): IrField {
    return this.fieldOf(this.table.known(className).fieldNamed(name) as FieldSymbol);
  }

  /** The members of the JDK subset that a loop over an `ArrayList` is made of. */
  tableList(): TableList {
    return {
      iterator: this.knownFunction("java.util.TableList", "iterator"),
      items: this.knownField("java.util.TableList", "items"),
      size: this.knownField("java.util.TableList", "size"),
      modCount: this.knownField("java.util.AbstractList", "modCount"),
      noNeighbour: this.knownFunction("java.util.Bounds", "noNeighbour"),
      viewed: this.knownField("java.util.UnmodifiableList", "plain"),
    };
  }

  fault(name: string): IrFunction {
    return this.knownFunction("moonbean.internal.Faults", name);
  }

  classOf(symbol: ClassSymbol): IrClass {
    let irClass = this.classes.get(symbol);
    if (!irClass) this.classes.set(symbol, (irClass = this.newClass(symbol)));
    return irClass;
  }

  private newClass(symbol: ClassSymbol): ProgramClass {
    const direct = symbol.supertypes;
    const supertypes = direct.map((type) => this.classOf(type.symbol));
    const superclass = direct[0]?.symbol.isInterface === false ? supertypes[0] : undefined;
    if (symbol.isInterface) supertypes.push(this.classOf(this.table.object.symbol));
    return new ProgramClass(this, { name: binaryName(symbol), symbol, host: symbol.topLevel, superclass }, supertypes);
  }

  syntheticClass(name: string, host: ClassSymbol, interfaces: readonly IrClass[]): IrClass {
    return new ProgramClass(this, { name, symbol: undefined, host, superclass: this.object }, [
      this.object,
      ...interfaces,
    ]);
  }

  newFunction({ role, owner, symbol, result, key }: IrFunction, lower: () => Code): IrFunction {
    const made = { role, owner, symbol, result, key };
    this.code.set(made, lower);
    return made;
  }

  /** The code of a function before any pass. Asking for it is what checks and lowers library code. */
  codeOf(one: IrFunction): Code {
    const known = this.code.get(one) as Code | (() => Code);
    if (known instanceof Code) return known;
    const lowered = known();
    this.code.set(one, lowered);
    return lowered;
  }

  /** Lowers checked code as that of a method or a constructor. */
  lowerBody(symbol: MethodSymbol, source: MethodSource): Code {
    return (isConstructor(symbol) ? lowerConstructor : lowerMethod)(this, symbol, source);
  }

  runtimeType(given: Type): RuntimeType {
    const type = erasure(given);
    if (type.kind === "class") return isHostClass(type.symbol) ? this.object : this.classOf(type.symbol);
    if (type.kind === "array") return { kind: "array", element: this.runtimeType(type.element) };
    if (type.kind === "void") return { kind: "primitive", name: "void" };
    return type.kind === "primitive" ? type : this.object;
  }

  fieldOf(symbol: FieldSymbol): IrField {
    return memoize(this.fields, symbol, () => ({
      name: symbol.name,
      owner: this.classOf(symbol.owner),
      type: valueType(symbol.type),
      isStatic: isStatic(symbol),
      // `System.setOut` and the like assign fields that are declared final.
      isFinal: symbol.modifiers.has("final") && symbol.owner.qualifiedName !== "java.lang.System",
      symbol,
      constant: isStatic(symbol) ? initialValue(this, symbol) : undefined,
      range: hasHint(symbol, "Count") ? LENGTH : undefined,
    }));
  }

  /** The field that holds an enclosing instance or a captured variable. */
  hiddenField(symbol: ClassSymbol, held: LocalSymbol | "outer"): IrField {
    const own = memoize(this.hiddenFields, symbol, () => new Map<LocalSymbol | "outer", IrField>());
    return memoize(own, held, () => captureField(this.classOf(symbol), held));
  }

  functionOf(symbol: MethodSymbol): IrFunction {
    return memoize(this.functions, symbol, () => {
      const role = isConstructor(symbol) ? "constructor" : "method";
      const details = { role, owner: this.classOf(symbol.owner), symbol, result: valueType(symbol.result) } as const;
      const lowered = symbol.declaration?.lowered;
      return this.newFunction(details, () =>
        lowered ? unpackCode(this, lowered) : this.lowerBody(symbol, sourceOf(symbol)),
      );
    });
  }

  factoryOf(symbol: MethodSymbol): IrFunction {
    return memoize(this.factories, symbol, () => {
      const details = { role: "factory", owner: this.classOf(symbol.owner), symbol, result: "reference" } as const;
      return this.newFunction(details, () => lowerFactory(this, symbol));
    });
  }

  staticInitializers(irClass: IrClass): readonly StaticInitializer[] {
    const { symbol } = irClass;
    return memoize(this.initializers, irClass, () => (symbol ? lowerStaticInitializers(this, symbol) : []));
  }

  slotOf(method: MethodSymbol): MethodSymbol {
    let slot = this.slots.get(method);
    if (slot) return slot;
    const [overridden] = overriddenBy(method);
    this.slots.set(method, (slot = overridden ? this.slotOf(overridden) : method));
    return slot;
  }

  selector(method: MethodSymbol, receiver: IrClass): Selector {
    const slot = this.slotOf(method);
    const own = memoize(this.selectors, receiver, () => new Map<MethodSymbol, Selector>());
    return memoize(own, slot, () => ({ slot, receiver }));
  }

  /** The same call on a receiver that is known to have one of these classes. */
  narrowed(selector: Selector, among: readonly IrClass[]): Selector {
    const known = memoize(
      this.narrowedSelectors,
      among.reduce((a, b) => (a.name < b.name ? a : b)),
      () => [],
    );
    const isEqual = (other: Selector): boolean =>
      other.slot === selector.slot &&
      other.receiver === selector.receiver &&
      other.among?.length === among.length &&
      other.among.every((one) => among.includes(one));
    return known.find(isEqual) ?? known[known.push({ ...selector, among }) - 1];
  }

  /** What a virtual call runs on an instance of exactly that class. */
  implementation(irClass: IrClass, slot: MethodSymbol): IrFunction | undefined {
    return this.implementations.get(irClass)?.get(slot) ?? this.findImplementation(irClass, slot);
  }

  private findImplementation(irClass: IrClass, slot: MethodSymbol): IrFunction | undefined {
    const own = memoize(this.implementations, irClass, () => new Map<MethodSymbol, IrFunction | undefined>());
    return memoize(own, slot, () => {
      const found = selectMethod(irClass.symbol ? [irClass.symbol] : symbolsOf(irClass.ancestors), slot);
      if (hasHint(found, "SkipsSpliterator") && this.hasOwnSpliterator(irClass)) return this.functionOf(slot);
      const generated = irClass.lambda ?? irClass.elements?.get(slot);
      return found && !irClass.overriddenDefaults?.includes(found) ? this.functionOf(found) : generated;
    });
  }

  private hasOwnSpliterator(irClass: IrClass): boolean {
    const selected = this.implementation(irClass, this.knownMethod("java.lang.Iterable", "spliterator"));
    return selected !== undefined && !isLibrary(selected.owner);
  }
}

function symbolsOf(classes: Iterable<IrClass>): ClassSymbol[] {
  return [...classes].flatMap(({ symbol }) => symbol ?? []);
}

export function captureField(owner: IrClass, held: LocalSymbol | "outer"): IrField {
  const name = held === "outer" || held.role === "this" ? "outer" : held.name;
  const type = held === "outer" ? "reference" : valueType(held.type);
  return { name, owner, type, isStatic: false, isFinal: true, captured: held === "outer" ? undefined : held };
}
