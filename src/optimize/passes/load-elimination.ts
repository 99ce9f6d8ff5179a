import { memoize } from "../../algorithms/memoize.js";
import type { Path } from "../../analysis/access-paths.js";
import { Paths } from "../../analysis/access-paths.js";
import type { Writer } from "../../analysis/mod-ref.js";
import { asWriter, mayWrite, writersIn } from "../../analysis/mod-ref.js";
import { NewObjects } from "../../analysis/new-objects.js";
import { SafeLoads } from "../../analysis/safe-loads.js";
import { declare, field, local, sequence } from "../../ir/build.js";
import { flatten } from "../../ir/flatten.js";
import type { Assign, Body, Declare, Expression, If, Statement, Variable } from "../../ir/nodes.js";
import { assignedInFlat, visit } from "../../ir/visit.js";
import { isLoop, mapBodies, mapExpressions, mapOperands, mapStatements } from "../../ir/walk.js";
import type { OptimizerContext } from "../context.js";
import type { FunctionPass, FunctionUnit } from "../pass.js";

/**
 * Load elimination and loop-invariant code motion: a field or an array element that is read again, or in every
 * iteration of a loop, is kept in a variable.
 *
 *     while (...)                 =>    scale = this.scale;
 *       sum += this.scale * i;          while (...) sum += scale * i;
 *
 * Mod/ref analysis says which stores and calls invalidate a loaded value. A first walk finds the loads that are worth
 * keeping, and a second walk rewrites them.
 */
export const loadElimination: FunctionPass = {
  name: "load-elimination",
  appliesTo: ({ body, counts }) => counts.loops > 0 || repeatsAccess(body),
  run: eliminateLoads,
};

/** Each kept value takes one of Lua's 200 locals. */
const MAX_AVAILABLE = 40;
const MAX_HOISTED = 12;

const NONE: readonly never[] = [];

interface Load {
  readonly path: Path;
  /** The variable that holds the value. It is set only in the second walk, and only if the load is used again. */
  readonly variable: Variable | undefined;
  /** Loads are numbered in the order of the walk, so that the second walk can recognise those of the first. */
  readonly number: number;
}

/** All that a loop or a `try` may change. */
interface Changes {
  readonly writers: readonly Writer[];
  readonly assigned: readonly Variable[];
}

interface Scope {
  /** The loads whose values are available, oldest first. */
  readonly loads: Load[];
  /** Only hoisting needs it, so it is undefined in a function without loops. */
  readonly safe: SafeLoads | undefined;
}

function eliminateLoads({ context, function: one, code: { parameters, body }, counts }: FunctionUnit): Body {
  const hasLoops = counts.loops > 0;
  const objects = new NewObjects(body);
  const walk = new LoadEliminator(context, objects);
  const start = (): Scope => ({ loads: [], safe: hasLoops ? SafeLoads.atStart(one, parameters, objects) : undefined });
  walk.body(body, start());
  return walk.startRewriting() ? flatten(walk.body(body, start())) : body;
}

/** Whether the body accesses some field, or any array, more than once. */
function repeatsAccess(body: Body): boolean {
  const seen = new Set<unknown>();
  let repeats = false;
  const storageIn = (node: Expression): unknown =>
    node.kind === "field" || node.kind === "static" ? node.field : node.kind;
  visit(body, {
    statement: (node) => node.kind === "assign" && seen.add(storageIn(node.target)),
    operation: (node) => {
      const { kind } = node;
      if (kind === "allocate") for (const one of node.fields) seen.add(one);
      if (kind !== "field" && kind !== "static" && kind !== "element" && kind !== "length") return;
      repeats ||= seen.has(storageIn(node));
      seen.add(storageIn(node));
    },
  });
  return repeats;
}

function copyOf({ loads, safe }: Scope): Scope {
  return { loads: loads.slice(), safe: safe?.copy() };
}

function positionOf(path: Path, { loads }: Scope): number {
  let index = loads.length - 1;
  while (index >= 0 && loads[index].path !== path) index--;
  return index;
}

function nameOf(place: Expression): string {
  return place.kind === "field" || place.kind === "static" ? place.field.name : place.kind;
}

