import { memoize } from "../algorithms/memoize.js";
import type { MethodSymbol } from "../check/symbols/symbols.js";
import type { Code } from "../ir/code.js";
import type { ArrayType, IrClass, IrField, IrFunction, RuntimeType, Selector } from "../ir/entities.js";
import { hasReceiver, innermostElement, isLibrary, typeName } from "../ir/entities.js";
import type { Expression, Statement } from "../ir/nodes.js";
import { initializedFirst } from "../lower/initialization-order.js";
import type { Program } from "../lower/program.js";

/** The class of every value of the host. */
export const HOST_VALUE = "moonbean.internal.HostValue";

/** A program, with the current code of its functions. */
export interface ProgramCode {
  readonly program: Program;
  codeOf(one: IrFunction): Code;
}

/**
 * What a program can reach from its roots, by rapid type analysis: a virtual method is reached when its class is
 * instantiated and a call that may select it is reached.
 */
export class Reachability implements ProgramCode {
  readonly program: Program;
  readonly functions = new Set<IrFunction>();
  /** Each instantiated class, with the methods that virtual calls may select on it. */
  readonly instantiated = new Map<IrClass, Map<MethodSymbol, IrFunction>>();
  readonly targets = new Map<Selector, Set<IrFunction>>();
  readonly fieldsRead = new Set<IrField>();
  /** The static fields that are read or written. */
  readonly statics = new Set<IrField>();
  /** The classes that the program may initialise. */
  readonly used = new Set<IrClass>();
  /** The classes of casts and `instanceof`. */
  readonly tested = new Set<IrClass>();
  /** The classes of class literals and of array elements. */
  readonly named = new Set<IrClass>();
  readonly arrays = new Map<string, ArrayType>();
  /** The definitions of the Lua core that natives call. */
  readonly natives = new Set<string>();

  callsHost = false;

  private readonly pending: IrFunction[] = [];
  private readonly selectorsOn = new Map<IrClass, Selector[]>();
  private readonly instancesUnder = new Map<IrClass, IrClass[]>();

  constructor(private readonly code: ProgramCode) {
    this.program = code.program;
    this.instantiate(this.program.string);
  }

  codeOf(one: IrFunction): Code {
    return this.code.codeOf(one);
  }

  /** Follows all that has been reached so far, and hands each new function to `found`. */
  complete(found?: (reached: IrFunction) => void): void {
    while (this.pending.length > 0) {
      for (const reached of this.pending.splice(0)) {
        const { mentions, fieldsRead } = this.codeOf(reached);
        for (const field of fieldsRead) this.fieldsRead.add(field);
        for (const node of mentions) this.scan(node);
        found?.(reached);
      }
      if (this.pending.length === 0 && this.natives.has("enumConstants")) this.reachEnumConstants();
    }
  }

  reach(callee: IrFunction): void {
    if (this.functions.has(callee)) return;
    this.functions.add(callee);
    this.pending.push(callee);
    const isStaticMember = !hasReceiver(callee) && callee.role !== "adapter" && callee.role !== "entry";
    if (isStaticMember && !isLibrary(callee.owner)) this.use(callee.owner);
  }

  select(selector: Selector): void {
    if (this.targets.has(selector)) return;
    this.targets.set(selector, new Set());
    memoize(this.selectorsOn, selector.receiver, () => []).push(selector);
    for (const instance of this.instancesOf(selector.receiver)) this.bind(instance, selector);
  }

  instancesOf(irClass: IrClass): readonly IrClass[] {
    return this.instancesUnder.get(irClass) ?? [];
  }

  instantiate(irClass: IrClass): void {
    if (this.instantiated.has(irClass)) return;
    this.instantiated.set(irClass, new Map());
    for (const ancestor of irClass.ancestors) {
      memoize(this.instancesUnder, ancestor, () => []).push(irClass);
      for (const selector of this.selectorsOn.get(ancestor) ?? []) this.bind(irClass, selector);
    }
  }

  createArray(type: RuntimeType): void {
    if (type.kind === "class") this.named.add(type);
    if (type.kind !== "array") return;
    this.instantiate(this.program.array);
    this.arrays.set(typeName(type), type);
    this.createArray(type.element);
  }

  read(field: IrField): void {
    if (this.fieldsRead.has(field)) return;
    this.fieldsRead.add(field);
    if (!field.isStatic) return;
    this.touch(field);
    for (const piece of this.program.staticInitializers(field.owner)) if (piece.field === field) this.reach(piece.run);
  }

  private touch(field: IrField): void {
    this.statics.add(field);
    this.use(field.owner);
  }

  private use(irClass: IrClass): void {
    if (this.used.has(irClass)) return;
    this.used.add(irClass);
    for (const one of initializedFirst(irClass)) this.use(one);
    for (const piece of this.program.staticInitializers(irClass)) if (!piece.field) this.reach(piece.run);
  }

  private bind(instance: IrClass, selector: Selector): void {
    if (selector.among?.includes(instance) === false) return;
    const target = this.program.implementation(instance, selector.slot);
    if (!target) return;
    this.instantiated.get(instance)?.set(selector.slot, target);
    this.targets.get(selector)?.add(target);
    this.reach(target);
  }

  private test(type: RuntimeType): void {
    const element = innermostElement(type);
    if (element.kind === "class") this.tested.add(element);
  }

  private scan(node: Statement | Expression): void {
    switch (node.kind) {
      case "static":
        return this.read(node.field);
      case "call":
        return this.reach(node.callee);
      case "dispatch":
        return this.select(node.selector);
      case "allocate":
        return this.instantiate(node.of);
      case "newArray":
      case "arrayLiteral":
      case "classTable":
        return this.createArray(node.of);
      case "assign":
        return node.target.kind === "static" ? this.touch(node.target.field) : undefined;
      case "initialize":
        return this.use(node.of);
      case "castCheck":
      case "isInstance":
        return this.test(node.of);
      case "convert":
        return this.instantiate(this.program.integer);
      case "native":
        if (node.isForeign) this.instantiate(this.program.known(HOST_VALUE));
        if (node.native.kind === "function") this.reach(node.native.callee);
        if (node.native.kind === "host") this.callsHost = true;
        if (node.native.kind === "core") this.natives.add(node.native.name);
        if (node.native.kind === "core" && node.native.name === "asRecord") {
          this.instantiate((node.operands[1] as { of: IrClass }).of);
        }
        if (node.native.kind === "core" && node.native.name === "classObject") {
          this.instantiate(this.program.known("java.lang.Class"));
        }
        if (node.native.kind === "operator" && node.native.name === "[]=" && node.operands[2].type === "int") {
          this.instantiate(this.program.integer);
        }
        return;
      default:
    }
  }

  /** `Class.getEnumConstants` may call `values()` of any enum whose class object the program can obtain. */
  private reachEnumConstants(): void {
    const held = [...this.named, ...this.instancesOf(this.program.known("java.lang.Enum"))];
    for (const { symbol } of held.flatMap((one) => [one, one.superclass ?? one])) {
      const values = symbol?.methodsNamed("values").find((method) => method.implicit === "values");
      if (values) this.reach(this.program.functionOf(values));
    }
  }
}
