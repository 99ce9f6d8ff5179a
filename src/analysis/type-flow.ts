import type { IrClass, IrField, IrFunction, RuntimeType } from "../ir/entities.js";
import type { Dispatch, Expression, Statement, Variable } from "../ir/nodes.js";
import type { Reachability } from "./reachability.js";

/** A larger set of classes is widened to "any class". */
const MAX_CLASSES = 16;

/** A class that may reach a place. Undefined for any class. */
type Arrival = IrClass | undefined;

/** The classes whose instances may reach a place. */
class Flow {
  /** Undefined for any class. */
  classes: IrClass[] | undefined = [];
  /** The successors in the flow graph. Each is told of every new class, perhaps more than once. */
  readonly listeners: Listener[] = [];

  /** `candidates` are the instantiated classes that the declared type allows, if there are few enough of them. */
  constructor(readonly candidates: readonly IrClass[] | undefined) {}
}

/** A virtual call, with the methods that its receivers have led to so far. */
class CallSite {
  readonly linked = new Set<IrFunction>();

  constructor(readonly node: Dispatch) {}
}

type Listener = Flow | CallSite;

/** Something that holds a reference. A function or a virtual call stands for its result. */
type Holder = Variable | IrField | IrFunction | Dispatch;

/**
 * Type-flow analysis: finds the classes of the objects that each variable, field and result may hold. It follows
 * objects from their allocation through the whole program, and is insensitive to control flow and calling context. A
 * value that comes out of an array, a Lua table or Lua code may be of any class.
 */
export class TypeFlow {
  private readonly flows = new Map<Holder, Flow>();
  private readonly called = new Set<IrFunction>();
  /** The work list, as two parallel stacks: a flow, and the class that its listeners have yet to be told of. */
  private readonly pendingFlows: Flow[] = [];
  private readonly pendingArrivals: Arrival[] = [];

  /** `open` holds the functions that Lua may call and the fields that it may set. */
  constructor(
    private readonly reached: Reachability,
    open: Iterable<IrFunction | IrField>,
    private readonly types: ReadonlyMap<Variable, RuntimeType>,
  ) {
    for (const one of open) {
      if (!("role" in one)) this.admitAny(one);
      else if (!this.called.has(one)) this.callFromOutside(one);
    }
    for (const one of reached.functions) {
      if (one.role === "initializer" || one.symbol?.implicit === "values") this.called.add(one);
    }
    // A function is scanned only once a call reaches it. Otherwise unused methods would keep each other alive.
    for (const one of this.called) {
      const { transfers, mentions } = this.reached.codeOf(one);
      for (const node of transfers) this.scanTransfer(node, one);
      for (const node of mentions) this.scanMention(node);
      this.settle();
    }
  }

  /** The classes that the value may have, or undefined if it may have any. */
  classesOf(node: Expression): readonly IrClass[] | undefined {
    const holder = holderOf(node);
    return holder && this.flows.get(holder)?.classes;
  }

  private callFromOutside(one: IrFunction): void {
    this.called.add(one);
    for (const parameter of this.reached.codeOf(one).parameters) this.admitAny(parameter);
  }

  private admitAny(holder: Variable | IrField): void {
    if (holder.type === "reference") this.add(this.flowOf(holder), undefined);
  }

  private settle(): void {
    for (let flow = this.pendingFlows.pop(); flow; flow = this.pendingFlows.pop()) {
      const arrival = this.pendingArrivals.pop();
      for (const listener of flow.listeners) this.tell(listener, arrival);
    }
  }

  private flowOf(holder: Holder): Flow {
    let flow = this.flows.get(holder);
    if (!flow) this.flows.set(holder, (flow = new Flow(this.candidatesFor(this.typeOf(holder)))));
    return flow;
  }

  private candidatesFor(type: RuntimeType | undefined): readonly IrClass[] | undefined {
    // Lua may hand over a number although the program itself boxes none.
    if (type?.kind !== "class" || this.reached.program.integer.ancestors.has(type)) return undefined;
    const instances = this.reached.instancesOf(type);
    return instances.length <= MAX_CLASSES ? instances : undefined;
  }