class LoadEliminator {
  private readonly paths = new Paths();
  private readonly reused = new Set<number>();
  private readonly changes = new Map<Statement, Changes>();
  private rewrites = false;
  private count = 0;
  /** The writers and assignments seen so far. A compound statement finds its own at the end of these lists. */
  private readonly writers: Writer[] = [];
  private readonly assigned: Variable[] = [];

  constructor(
    private readonly context: OptimizerContext,
    private readonly objects: NewObjects,
  ) {}

  /** Starts the second walk. Returns false if the first one has found no load to keep. */
  startRewriting(): boolean {
    this.count = 0;
    return (this.rewrites = this.reused.size > 0);
  }

  body(nodes: Body, scope: Scope): Body {
    return mapStatements(nodes, (node) => this.statement(node, scope));
  }

  private invalidate({ loads, safe }: Scope, writers: readonly Writer[], assigned: readonly Variable[]): void {
    if (assigned.length > 0) safe?.forget(assigned);
    else if (writers.length === 0) return;
    let kept = 0;
    for (let index = 0; index < loads.length; index++)
      if (!this.isChanged(loads[index].path, writers, assigned)) loads[kept++] = loads[index];
    if (kept < loads.length) loads.length = kept;
  }

  private isChanged(path: Path, writers: readonly Writer[], assigned: readonly Variable[]): boolean {
    const { variables, storage } = path;
    for (let index = 0; index < variables.length; index++) if (assigned.includes(variables[index])) return true;
    for (let index = 0; index < writers.length; index++) {
      for (let step = 0; step < storage.length; step++) {
        if (mayWrite(this.context, writers[index], storage[step]) && !this.storesElsewhere(writers[index], path))
          return true;
      }
    }
    return false;
  }

  private storesElsewhere({ node }: Writer, { object }: Path): boolean {
    const other = node.kind === "assign" && node.target.kind === "field" ? node.target.operand : undefined;
    return object !== undefined && other?.kind === "local" && this.objects.areDistinct(object, other.variable);
  }

  /** Makes a value available under an access path, and returns the expression to use in its place. */
  private makeAvailable(
    scope: Scope,
    path: Path,
    place: Expression,
    value: Expression,
    origin: Statement["origin"],
  ): Expression {
    const { loads } = scope;
    const number = this.count++;
    const variable = this.rewrites && this.reused.has(number) ? { name: nameOf(place), type: place.type } : undefined;
    if (loads.length >= MAX_AVAILABLE) loads.shift();
    const position = positionOf(path, scope);
    loads[position < 0 ? loads.length : position] = { path, variable, number };
    return variable ? sequence([declare(variable, value, origin)], local(variable)) : value;
  }

  private expression(node: Expression, scope: Scope, isSure: boolean, origin: Statement["origin"]): Expression {
    const { kind } = node;
    if (kind === "local" && isSure) scope.safe?.pass(node);
    if (kind === "local" || kind === "constant") return node;
    const path =
      kind === "field" || kind === "element" || kind === "length" || kind === "static"
        ? this.paths.ofLoad(node)
        : undefined;
    const position = path ? positionOf(path, scope) : -1;
    if (position >= 0) {
      const { number, variable } = scope.loads[position];
      this.reused.add(number);
      return variable ? local(variable) : node;
    }
    const mapped = this.operands(node, scope, isSure, origin);
    if (!path || kind === "static") this.applyWriter(node, scope);
    if (isSure) scope.safe?.pass(node);
    return path && isSure ? this.makeAvailable(scope, path, node, mapped, origin) : mapped;
  }

  private operands(node: Expression, scope: Scope, isSure: boolean, origin: Statement["origin"]): Expression {
    let index = 0;
    const branches = node.kind === "logical" || node.kind === "conditional";
    return mapOperands(node, (operand) =>
      this.expression(operand, scope, isSure && !(branches && index++ > 0), origin),
    );
  }

  private applyWriter(node: Statement | Expression, scope: Scope): void {
    const writer = asWriter(node);
    if (!writer) return;
    this.writers.push(writer);
    if (scope.loads.length > 0) this.invalidate(scope, [writer], NONE);
  }

