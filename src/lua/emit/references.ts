import type { IrClass, RuntimeType } from "../../lower/ir/entities.js";
import { typeName } from "../../lower/ir/entities.js";
import { remembered } from "../../lower/remembered.js";
import type { Expression, Variable } from "../ast.js";
import { call, global, index, local, string } from "../build.js";
import { coreVariable } from "../link/core.js";

function shortName(type: RuntimeType): string {
  if (type.kind === "array") return `${shortName(type.element)}Array`;
  return type.name.slice(type.name.lastIndexOf(".") + 1).replace(/\$+/g, "_");
}

const classVariables = new WeakMap<IrClass, Variable>();

/** What the code of one Lua file needs from outside itself. Each becomes a local at the top of the file. */
export class References {
  readonly coreNames = new Set<string>();
  readonly faults = new Set<string>();
  readonly classes = new Map<IrClass, Variable>();
  /** The classes whose code must be loaded, where the others only need to have a table. */
  readonly loaded = new Set<IrClass>();
  /** Values computed once, each after those that it needs. */
  readonly constants = new Map<string, { readonly variable: Variable; readonly value: Expression }>();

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

  constant(key: string, name: string, make: () => Expression): Expression {
    return local(remembered(this.constants, key, () => ({ variable: { name }, value: make() })).variable);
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
    this.core("class");
    const variable = remembered(classVariables, type, () => ({ name: shortName(type) }));
    this.classes.set(type, variable);
    return local(variable);
  }

  /** Takes over the references of code that names only classes and the core. */
  absorb(other: References): void {
    for (const name of other.coreNames) this.core(name);
    for (const irClass of other.classes.keys()) this.members(irClass);
  }
}
