import { memoize } from "../algorithms/memoize.js";
import type { IrField, IrFunction } from "../ir/entities.js";
import { hasReceiver, isLibrary } from "../ir/entities.js";
import type { Call, Dispatch, Expression, Statement, Variable } from "../ir/nodes.js";
import { expressionsOf, forEachStatement, operandsOf } from "../ir/walk.js";
import type { OpenMembers } from "./open-members.js";
import type { Reachability } from "./reachability.js";

/** A virtual call of a library method, and the function that makes it. */
export interface Use {
  readonly node: Dispatch;
  readonly user: IrFunction;
}

/** Objects that may be held in the same places, where the user's code sees all that happens to them. */
export interface AliasSet {
  /** The calls that make the objects. */
  readonly sources: readonly Call[];
  /** The calls that have one of them as their receiver. */
  readonly uses: readonly Use[];
}

/** A function stands for its result. */
type Holder = Variable | IrField | IrFunction | Call;

/** Stands for every value that comes from, or goes to, code that is not followed. */
const UNKNOWN: Variable = { name: "unknown", type: "reference" };

/**
 * Alias analysis by unification (Steensgaard's): two variables, fields or results are in one set if a value may pass
 * from either to the other. It follows the user's code alone. An object escapes, and its set is left out, if it is
 * stored in an array, tested for its class, or handed to the library or to Lua other than as the receiver of a virtual
 * call. The caller must check that those calls do not keep their receiver.
 */
export function findAliasSets(reached: Reachability, open: OpenMembers, isSource: (node: Call) => boolean): AliasSet[] {
  const own = [...reached.functions].filter(({ owner }) => !isLibrary(owner));
  const hasSource = (one: IrFunction): boolean =>
    reached.codeOf(one).mentions.some((node) => node.kind === "call" && isSource(node));
  if (!own.some(hasSource)) return [];
  const analysis = new Unification(reached, isSource);
  for (const field of open.readable) analysis.escape(field);
  for (const one of open.functions) analysis.callFromOutside(one);
  for (const [{ slot }, targets] of reached.targets)
    if (slot.owner.provenance === "runtime") for (const one of targets) analysis.callFromOutside(one);
  for (const one of own) analysis.scan(one);
  return analysis.sets();
}

class Unification {
  private readonly parents = new Map<Holder, Holder>();
  private readonly sources: Call[] = [];
  private readonly uses: (Use & { readonly receiver: Holder })[] = [];
  private current!: IrFunction;

  constructor(
    private readonly reached: Reachability,
    private readonly isSource: (node: Call) => boolean,
  ) {}

  sets(): AliasSet[] {
    const sets = new Map<Holder, { sources: Call[]; uses: Use[] }>();
    for (const source of this.sources)
      memoize(sets, this.find(source), () => ({ sources: [], uses: [] })).sources.push(source);
    sets.delete(this.find(UNKNOWN));
    for (const use of this.uses) sets.get(this.find(use.receiver))?.uses.push(use);
    return [...sets.values()];
  }

  escape(holder: Holder | undefined): void {
    this.unify(holder, UNKNOWN);
  }

  callFromOutside(one: IrFunction): void {
    if (isLibrary(one.owner)) return;
    this.escape(one);
    for (const parameter of this.reached.codeOf(one).parameters) this.escape(parameter);
  }

  scan(one: IrFunction): void {
    const { parameters, body } = this.reached.codeOf(one);
    this.current = one;
    if (hasReceiver(one)) this.escape(parameters[0]);
    forEachStatement(body, (node) => this.statement(node));
  }

  private statement(node: Statement): void {
    if (node.kind === "declare") return this.unify(node.variable, node.operand && this.value(node.operand));
    if (node.kind === "assign") return this.unify(this.value(node.target), this.value(node.operand));
    if (node.kind === "return") return this.unify(this.current, node.operand && this.value(node.operand));
    if (node.kind === "evaluate" || node.kind === "nullCheck") return void this.value(node.operand);
    if (node.kind === "receive") for (const variable of node.variables) this.escape(variable);
    if ("handler" in node) this.escape(node.variable);
    this.escapeAll(expressionsOf(node));
  }

  /** Follows an expression, and gives what holds its value. Undefined for null and for a primitive. */
  private value(node: Expression): Holder | undefined {
    const holder = this.holderOf(node);
    return node.type === "reference" ? holder : undefined;
  }

  private holderOf(node: Expression): Holder | undefined {
    switch (node.kind) {
      case "constant":
        return node.value === null ? undefined : UNKNOWN;
      case "local":
        return node.variable;
      case "field":
      case "static":
        this.escapeAll(operandsOf(node));
        return fieldHolder(node.field);
      case "conditional": {
        this.value(node.condition);
        const [first, second] = [this.value(node.whenTrue), this.value(node.whenFalse)];
        this.unify(first, second);
        return first ?? second;
      }
      case "compare":
        this.value(node.left);
        this.value(node.right);
        return undefined;
      case "allocate":
        node.fields.forEach((field, index) => this.unify(fieldHolder(field), this.value(node.operands[index])));
        return UNKNOWN;
      case "call":
        if (!this.isSource(node)) return this.call([node.callee], node.operands);
        this.escapeAll(node.operands);
        this.sources.push(node);
        return node;
      case "dispatch":
        return this.dispatch(node);
      default:
        return this.escapeAll(operandsOf(node));
    }
  }

  private dispatch(node: Dispatch): Holder {
    const { selector, operands } = node;
    if (selector.slot.owner.provenance !== "runtime")
      return this.call([...(this.reached.targets.get(selector) ?? [])], operands);
    const receiver = this.value(operands[0]);
    if (receiver) this.uses.push({ node, user: this.current, receiver });
    return this.escapeAll(operands.slice(1));
  }

  private call(callees: readonly IrFunction[], operands: readonly Expression[]): Holder {
    const given = operands.map((operand) => this.value(operand));
    const results = callees.map((callee) => {
      const parameters = isLibrary(callee.owner) ? undefined : this.reached.codeOf(callee).parameters;
      given.forEach((holder, index) => this.unify(holder, parameters?.[index] ?? UNKNOWN));
      return parameters ? callee : UNKNOWN;
    });
    for (const result of results) this.unify(result, results[0]);
    return results[0] ?? UNKNOWN;
  }

  private escapeAll(nodes: readonly Expression[]): Holder {
    for (const node of nodes) this.escape(this.value(node));
    return UNKNOWN;
  }

  private unify(a: Holder | undefined, b: Holder | undefined): void {
    if (!a || !b) return;
    const [first, second] = [this.find(a), this.find(b)];
    if (first === UNKNOWN) this.parents.set(second, first);
    else this.parents.set(first, second);
  }

  private find(holder: Holder): Holder {
    let root = holder;
    for (let parent = this.parents.get(root); parent && parent !== root; parent = this.parents.get(root)) root = parent;
    if (root !== holder) this.parents.set(holder, root);
    return root;
  }
}

function fieldHolder(field: IrField): Holder {
  return isLibrary(field.owner) || field.constant !== undefined ? UNKNOWN : field;
}