  private statement(node: Statement, scope: Scope): Statement | Body {
    if (node.kind === "if" || "body" in node) return this.compound(node, scope);
    const mapped = mapExpressions(node, (value) => this.expression(value, scope, true, node.origin));
    if (mapped.kind === "declare") return this.forwardFields(mapped, scope);
    if (node.kind === "assign" && node.target.kind === "local") {
      this.assigned.push(node.target.variable);
      this.invalidate(scope, NONE, [node.target.variable]);
      return mapped;
    }
    this.applyWriter(node, scope);
    scope.safe?.pass(node);
    return node.kind === "assign" && mapped.kind === "assign" ? this.forwardStore(node, mapped, scope) : mapped;
  }

  private compound(node: If | (Statement & { body: Body }), scope: Scope): Body {
    const firstWriter = this.writers.length;
    const firstAssigned = this.assigned.length;
    const inBody = (body: Body): Body => (body.length > 0 ? this.body(body, copyOf(scope)) : body);
    const out: Statement[] = [];
    if (node.kind === "if") {
      const arms = node.arms.map(({ condition, body, origin }, index) => ({
        condition: this.expression(condition, scope, index === 0, origin),
        body: inBody(body),
        origin,
      }));
      out.push({ kind: "if", arms, otherwise: inBody(node.otherwise), origin: node.origin });
    } else {
      const mapped = mapExpressions(node, (value) => this.expression(value, scope, true, node.origin));
      if (node.kind !== "block") {
        const { writers, assigned } = this.changesOf(node);
        this.invalidate(scope, writers, assigned);
        if (isLoop(node)) out.push(...this.hoist(node, scope, writers, assigned));
      }
      out.push(mapBodies(mapped, inBody));
    }
    // What a loop or a `try` changes was already invalidated before its body.
    if (node.kind === "if" || node.kind === "block")
      this.invalidate(scope, this.writers.slice(firstWriter), this.assigned.slice(firstAssigned));
    return out;
  }

  private changesOf(node: Statement): Changes {
    return memoize(this.changes, node, () => ({
      writers: writersIn([node]),
      assigned: [...assignedInFlat([node])],
    }));
  }

  private forwardFields(node: Declare, scope: Scope): Declare {
    if (node.operand?.kind !== "allocate") return node;
    const { fields } = node.operand;
    let index = 0;
    const operand = mapOperands(node.operand, (value) => {
      const place = field(local(node.variable), fields[index++]);
      const path = this.paths.ofLoad(place);
      return path ? this.makeAvailable(scope, path, place, value, node.origin) : value;
    });
    return { ...node, operand };
  }

  /**
   * Store-to-load forwarding: a field holds what was stored in it, unless the statement also changed the path to it.
   */
  private forwardStore(node: Assign, mapped: Assign, scope: Scope): Assign {
    const path = node.target.kind === "element" ? undefined : this.paths.ofLoad(node.target);
    if (!path) return mapped;
    const wayIn = path.storage.length > 1 && { ...path, storage: path.storage.slice(1) };
    if (wayIn && this.isChanged(wayIn, writersIn([node]), NONE)) return mapped;
    const operand = this.makeAvailable(scope, path, node.target, mapped.operand, node.origin);
    return operand === mapped.operand ? mapped : { ...mapped, operand };
  }

  /** Loop-invariant code motion: loads before a loop what it reads but does not change, if the load cannot fail. */
  private hoist(
    loop: Statement & { body: Body },
    scope: Scope,
    writers: readonly Writer[],
    assigned: readonly Variable[],
  ): Body {
    const hoisted: Statement[] = [];
    let offered = 0;
    visit(loop.body, {
      operation: (node) => {
        const path = scope.safe?.has(node) && offered < MAX_HOISTED ? this.paths.ofLoad(node) : undefined;
        if (!path || positionOf(path, scope) >= 0 || this.isChanged(path, writers, assigned)) return;
        offered++;
        const kept = this.makeAvailable(scope, path, node, node, loop.origin);
        if (kept.kind === "sequence") hoisted.push(...kept.body);
      },
    });
    return hoisted;
  }
}