  private typeOf(holder: Holder): RuntimeType | undefined {
    if ("kind" in holder) return undefined;
    if (!("owner" in holder)) return holder.holds ?? this.types.get(holder);
    const type = "role" in holder ? holder.symbol?.result : holder.symbol?.type;
    return type && this.reached.program.runtimeType(type);
  }

  private tell(listener: Listener, arrival: Arrival): void {
    if (listener instanceof Flow) this.add(listener, arrival);
    else if (arrival) this.select(listener, arrival);
    else for (const one of this.reached.instancesOf(listener.node.selector.receiver)) this.select(listener, one);
  }

  private add(flow: Flow, arrival: Arrival): void {
    const { classes, candidates } = flow;
    if (!classes) return;
    if (!arrival && candidates) {
      for (const candidate of candidates) this.add(flow, candidate);
      return;
    }
    if (arrival && classes.includes(arrival)) return;
    if (arrival && classes.length < MAX_CLASSES) classes.push(arrival);
    else flow.classes = undefined;
    // A listener that comes later is told all that has arrived.
    if (flow.listeners.length === 0) return;
    this.pendingFlows.push(flow);
    this.pendingArrivals.push(flow.classes && arrival);
  }

  private select({ node, linked }: CallSite, receiver: IrClass): void {
    const { selector, operands } = node;
    if (!receiver.ancestors.has(selector.receiver)) return;
    const target = this.reached.instantiated.get(receiver)?.get(selector.slot);
    if (!target) return;
    const { parameters } = this.reached.codeOf(target);
    this.add(this.flowOf(parameters[0]), receiver);
    if (linked.has(target)) return;
    linked.add(target);
    this.called.add(target);
    for (let index = 1; index < parameters.length; index++) this.connect(operands[index], parameters[index]);
    if (node.type === "reference") this.follow(target, this.flowOf(node));
  }

  private listen(node: Expression, listener: Listener): void {
    if (node.type !== "reference") return;
    const holder = holderOf(node);
    if (holder) return this.follow(holder, listener);
    const { program } = this.reached;
    switch (node.kind) {
      case "constant":
      case "concat":
        return node.kind === "constant" && node.value === null ? undefined : this.tell(listener, program.string);
      case "allocate":
        return this.tell(listener, node.of);
      case "newArray":
      case "arrayLiteral":
        return this.tell(listener, program.array);
      case "native":
        return this.tell(listener, node.isText ? program.string : undefined);
      case "conditional":
        this.listen(node.whenTrue, listener);
        return this.listen(node.whenFalse, listener);
      default:
        return this.tell(listener, node.kind === "convert" ? program.integer : undefined);
    }
  }

  private follow(holder: Holder, listener: Listener): void {
    const { classes, listeners } = this.flowOf(holder);
    listeners.push(listener);
    if (!classes) this.tell(listener, undefined);
    else for (const known of classes) this.tell(listener, known);
  }

  private connect(value: Expression, holder: Holder): void {
    if (value.type === "reference") this.listen(value, this.flowOf(holder));
  }

  private scanTransfer(node: Statement, owner: IrFunction): void {
    if (node.kind === "declare" && node.operand) this.connect(node.operand, node.variable);
    else if (node.kind === "return" && node.operand) this.connect(node.operand, owner);
    else if (node.kind === "assign" && node.target.kind === "local") this.connect(node.operand, node.target.variable);
    else if (node.kind === "receive") for (const variable of node.variables) this.admitAny(variable);
    else if ("handler" in node) this.admitAny(node.variable);
  }

  private scanMention(node: Statement | Expression): void {
    const { kind } = node;
    if (kind === "call") {
      const { callee, operands } = node;
      const { parameters } = this.reached.codeOf(callee);
      this.called.add(callee);
      for (let index = 0; index < operands.length; index++) this.connect(operands[index], parameters[index]);
    } else if (kind === "dispatch") {
      this.listen(node.operands[0], new CallSite(node));
    } else if (kind === "assign") {
      const holder = holderOf(node.target);
      if (holder) this.connect(node.operand, holder);
    } else if (kind === "allocate") {
      for (let index = 0; index < node.fields.length; index++) this.connect(node.operands[index], node.fields[index]);
    } else if (kind === "static" && typeof node.field.constant === "string") {
      this.add(this.flowOf(node.field), this.reached.program.string);
    }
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
