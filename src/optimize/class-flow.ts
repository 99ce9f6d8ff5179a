import type { IrClass, IrField, IrFunction, RuntimeType } from "../lower/ir/entities.js";
import type { Dispatch, Expression, Statement, Variable } from "../lower/ir/nodes.js";
import { visit } from "../lower/ir/visit.js";
import type { Reachability } from "../lower/reachability.js";
import { remembered } from "../lower/remembered.js";

/** A larger set says too little to be worth following. */
const MAX_CLASSES = 16;

/** The classes whose instances may reach a place. */
class Flow {
  /** Undefined for any class. */
  classes: Set<IrClass> | undefined = new Set();
  /** The few classes that its type allows, if they are few. */
  candidates: readonly IrClass[] | undefined;
  /** Each is told of every new class, or with undefined, that there may be any. */
  readonly listeners: ((added: IrClass | undefined) => void)[] = [];
}

/** A function stands for its result. */
type Holder = Variable | IrField | IrFunction | Dispatch;

/**
 * Follows objects from their allocation through variables, fields, arguments and results, for the whole program at
 * once. What comes out of an array, a Lua table or Lua code may be of any class.
 */
export class ClassFlow {
  private readonly flows = new Map<Holder, Flow>();
  private readonly called = new Set<IrFunction>();
  private readonly pending: (readonly [Flow, IrClass | undefined])[] = [];

  /** `open` holds the functions that Lua may call and the fields that it may set. */
  constructor(
    private readonly reached: Reachability,
    open: Iterable<IrFunction | IrField>,
    private readonly types: ReadonlyMap<Variable, RuntimeType>,
  ) {
    for (const one of open) {
      if ("code" in one) this.called.add(one);
      for (const holder of "code" in one ? one.code.parameters : [one]) this.add(this.flowOf(holder), undefined);
    }
    for (const one of reached.functions) {
      if (one.role === "initializer" || one.symbol?.implicit === "values") this.called.add(one);
    }
    // A function counts only once a call can reach it, or methods would keep each other alive.
    for (const one of this.called) {
      visit(one.code.body, {
        statement: (node) => this.scanStatement(node, one),
        operation: (node) => this.scanExpression(node),
      });
      for (let next = this.pending.pop(); next; next = this.pending.pop())
        for (const listener of next[0].listeners) listener(next[1]);
    }
  }

  /** Undefined when it may be any. */
  classesOf(node: Expression): ReadonlySet<IrClass> | undefined {
    const holder = holderOf(node);
    return holder && this.flows.get(holder)?.classes;
  }

  private flowOf(holder: Holder): Flow {
    return remembered(this.flows, holder, () => {
      const flow = new Flow();
      const type = this.typeOf(holder);
      const instances = type?.kind === "class" ? this.reached.instancesOf(type) : undefined;
      // Lua may hand over a number although the program itself boxes none.
      const admitsNumber = type?.kind === "class" && this.reached.program.integer.ancestors.has(type);
      if (instances && instances.length <= MAX_CLASSES && !admitsNumber) flow.candidates = instances;
      return flow;
    });
  }

  private typeOf(holder: Holder): RuntimeType | undefined {
    if ("kind" in holder) return undefined;
    if (!("owner" in holder)) return holder.holds ?? this.types.get(holder);
    const type = "code" in holder ? holder.symbol?.result : holder.symbol?.type;
    return type && this.reached.program.runtimeType(type);
  }

  private add(flow: Flow, added: IrClass | undefined): void {
    if (!added && flow.candidates) return flow.candidates.forEach((candidate) => this.add(flow, candidate));
    if (!flow.classes || (added && flow.classes.has(added))) return;
    if (added && flow.classes.size < MAX_CLASSES) flow.classes.add(added);
    else flow.classes = undefined;
    this.pending.push([flow, flow.classes && added]);
  }

  /** A listener may hear of a class more than once. */
  private listen(node: Expression, listener: (added: IrClass | undefined) => void): void {
    if (node.type !== "reference") return;
    const { program } = this.reached;
    const holder = holderOf(node);
    if (holder) return this.follow(holder, listener);
    switch (node.kind) {
      case "constant":
      case "concat":
        return node.kind === "constant" && node.value === null ? undefined : listener(program.string);
      case "allocate":
        return listener(node.of);
      case "newArray":
      case "arrayLiteral":
        return listener(program.array);
      case "native":
        return listener(node.isText ? program.string : undefined);
      case "conditional":
        this.listen(node.whenTrue, listener);
        return this.listen(node.whenFalse, listener);
      default:
        return listener(node.kind === "convert" ? program.integer : undefined);
    }
  }

  private follow(holder: Holder, listener: (added: IrClass | undefined) => void): void {
    const { classes, listeners } = this.flowOf(holder);
    listeners.push(listener);
    for (const known of classes ? [...classes] : [undefined]) listener(known);
  }

  private connect(value: Expression, holder: Holder): void {
    if (value.type !== "reference") return;
    const flow = this.flowOf(holder);
    this.listen(value, (added) => this.add(flow, added));
  }

  private scanStatement(node: Statement, owner: IrFunction): void {
    if (node.kind === "declare" && node.operand) this.connect(node.operand, node.variable);
    if (node.kind === "return" && node.operand) this.connect(node.operand, owner);
    const target = node.kind === "assign" ? holderOf(node.target) : undefined;
    if (target && node.kind === "assign") this.connect(node.operand, target);
    const unknown = node.kind === "receive" ? node.variables : "handler" in node ? [node.variable] : [];
    for (const variable of unknown) this.add(this.flowOf(variable), undefined);
  }

  private scanExpression(node: Expression): void {
    if (node.kind === "call") this.called.add(node.callee);
    if (node.kind === "allocate") node.fields.forEach((field, index) => this.connect(node.operands[index], field));
    if (node.kind === "call")
      node.operands.forEach((operand, index) => this.connect(operand, node.callee.code.parameters[index]));
    if (node.kind === "static" && typeof node.field.constant === "string")
      this.add(this.flowOf(node.field), this.reached.program.string);
    if (node.kind !== "dispatch") return;
    const linked = new Set<IrFunction>();
    this.listen(node.operands[0], (given) => {
      for (const receiver of given ? [given] : this.reached.instancesOf(node.selector.receiver)) {
        const target =
          receiver.ancestors.has(node.selector.receiver) &&
          this.reached.instantiated.get(receiver)?.get(node.selector.slot);
        if (!target) continue;
        const [self, ...parameters] = target.code.parameters;
        this.add(this.flowOf(self), receiver);
        if (linked.has(target)) continue;
        linked.add(target);
        this.called.add(target);
        parameters.forEach((parameter, index) => this.connect(node.operands[index + 1], parameter));
        if (node.type === "reference") this.follow(target, (added) => this.add(this.flowOf(node), added));
      }
    });
  }
}

function holderOf(node: Expression): Holder | undefined {
  switch (node.kind) {
    case "local":
      return node.variable;
    case "field":
    case "static":
      return node.field;
    case "call":
      return node.callee;
    case "dispatch":
      return node;
    default:
      return undefined;
  }
}
