import { memoize } from "../../algorithms/memoize.js";
import type { ClassSymbol } from "../../check/symbols/symbols.js";
import { literalType } from "../../ir/build.js";
import type { IrClass, IrField, IrFunction, RuntimeType } from "../../ir/entities.js";
import { innermostElement, isLibrary, isSubtypeOf, typeName } from "../../ir/entities.js";
import type { Call, Dispatch, Expression, Statement, Variable } from "../../ir/nodes.js";
import type { Reachability } from "../reachability.js";

/** A function stands for its result. */
type Holder = Variable | IrField | IrFunction;

/** Where a value comes from. */
export interface Source {
  /** Undefined where the trail is lost, as it is in a parameter that the JDK subset passes. */
  readonly node: Expression | undefined;
  /** The narrowest type that the value is declared with on its way. */
  readonly bound: RuntimeType;
}

/** The classes that a value may be, or be an instance of. */
export interface Candidates {
  readonly types: readonly RuntimeType[];
  /** Whether there may be others. */
  readonly isOpen: boolean;
}

export function invokedMethod(node: Statement | Expression): IrFunction["symbol"] {
  return node.kind === "call" ? node.callee.symbol : node.kind === "dispatch" ? node.selector.slot : undefined;
}

/** Whether the node calls a method of that class with one of those names. */
export function calls(node: Statement | Expression, className: string, ...names: string[]): node is Call | Dispatch {
  const method = invokedMethod(node);
  return method?.owner.qualifiedName === className && names.includes(method.name);
}

/** The class that a type names, or that its elements have. */
export function symbolsIn(types: Iterable<RuntimeType>): ClassSymbol[] {
  return [...types].map(innermostElement).flatMap((type) => (type.kind === "class" && type.symbol) || []);
}

/**
 * Follows a value backwards through the variables, fields, parameters and results of the program and its libraries, to
 * the expressions that may have made it. It does not look into arrays or the JDK subset.
 */
export class ValueSources {
  /** The functions outside the JDK subset. */
  readonly functions: readonly IrFunction[];

  private known: Map<Holder, (Expression | undefined)[]> | undefined;
  private created: readonly IrClass[] | undefined;

  constructor(private readonly reached: Reachability) {
    this.functions = [...reached.functions].filter(({ owner }) => !isLibrary(owner));
  }

  /** The user's classes that have instances, and the other classes that the user's code creates. */
  get userInstances(): readonly IrClass[] {
    const isUsers = ({ host }: IrClass): boolean => host.provenance === "user";
    return (this.created ??= [
      ...new Set([
        ...[...this.reached.instantiated.keys()].filter(isUsers),
        ...this.functions
          .flatMap((one) => (isUsers(one.owner) ? this.reached.codeOf(one).mentions : []))
          .flatMap((node) => (node.kind === "call" && node.callee.role === "factory" ? node.callee.owner : [])),
      ]),
    ]);
  }

  /** The types of the class literals in the code of these functions. */
  literalsIn(functions: readonly IrFunction[]): RuntimeType[] {
    return functions.flatMap((one) => this.reached.codeOf(one).mentions.flatMap((node) => literalType(node) ?? []));
  }

