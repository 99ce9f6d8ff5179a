import type { IrClass, IrFunction } from "../ir/entities.js";
import { hasReceiver, isLibrary, isSubtypeOf } from "../ir/entities.js";
import type { Expression, Statement, Variable } from "../ir/nodes.js";
import type { NewObjects } from "./new-objects.js";

/**
 * The loads that are safe to execute speculatively at one point of a function: they can neither throw nor start a
 * class's initialisation. Only the code before that point counts as proof. The marks on a later load, such as
 * `isNonNull`, rest on tests and calls that may not have run yet.
 */
export class SafeLoads {
  private constructor(
    private readonly objects: NewObjects,
    /**
     * The variables that are not null, each with whether it has been dereferenced. One that has not may hold an
     * `Integer`, which is a Lua number and cannot be indexed.
     */
    private readonly nonNull: Map<Variable, boolean>,
    /** Copies share this list, so it is replaced rather than modified. */
    private initialized: readonly IrClass[],
  ) {}

  static atStart(one: IrFunction, parameters: readonly Variable[], objects: NewObjects): SafeLoads {
    const safe = new SafeLoads(objects, new Map(hasReceiver(one) ? [[parameters[0], true]] : []), []);
    safe.initialize(one.owner);
    return safe;
  }

  copy(): SafeLoads {
    const nonNull = new Map<Variable, boolean>();
    this.nonNull.forEach((isUsed, variable) => nonNull.set(variable, isUsed));
    return new SafeLoads(this.objects, nonNull, this.initialized);
  }

  /** Records what follows from the evaluation of a node, leaving out its operands. */
  pass(node: Expression | Statement): void {
    switch (node.kind) {
      case "local":
        if (node.isNonNull && !this.nonNull.has(node.variable)) this.nonNull.set(node.variable, false);
        return;
      case "field":
      case "length":
        return this.use(node.operand);
      case "element":
        return this.use(node.array);
      case "static":
        return this.initialize(node.field.owner);
      case "call":
        return this.initialize(node.callee.owner);
      case "allocate":
      case "initialize":
        return this.initialize(node.of);
      case "assign":
        return node.target.kind === "static" ? this.pass(node.target) : undefined;
      default:
    }
  }

  forget(assigned: readonly Variable[]): void {
    for (const variable of assigned) this.nonNull.delete(variable);
  }

  has(node: Expression): boolean {
    if (node.kind === "static") {
      const { owner } = node.field;
      return !isLibrary(owner) && (!owner.isLazy || (!node.triggers && this.isInitialized(owner)));
    }
    if ((node.kind !== "field" && node.kind !== "length") || node.operand.kind !== "local") return false;
    const { variable } = node.operand;
    const isUsed = this.nonNull.get(variable);
    if (isUsed === undefined) return false;
    if (isUsed || this.objects.isNew(variable)) return true;
    const { holds } = variable;
    return node.kind === "field" ? !!holds && isSubtypeOf(holds, node.field.owner) : holds?.kind === "array";
  }

  private use(object: Expression): void {
    if (object.kind === "local") this.nonNull.set(object.variable, true);
  }

  private initialize(irClass: IrClass): void {
    if (irClass.isLazy && !this.initialized.includes(irClass)) this.initialized = [...this.initialized, irClass];
  }

  /** A class's initialisation starts with that of its superclass. */
  private isInitialized(irClass: IrClass): boolean {
    return this.initialized.some(
      (one) => one === irClass || (!irClass.symbol?.isInterface && one.ancestors.has(irClass)),
    );
  }
}
