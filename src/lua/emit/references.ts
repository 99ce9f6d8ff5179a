import { memoize } from "../../algorithms/memoize.js";
import type { IrClass, RuntimeType } from "../../ir/entities.js";
import { innermostElement, typeName } from "../../ir/entities.js";
import type { Expression, Variable } from "../ast.js";
import { call, global, index, local, string } from "../build.js";
import { type CoreDefinitions, coreVariable } from "../link/core.js";

function shortName(type: RuntimeType): string {
  if (type.kind === "array") return `${shortName(type.element)}Array`;
  return type.name
    .slice(type.name.lastIndexOf(".") + 1)
    .replace(/\/.*/, "")
    .replace(/\$+/g, "_");
}

/** The nodes that stand for the same thing in all the files of a program. They are compared by identity. */
export class SharedNodes {
  readonly classes = new WeakMap<IrClass, Variable>();
  readonly constants = new Map<string, Variable>();
  readonly core: CoreDefinitions = new Map();
}

/** Identifies a constant: a text if several functions may share it, and otherwise its expression. */
type ConstantKey = string | Expression;

/** What the code of one Lua file needs from outside itself. Each becomes a local at the top of the file. */
export class References {
  readonly coreNames = new Set<string>();
  readonly faults = new Set<string>();
  readonly classes = new Map<IrClass, Variable>();
  /** The classes whose code must be loaded. For the other classes, it is enough that their tables exist. */
  readonly loaded = new Set<IrClass>();
  /** Values computed once, each after those that it needs. */
  readonly constants = new Map<ConstantKey, { readonly variable: Variable; readonly value: Expression }>();

  constructor(readonly shared: SharedNodes) {}

  core(name: string): Expression {
    this.coreNames.add(name);
    return local(coreVariable(name));
  }

  callCore(name: string, ...values: Expression[]): Expression {
    return call(this.core(name), ...values);
  }

  fault(name: string): Expression {
    this.faults.add(name);
    return index(this.core("Faults"), name);
  }

  /** A local is quicker to reach than a global. */
  library(...path: string[]): Expression {
    const [first, ...rest] = path;
    return this.constant(path.join("."), path[path.length - 1], () => rest.reduce(index, global(first)));
  }

  constant(key: ConstantKey, name: string, make: () => Expression): Expression {
    const variable = (): Variable =>
      typeof key === "string" ? memoize(this.shared.constants, key, () => ({ name })) : { name };
    return local(memoize(this.constants, key, () => ({ variable: variable(), value: make() })).variable);
  }

  /** The table of a class whose members the code uses. */
  members(irClass: IrClass): Expression {
    this.loaded.add(irClass);
    return this.classTable(irClass);
  }

  classTable(type: RuntimeType): Expression {
    if (type.kind === "array") {
      return this.constant(typeName(type), shortName(type), () =>
        this.callCore("arrayOf", this.classTable(type.element)),
      );
    }
    if (type.kind === "primitive") return this.callCore("class", string(type.name));
    if (type.name === "moonbean.internal.Faults") return this.core("Faults");
    return local(this.classes.get(type) ?? this.addClass(type));
  }

  /** The `Class` of a type, which the core makes from these class tables when the file loads. */
  classLiteral(type: RuntimeType, tables: readonly Expression[]): Expression {
    // The class of an array leads to that of its elements, whose description or constants may then be asked for.
    const element = innermostElement(type);
    if (element.kind === "class") this.loaded.add(element);
    const make = (): Expression => this.callCore("classObject", ...tables);
    return this.constant(`${typeName(type)}.class`, `${shortName(type)}_class`, make);
  }

  private addClass(irClass: IrClass): Variable {
    this.coreNames.add("class");
    const variable = memoize(this.shared.classes, irClass, () => ({ name: shortName(irClass) }));
    this.classes.set(irClass, variable);
    return variable;
  }

  /** Adds everything that `other` refers to. */
  merge(other: References): void {
    other.coreNames.forEach((name) => this.coreNames.add(name));
    other.faults.forEach((name) => this.faults.add(name));
    other.classes.forEach((variable, irClass) => this.classes.set(irClass, variable));
    other.loaded.forEach((irClass) => this.loaded.add(irClass));
    other.constants.forEach((constant, key) => this.constants.has(key) || this.constants.set(key, constant));
  }

  /** Like `merge`, for code that refers only to classes and to the core. */
  absorb(other: References): void {
    for (const name of other.coreNames) this.core(name);
    for (const irClass of other.classes.keys()) this.members(irClass);
  }
}
