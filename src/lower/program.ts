import { isHostClass } from "../check/interop/annotations.js";
import type { ClassTable } from "../check/symbols/class-table.js";
import { implementationIn, overriddenBy } from "../check/symbols/inheritance.js";
import type { ClassSymbol, FieldSymbol, LocalSymbol, MethodSymbol } from "../check/symbols/symbols.js";
import { constructorName, isConstructor, isStatic } from "../check/symbols/symbols.js";
import { erasure } from "../check/types/substitution.js";
import type { Type } from "../check/types/type.js";
import { showTypes } from "../check/types/type.js";
import { binaryName } from "./binary-names.js";
import type { Code, IrClass, IrField, IrFunction, RuntimeType, Selector, StaticInitializer } from "./ir/entities.js";
import type { ValueType } from "./ir/nodes.js";
import { LENGTH } from "./ir/ranges.js";
import { hasHint } from "./library-hints.js";
import { lowerConstructor, lowerFactory } from "./members/constructors.js";
import { lowerMethod } from "./members/methods.js";
import { initialValue, lowerStaticInitializers } from "./members/static-initializers.js";
import { remembered } from "./remembered.js";

export function valueType(type: Type): ValueType {
  if (type.kind === "primitive") return type.name;
  return type.kind === "void" ? "void" : "reference";
}

type Details = Pick<IrFunction, "role" | "owner" | "symbol" | "result">;

/** A function whose code is lowered when it is first read. */
export function lazyFunction(details: Details, lower: () => Code): IrFunction {
  return new LazyFunction(details.role, details.owner, details.symbol, details.result, lower);
}

/** An object with accessors of its own would be a slow hash table in V8. */
class LazyFunction implements IrFunction {
  effects: IrFunction["effects"];
  returns: IrFunction["returns"];
  private lowered: Code | undefined;

  constructor(
    readonly role: IrFunction["role"],
    readonly owner: IrClass,
    readonly symbol: MethodSymbol | undefined,
    readonly result: ValueType,
    private readonly lower: () => Code,
  ) {}

  get code(): Code {
    return (this.lowered ??= this.lower());
  }

  set code(replacement: Code) {
    this.lowered = replacement;
  }
}

/** The IR's counterpart of each symbol, made on demand. */
export class Program {
  readonly object: IrClass;
  readonly string: IrClass;
  readonly integer: IrClass;
  /** Holds the methods and supertypes that every array has. */
  readonly array: IrClass;

  /** Set by the first raw type, unchecked cast or widened generic array outside the JDK subset. */
  mayPolluteHeap = false;

  private readonly classes = new Map<ClassSymbol, IrClass>();
  private readonly fields = new Map<FieldSymbol, IrField>();
  private readonly hiddenFields = new Map<ClassSymbol, Map<LocalSymbol | "outer", IrField>>();
  private readonly functions = new Map<MethodSymbol, IrFunction>();
  private readonly factories = new Map<MethodSymbol, IrFunction>();
  private readonly slots = new Map<MethodSymbol, MethodSymbol>();
  private readonly selectors = new Map<IrClass, Map<MethodSymbol, Selector>>();
  private readonly implementations = new Map<IrClass, Map<MethodSymbol, IrFunction | undefined>>();
  private readonly initializers = new Map<IrClass, readonly StaticInitializer[]>();
  private readonly counters = new Map<string, number>();

  constructor(readonly table: ClassTable) {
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
    const owner = this.table.known(className);
    const found = (name === constructorName ? owner.constructors : owner.methodsNamed(name)).find(
      (method) => parameters === undefined || showTypes(method.parameterTypes.map(erasure)) === parameters,
    );
    if (!found) throw new Error(`the runtime has no method ${className}.${name}(${parameters ?? "..."})`);
    return found;
  }

  knownFunction(className: string, name: string, parameters?: string): IrFunction {
    return this.functionOf(this.knownMethod(className, name, parameters));
  }

  fault(name: string): IrFunction {
    return this.knownFunction("moonbean.internal.Faults", name);
  }

  classOf(symbol: ClassSymbol): IrClass {
    return remembered(this.classes, symbol, () => {
      const superclass = symbol.superclass && this.classOf(symbol.superclass.symbol);
      const supertypes = symbol.supertypes.map((type) => this.classOf(type.symbol));
      if (symbol.isInterface) supertypes.push(this.classOf(this.table.object.symbol));
      return newClass({ name: binaryName(symbol), symbol, host: symbol.topLevel, superclass }, supertypes);
    });
  }

  syntheticClass(name: string, host: ClassSymbol, interfaces: readonly IrClass[]): IrClass {
    return newClass({ name, symbol: undefined, host, superclass: this.object }, [this.object, ...interfaces]);
  }

