import type { Block, Expression, Label, Statement, Variable } from "../ast.js";
import { forEachOperand, forEachPart, loopVariables } from "../walk.js";
import { legalName, NameSupply, numberedName } from "./names.js";

export type NameOf = (named: Variable | Label) => string;

/** A variable's scope, from `start` up to `end`. Positions count the references to names in the order of the text. */
interface Binding {
  readonly variable: Variable;
  readonly owner: Owner;
  readonly start: number;
  end: number;
  readonly references: number[];
}

/** The state of naming within one function. */
interface Owner {
  labels: NameSupply | undefined;
  /** For each name hint, the highest suffix in scope, so that the search for a free one need not start over. */
  readonly lastNumbers: Map<string, number>;
}

interface Scopes {
  /** Each binding where its scope opens, and again where it closes. */
  readonly events: readonly Binding[];
  readonly globalReferences: ReadonlyMap<string, readonly number[]>;
  readonly labelNames: ReadonlyMap<Label, string>;
}

/** Names every variable and label of a chunk, in which each must be declared just once. */
export function chooseNames(chunk: Block): NameOf {
  const scopes = findScopes(chunk);
  const variableNames = nameVariables(scopes);
  return (named) => {
    const name = variableNames.get(named) ?? scopes.labelNames.get(named);
    if (name === undefined) throw new Error(`the Lua name ${named.name} is never declared`);
    return name;
  };
}

function nameVariables({ events, globalReferences }: Scopes): Map<Variable, string> {
  const names = new Map<Variable, string>();
  const visible = new Map<string, Binding | undefined>();
  const undo: (() => void)[] = [];

  // Only the innermost holder of a name matters: those that it hides have no reference in its scope.
  function isFree(name: string, binding: Binding): boolean {
    const holder = visible.get(name);
    if (holder?.owner === binding.owner) return false;
    const references = holder?.references ?? globalReferences.get(name);
    return !references || !hasPositionIn(references, binding);
  }

  for (const binding of events) {
    if (names.has(binding.variable)) {
      undo.pop()?.();
      continue;
    }
    const { lastNumbers } = binding.owner;
    const base = legalName(binding.variable.name);
    const lastNumber = lastNumbers.get(base) ?? 1;
    let number = 1;
    while (!isFree(numberedName(base, number), binding)) number = Math.max(number, lastNumber) + 1;
    const name = numberedName(base, number);
    const hidden = visible.get(name);
    names.set(binding.variable, name);
    visible.set(name, binding);
    lastNumbers.set(base, number);
    undo.push(() => {
      visible.set(name, hidden);
      lastNumbers.set(base, lastNumber);
    });
  }
  return names;
}

function hasPositionIn(positions: readonly number[], { start, end }: Binding): boolean {
  let low = 0;
  let high = positions.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (positions[middle] < start) low = middle + 1;
    else high = middle;
  }
  return low < positions.length && positions[low] < end;
}

function findScopes(chunk: Block): Scopes {
  const events: Binding[] = [];
  const globalReferences = new Map<string, number[]>();
  const labelNames = new Map<Label, string>();
  const bindings = new Map<Variable, Binding>();
  const open: Binding[] = [];
  const newOwner = (): Owner => ({ labels: undefined, lastNumbers: new Map() });
  let owner = newOwner();
  let position = 0;

  function declare(variable: Variable): void {
    const binding: Binding = { variable, owner, start: position, end: Infinity, references: [] };
    bindings.set(variable, binding);
    open.push(binding);
    events.push(binding);
  }

  function referTo(name: string): void {
    const references = globalReferences.get(name) ?? [];
    globalReferences.set(name, references);
    references.push(position++);
  }

  function expression(node: Expression): void {
    const { kind } = node;
    if (kind === "string" || kind === "number") return;
    if (kind === "local") {
      const binding = bindings.get(node.variable);
      if (binding?.end !== Infinity) throw new Error(`the Lua local ${node.variable.name} is used outside its scope`);
      binding.references.push(position++);
    } else if (kind === "global") {
      referTo(node.name);
    } else if (kind === "function") {
      const outer = owner;
      owner = newOwner();
      block(node.body, node.parameters);
      owner = outer;
    } else {
      forEachOperand(node, expression);
    }
  }

  function statement(node: Statement): void {
    const { kind } = node;
    if (kind === "repeat") return block(node.body, [], node.condition);
    if (kind === "numericFor" || kind === "genericFor") return loop(node);
    if (kind === "label") labelNames.set(node.label, (owner.labels ??= new NameSupply()).take(node.label.name));
    if (kind === "localFunction") declare(node.variable);
    forEachPart(node, expression, block);
    if (kind === "declare") for (const variable of node.variables) declare(variable);
  }

  function loop(node: Statement): void {
    forEachPart(node, expression, (body) => block(body, loopVariables(node)));
  }

  function block(body: Block, bound?: readonly Variable[], until?: Expression): void {
    const outerCount = open.length;
    bound?.forEach(declare);
    for (const node of body) statement(node);
    if (until) expression(until);
    while (open.length > outerCount) {
      const binding = open.pop() as Binding;
      binding.end = position;
      events.push(binding);
    }
  }

  block(chunk, []);
  return { events, globalReferences, labelNames };
}