  of(start: Expression): Source[] {
    const found: Source[] = [];
    const seen = new Map<Holder, Set<string>>();
    const pending: Source[] = [{ node: start, bound: this.reached.program.object }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, bound } = next;
      if (node?.kind === "constant" && node.value === null) continue;
      if (node?.kind === "conditional") {
        pending.push({ node: node.whenTrue, bound }, { node: node.whenFalse, bound });
        continue;
      }
      const holders = node && this.holdersOf(node);
      if (!holders) found.push(next);
      for (const holder of holders ?? []) {
        const declared = this.typeOf(holder);
        const narrowest = declared && isSubtypeOf(declared, bound) ? declared : bound;
        const bounds = memoize(seen, holder, () => new Set<string>());
        if (bounds.has(typeName(narrowest))) continue;
        bounds.add(typeName(narrowest));
        for (const stored of this.stores.get(holder) ?? []) pending.push({ node: stored, bound: narrowest });
      }
    }
    return found;
  }

  /** The classes that an object may have. */
  classesOf(value: Expression): Candidates {
    const types = new Set<RuntimeType>();
    let isOpen = false;
    for (const { node, bound } of this.of(value)) {
      const made = node && this.madeBy(node);
      if (made) types.add(made);
      else if (bound.kind !== "class") types.add(bound);
      else if (isLibrary(bound) && !bound.symbol?.isFinal) isOpen = true;
      else for (const instance of this.reached.instancesOf(bound)) types.add(instance);
    }
    return { types: [...types], isOpen };
  }

  /** The constant strings that a value may be, and whether it may be any other. */
  textsOf(value: Expression): { texts: string[]; isOpen: boolean } {
    const all = this.of(value).map(({ node }) => (node?.kind === "constant" ? node.value : undefined));
    const texts = all.filter((one) => typeof one === "string");
    return { texts, isOpen: texts.length < all.length };
  }

  private madeBy(node: Expression): RuntimeType | undefined {
    const { program } = this.reached;
    if (node.kind === "allocate" || node.kind === "newArray" || node.kind === "arrayLiteral") return node.of;
    if (node.kind === "constant" || node.kind === "concat") return program.string;
    if (node.kind === "convert") return program.integer;
    if (node.kind === "call" && node.callee.role === "factory") return node.callee.owner;
    const result = invokedMethod(node)?.result;
    return result?.kind === "class" && result.symbol.isFinal ? program.classOf(result.symbol) : undefined;
  }

  private holdersOf(node: Expression): readonly Holder[] | undefined {
    // A variable of the JDK subset, or one that only Lua code sets, has no stores to follow.
    if (node.kind === "local") return this.stores.has(node.variable) ? [node.variable] : undefined;
    if (node.kind === "field" || node.kind === "static") return isLibrary(node.field.owner) ? undefined : [node.field];
    if (node.kind !== "call" && node.kind !== "dispatch") return undefined;
    const callees = this.calleesOf(node);
    const isOpaque = callees.some(({ owner, role }) => isLibrary(owner) || role === "factory");
    return isOpaque || invokedMethod(node)?.owner.provenance === "runtime" ? undefined : callees;
  }

  private calleesOf(node: Call | Dispatch): IrFunction[] {
    return node.kind === "call" ? [node.callee] : [...(this.reached.targets.get(node.selector) ?? [])];
  }

  private typeOf(holder: Holder): RuntimeType | undefined {
    if (!("owner" in holder)) return holder.holds;
    const type = "role" in holder ? holder.symbol?.result : holder.symbol?.type;
    return type && this.reached.program.runtimeType(type);
  }

  /** The values that are stored in each holder. */
  private get stores(): ReadonlyMap<Holder, readonly (Expression | undefined)[]> {
    if (this.known) return this.known;
    const { reached } = this;
    const stores = (this.known = new Map<Holder, (Expression | undefined)[]>());
    const store = (holder: Holder, value?: Expression): number => memoize(stores, holder, () => []).push(value);
    const passUnknown = (one: IrFunction): void => reached.codeOf(one).parameters.forEach((held) => store(held));
    for (const [{ slot }, targets] of reached.targets) {
      if (slot.owner.provenance === "runtime") for (const one of targets) if (!isLibrary(one.owner)) passUnknown(one);
    }
    for (const field of reached.statics) {
      if (typeof field.constant === "string")
        store(field, { kind: "constant", type: "reference", value: field.constant });
    }
    for (const one of this.functions) {
      const { transfers, mentions } = reached.codeOf(one);
      if (one.role === "adapter") passUnknown(one);
      for (const node of [...transfers, ...mentions]) {
        if (node.kind === "declare") store(node.variable, node.operand);
        else if (node.kind === "return") store(one, node.operand);
        else if (node.kind === "assign" && node.target.kind !== "element")
          store(node.target.kind === "local" ? node.target.variable : node.target.field, node.operand);
        else if (node.kind === "allocate") node.fields.forEach((field, index) => store(field, node.operands[index]));
        else if (node.kind === "receive") node.variables.forEach((variable) => store(variable));
        else if ("handler" in node) store(node.variable);
        else if (node.kind === "call" || node.kind === "dispatch") {
          for (const callee of this.calleesOf(node).filter(({ owner }) => !isLibrary(owner)))
            reached.codeOf(callee).parameters.forEach((parameter, index) => store(parameter, node.operands[index]));
        }
      }
    }
    return stores;
  }
}