  /** Counts from 0 for each key. */
  nextNumber(key: string): number {
    const number = this.counters.get(key) ?? 0;
    this.counters.set(key, number + 1);
    return number;
  }

  runtimeType(given: Type): RuntimeType {
    const type = erasure(given);
    if (type.kind === "class") return isHostClass(type.symbol) ? this.object : this.classOf(type.symbol);
    if (type.kind === "array") return { kind: "array", element: this.runtimeType(type.element) };
    if (type.kind === "void") return { kind: "primitive", name: "void" };
    return type.kind === "primitive" ? type : this.object;
  }

  fieldOf(symbol: FieldSymbol): IrField {
    return remembered(this.fields, symbol, () =>
      addField({
        name: symbol.name,
        owner: this.classOf(symbol.owner),
        type: valueType(symbol.type),
        isStatic: isStatic(symbol),
        // `System` assigns its final streams.
        isFinal: symbol.modifiers.has("final") && symbol.owner.qualifiedName !== "java.lang.System",
        symbol,
        constant: isStatic(symbol) ? initialValue(symbol) : undefined,
        range: hasHint(symbol, "Count") ? LENGTH : undefined,
      }),
    );
  }

  /** The field that holds an enclosing instance or a captured variable. */
  hiddenField(symbol: ClassSymbol, held: LocalSymbol | "outer"): IrField {
    const own = remembered(this.hiddenFields, symbol, () => new Map<LocalSymbol | "outer", IrField>());
    return remembered(own, held, () => captureField(this.classOf(symbol), held));
  }

  functionOf(symbol: MethodSymbol): IrFunction {
    return remembered(this.functions, symbol, () => {
      const role = isConstructor(symbol) ? "constructor" : "method";
      const details = { role, owner: this.classOf(symbol.owner), symbol, result: valueType(symbol.result) } as const;
      return lazyFunction(details, () => (role === "method" ? lowerMethod : lowerConstructor)(this, symbol));
    });
  }

  factoryOf(symbol: MethodSymbol): IrFunction {
    return remembered(this.factories, symbol, () => {
      const details = { role: "factory", owner: this.classOf(symbol.owner), symbol, result: "reference" } as const;
      return lazyFunction(details, () => lowerFactory(this, symbol));
    });
  }

  staticInitializers(irClass: IrClass): readonly StaticInitializer[] {
    const { symbol } = irClass;
    return remembered(this.initializers, irClass, () => (symbol ? lowerStaticInitializers(this, symbol) : []));
  }

  slotOf(method: MethodSymbol): MethodSymbol {
    return remembered(this.slots, method, () => {
      const [overridden] = overriddenBy(method);
      return overridden ? this.slotOf(overridden) : method;
    });
  }

  selector(method: MethodSymbol, receiver: IrClass): Selector {
    const slot = this.slotOf(method);
    const own = remembered(this.selectors, receiver, () => new Map<MethodSymbol, Selector>());
    return remembered(own, slot, () => ({ slot, receiver }));
  }

  /** What a virtual call runs on an instance of exactly that class. */
  implementation(irClass: IrClass, slot: MethodSymbol): IrFunction | undefined {
    const own = remembered(this.implementations, irClass, () => new Map<MethodSymbol, IrFunction | undefined>());
    return remembered(own, slot, () => {
      const found = irClass.symbol ? implementationIn(irClass.symbol, slot) : this.inheritedByLambda(irClass, slot);
      return found ? this.functionOf(found) : irClass.lambda;
    });
  }

  private inheritedByLambda(irClass: IrClass, slot: MethodSymbol): MethodSymbol | undefined {
    if (slot.owner === this.object.symbol) return slot;
    const heirs = [...irClass.ancestors].flatMap(({ symbol }) => (symbol?.isSubclassOf(slot.owner) ? symbol : []));
    const lowest = heirs.filter((heir) => !heirs.some((other) => other !== heir && other.isSubclassOf(heir)));
    return lowest.map((heir) => implementationIn(heir, slot)).find((method) => method !== undefined);
  }
}

function newClass(
  details: Pick<IrClass, "name" | "symbol" | "host" | "superclass">,
  supertypes: readonly IrClass[],
): IrClass {
  const ancestors = new Set<IrClass>();
  const created: IrClass = { kind: "class", ...details, ancestors, fields: [], isLazy: false };
  ancestors.add(created);
  for (const supertype of supertypes) for (const ancestor of supertype.ancestors) ancestors.add(ancestor);
  return created;
}

function addField(field: IrField): IrField {
  if (!field.isStatic) field.owner.fields.push(field);
  return field;
}

export function captureField(owner: IrClass, held: LocalSymbol | "outer"): IrField {
  const name = held === "outer" || held.role === "this" ? "outer" : held.name;
  const type = held === "outer" ? "reference" : valueType(held.type);
  return addField({ name, owner, type, isStatic: false, isFinal: true });
}
